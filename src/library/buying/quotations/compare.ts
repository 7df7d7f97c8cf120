// Offers are compared by the cost of one copy: after discount, in the library's currency, at today's rate.
import { type Need, rowsWith, type Wanted, whole } from "../../../engine/needs";
import type { Records } from "../../../engine/records";
import type { Decimal } from "../../../values/decimal";
import type { Money } from "../../../values/money";
import { sameCode } from "../../../values/text";
import { type Agent, agents } from "../../agents/agents";
import { usualTerms } from "../../agents/terms";
import { rates } from "../../funds/rates";
import { estimateOf } from "../committee/estimate";
import type { Request } from "../requests/requests";
import { quotations } from "./quotations";

export interface Offer {
  readonly agent: Agent;
  /** Null if the agent cannot supply the book. */
  readonly price: Money | null;
  readonly discount: Decimal;
  readonly deliveryDays: number;
  /** What one copy would cost. Null if there is no price, or no rate for its currency. */
  readonly cost: Money | null;
  /** Why this offer cannot be the best, or null if it can. */
  readonly flaw: string | null;
  readonly best: boolean;
}

export function offerReads(numbers: Wanted): Need[] {
  return [rowsWith(quotations, "request", numbers), whole(agents), whole(rates)];
}

export function costOfCopy(records: Records, terms: Pick<Offer, "price" | "discount">): Money | null {
  return estimateOf(records, { ...terms, copies: 1 });
}

function flawOf(request: Request, agent: Agent, price: Money | null, cost: Money | null): string | null {
  if (!price) return "Cannot supply";
  if (agent.retired) return "Agent is retired";
  if (request.failedAgents.some((code) => sameCode(code, agent.code))) return "Has failed to supply it";
  return cost ? null : `No rate for ${price.currency}`;
}

/** Best offer first: the cheapest and, on a tie, the quickest. Missing terms are the agent's usual ones. */
export function offersFor(records: Records, request: Request): Offer[] {
  const offers = records.where(quotations, "request", request.number).map((quotation) => {
    const agent = records.get(agents, quotation.agent);
    const usual = usualTerms(records, agent);
    const terms = {
      price: quotation.price,
      discount: quotation.discount ?? usual.discount,
      deliveryDays: quotation.deliveryDays ?? usual.deliveryDays,
    };
    const cost = costOfCopy(records, terms);
    return { agent, ...terms, cost, flaw: flawOf(request, agent, terms.price, cost) };
  });
  offers.sort(
    (a, b) =>
      Number(a.flaw !== null) - Number(b.flaw !== null) ||
      (a.cost?.units ?? 0) - (b.cost?.units ?? 0) ||
      a.deliveryDays - b.deliveryDays,
  );
  // An offer that cannot be costed may be the cheapest, so no other can be called the best.
  const isSure = !offers.some(({ price, cost, agent }) => price && !cost && !agent.retired);
  return offers.map((offer, index) => ({ ...offer, best: isSure && index === 0 && offer.flaw === null }));
}
