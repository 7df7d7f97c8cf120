import * as column from "../../../engine/columns";
import { defineTable } from "../../../engine/table";

export const PAYMENT_KINDS = new Map([
  ["advance", "Advance"],
  ["payment", "Payment"],
  ["refund", "Refund"],
  ["difference", "Difference on refund"],
] as const);

/** A bill's first payment is on its own row of the Bills tab, where it can be corrected. */
export const payments = defineTable({
  name: "Payments",
  id: 7215,
  noun: "payment",
  about: "Advances, refunds, and any payment of a bill after its first, for the agents' statements.",
  key: [],
  hiddenUntilUsed: true,
  guarded: true,
  columns: {
    date: column.required(column.day("Date")),
    agent: column.required(column.code("Agent")),
    kind: column.required(column.choice("Kind", PAYMENT_KINDS, { width: 150 })),
    about: column.text("For", { width: 260 }),
    reference: column.text("Cheque, transfer or slip"),
    bill: column.code("Bill", { width: 70 }),
    amount: column.balance("Amount"),
  },
});
