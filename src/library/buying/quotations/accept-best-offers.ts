import { defineAction } from "../../../engine/action";
import type { Draft } from "../../../engine/draft";
import { parseInput } from "../../../engine/input";
import { eachOrRefuse, refuse } from "../../../engine/refusal";
import { groupBy } from "../../../values/lists";
import { listed } from "../../../values/text";
import { agents } from "../../agents/agents";
import { choiceFields, choiceReads, choose } from "../orders/choose-agent";
import { nameOf, namesOf, numbersOf } from "../requests/describe";
import { batchOf } from "../requests/picking";
import type { Request } from "../requests/requests";
import { stepTo } from "../requests/steps";
import { offersFor } from "./compare";

const batch = batchOf("accept-best-offers");

function accept(draft: Draft, request: Request): Request[] {
  const offers = offersFor(draft, request);
  const unrated = offers.find(({ price, cost, agent }) => price && !cost && !agent.retired)?.price;
  if (unrated)
    refuse(
      `${nameOf(request)} has an offer in ${unrated.currency}, which has no rate, so the best cannot be told. Enter one under Rates.`,
    );
  const best =
    offers.find((offer) => offer.best) ??
    refuse(`${nameOf(request)} has no offer that can be accepted. Choose its agent yourself.`);
  return choose(
    draft,
    parseInput(choiceFields, { request: request.number, agent: best.agent.code, reason: "the best offer" }),
  );
}

export const acceptBestOffers = defineAction({
  name: "accept-best-offers",
  title: "Accept the best offers",
  summary: "Chooses for each title the agent whose offer is the cheapest or, on a tie, the quicker.",
  fields: { requests: batch.field },
  reads: (input) => choiceReads(batch.numbers(input.requests)),
  decide(input, draft) {
    const { ready, more } = batch.take(draft, input.requests);
    if (ready.length === 0)
      return { message: "No title has an offer that is waiting for an answer.", requests: [] };
    const chosen = eachOrRefuse(ready, (request) => accept(draft, request)).flat();
    const awards = [...groupBy(chosen, (request) => request.agent ?? "")].map(
      ([code, its]) => `${namesOf(its)} to ${draft.get(agents, code).name}`,
    );
    return {
      message: `Awarded: ${listed(awards)}.`,
      requests: numbersOf(chosen),
      next: [stepTo("place-orders", chosen, "Place the orders")],
      more,
    };
  },
  form: batch.form,
});
