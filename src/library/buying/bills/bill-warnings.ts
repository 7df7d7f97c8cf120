// The figures on a bill that are questioned before it is entered.
import Big from "big.js";
import type { Draft } from "../../../engine/draft";
import { refuse } from "../../../engine/refusal";
import type { Day } from "../../../values/days";
import type { Decimal } from "../../../values/decimal";
import { exactly, type Money, showMoney } from "../../../values/money";
import { rateOfBill, unitRate } from "../../../values/reckon-bill";
import { moneySettings } from "../../funds/ledger";
import { findRate, latestRate, refuseWithoutRate } from "../../funds/rates";
import { nameOf } from "../requests/describe";
import type { Billable } from "./billables";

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
    refuse(`Rate must be empty: the bill is in ${currency}, the library's own currency.`, "rate");
  if (!stated || !onFile) return rate;
  if (offBy(draft.settings(moneySettings).rateWarningPercent, Big(rate), Big(unitRate(onFile))) > 0) {
    draft.warn(
      `The bill's rate of ${stated} is far from the ${onFile.rate} on file for ${onFile.per} ${currency}.`,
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
