import { whole } from "../../../engine/needs";
import { defineReport } from "../../../engine/report";
import { fits, period } from "../../../engine/report-filters";
import { groupBy } from "../../../values/lists";
import { sum } from "../../../values/money";
import { within } from "../../../values/period";
import { codeKey } from "../../../values/text";
import { fundFilter, funds } from "../../funds/funds";
import { postings } from "../../funds/funds-report";
import { copiesAmong, type Movement, orderStatisticsIn, orderStatisticsReads } from "./order-statistics";

/** No fund pays for a gift or a personal purchase, whatever its request says. */
function byFund(movements: readonly Movement[]): Map<string, Movement[]> {
  return groupBy(
    movements.filter(({ book }) => book.use === "official" && book.kind !== "gift"),
    ({ book }) => codeKey(book.fund ?? ""),
  );
}

export const fundActivityReport = defineReport({
  name: "fund-activity",
  title: "Activity of funds",
  summary: "The copies ordered, the copies received and the money spent on each fund in a period.",
  empty: "There are no funds yet. Add one under Funds.",
  filters: { fund: fundFilter, ...period("The day of each order, receipt or ledger entry.") },
  reads: () => [whole(funds), postings, ...orderStatisticsReads],
  rows(records, filters) {
    const statistics = orderStatisticsIn(records, filters);
    const [ordered, received] = [byFund(statistics.ordered), byFund(statistics.received)];
    const lines = groupBy(
      records.skimAll(postings).filter((line) => within(filters, line.date)),
      (line) => codeKey(line.fund),
    );
    return [...new Map(records.all(funds).map((fund) => [codeKey(fund.code), fund]))]
      .filter(([key]) => fits(filters.fund, key))
      .map(([key, { code, name }]) => ({
        code,
        name,
        ordered: copiesAmong(ordered.get(key)),
        received: copiesAmong(received.get(key)),
        spent: sum(
          (lines.get(key) ?? []).map((line) => line.spent),
          records.library.currency,
        ),
      }));
  },
  notes: () => ["Where funds share a title, its copies count under the first, and its money under each."],
  totals: ["ordered", "received", "spent"],
  columns: (shows) => ({
    code: shows.text("Code", (row) => row.code),
    name: shows.text("Fund", (row) => row.name),
    ordered: shows.number("Copies ordered", (row) => row.ordered),
    received: shows.number("Copies received", (row) => row.received),
    spent: shows.money("Spent", (row) => row.spent),
  }),
});
