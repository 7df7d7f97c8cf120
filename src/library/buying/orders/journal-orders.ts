// Each period of a subscription is an order for one copy: committed, prepaid and billed as a book is.
import * as column from "../../../engine/columns";
import type { Draft } from "../../../engine/draft";
import { type Need, rowsWith } from "../../../engine/needs";
import type { Records } from "../../../engine/records";
import type { Day } from "../../../values/days";
import { defineTable, type RowOf } from "../../../engine/table";
import { atLeastZero, minus, type Money, sum, zero } from "../../../values/money";
import { valueAt } from "../../../values/reckon-bill";
import { byNumber, sameCode } from "../../../values/text";
import { repost, type Stake } from "../../funds/ledger";
import { advanceOn, settleAdvances } from "../advances/advances";
import { type BillLine, copiesBilledBy, linesOfOrder, netCost } from "../bills/bills";
import type { Request } from "../requests/requests";
import type { orderItem } from "./agent-letters";
import { ofSubscription, type Purchase, writePurchase } from "./purchase";

export const journalOrders = defineTable({
  name: "Journal orders",
  id: 7303,
  noun: "period",
  about: "The price of each period of a subscription, with what is committed and what was billed.",
  key: ["order"],
  hiddenUntilUsed: true,
  guarded: true,
  frozenColumns: 3,
  columns: {
    order: column.required(column.code("Order")),
    number: column.required(
      column.code("Journal", { width: 120, note: "As bills, advances and the ledger name it." }),
    ),
    title: column.required(column.text("Title", { width: 260 })),
    agent: column.required(column.code("Agent")),
    orderDate: column.required(column.day("Ordered on")),
    from: column.required(column.day("From")),
    until: column.required(column.day("Until")),
    price: column.money("Price", { currencyIn: "currency" }),
    currency: column.code("Currency", { width: 80 }),
    rate: column.decimal("Rate"),
    fund: column.code("Fund", { width: 80 }),
    fundYear: column.code("Fund year", { width: 80 }),
    committed: column.balance("Committed"),
    cost: column.balance("Cost"),
    billed: column.flag("Billed"),
    stopped: column.flag("Stopped"),
  },
});

export type JournalOrder = RowOf<typeof journalOrders>;

export function periodReads(purchases: readonly Purchase[]): Need {
  const subscriptions = purchases.filter((purchase) => purchase.is === "subscription");
  return rowsWith(
    journalOrders,
    "number",
    subscriptions.map((one) => writePurchase(one)),
  );
}

/** A subscription's periods, oldest first. */
export function periodsOf(records: Records, code: string): JournalOrder[] {
  return records
    .where(journalOrders, "number", writePurchase(ofSubscription(code)))
    .sort((a, b) => byNumber(a.order, b.order));
}

export function awaitsBill({ billed, stopped }: Pick<JournalOrder, "billed" | "stopped">): boolean {
  return !billed && !stopped;
}

/** A subscription period's line on a slip to accounts, with the same merge fields as a book's. */
export function periodItem(
  records: Records,
  { number, title, order, orderDate }: Pick<Request, "number" | "title" | "order" | "orderDate">,
): ReturnType<typeof orderItem> {
  const ofABook = {
    requestDate: null,
    authors: null,
    publisher: null,
    year: null,
    isbn: null,
    imprint: null,
  };
  return {
    ...ofABook,
    request: number,
    title,
    book: title,
    order,
    orderDate: records.show(orderDate),
    copies: 1,
  };
}

export function periodStake({ fund, fundYear, number }: JournalOrder, amount: Money): Stake {
  return { fund, split: [], year: fundYear, request: number, amount };
}

/** Whether a period has had the bill that is neither a part nor a supplement, after which no other is due. */
export function isBilledWhole(lines: readonly BillLine[]): boolean {
  return lines.some((line) => copiesBilledBy(line) > 0);
}

/** Computes a period's figures from its bills and advances. Parts use up its price, each by its own amount. */
export function periodFigures(
  records: Records,
  period: JournalOrder,
): Pick<JournalOrder, "billed" | "cost" | "committed"> {
  const home = records.library.currency;
  const { price, rate, stopped } = period;
  const lines = linesOfOrder(records, period);
  const value = price && rate ? valueAt(rate, { copies: 1, price, discount: "0" }, home) : zero(home);
  const parts = lines.filter(({ kind }) => kind === "part");
  const left = minus(
    value,
    sum(
      parts.map((line) => line.cost),
      home,
    ),
  );
  const billed = isBilledWhole(lines) || (parts.length > 0 && value.units > 0 && left.units <= 0);
  const awaited = awaitsBill({ billed, stopped }) ? left : zero(home);
  const committed = atLeastZero(minus(awaited, advanceOn(records, period)?.unadjusted ?? zero(home)));
  return { billed, cost: sum(lines.map(netCost), home), committed };
}

/** Brings a journal's periods, advances and funds into step with its bills. */
export function settleJournal(draft: Draft, code: string, cause: string): void {
  const isOpen = (order: string): boolean =>
    periodsOf(draft, code).some(
      (one) => sameCode(one.order, order) && !one.stopped && !periodFigures(draft, one).billed,
    );
  settleAdvances(draft, ofSubscription(code), isOpen, cause);
  for (const period of periodsOf(draft, code)) {
    const figures = periodFigures(draft, period);
    repost(
      draft,
      "committed",
      periodStake(period, period.committed),
      periodStake(period, figures.committed),
      cause,
    );
    draft.update(journalOrders, period, figures);
  }
}

export function includesDay({ from, until }: Pick<JournalOrder, "from" | "until">, day: Day): boolean {
  return from <= day && day <= until;
}
