// What an agent owes the library: on bills that were lowered or voided after they were paid, and of advances
// that no bill will use. It is cleared by a refund, or by being set against another bill.
import type { Draft } from "../../../engine/draft";
import { linked, type Need, rowsWhere, rowsWith, whole } from "../../../engine/needs";
import type { Records } from "../../../engine/records";
import { least, minus, type Money, plus, share, sum, zero } from "../../../values/money";
import { byNumber, sameCode } from "../../../values/text";
import { funds } from "../../funds/funds";
import { type Advance, advances, refundableOf, settleAdvance } from "../advances/advances";
import { changeLine } from "../bills/billed-requests";
import { type Bill, billLines, bills, linesOfBill } from "../bills/bills";

export const billsOwedOn = rowsWhere(bills, ["owed"], ({ owed }) => owed.units !== 0);
export const advancesOwed = rowsWhere(advances, ["refundDue"], ({ refundDue }) => refundDue);

/** Few bills and advances are ever owed on at once, so those of every agent are read. */
export const debtReads: readonly Need[] = [
  rowsWith(billLines, "bill", linked(billsOwedOn, "id")),
  rowsWith(billLines, "request", linked(advancesOwed, "request")),
  whole(funds),
];

export interface Debt {
  readonly amount: Money;
  /** "bill B/17", or "the advance on order PO/2026/0001". */
  readonly what: string;
  /** Takes `received` off the debt, and `difference` too, which the funds bear. That may be below zero. */
  clear(draft: Draft, received: Money, difference: Money, cause: string): void;
}

export function onBill(bill: Bill): Debt {
  return {
    amount: bill.owed,
    what: `bill ${bill.number}`,
    clear(draft, received, difference, cause) {
      const cleared = plus(received, difference);
      draft.update(
        bills,
        bill,
        { recovered: plus(bill.recovered, cleared), owed: minus(bill.owed, cleared) },
        cause,
      );
      const lines = difference.units === 0 ? [] : linesOfBill(draft, bill);
      const parts = share(
        difference,
        lines.map(({ cost }) => cost.units),
      );
      lines.forEach((line, at) =>
        changeLine(draft, line, { difference: plus(line.difference, parts[at] ?? difference) }, cause),
      );
    },
  };
}

export function onAdvance(advance: Advance): Debt {
  return {
    amount: refundableOf(advance),
    what: `the advance on order ${advance.order}`,
    clear(draft, received, difference, cause) {
      const changes = {
        refunded: plus(advance.refunded, received),
        difference: plus(advance.difference, difference),
      };
      draft.update(advances, settleAdvance(draft, advance, !advance.refundDue, cause, changes), {}, cause);
    },
  };
}

/** The oldest bill first. Needs `billsOwedOn` and `advancesOwed` read. */
export function debtsOf(records: Records, agent: string): Debt[] {
  const its = <R extends { readonly agent: string }>(rows: R[]): R[] =>
    rows.filter((row) => sameCode(row.agent, agent));
  return [
    ...its(records.readable(bills))
      .filter(({ owed }) => owed.units > 0)
      .sort((a, b) => byNumber(a.id, b.id))
      .map(onBill),
    ...its(records.readable(advances))
      .filter(({ refundDue }) => refundDue)
      .map(onAdvance),
  ];
}

export function totalOwed(records: Records, debts: readonly Debt[]): Money {
  return sum(
    debts.map(({ amount }) => amount),
    records.library.currency,
  );
}

/**
 * Clears the debts in turn with what has been received. If that is to be the end of them, whatever it falls short
 * by is written off, and the last debt takes any excess.
 */
export function clearDebts(
  draft: Draft,
  debts: readonly Debt[],
  received: Money,
  isFinal: boolean,
  cause: string,
): void {
  let left = received;
  debts.forEach((debt, at) => {
    const part = isFinal && at === debts.length - 1 ? left : least(left, debt.amount);
    left = minus(left, part);
    if (part.units > 0 || isFinal)
      debt.clear(draft, part, isFinal ? minus(debt.amount, part) : zero(part.currency), cause);
  });
}
