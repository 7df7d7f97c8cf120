// Looking for words in the catalogue: in any part of a description, a class number or an ISBN.
import { type Skim, skim } from "../../engine/needs";
import { words } from "../../values/text";
import { matcherOf, mayBeIsbn, type Searched } from "../common/search/matcher";
import { parseQuery, termsOf } from "../common/search/query";
import { copies, type Copy, isOffTheBooks } from "./copies";
import { bareTitle, type Described, UNLISTED } from "./description";
import { type Title, titlesOf } from "./titles";

export type Shelved = Described & Pick<Copy, "accessionNumber" | "status" | "authors" | "classNumber">;

const SHOWN = ["accessionNumber", "title", "status", "authors", "classNumber", "details"] as const;
const WORDS = [...SHOWN, "publisher", "edition", "authorMark"] as const;

/** The catalogue is the longest tab, so a column that no word of the query could be in is left unread. */
const SKIMS: Readonly<Record<"words" | "isbn" | "all", Skim<Shelved>>> = {
  words: skim(copies, WORDS),
  isbn: skim(copies, [...SHOWN, "isbn"]),
  all: skim(copies, [...WORDS, "isbn", "year"]),
};

export function shelfFor(query: string | null | undefined): Skim<Shelved> {
  if (!query) return SKIMS.all;
  if (!/\d/.test(query)) return SKIMS.words;
  return termsOf(parseQuery(query)).every(mayBeIsbn) ? SKIMS.isbn : SKIMS.all;
}

export function searchedIn(
  copy: Shelved,
): Required<Pick<Searched, "accession" | "title" | "author" | "isbn" | "other">> {
  const { details, classNumber, authorMark, publisher, edition, year } = copy;
  return {
    accession: [copy.accessionNumber],
    title: [copy.title, details.otherTitle, details.series],
    author: [copy.authors, details.corporateAuthor],
    isbn: [copy.isbn],
    other: [classNumber, authorMark, publisher, edition, year, ...UNLISTED.map((part) => details[part])],
  };
}

export interface Stocked extends Title<Shelved> {
  /** Those of its copies that the library still has. */
  readonly stock: readonly Shelved[];
}

/** The best match first: the whole title, its beginning, the class, a word of the title, the author, and then anything else. */
function ranker(query: string): (title: Stocked) => number {
  const [typed, matches] = [words(query).join(" "), matcherOf(parseQuery(query))];
  return ({ copies: [copy] }) => {
    const title = words(bareTitle(copy)).join(" ");
    const name = title.replace(/^(the|an?) /, "");
    const tests = [
      title === typed || name === typed,
      title.startsWith(typed) || name.startsWith(typed),
      words(copy.classNumber ?? "")
        .join(" ")
        .startsWith(typed),
      matches({ title: [copy.title] }),
      matches({ title: [copy.title], author: [copy.authors] }),
    ];
    return [...tests, true].indexOf(true);
  };
}

/** The titles that have a copy in stock, and a copy that matches. With no query, all of them in the tab's order. */
export function titlesMatching(shelf: readonly Shelved[], query: string | null | undefined): Stocked[] {
  const matches = query ? matcherOf(parseQuery(query)) : () => true;
  const found = titlesOf(shelf).flatMap((title) => {
    const stock = title.copies.some((copy) => matches(searchedIn(copy)))
      ? title.copies.filter((copy) => !isOffTheBooks(copy))
      : [];
    return stock.length > 0 ? { ...title, stock } : [];
  });
  if (!query) return found;
  const rank = ranker(query);
  return found
    .map((title) => ({ title, rank: rank(title) }))
    .sort((a, b) => a.rank - b.rank)
    .map(({ title }) => title);
}
