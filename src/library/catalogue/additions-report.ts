// A list that goes out to readers. It reads no request or cost, so neither can appear in it.
import * as field from "../../engine/fields";
import { skim } from "../../engine/needs";
import { defineReport } from "../../engine/report";
import { fits, period } from "../../engine/report-filters";
import { monthOf, showMonth } from "../../values/days";
import { groupBy, present, unique } from "../../values/lists";
import { within } from "../../values/period";
import { joined } from "../../values/text";
import { editionOf } from "../common/book-words";
import { copies, isOffTheBooks } from "./copies";

// prettier-ignore
const shelf = skim(copies, [
  "title", "authors", "classNumber", "authorMark", "status", "date", "edition", "publisher", "year",
]);
const accessionDates = skim(copies, ["date"]);

const monthFilter = field.pick("Month", {
  reads: [accessionDates],
  list: (records) =>
    unique(present([records.today, ...records.skim(accessionDates).map(({ date }) => date)]).map(monthOf))
      .sort()
      .reverse()
      .map((month) => ({ value: month, label: showMonth(month) })),
});

export const additionsReport = defineReport({
  name: "additions",
  title: "Monthly list of additions",
  summary: "The titles added in each month, in shelf order, to print or e-mail for readers.",
  empty: "No book was added.",
  layout: "list",
  filters: { month: monthFilter, ...period("The day of accession.") },
  reads: () => [shelf],
  rows(records, filters) {
    const added = records.skim(shelf).flatMap((copy) => {
      const month = copy.date && monthOf(copy.date);
      return month && !isOffTheBooks(copy) && fits(filters.month, month) && within(filters, copy.date)
        ? [{ ...copy, month, mark: joined([copy.classNumber, copy.authorMark], " ") }]
        : [];
    });
    const titles = groupBy(added, (copy) =>
      [copy.month, copy.mark || "~", copy.title.toLowerCase(), copy.authors, copy.edition].join("\t"),
    );
    // Class numbers are decimals, so they file as plain text: 530.12 before 530.2.
    return present([...titles.keys()].sort().map((key) => titles.get(key)?.[0]));
  },
  columns: (shows) => ({
    heading: shows.text("Month", (book) => showMonth(book.month)),
    title: shows.text("Title", (book) => book.title),
    authors: shows.text("Authors", (book) => book.authors),
    imprint: shows.text("Published", (book) => joined([editionOf(book), book.publisher, book.year]) || null),
    shelf: shows.text("Where", ({ status, mark }) =>
      status === "in-cataloguing" ? "Being catalogued" : mark ? `Shelved at ${mark}` : null,
    ),
  }),
});
