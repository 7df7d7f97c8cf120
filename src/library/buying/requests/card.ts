// A request as the sidebar shows it: its facts, its story, and what can be done to it now.
import type { CallContext } from "../../../engine/call-context";
import { letters } from "../../../engine/letters/tables";
import { rowsWhere, rowsWith, whole } from "../../../engine/needs";
import type { Step } from "../../../engine/protocol";
import type { Records } from "../../../engine/records";
import { refuse, unlessRefused } from "../../../engine/refusal";
import { read } from "../../../engine/storage/load";
import { files } from "../../../engine/upkeep/files";
import { readEarlierYears } from "../../../engine/upkeep/linked-workbook";
import { present } from "../../../values/lists";
import { showMoney } from "../../../values/money";
import { joined, listed, sameCode } from "../../../values/text";
import { agents } from "../../agents/agents";
import { copies, copiesOf } from "../../catalogue/copies";
import { authorOf, copiesIn, editionOf, titleWithVolume } from "../../common/book-words";
import {
  type Card,
  type CardKind,
  type CardList,
  cardStep,
  factsOf,
  lead,
  timelineOf,
} from "../../common/cards";
import { summaryOf } from "../../common/letter-summary";
import { fundKey } from "../../funds/fund-card";
import { currentYear, funds } from "../../funds/funds";
import { showFunding } from "../../funds/shares";
import { openYear } from "../../funds/years";
import { advanceOn, advances } from "../advances/advances";
import { archived } from "../archive/archived";
import { billLines, netCost } from "../bills/bills";
import { isSet } from "../cataloguing/request-book";
import { VERDICTS } from "../committee/verdicts";
import { runningUntil } from "../orders/clock";
import { REPLIES } from "../orders/replies";
import { requestOf } from "../orders/purchase";
import { receipts } from "../receipts/receipts";
import { returns } from "../receipts/returns";
import { priceOf } from "./describe";
import { everywhere, requestIn, storyOf, storyReads } from "./request-reports";
import { copiesDue, KINDS, type Request, requests } from "./requests";
import { TRANSITIONS } from "./stage-table";
import { STAGES } from "./stages";
import { stepTo } from "./steps";
import { allows, offeredNow } from "./transitions";

function requestFacts(records: Records, request: Request): Card["facts"] {
  const { copiesReceived, copiesCancelled, reply, reviewDate } = request;
  const numbers = copiesOf(records, request.number).map((copy) => copy.accessionNumber);
  const advance = advanceOn(records, request);
  const progress = joined([
    copiesReceived > 0 && `${copiesReceived} received`,
    copiesDue(request) > 0 && `${copiesDue(request)} due`,
    copiesCancelled > 0 && `${copiesCancelled} cancelled`,
    request.copiesReordered > 0 && `${request.copiesReordered} ordered again`,
  ]);
  const fund = records.find(funds, [
    request.fund ?? "",
    openYear(records, request.fundYear ?? currentYear(records)),
  ]);
  return factsOf([
    ["Requester", joined([request.requester, request.section])],
    [
      "Kind",
      joined([
        request.kind !== "recommended" && KINDS.get(request.kind),
        request.use === "personal" && "Personal purchase",
      ]),
    ],
    ["ISBN", request.isbn],
    ["Copies", progress ? `${request.copies} (${progress})` : String(request.copies)],
    ["Set", isSet(request) && `${request.volumes ?? 1} volumes`],
    ["Price", request.price && priceOf(request)],
    [
      "Committee",
      request.approval && `${VERDICTS.get(request.approval) ?? ""} by meeting ${request.meeting ?? ""}`,
    ],
    ["Fund", showFunding(request), fund && { kind: "fund", key: fundKey(fund) }],
    [
      "Agent",
      request.agent && (records.find(agents, request.agent)?.name ?? request.agent),
      { kind: "agent", key: request.agent ?? "" },
    ],
    [
      "Order",
      joined([request.order, request.orderLine, records.show(request.orderDate)]),
      request.order && request.kind !== "counter" ? { kind: "order", key: request.order } : null,
    ],
    ["Rest of", request.restOf, { kind: "request", key: request.restOf ?? "" }],
    ["Waiting until", records.show(runningUntil(request))],
    [
      "Reply",
      reply &&
        joined([
          REPLIES.get(reply),
          copiesDue(request) > 0 && reviewDate && `review after ${records.show(reviewDate)}`,
        ]),
    ],
    ["Committed", request.committed.units > 0 && showMoney(request.committed)],
    [
      "Advance",
      advance &&
        joined([
          `${showMoney(advance.paid)} paid`,
          advance.unadjusted.units > 0 && `${showMoney(advance.unadjusted)} unadjusted`,
        ]),
    ],
    ["Cost", request.copiesBilled > 0 && showMoney(request.cost)],
    ["Accession", listed(numbers), { kind: "title", key: numbers[0] ?? "" }],
    ["Class", joined([request.classNumber, request.authorMark], " ")],
    ["Outcome", request.outcome],
    ["Note", request.note],
  ]);
}

