// How any copy enters the catalogue, whether it was bought, typed, scanned or imported.
import type { Draft } from "../../engine/draft";
import { matchKey } from "../../values/book-match";
import { copies, type Copy } from "./copies";
import { cellsOf, type Correction, merged, sharedParts } from "./description";
import type { DetailChanges } from "./details";
import { describe, descriptionTopic, newTitleKey, type Title, titleFor } from "./titles";

export type Book = Correction & { readonly title: string };

type Own = Pick<Copy, "accessionNumber"> & Partial<Pick<Copy, "status" | "date" | "request" | "cost">>;

/** The title that a book will join, if the library has it. `joiningReads` must have been read. */
export function titleOnFile(draft: Draft, book: Book): Title | undefined {
  return titleFor(book, matchKey(book), draft.readable(copies));
}

/**
 * Adds a copy to a title, which gives it the class number, keywords and so on that it lacks. One that has yet to be
 * catalogued takes nothing, since it may prove to be another edition. With no title, it starts one.
 */
export function addToTitle(
  draft: Draft,
  title: Title | undefined,
  book: Book,
  own: Own,
  details: DetailChanges,
): Copy {
  const marks = {
    of: title?.key ?? newTitleKey(draft, own.accessionNumber),
    since: String(draft.upcoming("step")),
  };
  if (title) draft.restsOn(descriptionTopic(title.key));
  const taken = title && own.status !== "in-cataloguing" ? sharedParts(describe(title)) : {};
  return draft.add(copies, { ...own, ...cellsOf(merged(book, taken), marks, details) });
}
