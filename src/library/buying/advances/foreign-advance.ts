// An advance on a foreign order buys that currency. The part of a bill that it covers costs what the advance
// cost, whatever the rate has done since.
import type { Records } from "../../../engine/records";
import type { Decimal } from "../../../values/decimal";
import { present } from "../../../values/lists";
import { atLeastZero, exactly, minus, type Money, proportionOf, rounded, sum } from "../../../values/money";
import { type Cover, coverOf, type Prepaid, sharesOfTotal } from "../../../values/prepaid";
import { type Bill, type BillLine, linesOfOrder, orderOf } from "../bills/bills";
import { advanceOn, heldOf } from "./advances";

type Order = Readonly<ReturnType<typeof orderOf>>;
type Line = Pick<BillLine, "request" | "order" | "net">;

export function currencyBought(amount: Money, rate: Decimal, currency: string): Money {
  return rounded(exactly(amount).div(rate), currency);
}

/**
 * What an order's advance has bought that no other bill has used. `bill` is the id of one that is being corrected,
 * and `earlier` the covers of lines for this order that are not saved yet.
 */
export function prepaidOn(
  records: Records,
  order: Order,
  bill?: string,
  earlier: readonly Cover[] = [],
): Prepaid | null {
  const advance = advanceOn(records, order);
  if (!advance?.bought) return null;
  const [{ currency }, held] = [advance.bought, heldOf(advance)];
  const others = [
    ...linesOfOrder(records, order).filter((one) => one.bill !== bill && one.freed < one.copies),
    ...earlier,
  ].filter((one) => one.covered?.currency === currency);
  const bought = proportionOf(advance.bought, held.units, advance.paid.units);
  return {
    left: atLeastZero(minus(bought, sum(present(others.map((one) => one.covered)), currency))),
    cost: atLeastZero(minus(held, sum(present(others.map((one) => one.coveredCost)), held.currency))),
  };
}

/** How much of each line its order's advance has already bought. `id` is the bill's own, if it is being corrected. */
export function coversOf(
  records: Records,
  bill: Pick<Bill, "total"> & { id?: string },
  lines: readonly Line[],
): Cover[] {
  const shares = sharesOfTotal(bill, lines);
  const found: (Line & Cover)[] = [];
  lines.forEach((line, at) => {
    const earlier = found.filter(
      (one) => orderOf(one).number === orderOf(line).number && one.order === line.order,
    );
    found.push({
      ...line,
      ...coverOf(shares[at] ?? line.net, prepaidOn(records, orderOf(line), bill.id, earlier)),
    });
  });
  return found.map(({ covered, coveredCost }) => ({ covered, coveredCost }));
}
