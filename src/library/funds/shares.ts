// A line is charged to one fund, or split over several by percentage.
import * as column from "../../engine/columns";
import { type Decimal, parseDecimal } from "../../values/decimal";
import { type Money, share } from "../../values/money";
import { sameCode } from "../../values/text";

export interface Share {
  readonly code: string;
  readonly percent: Decimal;
}

export interface Funding {
  /** The only fund, or the first of a split. */
  readonly fund: string | null;
  /** Empty unless several funds share the cost. */
  readonly split: readonly Share[];
}

function written({ code, percent }: Share): string {
  return `${percent}% ${code}`;
}

/** "60% PHY; 40% GEN". */
export const splitColumn = column.converted(
  column.codes("Split", { guarded: true, note: "Where several funds pay, each one's part." }),
  {
    wanted: "parts like 60% PHY; 40% GEN",
    to: (shares: readonly Share[]) => shares.map(written),
    from(parts): readonly Share[] | undefined {
      const shares = parts.flatMap((part) => {
        const [, figure = "", code = ""] = /^([\d.]+)%\s*(.+)$/.exec(part) ?? [];
        const percent = parseDecimal(figure);
        return percent ? [{ code, percent }] : [];
      });
      return shares.length === parts.length ? shares : undefined;
    },
  },
);

export function sharesOf({ fund, split }: Funding): readonly Share[] {
  if (split.length > 0) return split;
  return fund ? [{ code: fund, percent: "100" }] : [];
}

/** Whether a fund pays any part. With no fund named, everything passes. */
export function isOnFund(code: string | null | undefined, funding: Funding): boolean {
  return !code || sharesOf(funding).some((part) => sameCode(part.code, code));
}

/** What each fund bears of an amount, shared out as a bill's cost is. */
export function apportion(funding: Funding, amount: Money): { code: string; amount: Money }[] {
  const shares = sharesOf(funding);
  const weights = shares.map(({ percent }) => Number(percent));
  const parts = shares.length > 1 ? share(amount, weights) : [amount];
  return shares.map(({ code }, index) => ({ code, amount: parts[index] ?? amount }));
}

export function showFunding({ fund, split }: Funding): string | null {
  return split.length > 0 ? split.map(written).join(", ") : fund;
}
