import type { Records } from "../../../engine/records";
import { folded, sameCode } from "../../../values/text";
import { type Agent, agents } from "../../agents/agents";
import { quotations } from "../quotations/quotations";
import type { Request } from "../requests/requests";

/** The publisher that should get this order instead of the agent who was chosen, if there is one. */
export function directPublisherFor(records: Records, request: Request): Agent | undefined {
  if (request.kind !== "recommended" || request.quoted || !request.publisher) return undefined;
  const name = folded(request.publisher);
  const publisher = records
    .readable(agents)
    .find((agent) => agent.kind === "direct-publisher" && !agent.retired && folded(agent.name) === name);
  const ruledOut = [request.agent, ...request.failedAgents].some((code) => sameCode(code, publisher?.code));
  const declined = publisher && records.find(quotations, [request.number, publisher.code])?.price === null;
  return ruledOut || declined ? undefined : publisher;
}
