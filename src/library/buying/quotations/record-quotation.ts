import { defineAction } from "../../../engine/action";
import * as field from "../../../engine/fields";
import { rowsWith, whole } from "../../../engine/needs";
import type { Records } from "../../../engine/records";
import { plainAmount } from "../../../values/money";
import { agents, getWorkingAgent, workingAgent } from "../../agents/agents";
import { usualTerms } from "../../agents/terms";
import { days } from "../../common/days-field";
import { nameOf, priceOf } from "../requests/describe";
import { priced } from "../requests/entry-checks";
import { requestField } from "../requests/picking";
import { type Request, requests } from "../requests/requests";
import { stepTo } from "../requests/steps";
import { requestFor } from "../requests/transitions";
import { type Quotation, quotations } from "./quotations";

const fields = {
  request: requestField("record-quotation"),
  agent: field.required(field.pick("Agent", workingAgent, { refills: true })),
  price: field.amount("Price of one copy", {
    help: "Left empty, the list price if there is a discount or a delivery time; else, that it cannot be supplied.",
  }),
  currency: field.currency("Currency", { help: "Left empty, the request's." }),
  discount: field.percent("Discount"),
  deliveryDays: days("Delivery"),
  cannotSupply: field.flag("The agent cannot supply it"),
};

export function offerTerms(
  records: Records,
  request: Request,
  input: Omit<field.InputOf<typeof fields>, "request" | "agent">,
): Pick<Quotation, "price" | "currency" | "discount" | "deliveryDays"> {
  const onListPrice =
    request.price && (input.discount ?? input.deliveryDays) != null ? plainAmount(request.price) : null;
  return {
    ...priced(
      input.cannotSupply ? null : (input.price ?? onListPrice),
      input.currency ?? request.currency ?? records.library.currency,
    ),
    discount: input.discount ?? null,
    deliveryDays: input.deliveryDays ?? null,
  };
}

export const recordQuotation = defineAction({
  name: "record-quotation",
  title: "Record an offer",
  summary:
    "Stores an agent's answer to an enquiry. It replaces any earlier offer by that agent for the title.",
  fields,
  reads: ({ request }) => [
    rowsWith(requests, "number", [request]),
    rowsWith(quotations, "request", [request]),
    whole(agents),
  ],
  decide(input, draft) {
    const request = requestFor("record-quotation", draft, input.request);
    const agent = getWorkingAgent(draft, input.agent);
    const offer = draft.save(quotations, {
      request: request.number,
      agent: agent.code,
      date: draft.today,
      ...offerTerms(draft, request, input),
    });
    const said = offer.price ? `offers it at ${priceOf(offer)}` : "cannot supply it";
    const offers = draft.where(quotations, "request", request.number).filter((one) => one.price).length;
    // An agent who failed to supply this book becomes eligible again by making a new offer.
    const failedAgents = request.failedAgents.filter((code) => !offer.price || code !== agent.code);
    draft.update(requests, request, { offers, failedAgents }, `${agent.name} ${said}`);
    return {
      message: `${nameOf(request)}: ${agent.name} ${said}.`,
      requests: [request.number],
      next: [
        stepTo("record-quotation", [request], "Record another offer"),
        { label: "Compare the offers", report: "quotations", filters: { requests: [request.number] } },
      ],
    };
  },
  form: {
    reads: ({ request }) => [rowsWith(requests, "number", [request]), whole(agents)],
    fill(input, records) {
      const request = input.request ? records.find(requests, input.request) : undefined;
      const agent = input.agent ? records.find(agents, input.agent) : undefined;
      const { discount, deliveryDays } = agent
        ? usualTerms(records, agent)
        : { discount: null, deliveryDays: null };
      return {
        values: {
          price: request?.price && plainAmount(request.price),
          currency: request?.currency ?? records.library.currency,
          discount,
          deliveryDays,
        },
      };
    },
  },
});
