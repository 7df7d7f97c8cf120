// A copy that comes without an accession number is a duplicate if the catalogue, or an earlier row, has its book.
import type { Records } from "../../../engine/records";
import { BookIndex, matchKey } from "../../../values/book-match";
import { unique } from "../../../values/lists";
import { folded } from "../../../values/text";
import type { ShelvedCopy } from "../../catalogue/add-copy";
import { copies, type Copy, wasNotKept } from "../../catalogue/copies";
import { descriptionOf } from "../../catalogue/description";
import type { Book } from "../../catalogue/new-copy";

type Edition = Pick<ShelvedCopy, "isbn" | "edition" | "year" | "status">;

type Volume = Book & { readonly volume?: string | null };

const KEYS = new WeakMap<Volume, string>();

/** A body or a conference stands for the author here, so that two bodies' "Annual report" are told apart. */
export function keyOf(book: Volume): string {
  const key =
    KEYS.get(book) ?? matchKey({ ...book, authors: book.authors ?? book.corporateAuthor ?? book.conference });
  KEYS.set(book, key);
  return key;
}

function keyOnFile(copy: Copy): string {
  const { corporateAuthor, conference, volume } = copy.details;
  return corporateAuthor || conference ? keyOf({ ...descriptionOf(copy), volume }) : (copy.matchKey ?? "");
}

/**
 * Another edition of a title is not a duplicate, and nor is a copy that replaces a withdrawn one. An edition or
 * year that is missing matches any.
 */
function repeats(copy: Edition, known: Edition): boolean {
  if (known.status === "withdrawn" && copy.status !== "withdrawn") return false;
  if (copy.isbn && known.isbn) return copy.isbn === known.isbn;
  return (["edition", "year"] as const).every(
    (part) => !copy[part] || !known[part] || folded(copy[part]) === folded(known[part]),
  );
}

interface KnownBooks {
  add(each: readonly ShelvedCopy[], row: number): void;
  /** A sentence that names what a copy repeats, if it does. */
  readonly repeatOf: (copy: ShelvedCopy) => string | undefined;
}

export function knownBooks(records: Records): KnownBooks {
  const books = new BookIndex<[Edition, note: string]>();
  for (const copy of records.readable(copies).filter((one) => !wasNotKept(one)))
    books.add(keyOnFile(copy), [copy, `The catalogue has this book as ${copy.accessionNumber}.`]);
  // Earlier rows are indexed only when a row without an accession number needs comparing, which is rare.
  const waiting: [readonly ShelvedCopy[], number][] = [];
  return {
    add: (each, row) => waiting.push([each, row]),
    repeatOf(copy) {
      for (const [each, row] of waiting.splice(0))
        for (const earlier of unique(each)) books.add(keyOf(earlier), [earlier, `Repeats row ${row}.`]);
      return books.matches(keyOf(copy)).find(([known]) => repeats(copy, known))?.[1];
    },
  };
}
