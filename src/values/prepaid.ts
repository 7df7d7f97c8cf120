// What a foreign bill's lines cost when some of their currency was bought earlier, by an advance. The server uses
// it to post the bill, and the form to show costs as the bill is typed.
import type { Decimal } from "./decimal";
import { exactly, least, minus, type Money, plus, proportionOf, rounded, share } from "./money";
import { costsOf } from "./reckon-bill";

/** Foreign currency that is still unused, and what it cost in the library's own. */
export interface Prepaid {
  readonly left: Money;
  readonly cost: Money;
}

/** The part of a line that was prepaid, and what that part cost. */
export interface Cover {
  readonly covered: Money | null;
  readonly coveredCost: Money | null;
}

interface Line {
  readonly net: Money;
}

/** Each line's share of the bill's total, in the bill's own currency. */
export function sharesOfTotal({ total }: { readonly total: Money }, lines: readonly Line[]): Money[] {
  return share(
    total,
    lines.map(({ net }) => net.units),
  );
}

export function coverOf(billed: Money, prepaid: Prepaid | null | undefined): Cover {
  const covered = prepaid?.left.currency === billed.currency ? least(prepaid.left, billed) : null;
  if (!prepaid || !covered || covered.units <= 0) return { covered: null, coveredCost: null };
  return { covered, coveredCost: proportionOf(prepaid.cost, covered.units, prepaid.left.units) };
}

/** What each line costs in the library's currency: what was prepaid of it, and the rest at the bill's rate. */
export function costsOfLines(
  bill: { readonly total: Money; readonly rate: Decimal },
  lines: readonly (Line & Cover)[],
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
