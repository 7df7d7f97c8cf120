// A stock check's results in full.
import * as field from "../../engine/fields";
import { type Need, skim, whole } from "../../engine/needs";
import type { Records } from "../../engine/records";
import { refuse } from "../../engine/refusal";
import { defineReport } from "../../engine/report";
import { files } from "../../engine/upkeep/files";
import { dayOfMoment } from "../../values/days";
import { present } from "../../values/lists";
import { byNumber, codeKey } from "../../values/text";
import { copies } from "../catalogue/copies";
import { tally } from "./check-actions";
import { unscanned, unscannedReads } from "./results";
import {
  type Finding,
  findingsOf,
  RESULTS,
  scopeInWords,
  type StockCheck,
  stockChecks,
  stockResults,
} from "./tables";

const shelf = skim(copies, [
  "accessionNumber",
  "title",
  "authors",
  "status",
  "classNumber",
  "cost",
  "details",
]);
export const reads = (): Need[] => [
  ...[stockChecks, stockResults, files].map(whole),
  shelf,
  ...unscannedReads,
];

export const checkFilter = field.pick(
  "Check",
  {
    reads: [whole(stockChecks)],
    list: (records) =>
      latestFirst(records).map((check) => ({
        value: String(check.number),
        label: `${records.show(dayOfMoment(check.started))}, ${scopeInWords(check)}`,
      })),
  },
  { help: "Left empty, the latest." },
);

function latestFirst(records: Records): StockCheck[] {
  return records.all(stockChecks).sort((a, b) => b.number - a.number);
}

/** The check that is meant, and then those before it. */
export function checksFrom(records: Records, number: string | null | undefined): StockCheck[] {
  if (number && !records.find(stockChecks, number)) refuse(`There is no stock check ${number}.`, "check");
  return latestFirst(records).filter((check) => !number || check.number <= Number(number));
}

/** Of a check that is open, as they would be if it finished now. */
function allFindings(records: Records, check: StockCheck): Finding[] {
  const findings = findingsOf(records, check.number);
  for (const one of check.finished ? [] : unscanned(records, check, records.skimAll(shelf)))
    findings.set(codeKey(one.copy), one);
  return [...findings.values()];
}

export interface Line extends Finding {
  readonly book: NonNullable<(typeof shelf)["row"]> | undefined;
  /** In how many checks running it has been missing. A check that did not cover it is passed over. */
  readonly timesMissing: number | null;
}

/** By result, and then in the order of the shelves. */
export function linesOf(records: Records, [check, ...earlier]: readonly StockCheck[]): Line[] {
  const books = new Map(records.skim(shelf).map((book) => [codeKey(book.accessionNumber), book]));
  const past = earlier.map(({ number }) => findingsOf(records, number));
  function timesMissing(copy: string): number {
    const results = present(past.map((findings) => findings.get(codeKey(copy))?.result));
    return 1 + [...results, "seen"].findIndex((result) => result !== "missing");
  }
  const order = [...RESULTS.keys()];
  const place = ({ book, result }: Line): string =>
    `${order.indexOf(result)} ${book?.details.location ?? ""}\t${book?.classNumber ?? ""}`;
  return (check ? allFindings(records, check) : [])
    .map((one) => ({
      ...one,
      book: books.get(codeKey(one.copy)),
      timesMissing: one.result === "missing" ? timesMissing(one.copy) : null,
    }))
    .map((line) => ({ line, place: place(line) }))
    .sort((a, b) => (a.place === b.place ? byNumber(a.line.copy, b.line.copy) : a.place < b.place ? -1 : 1))
    .map(({ line }) => line);
}

export function heading(records: Records, check: StockCheck): string {
  const [from, to] = [check.started, check.finished].map((moment) =>
    records.show(moment && dayOfMoment(moment)),
  );
  const when = to ? `from ${from ?? ""} to ${to}` : `begun on ${from ?? ""} and not yet finished`;
  return `A check of ${scopeInWords(check)}, ${when}: ${tally(allFindings(records, check)) || "no copies"}.`;
}

export const stockCheckReport = defineReport({
  name: "stock-check",
  title: "Stock check",
  summary:
    "What became of each copy and each scan, in shelf order. During a check, it shows what is still to find.",
  empty: "No stock check has been made. Start one from “Check the stock”, under More.",
  filters: { check: checkFilter, result: field.choice("Only those", RESULTS) },
  reads,
  rows: (records, { check, result }) =>
    linesOf(records, checksFrom(records, check)).filter((line) => !result || line.result === result),
  notes: (records, _, { check }) =>
    checksFrom(records, check)
      .slice(0, 1)
      .map((one) => heading(records, one)),
  columns: (shows) => ({
    result: shows.choice("Result", RESULTS, (line) => line.result),
    copy: shows.text("Accession number", (line) => line.copy),
    title: shows.text("Title", ({ book }) => book?.title),
    location: shows.text("Location", ({ book }) => book?.details.location),
    classNumber: shows.text("Class", ({ book }) => book?.classNumber),
    timesMissing: shows.number("Checks missing", (line) => line.timesMissing),
  }),
});
