// The words that stories of the catalogue are told in.
import { withCheckDigit } from "../src/values/isbn";
import { openLibrary } from "./buying";

/** A sound ISBN from a range that is not in use, different for each number. */
export function isbn(n) {
  return withCheckDigit(`97867${String(n).padStart(7, "0")}`);
}

const OPEN_LIBRARY = "https://openlibrary.org/api/books.json";

/** Has Open Library know these books, by ISBN, and no others. With a status instead, it fails. */
export function openLibraryKnows(library, books) {
  const known = Object.entries(books).map(([number, book]) => [`ISBN:${number}`, book]);
  library.web[OPEN_LIBRARY] =
    typeof books === "number"
      ? { status: books, body: "" }
      : { status: 200, body: JSON.stringify(Object.fromEntries(known)) };
}

export function catalogueLibrary(options) {
  const library = openLibrary(options);
  return Object.assign(library, {
    add: (accessionNumber, fields = {}) =>
      library.do("add-copy", { accessionNumber, title: "Salt Marshes", authors: "Sample, Uma", ...fields }),
    /** Each title, with its number of copies. */
    titles: (query = undefined) =>
      library.rows("titles", { query }).map(({ title, copies }) => `${title} ×${copies}`),
    copyRow: (number) => library.rows("copies").find((row) => row.accessionNumber === number),
    /** All that the catalogue says of a copy's title, by the name of each part. */
    proof: (copy) =>
      Object.fromEntries(library.rows("proof", { copy }).map(({ part, text }) => [part, text])),
  });
}
