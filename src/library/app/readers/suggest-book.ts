// A reader suggests a book, from the requester page.
import { type AnyAction, defineUnlistedAction } from "../../../engine/action";
import type { Reader } from "../../../engine/auth/reader";
import type { Draft } from "../../../engine/draft";
import { given } from "../../../engine/input";
import { rowsWith } from "../../../engine/needs";
import { refuse } from "../../../engine/refusal";
import { type Book, BookIndex, matchKey } from "../../../values/book-match";
import { validIsbn } from "../../../values/isbn";
import { sameCode } from "../../../values/text";
import { duplicateReads } from "../../buying/requests/duplicates";
import { requests } from "../../buying/requests/requests";
import { ON_ORDER, Stage } from "../../buying/requests/stages";
import { copies, isOffTheBooks } from "../../catalogue/copies";
import { isbnField } from "../../common/book-fields";
import { suggestions, waitingSuggestions } from "./suggestions";
import * as field from "../../../engine/fields";

const MOST_A_DAY = 5;
const MOST_WAITING_OF_ONE = 20;
const MOST_WAITING = 300;

export const suggestionFields = {
  title: field.required(field.text("Title", { most: 300 })),
  authors: field.text("Authors", { most: 200 }),
  isbn: isbnField("ISBN", { help: "If you know it." }),
  note: field.lines("Why the library should have it", { most: 500 }),
  requester: field.required(field.text("Your name", { most: 100 })),
  section: field.text("Your section", { most: 100 }),
};

function refuseIfTooMany(draft: Draft, email: string): void {
  const all = draft.readable(suggestions);
  const theirs = all.filter((one) => sameCode(one.email, email));
  const waiting = (some: typeof all): number => some.filter(({ status }) => status === "waiting").length;
  if (theirs.filter(({ date }) => date === draft.today).length >= MOST_A_DAY)
    refuse(`You can suggest ${MOST_A_DAY} books a day. Please send this one tomorrow.`, "title");
  if (waiting(theirs) >= MOST_WAITING_OF_ONE || waiting(all) >= MOST_WAITING) {
    refuse("The library has many suggestions still to look at. Please send this one in a few days.", "title");
  }
}

/**
 * Tells a reader if the book is already held, requested or suggested. Never reveals who asked for it, or that
 * there is a personal purchase.
 */
function whatTheLibraryHas(draft: Draft, book: Book, email: string): string | undefined {
  const index = new BookIndex<true>();
  index.add(matchKey(book), true);
  const isSame = ({ matchKey: key }: { matchKey: string | null }): boolean =>
    index.matches(key ?? "").length > 0;
  const copy = draft.readable(copies).find((one) => !isOffTheBooks(one) && isSame(one));
  if (copy)
    return `The library has “${copy.title}”${copy.classNumber ? `, at ${copy.classNumber}` : ", and is cataloguing it"}.`;
  const request = draft
    .readable(requests)
    .find((one) => one.use === "official" && one.stage !== Stage.closed && isSame(one));
  if (request)
    return `The library has ${ON_ORDER.includes(request.stage) ? "ordered" : "already been asked for"} “${request.title}”.`;
  const again = draft
    .readable(suggestions)
    .find(
      (one) => one.status === "waiting" && sameCode(one.email, email) && isSame({ matchKey: matchKey(one) }),
    );
  return again && `You have already suggested “${again.title}”.`;
}

export function suggestBook(reader: Reader): AnyAction {
  return defineUnlistedAction({
    name: "suggest-book",
    title: "Suggest a book",
    summary: "The library will tell you by e-mail what it decides.",
    role: "anybody",
    fields: suggestionFields,
    reads: (book) => [
      ...reader.reads,
      rowsWith(suggestions, "email", [reader.email]),
      waitingSuggestions,
      ...duplicateReads([matchKey(book)]),
    ],
    admits: (records) => reader.confirm(records),
    decide(book, draft) {
      refuseIfTooMany(draft, reader.email);
      if (book.isbn && !validIsbn(book.isbn))
        refuse("ISBN has a wrong check digit. Look at it again, or leave it empty.", "isbn");
      const held = whatTheLibraryHas(draft, book, reader.email);
      if (held) draft.warn(held, "title");
      draft.add(
        suggestions,
        { ...given(book), id: `S-${draft.take("suggestion")}`, date: draft.today, email: reader.email },
        "Suggested",
      );
      return { message: `${reader.email} has suggested “${book.title}”.` };
    },
  });
}
