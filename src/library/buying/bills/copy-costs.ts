// What each copy of an order cost, and whether the agent owes a credit for copies that will never come.
import type { Records } from "../../../engine/records";
import { total } from "../../../values/lists";
import { type Money, shareEqually, sum } from "../../../values/money";
import { copiesWanted, type Request } from "../requests/requests";
import { type BillLine, linesOfOrder, netCost } from "./bills";

export type Billed = Pick<Request, "number" | "order" | "copies" | "copiesCancelled">;

/** Estimates how many copies the lines' credit notes cover. Rounded, as postage is seldom credited. */
export function copiesCredited(lines: readonly BillLine[]): number {
  const cost = total(lines.map((line) => line.cost.units));
  const credited = total(lines.map((line) => line.credited.units));
  return cost > 0 ? Math.round((credited / cost) * total(lines.map((line) => line.copies))) : 0;
}

/**
 * The cost of each copy, in order of arrival. A bill line's copies share its cost equally. Once the agent has
 * credited the cancelled copies, the copies that were kept share the remaining cost.
 */
export function costsOfCopies(records: Records, request: Billed): Money[] {
  const [lines, wanted] = [linesOfOrder(records, request), copiesWanted(request)];
  const isOverbilled = total(lines.map((line) => line.copies)) > wanted;
  if (isOverbilled && !lines.some((line) => line.creditDue)) {
    return wanted > 0 ? shareEqually(sum(lines.map(netCost), records.library.currency), wanted) : [];
  }
  return lines.flatMap((line) => shareEqually(netCost(line), line.copies));
}
