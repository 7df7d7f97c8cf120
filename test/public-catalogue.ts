import { lendingLibrary } from "./lending";

/** The lending library with a few fuller records, and its catalogue open to anybody. */
export function withPublicCatalogue(options) {
  const library = lendingLibrary(options);
  const add = (accessionNumber, book) =>
    library.do("add-copy", { accessionNumber, ...book }, { confirm: true });
  const godel = {
    title: "Gödel, Escher, Bach",
    authors: "Hofstadter, Douglas R.",
    isbn: "9780465026562",
    publisher: "Basic Books",
    year: "1999",
    classNumber: "510.1",
    authorMark: "HOF",
    keywords: "Logic; Music",
    location: "Main hall",
    date: "2026-08-20",
  };
  add("10", { ...godel, source: "Gift of Mrs Donor", price: "7654" });
  add("11", { ...godel, status: "reference" });
  add("12", { title: "I Am a Strange Loop", authors: godel.authors, keywords: "Logic", date: "2020-01-06" });
  for (const volume of ["1", "2"])
    add(`2${volume}`, { title: "Collected Papers", authors: "Rao, K.", volume, date: "2026-08-25" });
  library.do("save-settings", { publicCatalogue: true });
  return Object.assign(library, {
    add,
    browse: (sent = { all: true }, account = "") => library.asReader(account, "browse", sent),
    wait: (minutes) => void (library.copy.now += minutes * 60_000),
  });
}

export const titlesIn = ({ lines }) => lines.map((line) => line.split("\t")[0]);
