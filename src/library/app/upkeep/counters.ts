// The mirror keeps counters from being lost. This is for a workbook that came without one: a copy, or an old one.
import type { Damage } from "../../../engine/check/damage";
import { letters } from "../../../engine/letters/tables";
import type { Records } from "../../../engine/records";
import { unlessRefused } from "../../../engine/refusal";
import type { RowWork } from "../../../engine/set-up/migrate";
import type { Table } from "../../../engine/table";
import { steps } from "../../../engine/undo/steps";
import { bills } from "../../buying/bills/bills";
import { withdrawals } from "../../catalogue/withdrawals";
import { fines, holds } from "../../loans/tables";
import { suggestions } from "../readers/suggestions";

/** Where each series' numbers are on file. Those of requests, members and journals skip used ones by themselves. */
const ON_FILE: readonly (readonly [Table, column: string, series?: string])[] = [
  [letters, "id", "letter"],
  [letters, "reference"],
  [bills, "id", "bill"],
  [holds, "id", "hold"],
  [fines, "receipt", "fine receipt"],
  [suggestions, "id", "suggestion"],
  [withdrawals, "list", "write-off"],
  [steps, "step", "step"],
];

/** "L-12", "12", or a reference such as "PO/2026/0012", whose series is all but its last part. */
const NUMBER = /^(?:[A-Z]-|(.+\/\d{4})\/)?(\d{1,9})$/;

export function countersBehind(records: Records): Damage[] {
  const highest = new Map<string, number>();
  for (const [table, column, named] of ON_FILE)
    for (const cell of unlessRefused(() => records.grid(table).column(column)) ?? []) {
      const [, stem, digits] = NUMBER.exec(String(cell)) ?? [];
      const series = named ?? stem;
      if (series && digits) highest.set(series, Math.max(highest.get(series) ?? 0, Number(digits)));
    }
  return [...highest]
    .filter(([series, used]) => used >= (unlessRefused(() => records.upcoming(series)) ?? 0))
    .map(([series, used]) => ({
      words: `The counter “next ${series}” on the hidden System tab is lost or behind: number ${used} is on file.`,
      putRight: [],
      finish: (draft) => draft.restart(series, used + 1),
    }));
}

export const raiseCounters: RowWork = {
  reads: ON_FILE.map(([table, column]) => ({ table, columns: [column] })),
  step(draft) {
    for (const { finish } of countersBehind(draft)) finish?.(draft);
    return "done";
  },
};
