import { defineAction, type FormFiller } from "../../../engine/action";
import type { Draft } from "../../../engine/draft";
import * as field from "../../../engine/fields";
import type { Need, Wanted } from "../../../engine/needs";
import type { Records } from "../../../engine/records";
import { eachRow, refuse } from "../../../engine/refusal";
import { type Money, plainAmount, showMoney, zero } from "../../../values/money";
import { joined, sameCode } from "../../../values/text";
import { type Agent, agents, getWorkingAgent, workingAgent } from "../../agents/agents";
import { type Terms, usualTerms } from "../../agents/terms";
import { copiesIn } from "../../common/book-words";
import { days } from "../../common/days-field";
import { fundCode, fundThisYear, onlyFund } from "../../funds/funds";
import { costOfCopy, type Offer, offerReads, offersFor } from "../quotations/compare";
import { quotations } from "../quotations/quotations";
import { nameOf, namesOf, numbersOf, priceOf } from "../requests/describe";
import { priced } from "../requests/entry-checks";
import { fillRows, numbersIn, requestReads, titleRows } from "../requests/picking";
import type { Request } from "../requests/requests";
import { Stage } from "../requests/stages";
import { stepTo } from "../requests/steps";
import { moveTo, requestFor } from "../requests/transitions";
import { directPublisherFor } from "./direct-publisher";

const LATE = { fold: "Extensions and reason" };

export const choiceFields = {
  agent: field.required(field.pick("Agent", workingAgent, { refills: true })),
  lines: titleRows("choose-agent", {
    price: field.amount("Price of one copy"),
    currency: field.currency(),
    discount: field.percent("Discount"),
    deliveryDays: days("Delivery"),
    fund: field.pick("Fund", fundThisYear),
  }),
  firstExtensionDays: days("First extension", {
    ...LATE,
    help: "How long to wait after the first reminder.",
  }),
  secondExtensionDays: days("Second extension", {
    ...LATE,
    help: "How long to wait after a foreign agent's second reminder.",
  }),
  reason: field.text("Reason for this agent", {
    ...LATE,
    help: "Needed if another has offered it for less.",
  }),
};

type Choice = field.InputOf<typeof choiceFields>;

export function choiceReads(numbers: Wanted): Need[] {
  return [...requestReads(numbers), ...offerReads(numbers)];
}

export function listPriceOf(request: Request): Money | null {
  return request.quoted ? (request.listPrice ?? request.price) : request.price;
}

/** An auditor will ask why a cheaper offer was passed over. */
function demandReasonIfDearer(
  draft: Draft,
  request: Request,
  agent: Agent,
  terms: Pick<Offer, "price" | "discount">,
): void {
  const offers = offersFor(draft, request);
  const [best, offered] = [
    offers.find((offer) => offer.best),
    offers.find((offer) => offer.agent.code === agent.code)?.cost,
  ];
  const agreed = costOfCopy(draft, terms);
  if (!best?.cost || !offered || !agreed || Math.min(offered.units, agreed.units) <= best.cost.units) return;
  refuse(
    `Reason is needed: ${best.agent.name} offers ${nameOf(request)} for ${showMoney(best.cost)} a copy, and ${agent.name} for ${showMoney(agreed)}. Say why you choose the dearer.`,
    "reason",
  );
}

/** The default terms: from the agent's quotation, else the request, else the agent, else the settings. */
function knownTerms(
  records: Records,
  request: Request,
  agent: Agent,
): Terms & Pick<Request, "price" | "quoted"> & { currency: string } {
  const quotation = records.find(quotations, [request.number, agent.code]);
  const offer = quotation?.price ? quotation : undefined;
  const agreed =
    request.stage === Stage.agentChosen && sameCode(request.agent, agent.code) ? request : undefined;
  const usual = usualTerms(records, agent);
  // Without a quotation from this agent, use the list price, never a price that another agent offered.
  const price = offer?.price ?? listPriceOf(request);
  return {
    quoted: offer !== undefined,
    price,
    currency: price?.currency ?? request.currency ?? records.library.currency,
    discount: offer?.discount ?? agreed?.discount ?? usual.discount,
    deliveryDays: offer?.deliveryDays ?? agreed?.deliveryDays ?? usual.deliveryDays,
    firstExtensionDays: agreed?.firstExtensionDays ?? usual.firstExtensionDays,
    secondExtensionDays: agreed?.secondExtensionDays ?? usual.secondExtensionDays,
  };
}

