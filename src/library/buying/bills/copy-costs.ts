// What each copy of an order cost, and which bill line it is on.
import type { Records } from "../../../engine/records";
import { present, total } from "../../../values/lists";
import { atLeastZero, minus, type Money, plus, shareEqually, sum, zero } from "../../../values/money";
import { sameCode } from "../../../values/text";
import { isFromLine, type Return, returns } from "../receipts/returns";
import { copiesWanted, type Request } from "../requests/requests";
import { type BillLine, copiesBilledBy, linesOfOrder, netCost } from "./bills";

export type Billed = Pick<Request, "number" | "order" | "copies" | "copiesCancelled" | "copiesReceived">;

/** One billed copy's part of an order's bills. */
export interface Portion {
  readonly line: BillLine;
  /** In all. */
  readonly cost: Money;
  /** How much of that comes from supplementary bills. */
  readonly supplements: Money;
}

/** Estimates how many billed copies the credit notes cover. Rounded, as postage is seldom credited. */
export function copiesCredited(all: readonly BillLine[]): number {
  const lines = all.filter(({ kind }) => !kind);
  const cost = total(lines.map((line) => line.cost.units));
  const credited = total(lines.map((line) => line.credited.units));
  const covered = cost > 0 ? Math.round((credited / cost) * total(lines.map((line) => line.copies))) : 0;
  return Math.max(0, covered - total(lines.map((line) => line.freed)));
}

/**
 * A portion for each billed copy, in order of arrival. A line's copies share its cost equally, but for what
 * stays with copies that went back for credit. Once the agent has credited copies that were cancelled, those
 * that were kept share what remains. All of them share the supplements.
 */
export function portionsOf(records: Records, request: Billed): Portion[] {
  const home = records.library.currency;
  const [lines, wanted] = [linesOfOrder(records, request), copiesWanted(request)];
  const gone = records
    .where(returns, "request", request.number)
    .filter((one) => lines.some((line) => isFromLine(one, line)));
  const less = (amount: Money, parts: readonly Money[]): Money =>
    atLeastZero(minus(amount, sum(parts, home)));
  const shares = lines.flatMap((line) => {
    const kept = less(
      netCost(line),
      gone.filter((one) => isFromLine(one, line)).map((one) => one.cost),
    );
    return shareEqually(kept, copiesBilledBy(line)).map((cost) => ({ line, cost }));
  });
  const isCredited = shares.length > wanted && !lines.some((line) => line.creditDue);
  const costs = isCredited
    ? shareEqually(
        sum(
          shares.map(({ cost }) => cost),
          home,
        ),
        wanted,
      )
    : shares.map(({ cost }) => cost);
  const added = sum(lines.filter(({ kind }) => kind === "supplement").map(netCost), home);
  const extras = shareEqually(
    less(
      added,
      gone.map((one) => one.supplements),
    ),
    costs.length,
  );
  return shares.slice(0, costs.length).map(({ line }, at) => {
    const supplements = extras[at] ?? zero(home);
    return { line, supplements, cost: plus(costs[at] ?? zero(home), supplements) };
  });
}

/** A billed copy that went back to be replaced keeps its portion for the one that comes instead. */
export function awaitsReplacement(returned: Return, request: Pick<Billed, "order">): boolean {
  return (
    returned.outcome === "replace" &&
    !!returned.bill &&
    !returned.replacement &&
    sameCode(returned.order, request.order)
  );
}

/** Gives each of a request's copies its portion. `numbers` are in order, with the returned ones but not the void. */
export function portionsByCopy(
  records: Records,
  request: Billed,
  numbers: readonly string[],
): Map<string, Portion> {
  const gone = records.where(returns, "request", request.number);
  const returnOf = (number: string): Return | undefined => gone.find(({ copy }) => copy === number);
  const heirOf = (number: string): string => {
    const heir = returnOf(number)?.replacement;
    return heir ? heirOf(heir) : number;
  };
  const isAnyDue = request.copiesReceived < copiesWanted(request);
  const holders = numbers
    .filter((number) => !gone.some(({ replacement }) => replacement === number))
    .map(heirOf)
    .filter((number) => {
      const returned = returnOf(number);
      return !returned || (isAnyDue && awaitsReplacement(returned, request));
    });
  const portions = portionsOf(records, request);
  const forCredit = gone.map((one) => {
    const line = linesOfOrder(records, { ...request, order: one.order }).find((its) => isFromLine(one, its));
    return (
      line &&
      ([one.copy, { line, cost: plus(one.cost, one.supplements), supplements: one.supplements }] as const)
    );
  });
  const held = holders.map((number, at) => {
    const portion = portions[at];
    return portion && ([number, portion] as const);
  });
  return new Map(present([...held, ...forCredit]));
}
