// The figures on a bill that are questioned before it is entered.
import Big from "big.js";
import type { Draft } from "../../../engine/draft";
import { refuse } from "../../../engine/refusal";
import { type Day, daysBetween, financialYear } from "../../../values/days";
import type { Decimal } from "../../../values/decimal";
import { exactly, type Money, showMoney } from "../../../values/money";
import { rateOfBill, unitRate } from "../../../values/reckon-bill";
import type { Agent } from "../../agents/agents";
import { moneySettings } from "../../funds/ledger";
import { findRate, latestRate, refuseWithoutRate } from "../../funds/rates";
import { nameOf } from "../requests/describe";
import type { Billable } from "./billables";
import { type Bill, billsOf, numberTopic } from "./bills";

/** Compares a figure's distance from `expected` with a tolerance: -1 within it, 0 exactly on it, 1 beyond. */
function offBy(percent: Decimal, figure: Big, expected: Big): number {
  return figure.minus(expected).abs().times(100).cmp(expected.times(percent));
}

/** Home currency for one unit: the bill's own rate if it states one, else the one on file. */
export function rateForBill(
  draft: Draft,
  currency: string,
  date: Day,
  stated: Decimal | null | undefined,
): Decimal {
  const home = draft.library.currency;
  const onFile = currency === home ? null : latestRate(draft, currency, date);
  const rate = rateOfBill({ currency, home }, stated, onFile);
  if (rate === "missing") refuseWithoutRate(draft, currency, date);
  if (rate === "not wanted")
    refuse(`Rate must be empty: it is in ${currency}, the library's own currency.`, "rate");
  if (!stated || !onFile) return rate;
  if (offBy(draft.settings(moneySettings).rateWarningPercent, Big(rate), Big(unitRate(onFile))) > 0) {
    draft.warn(
      `The rate of ${stated} is far from the ${onFile.rate} on file for ${onFile.per} ${currency}.`,
      "rate",
    );
  }
  return rate;
}

export function questionPrice(draft: Draft, request: Billable, billed: Money, billRate: Decimal): void {
  const { price: ordered } = request;
  if (!ordered) return;
  const same = ordered.currency === billed.currency;
  const orderRate = same
    ? "1"
    : (request.rate ?? findRate(draft, ordered.currency, request.orderDate ?? draft.today));
  if (!orderRate) return;
  const [figure, expected] = [
    exactly(billed).times(same ? "1" : billRate),
    exactly(ordered).times(orderRate),
  ];
  if (
    !figure.eq(expected) &&
    offBy(draft.settings(moneySettings).priceWarningPercent, figure, expected) >= 0
  ) {
    draft.warn(
      `${nameOf(request)} was ordered at ${showMoney(ordered)} and is billed at ${showMoney(billed)}.`,
    );
  }
}

/** A bill may come with the order, or a little before a book that was sent on approval is ordered. */
const DAYS_BEFORE_ORDER = 30;

export function questionDate(
  draft: Draft,
  date: Day,
  items: readonly Pick<Billable, "number" | "title" | "orderDate">[],
): void {
  if (date > draft.today)
    draft.warn(`The bill is dated ${draft.show(date)}, which is in the future.`, "date");
  const later = items.find(({ orderDate }) => orderDate && daysBetween(date, orderDate) > DAYS_BEFORE_ORDER);
  if (later)
    draft.warn(
      `The bill is dated ${draft.show(date)}, long before ${nameOf(later)} was ordered on ${draft.show(later.orderDate)}.`,
      "date",
    );
}

export function checkDateOfPayment(draft: Draft, bill: Pick<Bill, "date">, paidOn: Day, field: string): void {
  if (paidOn > draft.today) refuse("Paid on is in the future. Enter today's date or an earlier one.", field);
  if (paidOn < bill.date)
    draft.warn(
      `The payment is dated ${draft.show(paidOn)}, before the bill of ${draft.show(bill.date)}.`,
      field,
    );
}

/** An agent's number may come again in another financial year, but not in the same one. */
export function checkNumber(
  draft: Draft,
  agent: Agent,
  bill: Pick<Bill, "number" | "date"> & { id?: string },
  field: string,
): void {
  const yearOf = (day: Day): string => financialYear(day, draft.library.firstMonth);
  const others = billsOf(draft, agent.code, bill.number).filter(({ id }) => id !== bill.id);
  const twin = others.find(({ date }) => yearOf(date) === yearOf(bill.date));
  draft.restsOn(numberTopic({ agent: agent.code, number: bill.number }));
  if (twin)
    refuse(
      `Bill number ${twin.number} of ${agent.name}, dated ${draft.show(twin.date)}, has been entered already. Correct or void that one if it was wrong.`,
      field,
    );
  if (others[0])
    draft.warn(
      `${agent.name} also has a bill ${others[0].number} of ${draft.show(others[0].date)}, in another year. Make sure that this is not the same one.`,
      field,
    );
}
