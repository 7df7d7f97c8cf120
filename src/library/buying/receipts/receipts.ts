import * as column from "../../../engine/columns";
import { defineTable, type RowOf } from "../../../engine/table";
import { REPLIES } from "../orders/replies";
import { STAGE_NAMES } from "../requests/stages";

export const receipts = defineTable({
  name: "Receipts",
  id: 7207,
  noun: "receipt",
  about: "Each delivery: what came, from whom, and how long it took.",
  key: ["request", "delivery"],
  guarded: true,
  columns: {
    request: column.required(column.code("Request")),
    delivery: column.required(
      column.whole("Delivery", { note: "1 for a request's first, 2 for its second." }),
    ),
    date: column.required(column.day("Date")),
    agent: column.code("Agent"),
    order: column.code("Order", { width: 115 }),
    days: column.whole("Days taken"),
    copies: column.required(column.whole("Copies")),
    accessionNumbers: column.codes("Accession numbers", { width: 200 }),
    undone: column.flag("Undone"),
    returned: column.tally("Since returned"),
    stageBefore: column.required(column.choice("Stage before", STAGE_NAMES, { hidden: true })),
    replyBefore: column.choice("Reply before", REPLIES, { hidden: true }),
  },
});

export type Receipt = RowOf<typeof receipts>;

/** The copies of a delivery that are still the library's. */
export function copiesKept({
  undone,
  copies,
  returned,
}: Pick<Receipt, "undone" | "copies" | "returned">): number {
  return undone ? 0 : copies - returned;
}
