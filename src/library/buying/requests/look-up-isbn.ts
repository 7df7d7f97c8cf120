// Looks up a book by ISBN. Any part of a service's response may be missing or of the wrong type.
import type { Web } from "../../../engine/ports";
import { validIsbn } from "../../../values/isbn";
import { present } from "../../../values/lists";
import { joined, shortened } from "../../../values/text";

export type Description = Readonly<
  Record<"title" | "authors" | "publisher" | "place" | "year", string | null>
>;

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

function description(
  book: unknown,
  authors: readonly unknown[],
  publisher: unknown,
  place: unknown,
  date: unknown,
): Description | null {
  const title = text(at(book, "title"));
  if (!title) return null;
  return {
    title: shortened(joined([title, text(at(book, "subtitle"))], ": "), 500),
    authors: present(authors.slice(0, 6).map(text)).join("; ") || null,
    publisher: text(publisher),
    place: text(place),
    year: /\d{4}/.exec(text(date) ?? "")?.[0] ?? null,
  };
}

export function fromOpenLibrary(web: Web, isbn: string): Description | null {
  const book = at(
    web.get(`https://openlibrary.org/api/books.json?bibkeys=ISBN:${isbn}&jscmd=data&format=json`).json,
    `ISBN:${isbn}`,
  );
  const authors = list(at(book, "authors")).map((author) => at(author, "name"));
  return description(
    book,
    authors,
    at(book, "publishers", 0, "name"),
    at(book, "publish_places", 0, "name"),
    at(book, "publish_date"),
  );
}

/** Google's search also returns books that merely mention the number, so each result's ISBN is checked. */
export function fromGoogleBooks(web: Web, isbn: string, key: string, country: string): Description | null {
  const answer = web.get(
    `https://www.googleapis.com/books/v1/volumes?q=isbn:${isbn}&country=${country}&key=${encodeURIComponent(key)}`,
  ).json;
  const book = list(at(answer, "items"))
    .map((item) => at(item, "volumeInfo"))
    .find((info) =>
      list(at(info, "industryIdentifiers")).some((id) => validIsbn(text(at(id, "identifier"))) === isbn),
    );
  return description(book, list(at(book, "authors")), at(book, "publisher"), null, at(book, "publishedDate"));
}

/** Null if neither service knows it, or neither answers. */
export function lookUpIsbn(
  web: Web,
  isbn: string,
  google: { key: string | null; country: string },
): Description | null {
  return (
    fromOpenLibrary(web, isbn) ?? (google.key ? fromGoogleBooks(web, isbn, google.key, google.country) : null)
  );
}
