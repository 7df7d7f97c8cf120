import { defineAction } from "../../../engine/action";
import * as field from "../../../engine/fields";
import { rowsWith } from "../../../engine/needs";
import { plainAmount } from "../../../values/money";
import { getWorkingAgent, workingAgent } from "../../agents/agents";
import { copiesIn } from "../../common/book-words";
import { reachingArchive } from "../archive/reach-archive";
import { nameOf } from "../requests/describe";
import { numberFor, numberReads } from "../requests/enter-request";
import { details, entryFields } from "../requests/entry-fields";
import { requestField } from "../requests/picking";
import { copiesLeftOver, type Request, requests } from "../requests/requests";
import { Stage } from "../requests/stages";
import { requestFor } from "../requests/transitions";
import { choiceReads, choose, listPriceOf } from "./choose-agent";
import { placeAll } from "./place-orders";

/** What the new request takes from the first: the book, who wants it and who pays, and nothing of its order. */
const INHERITED = [
  ...Object.keys(entryFields),
  "split",
  "approval",
  "meeting",
  "failedAgents",
  "matchKey",
  "classNumber",
  "authorMark",
  "keywords",
  "pages",
];

function inheritance(first: Request): Partial<Request> {
  const price = listPriceOf(first);
  const kept = Object.fromEntries(Object.entries(first).filter(([name]) => INHERITED.includes(name)));
  return { ...kept, price, currency: price?.currency ?? first.currency, kind: "recommended", agent: null };
}

const action = defineAction({
  name: "reorder-rest",
  title: "Order the rest again",
  summary: "Makes the cancelled copies of a part order a new request, linked to the first, and orders it.",
  submit: "Place the order",
  writesLetters: true,
  instead: "Cancel the new request's order from its card.",
  fields: {
    request: requestField("reorder-rest"),
    agent: field.required(field.pick("Agent", workingAgent)),
    price: details.price,
    currency: details.currency,
    discount: field.percent("Discount", { help: "Left empty, the agent's usual one." }),
    number: field.code("Number of the new request", { help: "Left empty, the next one." }),
  },
  reads: ({ request, number }) => [...choiceReads([request]), ...numberReads(Boolean(number))],
  decide({ request, agent, number: typed, ...terms }, draft) {
    const first = requestFor("reorder-rest", draft, request);
    const [copies, number, { code }] = [
      copiesLeftOver(first),
      numberFor(draft, typed),
      getWorkingAgent(draft, agent),
    ];
    const start = { stage: Stage.requested, date: draft.today };
    const own = { number, copies, restOf: first.number, stageDate: draft.today, trail: [start] };
    draft.add(requests, { ...inheritance(first), ...start, ...own }, `The rest of ${first.number}`);
    draft.update(
      requests,
      first,
      { copiesReordered: first.copiesReordered + copies },
      `${copiesIn(copies)} ordered again, as ${number}`,
    );
    const line = { ...terms, request: number, deliveryDays: null, fund: null };
    const chosen = choose(draft, {
      agent: code,
      lines: [line],
      firstExtensionDays: null,
      secondExtensionDays: null,
      reason: null,
    });
    const ordered = placeAll(draft, chosen);
    return { ...ordered, message: `The rest of ${nameOf(first)} is now ${number}. ${ordered.message}` };
  },
  form: {
    reads: ({ request }) => [rowsWith(requests, "number", [request])],
    fill(input, records) {
      const request = records.find(requests, input.request ?? "");
      const price = request && listPriceOf(request);
      return {
        values: { price: price ? plainAmount(price) : null, currency: price?.currency ?? null },
        notes: { request: request ? [`${copiesIn(copiesLeftOver(request))} to order again.`] : [] },
      };
    },
  },
});

export const reorderRest = reachingArchive(action, ({ request }) => [request]);
