import { type Decision, defineAction } from "../../../engine/action";
import type { Draft } from "../../../engine/draft";
import { completeLetter, listInLetter } from "../../../engine/letters/compose";
import { eachOrRefuse } from "../../../engine/refusal";
import { groupBy } from "../../../values/lists";
import { showMoney, sum } from "../../../values/money";
import { joined, listed } from "../../../values/text";
import { addresseeOf, type Agent, agents, countFor, getWorkingAgent } from "../../agents/agents";
import { usualTerms } from "../../agents/terms";
import { guardFunds } from "../../funds/ledger";
import { nameOf, namesOf, numbersOf } from "../requests/describe";
import { batchOf } from "../requests/picking";
import type { Request } from "../requests/requests";
import { Stage } from "../requests/stages";
import { moveTo } from "../requests/transitions";
import { bookItem, order } from "./agent-letters";
import { choiceReads } from "./choose-agent";
import { startClock } from "./clock";
import { directPublisherFor } from "./direct-publisher";
import { amountOrdered, totalOfOrder } from "./order-total";
import { fundingFor, settle } from "./settle";

function writeLine(draft: Draft, request: Request, agent: Agent): string {
  const { price, discount, deliveryDays, copies, orderLine, sendBy } = request;
  const delivery =
    request.kind === "on-approval"
      ? "Here on approval"
      : joined([`Within ${deliveryDays ?? 0} days`, sendBy], "\n");
  const amount = amountOrdered(request);
  const item = {
    ...bookItem(draft, request),
    line: orderLine,
    copies,
    price: price ? (price.units === 0 ? "Free" : showMoney(price)) : "As published",
    discount: Number(discount) > 0 ? `less ${discount ?? 0}%` : null,
    amount: amount ? showMoney(amount) : "As published",
    deliveryDays,
    delivery,
  };
  const { reference, isNew } = listInLetter(draft, order, [addresseeOf(draft, agent)], {
    about: request.number,
    item,
  });
  if (isNew) countFor(draft, agent.code, "orders");
  return reference;
}

function placeOrder(draft: Draft, chosen: Request): Request {
  const publisher = directPublisherFor(draft, chosen);
  const agent = publisher ?? getWorkingAgent(draft, chosen.agent ?? "");
  const line = {
    ...(publisher && usualTerms(draft, publisher)),
    ...fundingFor(draft, chosen),
    agent: agent.code,
    orderLine: chosen.subject && `${chosen.subject}/${draft.take(`line ${chosen.subject}`)}`,
  };
  const reference = writeLine(draft, { ...chosen, ...line }, agent);
  const note = `Order ${reference} to ${agent.name}${publisher ? ", its publisher" : ""}`;
  const ordered = moveTo(draft, chosen, Stage.ordered, note, {
    ...line,
    order: reference,
    orderDate: draft.today,
  });
  return settle(draft, startClock(draft, ordered, reference), `Order ${reference}`);
}

/** Orders them all, or none: every line that cannot be ordered is named. */
export function placeAll(draft: Draft, chosen: readonly Request[]): Decision {
  if (!draft.library.address && draft.readable(agents).every((agent) => agent.orders === 0))
    draft.warn(
      "The library's address is not in Settings, so this first order will not say where to send the books.",
    );
  const ordered = eachOrRefuse(
    chosen,
    (request) => placeOrder(draft, request),
    ({ message }, request) => ({
      message: message.includes(nameOf(request)) ? message : `${nameOf(request)}: ${message}`,
    }),
  );
  guardFunds(draft);
  const orders = [...groupBy(ordered, (request) => request.order)];
  for (const [reference, lines] of orders) completeLetter(draft, reference, { total: totalOfOrder(lines) });
  const letters = orders.map(
    ([reference, lines]) =>
      `${reference ?? ""} to ${draft.get(agents, lines[0]?.agent ?? "").name} for ${namesOf(lines)}`,
  );
  const committed = sum(
    ordered.map((request) => request.committed),
    draft.library.currency,
  );
  return {
    message: `Ordered: ${listed(letters)}. ${showMoney(committed)} is committed.`,
    requests: numbersOf(ordered),
  };
}

const batch = batchOf("place-orders");

export const placeOrders = defineAction({
  name: "place-orders",
  title: "Place orders",
  summary: "Writes one numbered order to each agent that has been chosen, and commits the money.",
  writesLetters: true,
  instead: "Use Edit or “Cancel the order” on the request's card.",
  fields: { requests: batch.field },
  reads: (input) => choiceReads(batch.numbers(input.requests)),
  decide(input, draft) {
    const { ready, more } = batch.take(draft, input.requests);
    return ready.length === 0
      ? { message: "Nothing is waiting to be ordered.", requests: [] }
      : { ...placeAll(draft, ready), more };
  },
  form: batch.form,
});
