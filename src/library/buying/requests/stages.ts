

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

/** Who a request is waiting for. It sets the stage's colour. */
export type Waiting = "staff" | "agent" | "decision" | "nobody";

export const STAGES: Readonly<Record<Stage, { readonly name: string; readonly waitingFor: Waiting }>> = {
  1: { name: "Requested", waitingFor: "staff" },
  2: { name: "Enquiry sent", waitingFor: "agent" },
  3: { name: "No offer", waitingFor: "decision" },
  4: { name: "Agent chosen", waitingFor: "staff" },
  5: { name: "Ordered", waitingFor: "agent" },
  6: { name: "First reminder", waitingFor: "agent" },
  7: { name: "Second reminder", waitingFor: "agent" },
  8: { name: "Received", waitingFor: "staff" },
  9: { name: "Overdue", waitingFor: "decision" },
  10: { name: "Cancelled", waitingFor: "decision" },
  11: { name: "Unavailable", waitingFor: "decision" },
  12: { name: "Catalogued", waitingFor: "staff" },
  13: { name: "Closed", waitingFor: "nobody" },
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
