// How any copy enters the catalogue, whether it was bought, typed, scanned or imported.
import type { Draft } from "../../engine/draft";
import { matchKey } from "../../values/book-match";
import { copies, type Copy } from "./copies";
import { cellsOf, type Correction, merged } from "./description";
import type { DetailChanges } from "./details";
import { describe, newTitleKey, type Title, titleFor } from "./titles";

export type Book = Correction & { readonly title: string };

type Own = Pick<Copy, "accessionNumber"> & Partial<Pick<Copy, "status" | "date" | "request" | "cost">>;

/** The title that a book will join, if the library has it. `joiningReads` must have been read. */
export function titleOnFile(draft: Draft, book: Book): Title | undefined {
  return titleFor(book, matchKey(book), draft.readable(copies));
}

/** Adds a copy to a title, which gives it whatever its own description lacks. With none, it starts one. */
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
  return draft.add(copies, {
    ...own,
    ...cellsOf(merged(book, title ? describe(title) : {}), marks, details),
  });
}
