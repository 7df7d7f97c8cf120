import * as column from "../../../engine/columns";
import type { Draft } from "../../../engine/draft";
import type { Records } from "../../../engine/records";
import { defineTable, type RowOf } from "../../../engine/table";
import { atLeastZero, minus, type Money, sum } from "../../../values/money";
import { repost, type Stake } from "../../funds/ledger";
import { splitColumn } from "../../funds/shares";
import { linesOfOrder, netCost } from "../bills/bills";
import { type Purchase, purchaseColumn, writePurchase } from "../orders/purchase";

/** An advance belongs to one order. If the book is reordered elsewhere, the first agent owes a refund. */
export const advances = defineTable({
  name: "Advances",
  id: 7213,
  noun: "advance",
  about: "What has been paid on each order before its bill, and how much of that is not yet accounted for.",
  key: ["request", "order"],
  hiddenUntilUsed: true,
  guarded: true,
  frozenColumns: 2,
  columns: {
    request: column.required(purchaseColumn),
    order: column.required(column.code("Order", { width: 115 })),
    title: column.text("Title", { width: 260 }),
    agent: column.required(column.code("Agent")),
    date: column.required(column.day("First paid on")),
    paid: column.balance("Paid"),
    refunded: column.balance("Refunded"),
    unadjusted: column.balance("Unadjusted", {
      note: "Paid, less refunds, less the billed cost. It counts as spent.",
    }),
    refundDue: column.flag("Refund due", {
      note: "Nothing is left to bill, so the agent owes what is unadjusted.",
    }),
    fund: column.code("Fund", { width: 80 }),
    split: splitColumn,
    year: column.code("Fund year", { width: 80 }),
    slips: column.codes("Slips to accounts"),
  },
});

export type Advance = RowOf<typeof advances>;

export function advanceOn(
  records: Records,
  { number, order }: { readonly number: string; readonly order: string | null },
): Advance | undefined {
  return order ? records.find(advances, [number, order]) : undefined;
}

export function advanceStake({ fund, split, year, request, unadjusted }: Advance): Stake {
  return { fund, split, year, request: writePurchase(request), amount: unadjusted };
}

/** The advance, less refunds, less its order's billed cost. Never below zero. */
export function unadjustedOf(records: Records, { request, order, paid, refunded }: Advance): Money {
  const number = writePurchase(request);
  const billed = sum(linesOfOrder(records, { number, order }).map(netCost), paid.currency);
  return atLeastZero(minus(minus(paid, refunded), billed));
}

/** Recomputes a purchase's advances from its bills, and posts any change to the funds. */
export function settleAdvances(
  draft: Draft,
  purchase: Purchase,
  awaitsBill: (order: string) => boolean,
  cause: string,
): void {
  for (const advance of draft.where(advances, "request", writePurchase(purchase))) {
    const unadjusted = unadjustedOf(draft, advance);
    const settled = draft.update(advances, advance, {
      unadjusted,
      refundDue: unadjusted.units > 0 && !awaitsBill(advance.order),
    });
    const used =
      unadjusted.units < advance.unadjusted.units &&
      advance.refunded === draft.original(advances, advance)?.refunded;
    repost(
      draft,
      "spent",
      advanceStake(advance),
      advanceStake(settled),
      used ? `Advance adjusted: ${cause}` : cause,
    );
  }
}
