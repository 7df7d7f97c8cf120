// What a reader may know of a request. The status sheet and the requester page show this and nothing else, so
// a fact that is not named here cannot reach them.
import type { Records } from "../../../engine/records";
import type { Day } from "../../../values/days";
import type { Money } from "../../../values/money";
import { agents } from "../../agents/agents";
import { authorOf, copiesIn, editionOf, titleWithVolume } from "../../common/book-words";
import { awaitsCommittee } from "../committee/approval";
import { pausesReminders } from "../orders/replies";
import { copiesDue, type Request } from "./requests";
import type { StageEntry } from "./stage-history";
import { ON_ORDER, Stage } from "./stages";

export interface Progress extends Pick<
  Request,
  | "number"
  | "date"
  | "requester"
  | "section"
  | "publisher"
  | "year"
  | "isbn"
  | "copies"
  | "enquiry"
  | "enquiryDate"
  | "order"
  | "orderDate"
> {
  readonly title: string;
  readonly authors: string | null;
  readonly edition: string | null;
  readonly listPrice: Money | null;
  readonly status: string;
  readonly expected: Day | null;
  /** The agent's name, not its code. */
  readonly agent: string | null;
  readonly stageHistory: readonly StageEntry[];
}

/** Each stage as a reader would put it. */
export const PLAIN_STAGES: Readonly<Record<Stage, string>> = {
  [Stage.requested]: "Requested",
  [Stage.enquirySent]: "Asking booksellers for prices",
  [Stage.noOffer]: "Looking for a bookseller",
  [Stage.agentChosen]: "About to be ordered",
  [Stage.ordered]: "On order",
  [Stage.firstReminder]: "On order, and the bookseller has been reminded",
  [Stage.secondReminder]: "On order, and the bookseller has been reminded twice",
  [Stage.received]: "Arrived",
  [Stage.overdue]: "On order, but overdue",
  [Stage.cancelled]: "The order was cancelled",
  [Stage.unavailable]: "Out of print or stock",
  [Stage.catalogued]: "On the shelf",
  [Stage.closed]: "Closed",
};

const PAUSES = {
  MPR: "the bookseller has asked for details",
  NPUB: "not yet published",
  DESP: "on its way",
  REOR: "the bookseller is reordering it",
};

function statusOf(records: Records, request: Request): string {
  const { stage, reply, copiesReceived, use } = request;
  if (awaitsCommittee(request, records)) return "Waiting for the selection committee";
  if (stage === Stage.received && use === "official") return "Arrived, and being catalogued";
  if (stage === Stage.closed)
    return copiesReceived === 0
      ? "Not bought"
      : use === "official"
        ? PLAIN_STAGES[Stage.catalogued]
        : PLAIN_STAGES[Stage.received];
  if (!ON_ORDER.includes(stage)) return PLAIN_STAGES[stage];
  if (copiesReceived > 0) return `Partly arrived, with ${copiesIn(copiesDue(request))} still on order`;
  return reply && pausesReminders(reply)
    ? `On order: ${PAUSES[reply as keyof typeof PAUSES]}`
    : PLAIN_STAGES[stage];
}

/** Needs all of the Agents tab. */
export function progressOf(records: Records, request: Request): Progress {
  const {
    number,
    date,
    requester,
    section,
    publisher,
    year,
    isbn,
    copies,
    enquiry,
    enquiryDate,
    order,
    orderDate,
    trail,
  } = request;
  const isAwaited = ON_ORDER.includes(request.stage) && !pausesReminders(request.reply);
  return {
    ...{
      number,
      date,
      requester,
      section,
      publisher,
      year,
      isbn,
      copies,
      enquiry,
      enquiryDate,
      order,
      orderDate,
      stageHistory: trail,
    },
    title: titleWithVolume(request),
    authors: authorOf(request),
    edition: editionOf(request),
    listPrice: request.listPrice ?? request.price,
    status: statusOf(records, request),
    expected: isAwaited ? request.deadline : null,
    agent: request.agent && (records.find(agents, request.agent)?.name ?? null),
  };
}
