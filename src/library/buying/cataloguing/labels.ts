import { skim } from "../../../engine/needs";
import { defineReport, type Report } from "../../../engine/report";
import { joined, sameCode } from "../../../values/text";
import { copies, inAccessionOrder, isOffTheBooks } from "../../catalogue/copies";
import { Stage } from "../requests/stages";
import { copyFilters, copyTest } from "./copy-filters";

const marks = skim(copies, [
  "accessionNumber",
  "title",
  "classNumber",
  "authorMark",
  "status",
  "date",
  "request",
]);

/** Defines a report of labels. `label` returns a copy's text, or null if the copy cannot be labelled yet. */
function labels(
  about: Pick<Report, "name" | "title" | "summary" | "empty" | "layout">,
  label: (copy: NonNullable<(typeof marks)["row"]>) => string | null,
): Report {
  return defineReport({
    ...about,
    filters: copyFilters((stage) => stage === Stage.received || stage >= Stage.catalogued),
    reads: () => [marks],
    rows: (records, filters) =>
      inAccessionOrder(
        records
          .skimAll(marks)
          .filter(copyTest(filters))
          .filter((copy) => filters.requests?.some((number) => sameCode(number, copy.request)) ?? true)
          .filter((copy) => !isOffTheBooks(copy) && label(copy)),
      ),
    columns: (shows) => ({
      accessionNumber: shows.text("Accession number", (copy) => copy.accessionNumber),
      title: shows.text("Title", (copy) => copy.title),
      label: shows.text("Label", label),
    }),
  });
}

export const spineLabelsReport = labels(
  {
    name: "spine-labels",
    title: "Spine labels",
    summary: "The class number, author mark and accession number of each copy that has been classified.",
    empty: "No such copy has a class number. Catalogue the books first.",
    layout: "spine-labels",
  },
  (copy) => copy.classNumber && joined([copy.classNumber, copy.authorMark, copy.accessionNumber], "\n"),
);

export const barcodeLabelsReport = labels(
  {
    name: "barcode-labels",
    title: "Barcode labels",
    summary: "Each copy's accession number in Code 128, with its title and the library's name.",
    empty: "There is no such copy. A copy gets its number when it is received.",
    layout: "barcode-labels",
  },
  (copy) => copy.accessionNumber,
);
