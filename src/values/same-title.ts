// Which title a copy belongs to. This is stricter than the duplicate check of `book-match.ts`, which only warns:
// another edition may be a duplicate, but is never the same title.
import { authorNames } from "./authors";
import { matchKey } from "./book-match";
import { words } from "./text";

export type Edition = { readonly title: string } & Partial<
  Readonly<Record<"authors" | "corporateAuthor" | "isbn" | "edition" | "year" | "publisher", string | null>>
>;

interface Marks {
  readonly isbn: string;
  /** The title, the first author's surname and the edition. */
  readonly name: string;
  readonly year: string;
  readonly publisher: string;
}

const ORDINALS = "first second third fourth fifth sixth seventh eighth ninth tenth".split(" ");

/** "2", "2nd ed." and "Second edition" are alike. A book that names no edition is the first. */
function editionMark(edition: string): string {
  const telling = words(edition).filter((word) => !/^(e|ed|edn|edition)$/.test(word));
  const numbered = telling.map(
    (word) => ORDINALS.indexOf(word) + 1 || word.replace(/^(\d+)[a-z]{1,2}$/, "$1"),
  );
  return numbered.join(" ") || "1";
}

function marksOf({ title, authors, corporateAuthor, isbn, edition, year, publisher }: Edition): Marks {
  const [, main = "", subtitle = "", part] = matchKey({ title }).split("|");
  const surname = authorNames(authors ?? corporateAuthor)[0]?.surname;
  return {
    isbn: isbn ?? "",
    name: [main + subtitle, part, surname, editionMark(edition ?? "")].join("|"),
    year: /\d{4}/.exec(year ?? "")?.[0] ?? "",
    publisher: words(publisher ?? "")
      .map((word) => `${word} `)
      .join(""),
  };
}

/** One may say less than the other, or nothing: "Penguin" agrees with "Penguin Books". */
function agree(a: string, b: string): boolean {
  return a.startsWith(b) || b.startsWith(a);
}

/** False if a correction may have made it another title. */
export function isDescribedAlike(a: Edition, b: Edition): boolean {
  return JSON.stringify(marksOf(a)) === JSON.stringify(marksOf(b));
}

interface Known<T> {
  marks: Marks;
  readonly title: T;
}

/** Titles by their descriptions. Finding one takes the same time however many there are. */
export class TitleIndex<T> {
  private readonly known = new Map<T, Known<T>>();
  private readonly byIsbn = new Map<string, T>();
  private readonly byName = new Map<string, Known<T>[]>();

  /** Takes a copy that belongs to a title. What it adds to the title's description counts from then on. */
  add(book: Edition, title: T): void {
    this.file(marksOf(book), title);
  }

  find(book: Edition): T | undefined {
    return this.search(marksOf(book));
  }

  /** Takes a copy, and returns the title that it has joined. That is `own` if it starts a new one. */
  join(book: Edition, own: T): T {
    const marks = marksOf(book);
    const title = this.search(marks) ?? own;
    this.file(marks, title);
    return title;
  }

  private search({ isbn, name, year, publisher }: Marks): T | undefined {
    const fits = ({ marks }: Known<T>): boolean =>
      !(isbn && marks.isbn) && agree(year, marks.year) && agree(publisher, marks.publisher);
    return this.byIsbn.get(isbn) ?? this.byName.get(name)?.find(fits)?.title;
  }

  private file(marks: Marks, title: T): void {
    const known = this.known.get(title) ?? { marks, title };
    const first = (part: keyof Marks): string => known.marks[part] || marks[part];
    if (known.marks !== marks)
      known.marks = {
        ...known.marks,
        isbn: first("isbn"),
        year: first("year"),
        publisher: first("publisher"),
      };
    this.known.set(title, known);
    if (marks.isbn && !this.byIsbn.has(marks.isbn)) this.byIsbn.set(marks.isbn, title);
    const named = this.byName.get(marks.name) ?? [];
    if (!named.includes(known)) named.push(known);
    this.byName.set(marks.name, named);
  }
}
