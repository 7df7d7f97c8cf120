// A request as the sidebar shows it: its facts, its story, and what can be done to it now.
import type { CallContext } from "../../../engine/call-context";
import { letters } from "../../../engine/letters/tables";
import { rowsWhere, rowsWith, whole } from "../../../engine/needs";
import type { Step } from "../../../engine/protocol";
import type { Records } from "../../../engine/records";
import { refuse } from "../../../engine/refusal";
import { read } from "../../../engine/storage/load";
import { files } from "../../../engine/upkeep/files";
import { dayOfMoment } from "../../../values/days";
import { present } from "../../../values/lists";
import { showMoney } from "../../../values/money";
import { joined, listed, sameCode } from "../../../values/text";
import { agents } from "../../agents/agents";
import { copies, copiesOf } from "../../catalogue/copies";
import { authorOf, editionOf, titleWithVolume } from "../../common/book-words";
import { type LetterSummary, summaryOf } from "../../common/letter-summary";
import { showFunding } from "../../funds/shares";
import { advanceOn, advances } from "../advances/advances";
import { billLines, linesOfOrder } from "../bills/bills";
import { VERDICTS } from "../committee/verdicts";
import { runningUntil } from "../orders/clock";
import { REPLIES } from "../orders/replies";
import { priceOf } from "./describe";
import { everywhere, requestIn, storyOf, storyReads } from "./request-reports";
import { copiesDue, KINDS, type Request, requests } from "./requests";
import { STAGES, type Waiting } from "./stages";
import { stepsFor } from "./steps";

export interface Card {
  readonly number: string;
  readonly title: string;
  readonly byline: string;
  readonly stage: string;
  readonly waitingFor: Waiting;
  readonly facts: readonly (readonly [label: string, value: string])[];
  /** The likeliest first. */
  readonly steps: readonly Step[];
  /** Oldest first. `stage` is set if the request entered a new stage with that event. */
  readonly timeline: readonly {
    readonly date: string;
    readonly stage: string | null;
    readonly note: string;
    readonly who: string;
  }[];
  readonly letters: readonly LetterSummary[];
}

function factsOf(records: Records, request: Request): Card["facts"] {
  const { copiesReceived, copiesCancelled, reply, reviewDate } = request;
  const advance = advanceOn(records, request);
  const progress = joined([
    copiesReceived > 0 && `${copiesReceived} received`,
    copiesDue(request) > 0 && `${copiesDue(request)} due`,
    copiesCancelled > 0 && `${copiesCancelled} cancelled`,
  ]);
  const facts: [string, string | null | false | undefined][] = [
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
    ["Price", request.price && priceOf(request)],
    [
      "Committee",
      request.approval && `${VERDICTS.get(request.approval) ?? ""} by meeting ${request.meeting ?? ""}`,
    ],
    ["Fund", showFunding(request)],
    ["Agent", request.agent && (records.find(agents, request.agent)?.name ?? request.agent)],
    ["Order", joined([request.order, request.orderLine, records.show(request.orderDate)])],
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
    ["Bill", listed(linesOfOrder(records, request).map((line) => line.billNumber))],
    ["Cost", request.copiesBilled > 0 && showMoney(request.cost)],
    ["Accession", listed(copiesOf(records, request.number).map((copy) => copy.accessionNumber))],
    ["Class", joined([request.classNumber, request.authorMark], " ")],
    ["Outcome", request.outcome],
    ["Note", request.note],
  ];
  return facts.flatMap(([label, value]) => (value ? [[label, value] as const] : []));
}

export function card(context: CallContext, number: string): Card {
  const about = rowsWhere(letters, ["about"], (letter) => letter.about.some((one) => sameCode(one, number)));
  const records = read(context, [
    ...storyReads(number),
    about,
    whole(files),
    whole(agents),
    rowsWith(copies, "request", [number]),
    rowsWith(billLines, "request", [number]),
    rowsWith(advances, "request", [number]),
  ]);
  const all = everywhere(context, records, number);
  const request =
    requestIn(all, number) ?? refuse(`There is no request ${number}, live or archived. Check the number.`);
  const isLive = records.find(requests, number) !== undefined;
  const cards: Step = { label: "Print the cards", report: "cards", filters: { requests: [request.number] } };
  return {
    number: request.number,
    title: titleWithVolume(request),
    byline: joined([authorOf(request), joined([editionOf(request), request.publisher, request.year])], " · "),
    stage: isLive ? STAGES[request.stage].name : "Archived",
    waitingFor: STAGES[request.stage].waitingFor,
    facts: factsOf(records, request),
    steps: present([...(isLive ? stepsFor([request], records) : []), request.cataloguedDate && cards]),
    timeline: storyOf(...all).map(({ when, stage, note, who }) => ({
      date: records.show(dayOfMoment(when)),
      stage: stage && STAGES[stage].name,
      note: note ?? "Changed",
      who: who ?? "",
    })),
    letters: records.readable(letters).map((letter) => summaryOf(context, records, letter)),
  };
}