/** Clears the fields of a cancelled order, ready for the next. History keeps the old values. */
function noOrderYet(home: string): Partial<Request> {
  const order = { order: null, orderDate: null, orderLine: null, rate: null, fundYear: null };
  const chase = { deadline: null, lastLetter: null, reply: null, reviewDate: null };
  return {
    ...order,
    ...chase,
    copiesCancelled: 0,
    copiesBilled: 0,
    cost: zero(home),
    ledger: 0,
    cataloguedDate: null,
  };
}

export function choose(draft: Draft, choice: Choice): Request[] {
  const agent = getWorkingAgent(draft, choice.agent);
  return eachRow("lines", choice.lines, (line) => {
    const request = requestFor("choose-agent", draft, line.request);
    const known = knownTerms(draft, request, agent);
    const terms = {
      ...priced(line.price ?? (known.price && plainAmount(known.price)), line.currency ?? known.currency),
      discount: line.discount ?? known.discount,
      deliveryDays: line.deliveryDays ?? known.deliveryDays,
      firstExtensionDays: choice.firstExtensionDays ?? known.firstExtensionDays,
      secondExtensionDays: choice.secondExtensionDays ?? known.secondExtensionDays,
    };
    if (!choice.reason) demandReasonIfDearer(draft, request, agent, terms);
    const funding =
      line.fund && !sameCode(line.fund, request.fund) ? { fund: fundCode(draft, line.fund), split: [] } : {};
    const listPrice = known.quoted ? listPriceOf(request) : null;
    const note = joined([`${agent.name} chosen, at ${priceOf(terms)}`, choice.reason], ": ");
    const changes = {
      ...noOrderYet(draft.library.currency),
      ...terms,
      ...funding,
      listPrice,
      listCurrency: listPrice?.currency ?? null,
      agent: agent.code,
      quoted: known.quoted,
    };
    return moveTo(draft, request, Stage.agentChosen, note, changes);
  });
}

function rowFor(
  records: Records,
  request: Request,
  agent: Agent | undefined,
): ReturnType<Parameters<typeof fillRows>[2]> {
  const known = agent && knownTerms(records, request, agent);
  const price = known ? known.price : request.price;
  const nameOfAgent = (code: string): string => records.find(agents, code)?.name ?? code;
  const offers = offersFor(records, request).map(({ agent: { name }, cost, flaw, best, deliveryDays }) =>
    flaw !== null || !cost
      ? `${name}: ${flaw ?? ""}`
      : `${name}: ${showMoney(cost)} a copy in ${deliveryDays} days${best ? " (the best)" : ""}`,
  );
  const direct =
    agent && directPublisherFor(records, { ...request, agent: agent.code, quoted: known?.quoted ?? false });
  return {
    values: {
      price: price && plainAmount(price),
      currency: known?.currency ?? request.currency,
      discount: known?.discount ?? null,
      deliveryDays: known?.deliveryDays ?? null,
      fund: request.fund ?? (request.use === "official" ? onlyFund(records) : null),
    },
    notes: [
      `${copiesIn(request.copies)} for ${request.requester}`,
      ...offers,
      ...request.failedAgents.map((code) => `${nameOfAgent(code)} failed to supply it.`),
      direct ? `It will be ordered from its publisher, ${direct.name}, on the publisher's terms.` : null,
    ],
  };
}

export const choiceForm: FormFiller<Choice> = {
  reads: ({ lines }) => choiceReads(numbersIn(lines)),
  fill(input, records) {
    const numbers = numbersIn(input.lines);
    const [first] = fillRows(records, numbers, () => ({})).found;
    const code = input.agent ?? (first && first.stage <= Stage.agentChosen ? first.agent : null);
    const agent = code ? records.find(agents, code) : undefined;
    const { lines, notes } = fillRows(records, numbers, (request) => rowFor(records, request, agent));
    const { firstExtensionDays = null, secondExtensionDays = null } =
      agent && first ? knownTerms(records, first, agent) : {};
    const none = records.readable(agents).length === 0 && [
      "There is none yet. Add one from Today, and come Back.",
    ];
    return {
      values: { agent: agent?.code ?? null, lines, firstExtensionDays, secondExtensionDays },
      notes: { ...notes, agent: none || [] },
    };
  },
};

export const chooseAgent = defineAction({
  name: "choose-agent",
  title: "Choose the agent",
  summary: "Settles who will supply a title and on what terms, to be ordered later with others.",
  fields: choiceFields,
  reads: ({ lines }) => choiceReads(numbersIn(lines)),
  decide(choice, draft) {
    const chosen = choose(draft, choice);
    return {
      message: `${namesOf(chosen)} will be ordered from ${draft.get(agents, choice.agent).name}.`,
      requests: numbersOf(chosen),
      next: [stepTo("place-orders", chosen)],
    };
  },
  form: choiceForm,
});
