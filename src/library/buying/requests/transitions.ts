// The stage machine: what staff can do to a request, and from which stages.
// The morning run's own moves (2 to 3, 5 to 6, 6 to 7 or 9, 7 to 9) are in chase.ts.
import type { Draft } from "../../../engine/draft";
import type { Records } from "../../../engine/records";
import { refuse } from "../../../engine/refusal";
import type { HasSettings } from "../../../engine/settings";
import { listed } from "../../../values/text";
import { awaitsCommittee } from "../committee/approval";
import { nameOf } from "./describe";
import { copiesUnbilled, type Request, requests } from "./requests";
import { withStageEntered } from "./stage-history";
import { type Stage, STAGES } from "./stages";

/** The columns that decide what can be done to a request. */
export const STATE_COLUMNS = [
  "number",
  "title",
  "stage",
  "kind",
  "use",
  "order",
  "copies",
  "copiesReceived",
  "copiesCancelled",
  "copiesBilled",
  "cataloguedDate",
  "ledger",
  "offers",
  "approval",
] as const;

export type RequestState = Pick<Request, (typeof STATE_COLUMNS)[number]>;

/** Something that bars a transition even in the right stage, and how to say so. */
type Bar = readonly [applies: (request: RequestState, library: HasSettings) => boolean, why: string];

const notRecommended: Bar = [
  (r) => r.kind !== "recommended",
  "is here on approval, so it needs no enquiry. Choose its agent instead",
];
const personal: Bar = [
  (r) => r.use === "personal",
  "is a personal purchase, which never enters the catalogue",
];
const nothingCame: Bar = [(r) => r.copiesReceived === 0, "has had no copy received. Receive it first"];
const catalogued: Bar = [
  (r) => r.cataloguedDate !== null,
  "has been catalogued, so its receipt can no longer be undone",
];
const gift: Bar = [(r) => r.kind === "gift", "is a gift, which has no bill"];
const notGift: Bar = [(r) => r.kind !== "gift", "is not a gift"];
const allBilled: Bar = [
  (r) => r.order !== null && copiesUnbilled(r) === 0,
  "has had all its copies billed. Void the earlier bill if that was wrong",
];
const unbilled: Bar = [(r) => r.ledger !== 3, "has not been billed in full. Enter its bill first"];

const unapproved: Bar = [
  awaitsCommittee,
  "has not been approved by the selection committee. Put it on the next agenda",
];
const noFund: Bar = [
  (r) => r.use === "personal" || r.kind === "gift",
  "is a gift or a personal purchase, which no fund pays for",
];
const noOffer: Bar = [(r) => r.offers === 0, "has had no offer. Record one first"];
const billed: Bar = [(r) => r.ledger >= 2, "has been billed in full, or is free, so it needs no advance"];

interface Transition {
  /** The words on its button. */
  readonly label: string;
  readonly from: readonly Stage[];
  readonly unless?: readonly Bar[];
  /** When it is worth a button, if not whenever it is allowed. Its form under More is always there. */
  readonly offered?: Bar[0];
  /** It takes one request at a time. */
  readonly single?: boolean;
  /** A card with many buttons folds it away. */
  readonly rare?: boolean;
}

