// A stock check's results in full, and its losses for the committee.
import type { CallContext } from "../../engine/call-context";
import * as field from "../../engine/fields";
import { type Need, skim, whole } from "../../engine/needs";
import type { Step } from "../../engine/protocol";
import type { Records } from "../../engine/records";
import { refuse } from "../../engine/refusal";
import { defineReport } from "../../engine/report";
import { files } from "../../engine/upkeep/files";
import { readEarlierYears } from "../../engine/upkeep/linked-workbook";
import { dayOfMoment } from "../../values/days";
import { present } from "../../values/lists";
import { rounded, showMoney, sum } from "../../values/money";
import { byNumber, codeKey, counted, joined } from "../../values/text";
import { catalogueSettings } from "../catalogue/catalogue-settings";
import { copies, isOffTheBooks, statusInWords } from "../catalogue/copies";
import { copiesIn } from "../common/book-words";
import { loans } from "../loans/tables";
import { tally } from "./check-actions";
import { deskEvents, unscanned, unscannedReads } from "./results";
import {
  type Finding,
  findingsOf,
  RESULTS,
  scopeInWords,
  type StockCheck,
  stockChecks,
  stockResults,
} from "./tables";
import { MOST_ON_A_LIST } from "./withdraw";

const shelf = skim(copies, [
  "accessionNumber",
  "title",
  "authors",
  "status",
  "classNumber",
  "cost",
  "details",
]);
const reads = (): Need[] => [...[stockChecks, stockResults, files].map(whole), shelf, ...unscannedReads];

const checkFilter = field.pick(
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
function checksFrom(records: Records, number: string | null | undefined): StockCheck[] {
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

interface Line extends Finding {
  readonly book: NonNullable<(typeof shelf)["row"]> | undefined;
  /** In how many checks running it has been missing. A check that did not cover it is passed over. */
  readonly timesMissing: number | null;
}

/** By result, and then in the order of the shelves. */
function linesOf(records: Records, [check, ...earlier]: readonly StockCheck[]): Line[] {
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

function heading(records: Records, check: StockCheck): string {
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

/** India's General Financial Rules, Rule 215, take so many losses for each 1,000 loans as reasonable. */
const REASONABLE_IN_INDIA = 5;

function lossRate(
  context: CallContext,
  records: Records,
  [check, before]: readonly StockCheck[],
  lost: number,
): string {
  const count = [...readEarlierYears(context, records, [deskEvents]), records]
    .flatMap((year) => year.skimAll(deskEvents))
    .filter(
      ({ event, when }) =>
        event === "lent" && when > (before?.finished ?? "") && when <= (check?.finished ?? records.now),
    ).length;
  const since = before?.finished
    ? `since the check that ended on ${records.show(dayOfMoment(before.finished))}`
    : "on record";
  if (count === 0) return `There are no loans ${since}, so the losses cannot be set against them.`;
  const rate = `That is ${((1000 * lost) / count).toFixed(1)} missing for each 1,000 loans, with ${counted(count, "loan")} ${since}.`;
  const rule = `Rule 215 of the General Financial Rules takes ${REASONABLE_IN_INDIA} as reasonable.`;
  return joined([rate, records.library.country === "IN" && rule], " ");
}

interface Loss extends Line {
  readonly group: string;
  readonly isDear: boolean;
  readonly canBeWithdrawn: boolean;
}

function lossesOf(records: Records, checks: readonly StockCheck[]): Loss[] {
  const limit = rounded(records.settings(catalogueSettings).lookIntoLossesOver, records.library.currency);
  const losses = linesOf(records, checks)
    .filter(({ result }) => result === "missing")
    .map((line) => {
      const isDear = (line.book?.cost?.units ?? 0) > limit.units;
      const isGone = !line.book || isOffTheBooks(line.book) || records.holds(loans, "copy", line.copy);
      return {
        ...line,
        isDear,
        group: isDear ? `Over ${showMoney(limit)}: to be looked into` : "Other losses",
        canBeWithdrawn: !isGone && Boolean(checks[0]?.finished),
      };
    });
  return [...losses.filter(({ isDear }) => isDear), ...losses.filter(({ isDear }) => !isDear)];
}

function withdrawStep(label: string, losses: readonly Loss[]): Step[] {
  const numbers = losses.filter(({ canBeWithdrawn }) => canBeWithdrawn).map(({ copy }) => copy);
  const values = { copies: numbers.slice(0, MOST_ON_A_LIST), reason: "Missing at the stock check" };
  return numbers.length > 0
    ? [{ label: `${label} (${values.copies.length})`, action: "withdraw", values }]
    : [];
}

export const stockLossesReport = defineReport({
  name: "stock-losses",
  title: "Stock check: report for the committee",
  summary: "The missing copies with their cost, the dear ones apart, and the losses for each 1,000 loans.",
  empty: "No copy is missing.",
  signatures: ["Checked by", "Librarian", "For the committee"],
  filters: { check: checkFilter },
  reads,
  rows: (records, { check }) => lossesOf(records, checksFrom(records, check)),
  notesIfEmpty: true,
  notes(records, losses, filters, context) {
    const checks = checksFrom(records, filters.check);
    if (!checks[0]) return ["No stock check has been made."];
    const costs = present(losses.map(({ book }) => book?.cost));
    const unpriced = losses.length - costs.length;
    return present([
      heading(records, checks[0]),
      losses.length > 0 && lossRate(context, records, checks, losses.length),
      costs.length > 0 && `The missing copies cost ${showMoney(sum(costs, records.library.currency))}.`,
      unpriced > 0 && `The cost of ${copiesIn(unpriced)} is not on record, and is left out.`,
    ]);
  },
  steps(losses) {
    const again = losses.filter(({ timesMissing }) => (timesMissing ?? 0) > 1);
    return [
      ...withdrawStep("Withdraw the missing copies", losses),
      ...(again.length < losses.length ? withdrawStep("Withdraw those missing before, too", again) : []),
    ];
  },
  totals: ["cost"],
  columns: (shows) => ({
    group: shows.text("Loss", (loss) => loss.group, { groups: true }),
    copy: shows.text("Accession number", (loss) => loss.copy),
    title: shows.text("Title and author", ({ book }) => book && joined([book.title, book.authors], "\n")),
    classNumber: shows.text("Class", ({ book }) => book?.classNumber),
    timesMissing: shows.number("Checks missing", (loss) => loss.timesMissing),
    status: shows.text("Now", ({ book }) =>
      book && book.status !== "lendable" ? statusInWords(book) : null,
    ),
    cost: shows.money("Cost", ({ book }) => book?.cost),
  }),
});
