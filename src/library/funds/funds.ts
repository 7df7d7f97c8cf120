import * as column from "../../engine/columns";
import * as field from "../../engine/fields";
import { whole } from "../../engine/needs";
import type { Records } from "../../engine/records";
import { refuse } from "../../engine/refusal";
import { defineTable, type RowOf } from "../../engine/table";
import { financialYear } from "../../values/days";
import { unique } from "../../values/lists";
import { showMoney } from "../../values/money";
import { byNumber } from "../../values/text";

/** For Undo: the first fund, rate or bill fixes these two settings. */
export const CURRENCY_AND_YEAR = "the currency and the financial year";

const keptByLedger = { width: 120, onUndo: "leave" } as const;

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
    allocated: column.balance("Allocated", keptByLedger),
    committed: column.balance("Committed", {
      ...keptByLedger,
      note: "The value of what is ordered and not yet billed.",
    }),
    spent: column.balance("Spent", {
      ...keptByLedger,
      note: "The cost of what has been billed, and advances that no bill has yet accounted for.",
    }),
    available: column.balance("Available", keptByLedger),
    broughtForward: column.balance("Brought forward", {
      incidental: true,
      width: 120,
      note: "The part of the allocation that is last year's balance.",
    }),
    closed: column.flag("Closed", {
      guarded: true,
      incidental: true,
      note: "The year has been rolled over, and these figures will not change.",
    }),
    retired: column.flag("Retired", {
      guarded: true,
      incidental: true,
      note: "A retired fund is not offered, and is not carried into the next year.",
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
      .filter((fund) => fund.year === currentYear(records) && !fund.retired)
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

/** The code, as it is on file, of a fund that something new may be charged to. */
export function fundCode(records: Records, code: string): string {
  const years = records.where(funds, "code", code).sort((a, b) => byNumber(a.year, b.year));
  const [first, latest] = [years[0], years.pop()];
  if (!first) refuse(`There is no fund ${code}. Choose one from the Funds tab, or add it first.`, "fund");
  if (latest?.retired) refuseRetired(latest);
  // Looking the fund up by its key tells Undo that this rests on the step that opened it.
  return records.get(funds, [first.code, first.year]).code;
}

export function refuseRetired({ name }: Fund): never {
  refuse(`The fund ${name} is retired. Choose another, or bring it back from its card.`, "fund");
}
