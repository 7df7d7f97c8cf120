import * as column from "../../engine/columns";
import * as field from "../../engine/fields";
import { whole } from "../../engine/needs";
import type { Records } from "../../engine/records";
import { refuse } from "../../engine/refusal";
import { defineTable, type RowOf } from "../../engine/table";
import { financialYear } from "../../values/days";
import { unique } from "../../values/lists";
import { showMoney } from "../../values/money";

export const funds = defineTable({
  name: "Funds",
  id: 7202,
  noun: "fund",
  about:
    "Each fund's balances for each year. Available is what is allocated, less what is committed and spent.",
  key: ["code", "year"],
  frozenColumns: 2,
  columns: {
    code: column.required(column.code("Code", { guarded: true })),
    year: column.required(column.code("Year", { guarded: true, width: 80 })),
    name: column.required(column.text("Name", { width: 220 })),
    allocated: column.balance("Allocated", { width: 120 }),
    committed: column.balance("Committed", {
      width: 120,
      note: "The value of what is ordered and not yet billed.",
    }),
    spent: column.balance("Spent", {
      width: 120,
      note: "The cost of what has been billed, and advances that no bill has yet accounted for.",
    }),
    available: column.balance("Available", { width: 120 }),
    broughtForward: column.balance("Brought forward", {
      width: 120,
      note: "The part of the allocation that is last year's balance.",
    }),
    closed: column.flag("Closed", {
      guarded: true,
      note: "The year has been rolled over, and these figures will not change.",
    }),
    department: column.text("Department", { width: 200 }),
    address: column.text("Address", { width: 220 }),
  },
});

export type Fund = RowOf<typeof funds>;

export function currentYear(records: Records): string {
  return financialYear(records.today, records.library.firstMonth);
}

export const fundThisYear: field.RecordOptions = {
  reads: [whole(funds)],
  list: (records) =>
    records
      .readable(funds)
      .filter((fund) => fund.year === currentYear(records))
      .map((fund) => ({
        value: fund.code,
        label: fund.name,
        detail: `${fund.code} · ${showMoney(fund.available)} available`,
      })),
};

/** This year's fund if there is only one, so that staff need not pick it. Otherwise null. */
export function onlyFund(records: Records): string | null {
  const [only, second] = fundThisYear.list(records);
  return only && !second ? only.value : null;
}

/** Any fund, of any year. */
export const fundFilter = field.pick("Fund", {
  reads: [whole(funds)],
  list: (records) =>
    [...new Map(records.readable(funds).map(({ code, name }) => [code, name]))].map(([code, name]) => ({
      value: code,
      label: name,
      detail: code,
    })),
});

export const yearFilter = field.pick("Year", {
  reads: [whole(funds)],
  list: (records) =>
    unique([currentYear(records), ...records.readable(funds).map((fund) => fund.year)])
      .sort()
      .map((year) => ({ value: year, label: year })),
});

/** A fund's code as it is on file, in whatever year. */
export function fundCode(records: Records, code: string): string {
  return (
    records.where(funds, "code", code)[0]?.code ??
    refuse(`There is no fund ${code}. Choose one from the Funds tab, or add it first.`, "fund")
  );
}