// In the order in which a record's card offers them: the likeliest next step first.
// prettier-ignore
const TABLE = {
  "record-decisions":   { label: "Committee's decision",   from: [1, 2, 3, 4, 10, 11], unless: [noFund], offered: awaitsCommittee },
  "place-orders":       { label: "Place the order",        from: [4], unless: [unapproved] },
  "accept-best-offers": { label: "Accept the best offer",  from: [1, 2, 3], unless: [unapproved, noOffer] },
  "choose-and-order":   { label: "Choose agent and order", from: [1, 2, 3, 4, 10, 11], unless: [unapproved] },
  "send-enquiries":     { label: "Send an enquiry",        from: [1], unless: [notRecommended, unapproved] },
  "record-quotation":   { label: "Record an offer",        from: [1, 2, 3, 4, 10, 11], single: true },
  "choose-agent":       { label: "Choose agent only",      from: [1, 2, 3, 4, 10, 11], unless: [unapproved], rare: true },
  "receive-with-bill":  { label: "Receive with the bill",  from: [5, 6, 7, 9, 10, 11], unless: [[(r) => r.copiesBilled >= r.copies, allBilled[1]]] },
  "receive":            { label: "Receive",                from: [5, 6, 7, 9, 10, 11] },
  "print-register":     { label: "Enter in the register",  from: [12], unless: [unbilled] },
  "catalogue":          { label: "Catalogue",              from: [5, 6, 7, 8, 9], unless: [personal, nothingCame] },
  "enter-bill":         { label: "Enter the bill",         from: [5, 6, 7, 8, 9, 12], unless: [gift, allBilled] },
  "record-reply":       { label: "Record a reply",         from: [5, 6, 7, 9] },
  "extend-delivery":    { label: "Allow more time",        from: [5, 6, 7, 9] },
  "cancel-order":       { label: "Cancel the order",       from: [5, 6, 7, 9] },
  "pay-advance":        { label: "Pay an advance",         from: [5, 6, 7, 8, 9, 12], unless: [noFund, billed], offered: (r) => r.copiesReceived === 0, single: true, rare: true },
  "archive":            { label: "Archive",                from: [13] },
  "thank-donor":        { label: "Thank the donor",        from: [8, 12, 13], unless: [notGift], single: true },
  "edit-request":       { label: "Edit",                   from: [1, 2, 3, 4, 5, 6, 7, 8, 9, 10, 11, 12], single: true },
  "request-purchase":   { label: "Request for purchase",   from: [1, 2, 3, 4, 5, 6, 7, 8, 9, 10, 11, 12, 13], offered: (r) => r.order === null && r.stage <= 4, rare: true },
  "change-fund":        { label: "Move to another fund",   from: [1, 2, 3, 4, 5, 6, 7, 8, 9, 10, 11, 12, 13], unless: [noFund], offered: (r) => r.stage === 13 && r.copiesBilled > 0, single: true },
  "split-funds":        { label: "Split over funds",       from: [1, 2, 3, 4, 5, 6, 7, 8, 9, 10, 11, 12, 13], unless: [noFund], offered: (r) => r.stage !== 13, single: true, rare: true },
  "undo-receipt":       { label: "Undo the receipt",       from: [5, 6, 7, 8, 9, 13], unless: [nothingCame, catalogued], single: true, rare: true },
  "give-up":            { label: "Give up",                from: [1, 2, 3, 4, 10, 11] },
} satisfies Record<string, Transition>;

export type TransitionName = keyof typeof TABLE;

export const TRANSITIONS: Readonly<Record<TransitionName, Transition>> = TABLE;

export function allows(name: TransitionName, request: RequestState, library: HasSettings): boolean {
  const { from, unless = [] } = TRANSITIONS[name];
  return from.includes(request.stage) && !unless.some(([applies]) => applies(request, library));
}

/** What is both allowed and worth offering. */
export function offeredNow(request: RequestState, library: HasSettings): TransitionName[] {
  const names = Object.keys(TABLE) as TransitionName[];
  return names.filter(
    (name) => allows(name, request, library) && (TRANSITIONS[name].offered?.(request, library) ?? true),
  );
}

export function getRequest(records: Records, number: string): Request {
  return (
    records.find(requests, number) ??
    refuse(
      `There is no request ${number} on the Requests tab. Check the number: it may have been archived.`,
      "request",
    )
  );
}

/** The request, if the transition is allowed on it now. If not, the refusal says what is. */
export function requestFor(name: TransitionName, records: Records, number: string): Request {
  const request = getRequest(records, number);
  const { label, from, unless = [] } = TRANSITIONS[name];
  if (!from.includes(request.stage)) {
    const instead = listed(
      offeredNow(request, records).map((other) => TRANSITIONS[other].label.toLowerCase()),
      "or",
    );
    const stage = `stage ${request.stage}, ${STAGES[request.stage].name}`;
    refuse(
      `${nameOf(request)} is at ${stage}, where “${label}” is not possible. There you can: ${instead}.`,
      "request",
    );
  }
  const bar = unless.find(([applies]) => applies(request, records));
  return bar ? refuse(`${nameOf(request)} ${bar[1]}.`, "request") : request;
}

/** Puts a request in a stage, and gives the move its line in History. */
export function moveTo(
  draft: Draft,
  request: Request,
  stage: Stage,
  note: string,
  changes: Partial<Request> = {},
): Request {
  const move = { stage, stageDate: draft.today, trail: withStageEntered(request.trail, stage, draft.today) };
  return draft.update(requests, request, { ...changes, ...(stage === request.stage ? {} : move) }, note);
}
