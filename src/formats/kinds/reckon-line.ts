// An agent states a line's amount, but we store a price, a discount and a tax. This finds ones that give it.
import Big from "big.js";
import { decimalsOf } from "../../values/currencies";
import { type Decimal, decimalOf, parseDecimal } from "../../values/decimal";
import { exactly, rounded } from "../../values/money";
import { netOf } from "../../values/reckon-bill";
import { type RecordValues, textIn } from "../kind";

export interface Terms {
  readonly copies: number;
  readonly price: Decimal;
  readonly discount: Decimal;
  readonly tax: Decimal;
}

export function decimalIn(values: RecordValues, name: string): Decimal | null {
  return parseDecimal(textIn(values, name) ?? "");
}

export function comesTo(terms: Terms, currency: string): Big {
  return exactly(netOf({ ...terms, price: rounded(terms.price, currency) }));
}

/** The percentage with the fewest decimals that gives the amount: 18, rather than 18.0082. */
function shortest(exact: Big, gives: (percent: Decimal) => boolean): Decimal {
  const tries = Array.from({ length: 11 }, (_, places) => decimalOf(exact.round(places)));
  return tries.find(gives) ?? decimalOf(exact.round(10));
}

/** The list price is kept, with the discount that leads to the amount, unless the amount is above it. */
export function termsFor(amount: Big, copies: number, listPrice: Decimal | null, currency: string): Terms {
  const each = decimalOf(amount.div(copies).round(decimalsOf(currency), Big.roundUp));
  const price = listPrice && Big(listPrice).gte(each) ? listPrice : each;
  const terms = { copies, price, discount: "0", tax: "0" } as const;
  if (Big(price).eq(0)) return terms;
  const exact = Big(100).minus(amount.times(100).div(Big(price).times(copies)));
  return {
    ...terms,
    discount: shortest(exact, (discount) => comesTo({ ...terms, discount }, currency).eq(amount)),
  };
}

export function withTaxTo(gross: Big, terms: Terms, currency: string): Terms {
  const net = Big(terms.price).times(terms.copies).times(Big(100).minus(terms.discount)).div(100);
  if (net.eq(0)) return terms;
  const exact = gross.times(100).div(net).minus(100);
  return { ...terms, tax: shortest(exact, (tax) => comesTo({ ...terms, tax }, currency).eq(gross)) };
}
