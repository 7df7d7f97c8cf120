// Checks the workbook: every stored figure is recomputed from the records behind it.
import type { Fault, Records } from "../../../engine/records";
import { Refusal } from "../../../engine/refusal";
import { defineReport } from "../../../engine/report";
import { keyOf, keyText, type Table } from "../../../engine/table";
import { groupBy } from "../../../values/lists";
import { checkedCopies } from "../../buying/cataloguing/check-accessions";
import { copies } from "../../catalogue/copies";
import { CHECKED_TABLES, CHECKS } from "../areas";
import { repairReads, repairsIn } from "./repairs";

interface Finding {
  readonly message: string;
  /** The address of the cell at fault, if there is one. */
  readonly address?: string;
}

function checkRows(table: Table, readable: readonly unknown[], faults: readonly Fault[]): Finding[] {
  const keys = table.key.length > 0 ? groupBy(readable, (row) => keyText(keyOf(table, row))) : [];
  const twins = [...keys].filter(([, rows]) => rows.length > 1);
  return [
    ...faults,
    ...twins.map(([key, rows]) => ({
      message: `${key} is on ${rows.length} rows of the ${table.name} tab. Delete or renumber the wrong ones.`,
    })),
  ];
}

function problems(records: Records): Finding[] {
  const rows = [
    ...CHECKED_TABLES.flatMap((table) => checkRows(table, records.readable(table), records.faults(table))),
    ...checkRows(copies, records.skim(checkedCopies), records.skimFaults(checkedCopies)),
  ];
  const sums = CHECKS.flatMap((check) => {
    try {
      return check(records);
    } catch (error) {
      // A check refuses if it meets an unreadable row. Add nothing if bad rows are already reported.
      if (error instanceof Refusal) return rows.length > 0 ? [] : [error.message];
      throw error;
    }
  });
  return [...rows, ...sums.map((message) => ({ message }))];
}

export const checkReport = defineReport({
  name: "check",
  title: "Check the workbook",
  summary:
    "Works out every balance again, sets the tabs against History, and lists anything that differs or cannot be read.",
  empty: "Nothing is wrong: every balance agrees with the ledger, the orders and the bills.",
  filters: {},
  reads: () => repairReads,
  rows(records) {
    const repairs = repairsIn(records);
    const covered = new Set(repairs.flatMap(({ addresses }) => addresses));
    const others = problems(records).filter(({ address }) => !address || !covered.has(address));
    return [
      ...repairs.map(({ words }) => ({ problem: words, canRepair: true })),
      ...others.map(({ message }) => ({ problem: message, canRepair: false })),
    ];
  },
  steps: (rows) =>
    rows.some(({ canRepair }) => canRepair) ? [{ label: "Repair from History", action: "repair" }] : [],
  columns: (shows) => ({
    problem: shows.text("Problem", (row) => row.problem),
    canRepair: shows.flag("Can be repaired", (row) => row.canRepair),
  }),
});
