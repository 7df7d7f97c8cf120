import * as column from "../../../engine/columns";
import type { Draft } from "../../../engine/draft";
import { rowsWhere } from "../../../engine/needs";
import type { Records } from "../../../engine/records";
import { defineTable, type RowOf } from "../../../engine/table";
import { atLeastZero, least, minus, type Money, plus, sum } from "../../../values/money";
import { repost, type Stake } from "../../funds/ledger";
import { splitColumn } from "../../funds/shares";
import { type BillLine, linesOfOrder, netCost, orderOf } from "../bills/bills";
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
    currency: column.code("Foreign currency", { width: 80 }),
    bought: column.money("Bought in it", { currencyIn: "currency" }),
    surplus: column.balance("Paid twice", {
      note: "What is left of it though it is adjusted, because accounts paid those bills in full.",
    }),
    difference: column.balance("Difference on refund", {
      note: "What a final refund fell short by, which stays spent. Below zero if the refund was larger.",
    }),
  },
});

export type Advance = RowOf<typeof advances>;

export function advanceOn(
  records: Records,
  { number, order }: { readonly number: string; readonly order: string | null },
): Advance | undefined {
  return order ? records.find(advances, [number, order]) : undefined;
}

export function advanceStake({ fund, split, year, request, unadjusted, difference }: Advance): Stake {
  return { fund, split, year, request: writePurchase(request), amount: plus(unadjusted, difference) };
}

/** What the agent has had on account of the order, and kept. */
export function heldOf({ paid, refunded, difference }: Advance): Money {
  return minus(minus(paid, refunded), difference);
}

/** What the agent would have to pay back if no more were billed. */
export function refundableOf({ unadjusted, surplus }: Pick<Advance, "unadjusted" | "surplus">): Money {
  return plus(unadjusted, surplus);
}

export function isOutstanding(advance: Pick<Advance, "unadjusted" | "surplus">): boolean {
  return refundableOf(advance).units > 0;
}

export const outstandingAdvances = rowsWhere(advances, ["unadjusted", "surplus"], isOutstanding);

/**
 * What is unadjusted is the advance, less refunds, less its order's billed cost, and never below zero. More may
 * be left of it than that, if a bill was passed with less of the advance set against it than it cost.
 */
export function advanceFigures(records: Records, advance: Advance): Pick<Advance, "unadjusted" | "surplus"> {
  const lines = linesOfOrder(records, orderOf(advance));
  const after = (amounts: readonly Money[]): Money =>
    atLeastZero(minus(heldOf(advance), sum(amounts, advance.paid.currency)));
  const unadjusted = after(lines.map(netCost));
  const left = after(lines.map((line) => least(line.advance ?? netCost(line), netCost(line))));
  return { unadjusted, surplus: minus(left, unadjusted) };
}

/** For Undo: whatever recomputes an advance rests on the passing and paying of its order's bills. */
export function paymentTopic(line: Pick<BillLine, "request" | "order">): string {
  return `the payments on ${Object.values(orderOf(line)).join(" ")}`;
}

/** Applies changes to an advance, recomputes it from its bills, and posts any difference to the funds. */
export function settleAdvance(
  draft: Draft,
  advance: Advance,
  awaitsBill: boolean,
  cause: string,
  changes: Partial<Advance> = {},
): Advance {
  const figures = advanceFigures(draft, { ...advance, ...changes });
  const refundDue = isOutstanding(figures) && !awaitsBill;
  const settled = draft.update(advances, advance, { ...changes, ...figures, refundDue });
  const isUsed = figures.unadjusted.units < advance.unadjusted.units && !changes.refunded;
  draft.restsOn(paymentTopic(advance));
  repost(
    draft,
    "spent",
    advanceStake(advance),
    advanceStake(settled),
    isUsed ? `Advance adjusted: ${cause}` : cause,
  );
  return settled;
}

export function settleAdvances(
  draft: Draft,
  purchase: Purchase,
  awaitsBill: (order: string) => boolean,
  cause: string,
): void {
  for (const advance of draft.where(advances, "request", writePurchase(purchase)))
    settleAdvance(draft, advance, awaitsBill(advance.order), cause);
}
