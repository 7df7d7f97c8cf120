import { words } from "./text";

export interface AuthorName {
  readonly surname: string;
  /** Every name that is more than an initial, the surname among them. */
  readonly names: readonly string[];
}

const NOT_NAMES = new Set("and dr prof mr mrs ms jr sr ed eds editor editors tr trans et al by".split(" "));

/** Authors are kept as one text, with a semicolon between names. */
export function splitAuthors(authors: string | null | undefined): string[] {
  return (authors ?? "")
    .split(";")
    .map((name) => name.trim())
    .filter(Boolean);
}

function namesIn(text: string): string[] {
  return words(text).filter((word) => !/^([a-z]|\d+)$/.test(word) && !NOT_NAMES.has(word));
}

/** Drops two or three capitals beside a mixed-case name: probably initials, though "Anil ROY" is not. */
function withoutCapitals(text: string): string {
  return /[a-z]/.test(text) ? text.replace(/(^|\s)[A-Z]{2,3}(?=[\s,]|$)/g, " ") : text;
}

/** "Rao, K. S.", "K S Rao" and "Rao KS" all have the surname rao. */
export function authorNames(authors: string | null | undefined): AuthorName[] {
  return splitAuthors(authors?.replace(/ (and|&) /g, ";")).flatMap((author) => {
    const names = namesIn(author);
    const surname = namesIn(withoutCapitals(author.split(",")[0] ?? "")).pop() ?? names[0];
    return surname ? [{ surname, names }] : [];
  });
}
