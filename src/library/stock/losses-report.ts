// What a stock check found missing, for the committee.
import type { CallContext } from "../../engine/call-context";
import type { Step } from "../../engine/protocol";
import type { Records } from "../../engine/records";
import { defineReport } from "../../engine/report";
import { readEarlierYears } from "../../engine/upkeep/linked-workbook";
import { dayOfMoment } from "../../values/days";
import { present } from "../../values/lists";
import { rounded, showMoney, sum } from "../../values/money";
import { MOST_ON_A_LIST } from "../../values/scans";
import { codeKey, counted, joined } from "../../values/text";
import { catalogueSettings } from "../catalogue/catalogue-settings";
import { isOffTheBooks, statusInWords } from "../catalogue/copies";
import { copiesIn } from "../common/book-words";
import { loans } from "../loans/tables";
import { checkFilter, checksFrom, heading, type Line, linesOf, reads } from "./check-report";
import { deskEvents } from "./results";
import { scopeInWords, type StockCheck } from "./tables";

/** India's General Financial Rules, Rule 215, take so many losses for each 1,000 loans as reasonable. */
const REASONABLE_IN_INDIA = 5;

function lossRate(
  context: CallContext,
  records: Records,
  [check, ...earlier]: readonly StockCheck[],
  lost: number,
): string {
  // A check of other shelves says nothing of when these books were last seen.
  const scope = codeKey(check ? scopeInWords(check) : "");
  const before = earlier.find(
    (one) => codeKey(scopeInWords(one)) === scope || !(one.location ?? one.fromClass ?? one.toClass),
  );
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
