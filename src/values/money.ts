import Big from "big.js";
import { decimalsOf } from "./currencies";
import type { Decimal } from "./decimal";

/** Whole minor units (paise, cents) of one currency. */
export interface Money {
  readonly units: number;
  readonly currency: string;
}

/** A sheet's cell keeps 15 digits, so no amount may have more. */
const MOST_UNITS = 1e15 - 1;

export class AmountTooLarge extends Error {
  constructor() {
    super("That amount is too large to record. Check the price, the copies and the rate.");
  }
}

function money(units: number, currency: string): Money {
  if (Math.abs(units) > MOST_UNITS) throw new AmountTooLarge();
  if (!Number.isInteger(units)) throw new Error(`${units} is not a whole number of minor units`);
  return { units: units || 0, currency };
}

export function zero(currency: string): Money {
  return { units: 0, currency };
}

/** The one place where money is rounded: half up, to the currency's decimals. */
export function rounded(amount: Big | Decimal, currency: string): Money {
  const units = Big(amount).times(10 ** decimalsOf(currency));
  return money(units.round(0, Big.roundHalfUp).toNumber(), currency);
}

/** The amount in major units, for arithmetic that `rounded` will end. */
export function exactly(amount: Money): Big {
  return Big(`${amount.units}e-${decimalsOf(amount.currency)}`);
}

export function plus(left: Money, right: Money): Money {
  if (left.currency !== right.currency) throw new Error(`Cannot add ${right.currency} to ${left.currency}`);
  return money(left.units + right.units, left.currency);
}

export function negated(amount: Money): Money {
  return money(-amount.units, amount.currency);
}

export function minus(left: Money, right: Money): Money {
  return plus(left, negated(right));
}

export function atLeastZero(amount: Money): Money {
  return amount.units < 0 ? zero(amount.currency) : amount;
}

export function least(first: Money, ...others: readonly Money[]): Money {
  return others.reduce((lowest, one) => (one.units < lowest.units ? one : lowest), first);
}

/** So many parts in so many of an amount, rounded half up. Nothing, if there is no whole. */
export function proportionOf(amount: Money, part: number, whole: number): Money {
  return whole === 0
    ? zero(amount.currency)
    : rounded(exactly(amount).times(part).div(whole), amount.currency);
}

export function sum(amounts: readonly Money[], currency: string): Money {
  return amounts.reduce(plus, zero(currency));
}

/**
 * Shares a sum in proportion to weights so that the shares add up to it exactly. Each share is rounded
 * down; the units left over go to the largest remainders, the later share first on a tie.
 */
export function share(total: Money, weights: readonly number[]): Money[] {
  if (total.units < 0) return share(negated(total), weights).map(negated);
  const parts = weights.some((weight) => weight > 0) ? weights : weights.map(() => 1);
  const whole = parts.reduce((all, part) => all.plus(part), Big(0));
  const shares = parts.map((part, index) => {
    const scaled = Big(total.units).times(part);
    const remainder = scaled.mod(whole);
    return { index, remainder, units: scaled.minus(remainder).div(whole).toNumber() };
  });
  const leftOver = shares.reduce((left, { units }) => left - units, total.units);
  const byClaim = [...shares].sort((a, b) => b.remainder.cmp(a.remainder) || b.index - a.index);
  for (const lucky of byClaim.slice(0, leftOver)) lucky.units += 1;
  return shares.map(({ units }) => money(units, total.currency));
}

export function shareEqually(total: Money, count: number): Money[] {
  return share(total, new Array<number>(count).fill(1));
}

/** As scripts read it, with the currency's decimals: "105000.00". */
export function plainAmount(amount: Money): Decimal {
  return exactly(amount).toFixed(decimalsOf(amount.currency)) as Decimal;
}

export function countedInLakhs(currency: string): boolean {
  return ["INR", "NPR", "BDT", "PKR", "BTN"].includes(currency);
}

/** As people read it: "1,05,000.00" in rupees, "105,000.00" in dollars. */
export function showAmount(amount: Money): string {
  const [whole = "", fraction] = plainAmount(amount).split(".");
  const gaps = countedInLakhs(amount.currency) ? /\B(?=(\d{2})*\d{3}$)/g : /\B(?=(\d{3})+$)/g;
  return whole.replace(gaps, ",") + (fraction ? `.${fraction}` : "");
}

export function showMoney(amount: Money): string {
  return `${amount.currency} ${showAmount(amount)}`;
}
