// Catalogue cards: the main entry, and one more for each other way in which a reader may look for the book.
import * as field from "../../../engine/fields";
import { linked, rowsWhere, rowsWith } from "../../../engine/needs";
import { defineReport } from "../../../engine/report";
import { period } from "../../../engine/report-filters";
import { splitAuthors } from "../../../values/authors";
import { present } from "../../../values/lists";
import { within } from "../../../values/period";
import { joined, listed } from "../../../values/text";
import { copies, copiesOf, type Copy, isOffTheBooks } from "../../catalogue/copies";
import type { Description } from "../../catalogue/description";
import { describe, titleOfCopy, titleReads } from "../../catalogue/titles";
import { editionOf, titleWithVolume } from "../../common/book-words";
import { liveOrArchived, liveOrArchivedReads } from "../archive/archived";
import { type Request, requests } from "../requests/requests";
import { bookOnShelf } from "./request-book";

type Book = Description & Pick<Request, "volume">;

interface Card {
  readonly request: string | null;
  readonly kind: "author" | "title" | "class" | "series" | "proceedings";
  readonly heading: string;
  readonly classMark: string;
  readonly body: string;
  readonly tracings: string;
}

function sentence(text: string | null | false): string | null {
  return text ? text.replace(/([^.?!])$/, "$1.") : null;
}

/** The description that every card of the book carries, a paragraph to a line. */
export function entryOf(request: Book): string[] {
  const imprint = joined([joined([request.place, request.publisher], " : "), request.year]);
  const pages = request.pages && (/^\d+$/.test(request.pages) ? `${request.pages} p.` : request.pages);
  const title = joined([titleWithVolume(request), request.authors ?? request.corporateAuthor], " / ");
  return [
    joined([title, editionOf(request), imprint].map(sentence), " — "),
    joined([sentence(pages), request.series && `(${request.series})`], " — "),
    joined([sentence(request.conference), request.isbn && `ISBN ${request.isbn}`], " "),
  ].filter(Boolean);
}

function headingsOf(request: Book): (readonly [Card["kind"], string])[] {
  const names = present([...splitAuthors(request.authors), request.corporateAuthor]);
  return present([
    ...names.map((name) => ["author", name] as const),
    ["title", request.title] as const,
    request.classNumber !== null && (["class", request.classNumber] as const),
    request.series !== null && (["series", request.series] as const),
    request.conference !== null && (["proceedings", request.conference] as const),
  ]);
}

const ROMAN = ["I", "II", "III", "IV", "V", "VI", "VII", "VIII", "IX", "X"];

/** Lists the subjects and added headings, so that every card can be found when the book is withdrawn. */
export function tracingsOf(request: Book): string {
  const subjects = (request.keywords ?? "")
    .split(";")
    .map((word) => word.trim())
    .filter(Boolean);
  const names = { title: "Title", series: "Series", class: null, author: undefined, proceedings: undefined };
  const added = present(
    headingsOf(request)
      .slice(1)
      .map(([kind, heading]) => (names[kind] === undefined ? heading : names[kind])),
  );
  const numbered = [
    ...subjects.map((subject, index) => `${index + 1}. ${subject}`),
    ...added.map((heading, index) => `${ROMAN[index] ?? index + 1}. ${heading}`),
  ];
  return joined(numbered.map(sentence), " ");
}

function cardsOf(request: Book & { number: string | null }, its: readonly Copy[]): Card[] {
  const accessionNumbers = its.filter((copy) => !isOffTheBooks(copy)).map((copy) => copy.accessionNumber);
  if (its.length > 0 && accessionNumbers.length === 0) return [];
  const shared = {
    request: request.number,
    classMark: joined([request.classNumber, request.authorMark], "\n"),
    body: [...entryOf(request), `Accession: ${listed(accessionNumbers, "and", 8)}`].join("\n"),
    tracings: tracingsOf(request),
  };
  return headingsOf(request).map(([kind, heading]) => ({ ...shared, kind, heading }));
}

const catalogued = rowsWhere(requests, ["cataloguedDate"], (request) => request.cataloguedDate !== null);

const cataloguedTitle: field.Options = {
  reads: [catalogued],
  list: (records) =>
    records.readable(requests).map(({ number, title }) => ({ value: number, label: title, detail: number })),
};

export const cardsReport = defineReport({
  name: "cards",
  title: "Catalogue cards",
  summary: "Author, title, class, series and proceedings cards, each with its tracings, at 5 × 3 inches.",
  empty: "Nothing has been catalogued yet. Catalogue a book, and its cards will be here.",
  layout: "cards",
  filters: {
    ...period("The day of cataloguing."),
    requests: field.picks("Titles", cataloguedTitle, {
      help: "Left empty, all that are catalogued and not archived.",
    }),
    copy: field.code("Or the title of this copy", { help: "Its accession number." }),
  },
  reads(filters) {
    if (filters.copy) return [titleReads([filters.copy])];
    const numbers = filters.requests ?? linked(catalogued, "number");
    return [...liveOrArchivedReads(numbers), rowsWith(copies, "request", numbers)];
  },
  rows(records, filters) {
    const title = filters.copy && titleOfCopy(records, filters.copy);
    if (title)
      return cardsOf({ ...describe(title), volume: null, number: title.copies[0].request }, title.copies);
    const books = filters.requests
      ? present(filters.requests.map((number) => liveOrArchived(records, number)))
      : records.all(requests);
    return books
      .filter((book) => book.cataloguedDate && within(filters, book.cataloguedDate))
      .flatMap((book) => cardsOf({ ...book, ...bookOnShelf(records, book) }, copiesOf(records, book.number)));
  },
  columns: (shows) => ({
    request: shows.text("Request", (card) => card.request),
    kind: shows.text("Card", (card) => card.kind),
    heading: shows.text("Heading", (card) => card.heading),
    classMark: shows.text("Class mark", (card) => card.classMark),
    body: shows.text("Entry", (card) => card.body),
    tracings: shows.text("Tracings", (card) => card.tracings),
  }),
});
