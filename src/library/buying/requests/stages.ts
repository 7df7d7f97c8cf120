import type { Waiting } from "../../common/cards";

export const Stage = {
  requested: 1,
  enquirySent: 2,
  noOffer: 3,
  agentChosen: 4,
  ordered: 5,
  firstReminder: 6,
  secondReminder: 7,
  received: 8,
  overdue: 9,
  cancelled: 10,
  unavailable: 11,
  catalogued: 12,
  closed: 13,
} as const;

export type Stage = (typeof Stage)[keyof typeof Stage];

export const STAGES: Readonly<Record<Stage, { readonly name: string; readonly waitingFor: Waiting }>> = {
  [Stage.requested]: { name: "Requested", waitingFor: "staff" },
  [Stage.enquirySent]: { name: "Enquiry sent", waitingFor: "agent" },
  [Stage.noOffer]: { name: "No offer", waitingFor: "decision" },
  [Stage.agentChosen]: { name: "Agent chosen", waitingFor: "staff" },
  [Stage.ordered]: { name: "Ordered", waitingFor: "agent" },
  [Stage.firstReminder]: { name: "First reminder", waitingFor: "agent" },
  [Stage.secondReminder]: { name: "Second reminder", waitingFor: "agent" },
  [Stage.received]: { name: "Received", waitingFor: "staff" },
  [Stage.overdue]: { name: "Overdue", waitingFor: "decision" },
  [Stage.cancelled]: { name: "Cancelled", waitingFor: "decision" },
  [Stage.unavailable]: { name: "Unavailable", waitingFor: "decision" },
  [Stage.catalogued]: { name: "Catalogued", waitingFor: "staff" },
  [Stage.closed]: { name: "Closed", waitingFor: "nobody" },
};

export const STAGE_NAMES = new Map(Object.values(Stage).map((stage) => [stage, STAGES[stage].name]));

const COLOURS: Readonly<Record<Waiting, string>> = {
  staff: "#d9ead3",
  agent: "#d6e4f7",
  decision: "#f9d5c8",
  nobody: "#e6e6e6",
};

export const STAGE_COLOURS = Object.fromEntries(
  Object.values(STAGES).map(({ name, waitingFor }) => [name, COLOURS[waitingFor]]),
);

/** The stages in which an agent owes us copies. */
export const ON_ORDER: readonly Stage[] = [
  Stage.ordered,
  Stage.firstReminder,
  Stage.secondReminder,
  Stage.overdue,
];

/** The stages in which an agent can still be chosen. */
export const BEFORE_ORDER: readonly Stage[] = [
  Stage.requested,
  Stage.enquirySent,
  Stage.noOffer,
  Stage.agentChosen,
  Stage.cancelled,
  Stage.unavailable,
];
