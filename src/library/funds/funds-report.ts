import { skim, whole } from "../../engine/needs";
import { defineReport } from "../../engine/report";
import { fits, period } from "../../engine/report-filters";
import { keyText } from "../../engine/table";
import { groupBy, present } from "../../values/lists";
import { type Money, sum } from "../../values/money";
import { isBounded, within } from "../../values/period";
import { type Fund, fundFilter, funds, yearFilter } from "./funds";
import { availableOf, type Balance, ledger } from "./ledger";

export const postings = skim(ledger, ["date", "fund", "year", "allocated", "committed", "spent"]);

/** Totals make sense only within one year: across years, a balance carried forward would be counted twice. */
function isOneYear(rows: readonly Fund[]): boolean {
  return rows.every(({ year }) => year === rows[0]?.year);
}

export const fundsReport = defineReport({
  name: "funds",
  title: "Account of funds",
  summary: "What each fund has been given, has promised, has spent and has left.",
  empty: "There are no funds yet. Add one under Funds.",
  filters: { fund: fundFilter, year: yearFilter, ...period("Give To alone for the account on that day.") },
  reads: (filters) => [whole(funds), ...(isBounded(filters) ? [postings] : [])],
  rows(records, filters) {
    const wanted = records
      .all(funds)
      .filter(({ code, year }) => fits(filters.fund, code) && fits(filters.year, year));
    if (!isBounded(filters)) return wanted;
    const lines = groupBy(
      records.skimAll(postings).filter((line) => within(filters, line.date)),
      (line) => keyText([line.fund, line.year]),
    );
    return wanted.map((fund) => {
      const its = lines.get(keyText([fund.code, fund.year])) ?? [];
      const add = (balance: Balance): Money =>
        sum(
          its.map((line) => line[balance]),
          records.library.currency,
        );
      return { ...fund, allocated: add("allocated"), committed: add("committed"), spent: add("spent") };
    });
  },
  notes: (_records, rows, { from }) =>
    present([
      from && "The figures are the changes in the period, not balances.",
      !isOneYear(rows) && "Different years are not added up.",
    ]),
  addsUp: isOneYear,
  totals: ["allocated", "committed", "spent", "available"],
  columns: (shows) => ({
    code: shows.text("Code", (fund) => fund.code),
    name: shows.text("Name", (fund) => fund.name),
    year: shows.text("Year", (fund) => fund.year),
    department: shows.text("Department", (fund) => fund.department),
    closed: shows.flag("Closed", (fund) => fund.closed),
    retired: shows.flag("Retired", (fund) => fund.retired, { unprinted: true }),
    allocated: shows.money("Allocated", (fund) => fund.allocated),
    committed: shows.money("Committed", (fund) => fund.committed),
    spent: shows.money("Spent", (fund) => fund.spent),
    available: shows.money("Available", availableOf),
  }),
});
