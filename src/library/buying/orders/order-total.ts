import { groupBy, present } from "../../../values/lists";
import { type Money, showMoney, sum } from "../../../values/money";
import { netOf } from "../../../values/reckon-bill";
import { joined, listed } from "../../../values/text";
import type { Request } from "../requests/requests";

type Line = Pick<Request, "number" | "copies" | "price" | "discount">;

/** In the line's own currency. Null if it has no price. */
export function amountOrdered({ copies, price, discount }: Line): Money | null {
  return price && netOf({ copies, price, discount: discount ?? "0", tax: "0" });
}

/** A total for each currency. It names any line that it leaves out. */
export function totalOfOrder(lines: readonly Line[]): string {
  const amounts = groupBy(present(lines.map(amountOrdered)), ({ currency }) => currency);
  const totals = listed([...amounts].map(([currency, its]) => showMoney(sum(its, currency))));
  const unpriced = lines.filter(({ price }) => !price).map(({ number }) => number);
  return totals
    ? joined([totals, unpriced.length > 0 && `besides ${listed(unpriced)} at the published price`])
    : "at the published prices";
}
