import type { Records } from "../../../engine/records";
import { differs } from "../../common/differences";
import { writePurchase } from "../orders/purchase";
import { advances, unadjustedOf } from "./advances";

export function checkAdvances(records: Records): string[] {
  return records
    .all(advances)
    .flatMap((advance) =>
      differs(
        `The advance on ${writePurchase(advance.request)}, order ${advance.order}: unadjusted`,
        advance.unadjusted,
        "its payments, refunds and bills leave",
        unadjustedOf(records, advance),
      ),
    );
}
