import type { Records } from "../../../engine/records";
import { differs } from "../../common/differences";
import { writePurchase } from "../orders/purchase";
import { advanceFigures, advances } from "./advances";

export function checkAdvances(records: Records): string[] {
  return records.all(advances).flatMap((advance) => {
    const { unadjusted, surplus } = advanceFigures(records, advance);
    const of = (what: string): string =>
      `The advance on ${writePurchase(advance.request)}, order ${advance.order}: ${what}`;
    return [
      ...differs(of("unadjusted"), advance.unadjusted, "its payments, refunds and bills leave", unadjusted),
      ...differs(of("what was paid twice"), advance.surplus, "its bills make it", surplus),
    ];
  });
}
