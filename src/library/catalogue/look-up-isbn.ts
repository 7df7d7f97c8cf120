// Looks up a book by ISBN. Any part of a service's response may be missing or of the wrong type.
import type { Web } from "../../engine/ports";
import type { Records } from "../../engine/records";
import { validIsbn } from "../../values/isbn";
import { present, unique } from "../../values/lists";
import { joined, shortened } from "../../values/text";
import { catalogueSettings } from "./catalogue-settings";

export type Found = Readonly<
  Record<"authors" | "publisher" | "place" | "year" | "classNumber" | "keywords" | "pages", string | null> & {
    title: string;
  }
>;

/** So many ISBNs keep the address well within the 2,048 characters that Google will fetch. */
export const ISBNS_A_REQUEST = 50;
const MOST_SUBJECTS = 6;

/** A service that refuses us, or does not answer, has not said that the book is unknown. */
export type LookUp = { readonly book: Found | null } | { readonly book: null; readonly trouble: string };

/** Open Library answers 403 or 429 to whole addresses, and Google's scripts share theirs. */
function unanswered(service: string, status: number): LookUp {
  const isRefusal = status === 403 || status === 429;
  return {
    book: null,
    trouble: `${service} ${isRefusal ? `is turning requests away (${status})` : "did not answer"}.`,
  };
}

function at(value: unknown, ...path: (string | number)[]): unknown {
  return path.reduce<unknown>(
    (inner, key) =>
      typeof inner === "object" && inner ? (inner as Record<string, unknown>)[key] : undefined,
    value,
  );
}

function text(value: unknown): string | null {
  return typeof value === "string" && value.trim() ? value.trim() : null;
}

function list(value: unknown): unknown[] {
  return Array.isArray(value) ? value : [];
}

/** The longest run of whole items that fits a field. */
function fitting(items: readonly unknown[], most: number, longest: number): string | null {
  const all = unique(present(items.map(text)).map((item) => item.replace(/;/g, ","))).slice(0, most);
  while (all.join("; ").length > longest) all.pop();
  return all.join("; ") || null;
}

type Given = Record<"publisher" | "place" | "date" | "classNumber" | "pages", unknown> &
  Record<"authors" | "subjects", readonly unknown[]>;

function description(book: unknown, given: Partial<Given>): Found | null {
  const title = text(at(book, "title"));
  if (!title) return null;
  return {
    title: shortened(joined([title, text(at(book, "subtitle"))], ": "), 500),
    authors: fitting(given.authors ?? [], 6, 500),
    publisher: fitting([given.publisher], 1, 200),
    place: fitting([given.place], 1, 100),
    year: /\d{4}/.exec(text(given.date) ?? "")?.[0] ?? null,
    // A Dewey number comes with marks that show where it may be cut short: "510/.1".
    classNumber: /\d{3}(\.\d{1,20})?/.exec(text(given.classNumber)?.replace(/[/']/g, "") ?? "")?.[0] ?? null,
    keywords: fitting(given.subjects ?? [], MOST_SUBJECTS, 300),
    pages: typeof given.pages === "number" && given.pages > 0 ? String(given.pages) : null,
  };
}

/** One request for them all, since Open Library asks its users for no more than about one a second. */
export function fromOpenLibrary(web: Web, isbns: readonly string[]): (isbn: string) => LookUp {
  const keys = isbns.map((isbn) => `ISBN:${isbn}`).join();
  const { status, json } = web.get(
    `https://openlibrary.org/api/books.json?bibkeys=${keys}&jscmd=data&format=json`,
  );
  return (isbn) => {
    if (status !== 200) return unanswered("Open Library", status);
    const book = at(json, `ISBN:${isbn}`);
    const names = (key: string): unknown[] => list(at(book, key)).map((one) => at(one, "name"));
    return {
      book: description(book, {
        authors: names("authors"),
        // Its subjects include tags of its own, such as "nyt:hardcover-fiction=2009".
        subjects: names("subjects").filter((name) => !/[:=_]/.test(String(name))),
        publisher: names("publishers")[0],
        place: names("publish_places")[0],
        date: at(book, "publish_date"),
        classNumber: at(book, "classifications", "dewey_decimal_class", 0),
        pages: at(book, "number_of_pages"),
      }),
    };
  };
}

/** Google's search also returns books that merely mention the number, so each result's ISBN is checked. */
export function fromGoogleBooks(web: Web, isbn: string, key: string, country: string): LookUp {
  const { status, json } = web.get(
    `https://www.googleapis.com/books/v1/volumes?q=isbn:${isbn}&country=${country}&key=${encodeURIComponent(key)}`,
  );
  if (status !== 200) return unanswered("Google Books", status);
  const book = list(at(json, "items"))
    .map((item) => at(item, "volumeInfo"))
    .find((info) =>
      list(at(info, "industryIdentifiers")).some((id) => validIsbn(text(at(id, "identifier"))) === isbn),
    );
  return {
    book: description(book, {
      authors: list(at(book, "authors")),
      subjects: list(at(book, "categories")),
      publisher: at(book, "publisher"),
      date: at(book, "publishedDate"),
      pages: at(book, "pageCount"),
    }),
  };
}

/** A book counts as unknown only if every service that was asked has said so. */
export function lookUpIsbns(web: Web, isbns: readonly string[], library: () => Records): Map<string, LookUp> {
  if (isbns.length === 0) return new Map();
  const openLibrary = fromOpenLibrary(web, isbns);
  const records = isbns.every((isbn) => openLibrary(isbn).book) ? undefined : library();
  const key = records?.settings(catalogueSettings).googleBooksKey;
  // A service that has failed once is not asked again, or each ISBN would wait for it.
  let failure: LookUp | undefined;
  function lookUp(isbn: string): LookUp {
    const first = openLibrary(isbn);
    if (first.book || !records || !key) return first;
    const second = failure ?? fromGoogleBooks(web, isbn, key, records.library.country);
    if ("trouble" in second) failure = second;
    return second.book || !("trouble" in first) ? second : first;
  }
  return new Map(isbns.map((isbn) => [isbn, lookUp(isbn)]));
}
