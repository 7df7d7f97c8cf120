import type { Records } from "../../../engine/records";
import type { Money } from "../../../values/money";
import { valueAt } from "../../../values/reckon-bill";
import { findRate } from "../../funds/rates";
import type { Request } from "../requests/requests";

/** What some copies would cost at today's rate. Null if there is no price, or its currency has no rate. */
export function estimateOf(
  records: Records,
  { price, copies, discount }: Pick<Request, "price" | "copies" | "discount">,
): Money | null {
  const rate = price && findRate(records, price.currency, records.today);
  return price && rate
    ? valueAt(rate, { copies, price, discount: discount ?? "0" }, records.library.currency)
    : null;
}
