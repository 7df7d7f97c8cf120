// The default wording of the e-mails to requesters. After set-up, staff edit them on the Templates tab.
import { defineNotice } from "../../../engine/letters/kinds";
import { joined } from "../../../values/text";
import { authorOf, titleWithVolume } from "../../common/book-words";
import type { Request } from "./requests";

export const BOOK_VALUES = ["request", "title", "book"] as const;

export function aboutBook(request: Request): Record<(typeof BOOK_VALUES)[number], string> {
  return {
    request: request.number,
    title: request.title,
    book: joined([titleWithVolume(request), authorOf(request)], ", by "),
  };
}

export function readerOf({ requester, email }: Request): { name: string; email: string | null } {
  return { name: requester, email };
}

export function note(...paragraphs: string[]): string {
  return ["Dear {{name}},", ...paragraphs, "{{signatory}}\n{{library}}"].join("\n\n");
}

export const acknowledgement = defineNotice({
  kind: "acknowledgement",
  title: "Request received",
  subject: "Your request {{request}}: {{title}}",
  values: BOOK_VALUES,
  items: [],
  text: note(
    "Thank you for your request for:",
    "{{book}}",
    "Its number is {{request}}. We will write to you when the book arrives, or if it cannot be had.",
  ),
});

export const arrival = defineNotice({
  kind: "arrival",
  title: "Book arrived",
  subject: "It has arrived: {{title}}",
  values: [...BOOK_VALUES, "copies", "whatNext"],
  items: [],
  text: note(
    "The book that you asked for (request {{request}}) has arrived:",
    "{{book}}\nReceived: {{copies}}",
    "{{whatNext}}",
  ),
});

export const unavailable = defineNotice({
  kind: "unavailable",
  title: "Book cannot be had",
  subject: "About your request {{request}}: {{title}}",
  values: [...BOOK_VALUES, "reason"],
  items: [],
  text: note(
    "We are sorry that we have not been able to get:",
    "{{book}}",
    "{{reason}}",
    "Do ask us if another edition or another title would serve.",
  ),
});

export const statement = defineNotice({
  kind: "statement",
  title: "Statement of cost",
  subject: "What your book cost: {{title}}",
  values: [...BOOK_VALUES, "copies", "cost"],
  items: [],
  text: note(
    "This is the statement for the book that we bought for you (request {{request}}):",
    "{{book}}\nCopies: {{copies}}\nCost, with its share of any postage: {{cost}}",
    "Please settle this at the library. If you have had an earlier statement for this book, this one replaces it.",
  ),
});
