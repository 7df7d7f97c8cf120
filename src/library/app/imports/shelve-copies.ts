// Adds imported copies, and keeps them within one write. A copy takes its title's description from the catalogue,
// so its row may be far heavier than the file suggests, and is weighed again once it is made.
import type { Draft } from "../../../engine/draft";
import { refuse } from "../../../engine/refusal";
import { shelve, type ShelvedCopy } from "../../catalogue/add-copy";
import { copies } from "../../catalogue/copies";
import { UNLISTED } from "../../catalogue/description";
import { withDetails } from "../../catalogue/details";
import { BYTES_IN_A_WRITE, TOO_MANY_COPIES } from "./classify-rows";
import { madeRowBytes, rowBytes } from "./row-bytes";

/**
 * So many copies of the longest description fit in a write. In a record with more, only the first copy keeps the
 * parts that have no column, which is enough for their title to have them.
 */
const MOST_DESCRIBED = 40;

/** The corporate author stays, since it may be standing in the Authors cell. */
const LEFT_TO_THE_FIRST = Object.fromEntries(
  UNLISTED.filter((part) => part !== "corporateAuthor").map((part) => [part, null]),
);

/** What so many copies of a book are likely to weigh, before the catalogue has been read. */
export function copiesBytes(book: ShelvedCopy, count: number): number {
  const key = `${book.title} ${book.authors ?? ""}`;
  // The allowance for cells that a file does not supply has room for a location and a source.
  const other =
    count > MOST_DESCRIBED ? { ...book, ...LEFT_TO_THE_FIRST, location: null, source: null } : book;
  return rowBytes(copies, book, key) + (count > 1 ? (count - 1) * rowBytes(copies, other, key) : 0);
}

/** Returns a function that adds a record's copies and gives their numbers. It refuses once the write is full. */
export function shelver(draft: Draft): (each: readonly ShelvedCopy[]) => string[] {
  let bytes = 0;
  return (each) =>
    each.map((copy, at) => {
      let { added } = shelve(draft, copy);
      if (at > 0 && each.length > MOST_DESCRIBED)
        added = draft.update(copies, added, { details: withDetails(added.details, LEFT_TO_THE_FIRST) });
      bytes += madeRowBytes(copies, added);
      return bytes > BYTES_IN_A_WRITE ? refuse(TOO_MANY_COPIES) : added.accessionNumber;
    });
}
