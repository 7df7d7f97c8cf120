// The Withdrawals tab belongs to the stock area. It is declared here because the register, too, must quote it.
import * as column from "../../engine/columns";
import type { Records } from "../../engine/records";
import { defineTable, type RowOf } from "../../engine/table";
import { joined } from "../../values/text";
import { COPY_STATUSES } from "./copies";

export const withdrawals = defineTable({
  name: "Withdrawals",
  id: 7221,
  noun: "withdrawal",
  about: "Each copy that has been written off, with the reason and the sanction.",
  key: ["copy", "list"],
  hiddenUntilUsed: true,
  guarded: true,
  columns: {
    copy: column.required(column.code("Accession number")),
    title: column.text("Title", { width: 280 }),
    list: column.required(column.code("List", { width: 70 })),
    date: column.required(column.day("Withdrawn on")),
    reason: column.required(column.text("Reason", { width: 220 })),
    sanction: column.code("Sanction"),
    restoredOn: column.day("Back in stock on"),
    statusBefore: column.choice("Status before", COPY_STATUSES, { hidden: true }),
  },
});

export type Withdrawal = RowOf<typeof withdrawals>;

/** The one by which a copy is out of stock now. */
export function withdrawalOf(records: Records, copy: string): Withdrawal | undefined {
  return records.where(withdrawals, "copy", copy).find(({ restoredOn }) => !restoredOn);
}

/** "Withdrawn on 1 June 2026: Worn out. Sanction LC/14". */
export function withdrawalInWords(records: Records, copy: string): string {
  const { date = null, reason, sanction } = withdrawalOf(records, copy) ?? {};
  const what = joined([joined(["Withdrawn", records.show(date)], " on "), reason], ": ");
  return joined([what, sanction && `Sanction ${sanction}`], ". ");
}
