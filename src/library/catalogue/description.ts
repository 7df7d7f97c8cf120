// What is said about a title, and how a copy's row holds it.
import * as field from "../../engine/fields";
import { matchKey } from "../../values/book-match";
import { untitled } from "../../values/isbn";
import { mapValues } from "../../values/lists";
import { ABOUT_THE_BOOK, bookFields, detailFields, isbnField } from "../common/book-fields";
import { authorOf, titleWithVolume } from "../common/book-words";
import type { Copy } from "./copies";
import { type DetailChanges, type Unlisted, withDetails } from "./details";

const inSight = { fold: undefined };

export const descriptionFields = {
  title: bookFields.title,
  authors: { ...bookFields.authors, refills: false },
  isbn: isbnField("ISBN", {}),
  classNumber: { ...bookFields.classNumber, ...inSight },
  authorMark: { ...bookFields.authorMark, ...inSight },
  publisher: bookFields.publisher,
  year: bookFields.year,
  edition: { ...bookFields.edition, ...inSight },
  keywords: { ...bookFields.keywords, ...inSight },
  place: bookFields.place,
  pages: { ...bookFields.pages, ...ABOUT_THE_BOOK },
  ...field.without(detailFields, "volume"),
  note: field.text("Note", { most: 1000, help: "Readers can see it.", ...ABOUT_THE_BOOK }),
};

export type Part = keyof typeof descriptionFields;

export const PARTS = Object.keys(descriptionFields) as Part[];

export type Description = Readonly<Record<Exclude<Part, "title">, string | null> & { title: string }>;

/** Null removes a part, and undefined leaves it alone. */
export type Correction = Readonly<Partial<Record<Part, string | null>>>;

/** The columns of the Catalogue tab that hold a description. */
// prettier-ignore
export const DESCRIBING = [
  "title", "authors", "isbn", "classNumber", "authorMark", "publisher", "year", "edition", "details",
] as const;

/** A copy's row, of which only some columns may have been read. */
export type Described = Pick<Copy, "title" | "details"> & Partial<Pick<Copy, (typeof DESCRIBING)[number]>>;

export const UNLISTED = PARTS.filter((part): part is Unlisted => !DESCRIBING.some((name) => name === part));

/** The Title cell names the volume too, for the shelf list and the desk: "Collected Papers, volume 2". */
export function bareTitle({ title, details: { volume } }: Pick<Copy, "title" | "details">): string {
  const ending = volume ? titleWithVolume({ title: "x", volume }).slice(1) : "";
  return ending && title.endsWith(ending) ? title.slice(0, -ending.length) : title;
}

export function descriptionOf(copy: Described): Description {
  const { details, authors = null } = copy;
  const parts: Correction = { ...details, ...copy };
  return {
    ...mapValues(descriptionFields, (_, part) => parts[part] ?? null),
    title: bareTitle(copy),
    // The Authors cell has the corporate author, if there is no other.
    authors: authors === details.corporateAuthor ? null : authors,
  };
}

/** Only those of a record's values that are parts of a description. */
export function partsOf(values: Correction): Correction {
  return Object.fromEntries(
    PARTS.flatMap((part) => (values[part] === undefined ? [] : [[part, values[part]]])),
  );
}

/** Each part from the first that has it. */
export function merged(first: Correction & { title: string }, ...others: readonly Correction[]): Description {
  const all = [first, ...others];
  return {
    ...mapValues(descriptionFields, (_, part) => all.find((one) => one[part])?.[part] ?? null),
    title: all.find(({ title, isbn }) => title && title !== untitled(isbn))?.title ?? first.title,
  };
}

export function keyOfCopy(copy: Described): string {
  return matchKey({ ...descriptionOf(copy), volume: copy.details.volume });
}

/** The cells of a copy that has this description, and these changes to its other details. */
export function cellsOf(
  book: Description,
  details: Copy["details"],
  changes: DetailChanges = {},
): Pick<Copy, (typeof DESCRIBING)[number] | "matchKey"> {
  const { isbn, classNumber, authorMark, publisher, year, edition } = book;
  const unlisted = Object.fromEntries(UNLISTED.map((part) => [part, book[part]]));
  const all = withDetails(details, { ...changes, ...unlisted });
  const volume = all.volume ?? null;
  return {
    title: titleWithVolume({ title: book.title, volume }),
    authors: authorOf(book),
    ...{ isbn, classNumber, authorMark, publisher, year, edition },
    matchKey: matchKey({ ...book, volume }),
    details: all,
  };
}

export function withCorrection(book: Description, correction: Correction): Description {
  return { ...book, ...partsOf(correction), title: correction.title ?? book.title };
}

/** The parts that say which book it is. A copy never takes these from its title, as they may show that it is another. */
const IDENTIFYING: readonly Part[] = [
  "title",
  "authors",
  "corporateAuthor",
  "isbn",
  "edition",
  "publisher",
  "year",
];

/** What a copy may take from the other copies of its title. */
export function sharedParts(book: Correction): Correction {
  return Object.fromEntries(Object.entries(book).filter(([part]) => !IDENTIFYING.includes(part as Part)));
}
