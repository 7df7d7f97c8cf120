// A bill's arithmetic, from its lines to what each costs in the library's currency. The server uses it to
// post the bill, and the form to show totals as the bill is typed.
import Big from "big.js";
import { type Decimal, decimalOf, lessPercent, plusPercent } from "./decimal";
import { exactly, minus, type Money, plus, rounded, share, sum } from "./money";

export interface Charged {
  readonly copies: number;
  readonly price: Money;
  readonly discount: Decimal;
  readonly tax: Decimal;
}

/** Copies × price × (1 − discount) × rate, in the library's currency, rounded once. */
export function valueAt(
  rate: Decimal,
  { copies, price, discount }: Omit<Charged, "tax">,
  home: string,
): Money {
  return rounded(exactly(price).times(copies).times(lessPercent(discount)).times(rate), home);
}

export function netOf({ copies, price, discount, tax }: Charged): Money {
  return rounded(
    exactly(price).times(copies).times(lessPercent(discount)).times(plusPercent(tax)),
    price.currency,
  );
}

export function totalOf(nets: readonly Money[], charges: Money, discountAmount: Money): Money {
  return minus(plus(sum(nets, charges.currency), charges), discountAmount);
}

/** Null if the discount on the whole bill is more than the bill. */
export function totalToPay(nets: readonly Money[], charges: Money, discountAmount: Money): Money | null {
  const total = totalOf(nets, charges, discountAmount);
  return total.units < 0 ? null : total;
}

/** The total is converted once, and then shared, so that the costs add up to it exactly. */
export function costsOf(
  nets: readonly Money[],
  total: Money,
  rate: Decimal,
  home: string,
): { homeTotal: Money; costs: Money[] } {
  const homeTotal = rounded(exactly(total).times(rate), home);
  return {
    homeTotal,
    costs: share(
      homeTotal,
      nets.map((net) => net.units),
    ),
  };
}

/** An exchange rate: `rate` in home currency buys `per` units of the foreign currency. */
export interface QuotedRate {
  readonly rate: Decimal;
  readonly per: number;
}

/** Home currency for one unit, to the 15 digits that a cell keeps. */
export function unitRate({ rate, per }: QuotedRate): Decimal {
  return decimalOf(
    Big(rate)
      .div(per || 1)
      .prec(15),
  );
}

/** If the rate on file is per 100, a bill's may be per 100 or per 1. Takes whichever is nearer to it. */
function statedUnitRate(stated: Decimal, onFile: QuotedRate | null | undefined): Decimal {
  if (!onFile) return stated;
  const distance = (rate: Decimal): number => Math.abs(Math.log(Number(rate) / Number(unitRate(onFile))));
  const perUnitOnFile = unitRate({ rate: stated, per: onFile.per });
  return distance(perUnitOnFile) < distance(stated) ? perUnitOnFile : stated;
}

/** Home currency for one unit of the bill's: the rate that it states, or else the one on file. */
export function rateOfBill(
  { currency, home }: { readonly currency: string; readonly home: string },
  stated: Decimal | null | undefined,
  onFile: QuotedRate | null | undefined,
): Decimal | "not wanted" | "missing" {
  if (currency === home) return !stated || Big(stated).eq(1) ? "1" : "not wanted";
  if (stated) return statedUnitRate(stated, onFile);
  return onFile ? unitRate(onFile) : "missing";
}
