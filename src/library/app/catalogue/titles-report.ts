import * as field from "../../../engine/fields";
import { defineReport } from "../../../engine/report";
import { shelfFor, titlesMatching } from "../../catalogue/shelf-search";
import { describe } from "../../catalogue/titles";
import { authorOf } from "../../common/book-words";
import { unfinished } from "../../common/search/query";
import { inOrOutReads, isInTest } from "../../loans/whereabouts";

const everything = shelfFor(null);

export const titlesReport = defineReport({
  name: "titles",
  title: "Titles",
  summary: "Each title that the library has, with its class number and how many of its copies are in.",
  empty: "The catalogue is empty. A copy enters it when it is received, typed in, scanned or imported.",
  filters: {
    query: field.text("Search for", { help: "Any words of the description, a class number or an ISBN." }),
  },
  reads: () => [everything, ...inOrOutReads],
  rows(records, { query }) {
    const [shelf, isIn] = [records.skim(everything), isInTest(records)];
    const whole = titlesMatching(shelf, query);
    return (whole.length > 0 || !query ? whole : titlesMatching(shelf, unfinished(query))).map((title) => ({
      ...describe(title),
      copy: title.stock[0]?.accessionNumber,
      copies: title.stock.length,
      available: title.stock.filter(isIn).length,
    }));
  },
  totals: ["copies", "available"],
  columns: (shows) => ({
    title: shows.text("Title", (row) => row.title),
    authors: shows.text("Authors", authorOf),
    edition: shows.text("Edition", (row) => row.edition),
    publisher: shows.text("Publisher", (row) => row.publisher),
    year: shows.text("Year", (row) => row.year),
    isbn: shows.text("ISBN", (row) => row.isbn),
    classNumber: shows.text("Class", (row) => row.classNumber),
    copy: shows.text("First copy", (row) => row.copy),
    copies: shows.number("Copies", (row) => row.copies),
    available: shows.number("In", (row) => row.available),
  }),
});
