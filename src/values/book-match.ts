// Whether two descriptions are one book. Each book is boiled down once to a key, which is stored beside
// it, so that a duplicate check reads one column and does no text work on the rows already there.
import { authorNames } from "./authors";
import { unique } from "./lists";
import { words } from "./text";

export interface Book {
  readonly title: string;
  readonly authors?: string | null;
  readonly isbn?: string | null;
  readonly volume?: string | null;
}

interface Marks {
  readonly isbn: string;
  readonly title: string;
  readonly subtitle: string;
  readonly volume: string;
  readonly surnames: string;
  readonly names: string;
}

const ARTICLES = new Set("the a an le la les el los las der die das il".split(" "));
const ROMAN = "i ii iii iv v vi vii viii ix x xi xii xiii xiv xv xvi xvii xviii xix xx".split(" ");
const SPELT = "one two three four five six seven eight nine ten eleven twelve".split(" ");
const NUMBER = `\\d+[a-z]?|${[...ROMAN, ...SPELT].join("|")}`;
const PART_WORDS = "volume|vol|v|part|pt|number|no|book|bk|issue|tome|band|bd";
const NAMED_PART = new RegExp(
  `(?:\\b(?:${PART_WORDS})(?:\\.\\s*|\\s+|(?=\\d))|(?:भाग|खंड|खण्ड)\\s*|\\B#)(${NUMBER})\\b`,
  "gi",
);
const SUBTITLE = /[:;]|\s[-\u2013\u2014]\s|\u2014|\s\(|\s\/\s/;

function numberOf(word: string): string {
  const place = ROMAN.indexOf(word) + 1 || SPELT.indexOf(word) + 1;
  return place ? String(place) : word.replace(/^0+(?=\d)/, "");
}

function lastNumber(text: string): string {
  const last = words(text).slice(1).pop() ?? "";
  return /^\d+$/.test(last) || ROMAN.includes(last) ? numberOf(last) : "";
}

/** Splits the volume from a title. A bare number at the end counts as a volume, but stays in the title. */
function takeVolume(title: string): { rest: string; volume: string } {
  const numbers: string[] = [];
  const rest = title.replace(NAMED_PART, (_, number: string) => {
    numbers.push(numberOf(number.toLowerCase()));
    return " ";
  });
  if (numbers.length > 0) return { rest: words(rest).length > 0 ? rest : title, volume: numbers.join(".") };
  return { rest, volume: lastNumber(title.split(SUBTITLE)[0] ?? "") || lastNumber(title) };
}

function withoutArticle(text: string): string {
  // C, C++ and C# are different subjects, though only punctuation says so.
  const all = words(
    text
      .replace(/^l['\u2019]/i, "")
      .replace(
        /\b([a-z])(\+\+|#)/gi,
        (_, letter: string, sign: string) => letter + (sign === "#" ? "sharp" : "plusplus"),
      ),
  );
  return (all.length > 1 && ARTICLES.has(all[0] ?? "") ? all.slice(1) : all).join("");
}

/** A fallback key for a title with no words, such as "?", so that it still matches itself. */
function signsOf(title: string): string {
  return words(title).length > 0 ? "" : title.replace(/[\s|]/g, "") || "bar";
}

/** Ignores the subtitle "A Novel", which booksellers add to some editions of a book and not to others. */
function subtitleOf(parts: readonly string[]): string {
  const subtitle = words(parts.join(" ")).join("");
  return subtitle === "anovel" ? "" : subtitle;
}

function volumeTyped(volume: string): string {
  return takeVolume(`title ${volume}`).volume || words(volume).join("");
}

export function matchKey(book: Book): string {
  const { rest, volume } = takeVolume(book.title.replace(/,\s*(the|an?)\s*$/i, ""));
  // A full stop after a whole word, not after "St" or an initial, begins a subtitle too.
  const [main = "", ...after] = rest.replace(/([a-z]{4})\.\s/i, "$1: ").split(SUBTITLE);
  const authors = authorNames(book.authors);
  const surnames = unique(authors.map((author) => author.surname));
  const otherNames = unique(authors.flatMap((author) => author.names)).filter(
    (name) => !surnames.includes(name),
  );
  return [
    book.isbn ?? "",
    withoutArticle(main) || signsOf(rest),
    subtitleOf(after),
    book.volume ? volumeTyped(book.volume) : volume,
    surnames.join(" "),
    otherNames.join(" "),
  ].join("|");
}

function marksOf(key: string): Marks {
  const [isbn = "", title = "", subtitle = "", volume = "", surnames = "", names = ""] = key.split("|");
  return { isbn, title, subtitle, volume, surnames, names };
}

function sameTitle(a: Marks, b: Marks): boolean {
  if (a.title + a.subtitle === b.title + b.subtitle) return a.title + a.subtitle !== "";
  return a.title === b.title && (a.subtitle === "" || b.subtitle === "");
}

/** Names come in either order, so a surname on one side may be any of the names on the other. */
function namesAuthorOf(a: Marks, b: Marks): boolean {
  const theirs = `${b.surnames} ${b.names}`.split(" ");
  return a.surnames.split(" ").some((surname) => theirs.includes(surname));
}

function sameMarks(a: Marks, b: Marks): boolean {
  if (a.volume && b.volume && a.volume !== b.volume) return false;
  if (a.isbn && a.isbn === b.isbn) return true;
  return sameTitle(a, b) && (!a.surnames || !b.surnames || namesAuthorOf(a, b) || namesAuthorOf(b, a));
}

/** What the keys of two copies of one title have in common, whatever their volumes: the ISBN, or the words. */
export function titleLabels(key: string): string[] {
  const [isbn = "", title = "", subtitle = ""] = key.split("|", 3);
  return [isbn, title + subtitle].filter(Boolean);
}

export function hasSurname(key: string, surname: string): boolean {
  return key.includes(surname) && marksOf(key).surnames.split(" ").includes(surname);
}

interface Shelved<T> {
  readonly marks: Marks;
  readonly item: T;
  readonly order: number;
}

/** Books by their keys. Finding a book's matches takes the same time however many there are. */
export class BookIndex<T> {
  /** Books with no volume number, by label: an ISBN or a normalised title. */
  private readonly singles = new Map<string, Shelved<T>[]>();
  /** By label and then by volume, so that the numbers of a long series are never compared with each other. */
  private readonly sets = new Map<string, Map<string, Shelved<T>[]>>();
  private count = 0;

  add(key: string, item: T): void {
    const entry = { marks: marksOf(key), item, order: this.count++ };
    const { isbn, title, subtitle, volume } = entry.marks;
    for (const label of [isbn, title + subtitle, subtitle && `${title}:`].filter(Boolean)) {
      if (volume && !this.sets.has(label)) this.sets.set(label, new Map());
      const [shelf, place] = volume ? [this.sets.get(label), volume] : [this.singles, label];
      if (!shelf?.get(place)?.push(entry)) shelf?.set(place, [entry]);
    }
  }

  /** In the order in which they were added. */
  matches(key: string): T[] {
    const marks = marksOf(key);
    const { isbn, title, subtitle, volume } = marks;
    const labels = [isbn, title + subtitle, subtitle ? title : `${title}:`];
    if (!labels.some((label) => this.singles.has(label) || this.sets.has(label))) return [];
    const near = labels.flatMap((label) => this.onShelf(label, volume));
    const same = near.filter((entry) => sameMarks(marks, entry.marks)).sort((a, b) => a.order - b.order);
    return unique(same.map(({ item }) => item));
  }

  private onShelf(label: string, volume: string): Shelved<T>[] {
    const set = this.sets.get(label);
    const volumes = volume ? (set?.get(volume) ?? []) : [...(set?.values() ?? [])].flat();
    return [...volumes, ...(this.singles.get(label) ?? [])];
  }
}
