// Which lines and copies of a bill a credit falls on, and what it is worth in the library's currency.
import type { Draft } from "../../../engine/draft";
import type { Records } from "../../../engine/records";
import { refuse } from "../../../engine/refusal";
import type { Day } from "../../../values/days";
import { present, total } from "../../../values/lists";
import {
  atLeastZero,
  exactly,
  least,
  minus,
  type Money,
  plus,
  rounded,
  share,
  showMoney,
  sum,
} from "../../../values/money";
import { sameCode } from "../../../values/text";
import { includesDay, journalOrders } from "../orders/journal-orders";
import { type Purchase, writePurchase } from "../orders/purchase";
import { isFromLine, type Return, returns } from "../receipts/returns";
import { changeLine } from "./billed-requests";
import { type Bill, type BillLine, billLines, linesOfBill, linesOfOrder, netCost, orderOf } from "./bills";

export function returnsAwaiting(records: Records, line: BillLine): Return[] {
  return records.where(returns, "bill", line.bill).filter((one) => one.creditDue && isFromLine(one, line));
}

/** At the bill's rate, for as much as was not prepaid. The rest is at what the prepaid currency cost. */
function converted(draft: Draft, bill: Bill, lines: readonly BillLine[], amount: Money): Money {
  const home = draft.library.currency;
  const covered = sum(present(lines.map((line) => line.covered)), bill.currency);
  const coveredCost = sum(present(lines.map((line) => line.coveredCost)), home);
  const unpaid = atLeastZero(minus(sum(lines.map(netCost), home), coveredCost));
  const atRate = rounded(exactly(amount).times(bill.rate), home);
  if (covered.units === 0 || atRate.units <= unpaid.units) return atRate;
  const rest = exactly(amount).minus(exactly(unpaid).div(bill.rate));
  return plus(unpaid, rounded(rest.times(exactly(coveredCost)).div(exactly(covered)), home));
}

/** Refuses more than the lines cost. Rounding can make a full credit slightly more, so a tiny excess is trimmed. */
function inHomeCurrency(draft: Draft, bill: Bill, lines: readonly BillLine[], amount: Money): Money {
  const home = converted(draft, bill, lines, amount);
  const cost = sum(lines.map(netCost), home.currency);
  const leeway = bill.currency === home.currency ? 0 : lines.length + 1;
  if (home.units <= cost.units + leeway) return least(home, cost);
  return refuse(
    `Amount comes to ${showMoney(home)}, but ${writePurchase(lines[0]?.request ?? null) ?? ""} cost only ${showMoney(cost)} on bill ${bill.number}. Enter no more than that.`,
    "amount",
  );
}

/** How many of the copies an amount reaches, if it is spent on one after another. */
function copiesReachedBy(amount: Money, waiting: readonly Return[]): number {
  return waiting.filter((_, at) => total(waiting.slice(0, at).map(({ cost }) => cost.units)) < amount.units)
    .length;
}

/** A credit falls first on the copies that went back for it, so that the others keep their cost. Returns the rest. */
function creditReturns(draft: Draft, lines: readonly BillLine[], amount: Money, cause: string): Money {
  let left = amount;
  for (const line of lines) {
    const waiting = returnsAwaiting(draft, line);
    const taken = least(
      left,
      netCost(line),
      sum(
        waiting.map(({ cost }) => cost),
        left.currency,
      ),
    );
    // A note may be for some of the copies, and seldom gives back their postage. Nothing at all ends the wait for all.
    const count = amount.units === 0 ? waiting.length : copiesReachedBy(taken, waiting);
    const covered = waiting.slice(0, count);
    const parts = share(
      taken,
      covered.map(({ cost }) => cost.units),
    );
    covered.forEach((one, at) =>
      draft.update(
        returns,
        one,
        { cost: minus(one.cost, least(parts[at] ?? taken, one.cost)), creditDue: false },
        cause,
      ),
    );
    changeLine(draft, line, { credited: plus(line.credited, taken) }, cause);
    left = minus(left, taken);
  }
  return left;
}

/** What copies that went back still bear, after an earlier note or of a supplement, goes next. Returns the rest. */
function creditRemainders(draft: Draft, lines: readonly BillLine[], amount: Money, cause: string): Money {
  let left = amount;
  for (const line of lines) {
    const figure = line.kind === "supplement" ? "supplements" : "cost";
    const gone = draft
      .where(returns, "request", orderOf(line).number)
      .filter((one) => (figure === "cost" ? isFromLine(one, line) : sameCode(one.order, line.order)));
    for (const one of gone) {
      const now = draft.get(billLines, [line.bill, String(line.line)]);
      const taken = least(left, one[figure], netCost(now));
      draft.update(returns, one, { [figure]: minus(one[figure], taken) });
      changeLine(draft, now, { credited: plus(now.credited, taken) }, cause);
      left = minus(left, taken);
    }
  }
  return left;
}

/** Whether a line is for the period that includes a day. With no day, any line is. */
export function isForPeriod(records: Records, line: BillLine, day: Day | null | undefined): boolean {
  const period = day && records.find(journalOrders, line.order ?? "");
  return !day || Boolean(period && includesDay(period, day));
}

interface Credited {
  readonly purchase: Purchase;
  readonly period?: Day | null;
  readonly amount: Money;
}

/** Lowers the cost of a request's lines on the bill. Several lines share the credit in proportion to cost. */
export function credit(
  draft: Draft,
  bill: Bill,
  { purchase, period, amount }: Credited,
  cause: string,
): Money {
  const request = writePurchase(purchase);
  const itsLines = (): BillLine[] =>
    linesOfBill(draft, bill).filter(
      (line) => sameCode(orderOf(line).number, request) && isForPeriod(draft, line, period),
    );
  const [first] = itsLines();
  if (!first && period)
    refuse(
      `Bill ${bill.number} is not for that period of ${request}. Clear it, or give another day.`,
      "period",
    );
  if (!first)
    refuse(`Request ${request} is not on bill ${bill.number}. Take it off this credit note.`, "request");
  const isForReturns = itsLines().some((line) => returnsAwaiting(draft, line).length > 0);
  if (amount.units === 0 && !isForReturns && !itsLines().some((line) => line.creditDue))
    refuse("Amount must be more than 0. Take the title off the credit note if nothing comes back.", "amount");
  if (amount.units === 0)
    draft.warn(`This says that no credit will come for ${request}. What it cost stays spent.`);
  const home = inHomeCurrency(draft, bill, itsLines(), amount);
  const beyondReturns = creditReturns(draft, itsLines(), home, cause);
  const rest = creditRemainders(draft, itsLines(), beyondReturns, cause);
  const parts = share(
    rest,
    itsLines().map((line) => netCost(line).units),
  );
  itsLines().forEach((line, at) =>
    changeLine(draft, line, { credited: plus(line.credited, parts[at] ?? rest) }, cause),
  );
  if (rest.units > 0 || !isForReturns)
    for (const line of linesOfOrder(draft, orderOf(first)))
      draft.update(billLines, line, { creditDue: false });
  return home;
}
