import * as field from "../../engine/fields";
import { whole } from "../../engine/needs";
import { defineReport } from "../../engine/report";
import { fits, period } from "../../engine/report-filters";
import { keyText } from "../../engine/table";
import { type Money, plus, zero } from "../../values/money";
import { byDate, within } from "../../values/period";
import { fundFilter, yearFilter } from "./funds";
import { availableOf, type Balance, ledger } from "./ledger";

const BALANCES = new Map<Balance, string>([
  ["allocated", "Allocated"],
  ["committed", "Committed"],
  ["spent", "Spent"],
]);

export const ledgerReport = defineReport({
  name: "ledger",
  title: "Ledger of a fund",
  summary: "Every change to a fund, oldest first, with its cause. A year's lines add up to its account.",
  empty: "Nothing was posted.",
  filters: {
    fund: fundFilter,
    year: yearFilter,
    balance: field.choice("Only changes to", BALANCES),
    ...period("The day of the entry."),
  },
  reads: () => [whole(ledger)],
  rows(records, filters) {
    // The balance counts every earlier line of the fund's year, whether or not the filters show it.
    const balances = new Map<string, Money>();
    return records
      .all(ledger)
      .filter(({ fund, year }) => fits(filters.fund, fund) && fits(filters.year, year))
      .sort(byDate)
      .map((line) => {
        const account = keyText([line.fund, line.year]);
        const balance = plus(balances.get(account) ?? zero(records.library.currency), availableOf(line));
        balances.set(account, balance);
        return { ...line, balance };
      })
      .filter(
        (line) => within(filters, line.date) && (!filters.balance || line[filters.balance].units !== 0),
      );
  },
  totals: ["allocated", "committed", "spent", "available"],
  columns: (shows) => ({
    date: shows.day("Date", (line) => line.date),
    fund: shows.text("Fund", (line) => line.fund),
    year: shows.text("Year", (line) => line.year),
    cause: shows.text("Cause", (line) => line.cause),
    request: shows.text("Request", (line) => line.request),
    allocated: shows.money("Allocated", (line) => line.allocated),
    committed: shows.money("Committed", (line) => line.committed),
    spent: shows.money("Spent", (line) => line.spent),
    available: shows.money("Change in available", availableOf),
    balance: shows.money("Available after it", (line) => line.balance),
  }),
});
