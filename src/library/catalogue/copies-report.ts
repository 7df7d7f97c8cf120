import { skim } from "../../engine/needs";
import { defineReport } from "../../engine/report";
import { period } from "../../engine/report-filters";
import { within } from "../../values/period";
import { copies, COPY_STATUSES, isVoid } from "./copies";
import { bareTitle } from "./description";

const shelfList = skim(copies, [
  "accessionNumber",
  "title",
  "authors",
  "classNumber",
  "status",
  "date",
  "isbn",
  "request",
  "cost",
  "details",
]);

/** A volume that was ordered by itself goes by the name on its order. */
function titleOf(copy: NonNullable<(typeof shelfList)["row"]>): string {
  return copy.request && !copy.details.set ? copy.title : bareTitle(copy);
}

export const copiesReport = defineReport({
  name: "copies",
  title: "Catalogue",
  summary: "Every copy that the library owns.",
  empty: "The catalogue is empty. A copy enters it when it is received.",
  filters: period("The day of accession."),
  reads: () => [shelfList],
  rows: (records, days) => records.skim(shelfList).filter((copy) => !isVoid(copy) && within(days, copy.date)),
  totals: ["cost"],
  columns: (shows) => ({
    accessionNumber: shows.text("Accession number", (copy) => copy.accessionNumber),
    date: shows.day("Date", (copy) => copy.date),
    title: shows.text("Title", titleOf),
    volume: shows.text("Volume", (copy) => copy.details.volume),
    authors: shows.text("Authors", (copy) => copy.authors),
    isbn: shows.text("ISBN", (copy) => copy.isbn),
    classNumber: shows.text("Class", (copy) => copy.classNumber),
    location: shows.text("Location", (copy) => copy.details.location),
    status: shows.choice("Status", COPY_STATUSES, (copy) => copy.status),
    request: shows.text("Request", (copy) => copy.request),
    cost: shows.money("Cost", (copy) => copy.cost),
  }),
});
