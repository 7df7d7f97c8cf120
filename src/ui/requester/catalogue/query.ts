// What a reader is looking for.
import { validIsbn } from "../../../values/isbn";
import { unique } from "../../../values/lists";
import { folded, words } from "../../../values/text";
import type { ListedTitle } from "../../../values/title-line";

/** More words than this narrow nothing, and each costs time. */
const MOST_WORDS = 12;

export type Heading = "author" | "subject" | "series";

export interface Query {
  readonly text: string;
  /** Set when a link was followed: the text is then a whole name, and no other match will do. */
  readonly heading?: Heading;
}

export function wordsOf({ text }: Query): string[] {
  return words(text).slice(0, MOST_WORDS);
}

/** A title's authors, subjects or series, one by one. */
export function namesUnder(heading: Heading, title: ListedTitle): string[] {
  const { authors, corporateAuthor, keywords, series } = title;
  const cell = { author: `${authors};${corporateAuthor}`, subject: keywords, series }[heading];
  // What follows a semicolon in a series is the book's number in it.
  const names = cell.split(";", heading === "series" ? 1 : undefined);
  return unique(names.map((name) => name.trim()).filter(Boolean));
}

/** The digits of what looks like an ISBN or an ISSN, or the start of one. */
export function standardNumberIn({ text }: Query): string | null {
  const typed = text.trim().replace(/^is[bs]n:?\s*/i, "");
  return validIsbn(text) ?? (/^\d[\d\s-]{4,}[\dx]?$/i.test(typed) ? folded(typed) : null);
}

/** A slip in a number is another number, and one in a short word another word. */
export function typosAllowed(word: string): number {
  if (/\d/.test(word) || word.length < 4) return 0;
  return word.length < 5 ? 1 : 2;
}

/** Every three letters running, of which a typing slip spoils only a few. */
function trigrams(word: string): string[] {
  return Array.from({ length: word.length }, (_, at) => ` ${word} `.slice(at, at + 3));
}

/** What the script looks for in a catalogue that is too large to send. The most telling come first. */
export function probesFor(query: Query): string[] {
  const [typed, number] = [wordsOf(query), standardNumberIn(query)];
  return unique([
    ` ${typed.join(" ")}`,
    ...(number ? [` ${number}`, ` ${number} `, number] : []),
    ...typed.map((word) => ` ${word} `),
    ...typed.slice(-1).map((word) => ` ${word}`),
    ...typed.filter(typosAllowed).flatMap(trigrams),
  ]).map((probe) => probe.slice(0, 100));
}
