// The discount that agents really gave: on their bills, not in their offers.
import { skim } from "../../../engine/needs";
import type { Records } from "../../../engine/records";
import { lessPercent } from "../../../values/decimal";
import { groupBy } from "../../../values/lists";
import { exactly, minus, type Money, plus, rounded, zero } from "../../../values/money";
import { type Period, within } from "../../../values/period";
import { codeKey } from "../../../values/text";
import { billLines, bills } from "../bills/bills";

const heads = skim(bills, ["id", "agent", "date", "status", "rate", "discountAmount"]);
const lines = skim(billLines, ["bill", "copies", "price", "discount"]);

export const discountReads = [heads, lines];

/** Both in the library's currency, at each bill's rate. */
export interface Discount {
  readonly listed: Money;
  readonly given: Money;
}

/** Keyed by `codeKey` of the agent's code. Includes discounts on a whole bill as well as on its lines. */
export function discountsIn(records: Records, period: Period): Map<string, Discount> {
  const home = records.library.currency;
  const linesOf = groupBy(records.skimAll(lines), (line) => codeKey(line.bill));
  const discounts = new Map<string, Discount>();
  for (const bill of records.skimAll(heads)) {
    if (bill.status === "void" || !within(period, bill.date)) continue;
    let { listed, given } = discounts.get(codeKey(bill.agent)) ?? { listed: zero(home), given: zero(home) };
    given = plus(given, rounded(exactly(bill.discountAmount).times(bill.rate), home));
    for (const { price, copies, discount } of linesOf.get(codeKey(bill.id)) ?? []) {
      const full = exactly(price).times(copies).times(bill.rate);
      listed = plus(listed, rounded(full, home));
      given = plus(given, minus(rounded(full, home), rounded(full.times(lessPercent(discount)), home)));
    }
    discounts.set(codeKey(bill.agent), { listed, given });
  }
  return discounts;
}
