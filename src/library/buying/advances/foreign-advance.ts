// An advance on a foreign order buys that currency. The part of a bill that it covers costs what the advance
// cost, whatever the rate has done since.
import type { Records } from "../../../engine/records";
import type { Decimal } from "../../../values/decimal";
import { present } from "../../../values/lists";
import {
  atLeastZero,
  exactly,
  least,
  minus,
  type Money,
  plus,
  proportionOf,
  rounded,
  share,
  sum,
} from "../../../values/money";
import { costsOf } from "../../../values/reckon-bill";
import { type Bill, type BillLine, linesOfOrder, orderOf } from "../bills/bills";
import { advanceOn, heldOf } from "./advances";

type Cover = Pick<BillLine, "covered" | "coveredCost">;
type Line = Pick<BillLine, "request" | "order" | "net">;
type Head = Pick<Bill, "total" | "rate">;

export function currencyBought(amount: Money, rate: Decimal, currency: string): Money {
  return rounded(exactly(amount).div(rate), currency);
}

/** Each line's share of the bill's total, in the bill's own currency. */
export function sharesOfTotal({ total }: Pick<Bill, "total">, lines: readonly Pick<Line, "net">[]): Money[] {
  return share(
    total,
    lines.map(({ net }) => net.units),
  );
}

/** How much of each line its order's advance has already bought. `id` is the bill's own, if it is being corrected. */
export function coversOf(records: Records, bill: Head & { id?: string }, lines: readonly Line[]): Cover[] {
  const { currency } = bill.total;
  const shares = sharesOfTotal(bill, lines);
  const found: (Line & Cover)[] = [];
  lines.forEach((line, at) => {
    const advance = advanceOn(records, orderOf(line));
    if (advance?.bought?.currency !== currency)
      return void found.push({ ...line, covered: null, coveredCost: null });
    const others = [
      ...linesOfOrder(records, orderOf(line)).filter((one) => one.bill !== bill.id && one.freed < one.copies),
      ...found.filter((one) => orderOf(one).number === orderOf(line).number && one.order === line.order),
    ].filter((one) => one.covered?.currency === currency);
    const held = heldOf(advance);
    const bought = proportionOf(advance.bought, held.units, advance.paid.units);
    const left = atLeastZero(minus(bought, sum(present(others.map((one) => one.covered)), currency)));
    const itsCost = atLeastZero(
      minus(held, sum(present(others.map((one) => one.coveredCost)), held.currency)),
    );
    const covered = least(left, shares[at] ?? left);
    const cover = { covered, coveredCost: proportionOf(itsCost, covered.units, left.units) };
    found.push({ ...line, ...(covered.units > 0 ? cover : { covered: null, coveredCost: null }) });
  });
  return found.map(({ covered, coveredCost }) => ({ covered, coveredCost }));
}

/** What each line costs in the library's currency: what was prepaid of it, and the rest at the bill's rate. */
export function costsOfLines(
  bill: Head,
  lines: readonly (Pick<Line, "net"> & Cover)[],
  home: string,
): Money[] {
  const { costs } = costsOf(
    lines.map(({ net }) => net),
    bill.total,
    bill.rate,
    home,
  );
  const shares = sharesOfTotal(bill, lines);
  return costs.map((cost, at) => {
    const [line, whole] = [lines[at], shares[at]];
    if (!line?.covered || !line.coveredCost || !whole) return cost;
    return plus(line.coveredCost, rounded(exactly(minus(whole, line.covered)).times(bill.rate), home));
  });
}