/** An archived request has only the steps that reach into the Archive. */
function stepsOf(records: Records, request: Request, isLive: boolean): Step[] {
  const own = offeredNow(request, records).filter((name) => isLive || TRANSITIONS[name].archived);
  const isLate = allows("receive", request, records) && !own.includes("receive");
  const cards: Step = { label: "Print the cards", report: "cards", filters: { requests: [request.number] } };
  return present([
    ...own.map((name) => stepTo(name, [request])),
    isLate && { ...stepTo("receive", [request], "Receive the cancelled copies"), rare: true },
    request.cataloguedDate && cards,
  ]);
}

function billsOf(records: Records, request: Request): CardList {
  const lines = records.where(billLines, "request", request.number).filter((line) => !line.void);
  return {
    heading: "Bills",
    rows: lines.map((line) => ({
      step: cardStep(`Bill ${line.billNumber}`, "bill", line.bill),
      detail: joined(
        [records.show(line.date), line.kind ?? copiesIn(line.copies), showMoney(netCost(line))],
        " · ",
      ),
    })),
  };
}

function show(context: CallContext, number: string): Card {
  const about = rowsWhere(letters, ["about"], (letter) => letter.about.some((one) => sameCode(one, number)));
  const records = read(context, [
    ...storyReads(number),
    about,
    ...[files, agents, funds].map(whole),
    rowsWith(copies, "request", [number]),
    rowsWith(billLines, "request", [number]),
    rowsWith(advances, "request", [number]),
  ]);
  const all = everywhere(context, records, number);
  const request =
    requestIn(all, number) ?? refuse(`There is no request ${number}, live or archived. Check the number.`);
  const isLive = records.find(requests, number) !== undefined;
  const isMovedOut = !isLive && !records.find(archived, number);
  const story = storyOf(...all).map((event) => ({
    ...event,
    stageName: event.stage && STAGES[event.stage].name,
  }));
  return {
    number: request.number,
    title: titleWithVolume(request),
    byline: joined([authorOf(request), joined([editionOf(request), request.publisher, request.year])], " · "),
    stage: isLive ? STAGES[request.stage].name : "Archived",
    waitingFor: STAGES[request.stage].waitingFor,
    facts: requestFacts(records, request),
    steps: stepsOf(records, request, isLive).filter((step) => !isMovedOut || "report" in step),
    lists: [billsOf(records, request)],
    timeline: timelineOf(records, story).map((entry) => (isMovedOut ? { ...entry, undo: undefined } : entry)),
    letters: [...(isMovedOut ? readEarlierYears(context, records, [about]) : []), records]
      .flatMap((year) => unlessRefused(() => year.readable(letters)) ?? [])
      .map((letter) => summaryOf(context, records, letter)),
  };
}

export const requestCard: CardKind = {
  kind: "request",
  leads: [
    lead(requests, ({ number }) => number),
    lead(archived, ({ number }) => number),
    lead(receipts, ({ request }) => request),
    lead(returns, ({ request }) => request),
    lead(advances, ({ request }) => requestOf(request)),
  ],
  show,
};
