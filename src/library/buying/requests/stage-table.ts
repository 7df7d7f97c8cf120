// The stage machine: what can be done to a request, from which stages, and where it leads.
import type { ActionName } from "../../../engine/names";
import type { HasSettings } from "../../../engine/settings";
import { awaitsCommittee } from "../committee/approval";
import * as bar from "./bars";
import type { RequestState } from "./request-state";
import { BEFORE_ORDER, ON_ORDER, Stage } from "./stages";

// prettier-ignore
const {
  requested, enquirySent, noOffer, agentChosen, ordered, firstReminder, secondReminder,
  received, overdue, cancelled, unavailable, catalogued, closed,
} = Stage;

const ANY = Object.values(Stage);
/** Copies may come late, after their order has fallen through. */
const MAY_ARRIVE: readonly Stage[] = [...ON_ORDER, cancelled, unavailable];
const ORDER_STANDS = [...ON_ORDER, received, catalogued];
/** Where a request goes once no more copies are due. A personal purchase that has been billed closes. */
const NOTHING_DUE = [received, catalogued, closed];
const SOME_CAME = [...ON_ORDER, ...NOTHING_DUE];

/** The rest of a part order was cancelled, and may come after all. */
const restMayCome = (r: RequestState): boolean => r.copiesReceived > 0 && r.copiesCancelled > 0;
/** Its bill was credited in full after it closed, and another is taking that one's place. */
const billedAgain = (r: RequestState): boolean => r.copiesReceived > 0 && r.order !== null;
const isOpenToCopies = (r: RequestState): boolean => MAY_ARRIVE.includes(r.stage);

interface Transition {
  /** The words on its button. */
  readonly label: string;
  readonly from: readonly Stage[];
  /** It is allowed in any other stage too, on a request of which this is true. */
  readonly orIf?: (request: RequestState) => boolean;
  /** The stages that it can lead to, the usual one first. If absent, the request stays in its stage. */
  readonly to?: readonly Stage[];
  readonly unless?: readonly bar.Bar[];
  /** Limits when a button is shown; by default, whenever it is allowed. The form is always under More. */
  readonly offered?: (request: RequestState, library: HasSettings) => boolean;
  /** The action takes only one request at a time. */
  readonly single?: boolean;
  /** Seldom used, so a card with many buttons folds this one away. */
  readonly rare?: boolean;
  /** It also works on an archived request. */
  readonly archived?: boolean;
}

// In the order in which a record's card offers them: the likeliest next step first.
// prettier-ignore
const TABLE = {
  "record-decisions":   { label: "Committee's decision",   from: BEFORE_ORDER, to: [closed], unless: [bar.noFund], offered: awaitsCommittee },
  "place-orders":       { label: "Place the order",        from: [agentChosen], to: [ordered], unless: [bar.unapproved] },
  "accept-best-offers": { label: "Accept the best offer",  from: [requested, enquirySent, noOffer], to: [agentChosen], unless: [bar.unapproved, bar.noOffer] },
  "choose-and-order":   { label: "Choose agent and order", from: BEFORE_ORDER, to: [ordered], unless: [bar.unapproved] },
  "send-enquiries":     { label: "Send an enquiry",        from: [requested], to: [enquirySent], unless: [bar.notRecommended, bar.unapproved] },
  "record-quotation":   { label: "Record an offer",        from: BEFORE_ORDER, single: true },
  "choose-agent":       { label: "Choose agent only",      from: BEFORE_ORDER, to: [agentChosen], unless: [bar.unapproved], rare: true },
  "receive-with-bill":  { label: "Receive with the bill",  from: MAY_ARRIVE, orIf: restMayCome, to: [...NOTHING_DUE, ordered], unless: [bar.everyCopyBilled], offered: isOpenToCopies },
  "receive":            { label: "Receive",                from: MAY_ARRIVE, orIf: restMayCome, to: [...NOTHING_DUE, ordered], offered: isOpenToCopies },
  "print-register":     { label: "Enter in the register",  from: [catalogued], to: [closed], unless: [bar.unbilled] },
  "catalogue":          { label: "Catalogue",              from: [...ON_ORDER, received], to: [catalogued], unless: [bar.personal, bar.nothingCame] },
  "enter-bill":         { label: "Enter the bill",         from: ORDER_STANDS, orIf: billedAgain, to: [closed], unless: [bar.gift, bar.allBilled] },
  "record-reply":       { label: "Record a reply",         from: ON_ORDER, to: [unavailable, cancelled, ...NOTHING_DUE] },
  "extend-delivery":    { label: "Allow more time",        from: ON_ORDER, to: [ordered] },
  "cancel-order":       { label: "Cancel the order",       from: ON_ORDER, to: [cancelled, ...NOTHING_DUE] },
  "pay-advance":        { label: "Pay an advance",         from: ORDER_STANDS, unless: [bar.noFund, bar.billed], offered: (r) => r.copiesReceived === 0, single: true, rare: true },
  "archive":            { label: "Archive",                from: [closed] },
  "thank-donor":        { label: "Thank the donor",        from: [received, catalogued, closed], unless: [bar.notGift], single: true },
  "edit-request":       { label: "Edit",                   from: ANY, to: NOTHING_DUE, single: true, archived: true },
  "reorder-rest":       { label: "Order the rest again",   from: SOME_CAME, unless: [bar.noRest], single: true, archived: true },
  "return-copies":      { label: "Return copies",          from: SOME_CAME, to: [ordered, cancelled], unless: [bar.nothingCame, bar.noAgent], single: true, rare: true, archived: true },
  "reopen":             { label: "Reopen",                 from: [closed], to: [...BEFORE_ORDER, catalogued], offered: (r) => r.copiesReceived > 0 ? r.use === "official" : r.kind !== "gift", single: true, archived: true },
  "request-purchase":   { label: "Request for purchase",   from: ANY, offered: (r) => r.order === null && r.stage <= agentChosen, rare: true },
  "change-fund":        { label: "Move to another fund",   from: ANY, unless: [bar.noFund], offered: (r) => r.stage === closed && r.copiesBilled > 0, single: true, archived: true },
  "split-funds":        { label: "Split over funds",       from: ANY, unless: [bar.noFund], offered: (r) => r.stage !== closed, single: true, rare: true },
  "undo-receipt":       { label: "Undo the receipt",       from: SOME_CAME, to: [...MAY_ARRIVE, catalogued, closed], unless: [bar.nothingCame], single: true, rare: true, archived: true },
  "give-up":            { label: "Give up",                from: BEFORE_ORDER, to: [closed] },
} satisfies Partial<Record<ActionName, Transition>>;

export type TransitionName = keyof typeof TABLE;
export const TRANSITIONS: Readonly<Record<TransitionName, Transition>> = TABLE;
export const TRANSITION_NAMES = Object.keys(TABLE) as TransitionName[];

interface MorningMove {
  readonly to: Stage;
  /** The stage to move to instead, if the agent is abroad. */
  readonly ifForeign?: Stage;
}

/** Where the morning run moves a request whose time in a stage has run out. */
export const MORNING_MOVES: Readonly<Partial<Record<Stage, MorningMove>>> = {
  [enquirySent]: { to: noOffer },
  [ordered]: { to: firstReminder },
  [firstReminder]: { to: overdue, ifForeign: secondReminder },
  [secondReminder]: { to: overdue },
};
