// What a bill leaves accounts to pay, and what the agent owes if it is lowered once it has been paid.
import type { Draft } from "../../../engine/draft";
import type { Records } from "../../../engine/records";
import { unique } from "../../../values/lists";
import {
  atLeastZero,
  least,
  minus,
  type Money,
  negated,
  plus,
  showMoney,
  sum,
  zero,
} from "../../../values/money";
import { advanceOn, heldOf, paymentTopic, settleAdvance } from "../advances/advances";
import {
  type Bill,
  type BillLine,
  billLines,
  bills,
  linesOfBill,
  linesOfOrder,
  netCost,
  orderOf,
} from "../bills/bills";

function advanceIn(line: BillLine): Money {
  return least(line.advance ?? zero(line.cost.currency), netCost(line));
}

/** Sets against a line as much of its order's advance as other passed bills have not used, up to `most`. */
export function setAdvanceAgainst(draft: Draft, line: BillLine, most = netCost(line)): void {
  const advance = advanceOn(draft, orderOf(line));
  const others = linesOfOrder(draft, orderOf(line)).filter(
    (one) => one.bill !== line.bill || one.line !== line.line,
  );
  const left = advance
    ? atLeastZero(minus(heldOf(advance), sum(others.map(advanceIn), most.currency)))
    : zero(most.currency);
  draft.update(billLines, line, { advance: least(left, most, netCost(line)) });
  draft.affects(paymentTopic(line));
}

/** For a bill that is being passed or paid. This can only lessen what is left of an advance. */
export function setAdvancesAgainst(draft: Draft, bill: Bill): void {
  for (const line of linesOfBill(draft, bill)) {
    setAdvanceAgainst(draft, line);
    const advance = advanceOn(draft, orderOf(line));
    if (advance) settleAdvance(draft, advance, !advance.refundDue, `Bill ${bill.number}`);
  }
}

export interface Reckoning {
  readonly credited: Money;
  readonly advances: Money;
  /** The bill, less its credit notes and advances. Nothing for a void one. */
  readonly due: Money;
  /** What is due, less what was set off. */
  readonly toPay: Money;
  /** What the agent has had beyond what is due, and not yet given back. Nothing until the bill is paid or void. */
  readonly owed: Money;
}

export function reckon(records: Records, bill: Bill): Reckoning {
  const home = records.library.currency;
  const lines = linesOfBill(records, bill);
  const [credited, advances] = [
    sum(
      lines.map((line) => line.credited),
      home,
    ),
    sum(lines.map(advanceIn), home),
  ];
  const due = bill.status === "void" ? zero(home) : minus(sum(lines.map(netCost), home), advances);
  const had = minus(plus(bill.paid ?? zero(home), bill.setOff), bill.recovered);
  const isOver = bill.status === "paid" || bill.status === "void";
  return {
    credited,
    advances,
    due,
    toPay: atLeastZero(minus(due, bill.setOff)),
    owed: isOver ? minus(had, due) : zero(home),
  };
}

/** Changes a bill, once its lines are as they will be, and works out again what the agent owes on it. */
export function changeBill(draft: Draft, { id }: Bill, changes: Partial<Bill>, note: string): Bill {
  const bill = draft.get(bills, id);
  for (const line of linesOfBill(draft, bill))
    if (line.advance) draft.update(billLines, line, { advance: advanceIn(line) });
  return draft.update(bills, bill, { ...changes, owed: reckon(draft, { ...bill, ...changes }).owed }, note);
}

/** The numbers of the same orders' bills that were passed and then voided. Accounts may have paid them. */
export function passedThenVoided(records: Records, lines: readonly BillLine[]): string[] {
  const voided = lines.flatMap((line) =>
    records
      .where(billLines, "request", orderOf(line).number)
      .filter((other) => other.void && other.advance !== null && other.order === line.order),
  );
  return unique(voided.map((line) => line.billNumber));
}

/** What a change to a paid bill leaves to be done, if anything. */
export function owedWords({ owed }: Bill, agent: string): string | false {
  if (owed.units < 0) return `${showMoney(negated(owed))} more is to be paid.`;
  return (
    owed.units > 0 &&
    `${agent} owes ${showMoney(owed)}, which stays on Today until it is refunded or set against another bill.`
  );
}
