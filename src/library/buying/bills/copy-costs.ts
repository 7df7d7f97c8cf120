// What each copy of an order cost, and whether the agent owes a credit for copies that will never come.
import type { Records } from "../../../engine/records";
import { total } from "../../../values/lists";
import { type Money, shareEqually, sum } from "../../../values/money";
import { copiesWanted, type Request } from "../requests/requests";
import { type BillLine, linesOfOrder, netCost } from "./bills";

export type Billed = Pick<Request, "number" | "order" | "copies" | "copiesCancelled">;

/** About how many of the copies on some lines their credit notes make up for. Postage is seldom given back. */
export function copiesCredited(lines: readonly BillLine[]): number {
  const cost = total(lines.map((line) => line.cost.units));
  const credited = total(lines.map((line) => line.credited.units));
  return cost > 0 ? Math.round((credited / cost) * total(lines.map((line) => line.copies))) : 0;
}

/**
 * In the order in which the copies come. A line's copies share its cost; once the agent has given credit for
 * those that were cancelled, the ones that we kept share all that is left.
 */
export function costsOfCopies(records: Records, request: Billed): Money[] {
  const [lines, wanted] = [linesOfOrder(records, request), copiesWanted(request)];
  const isOverbilled = total(lines.map((line) => line.copies)) > wanted;
  if (isOverbilled && !lines.some((line) => line.creditDue)) {
    return wanted > 0 ? shareEqually(sum(lines.map(netCost), records.library.currency), wanted) : [];
  }
  return lines.flatMap((line) => shareEqually(netCost(line), line.copies));
}
