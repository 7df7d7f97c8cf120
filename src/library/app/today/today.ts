// Today: all that waits for a person, so that nothing waits unnoticed.
import { letters, type LetterStatus } from "../../../engine/letters/tables";
import { type Need, skim } from "../../../engine/needs";
import type { Step } from "../../../engine/protocol";
import type { Records } from "../../../engine/records";
import { defineReport } from "../../../engine/report";
import { morningRunSilentSince } from "../../../engine/set-up/triggers";
import { daysBetween, parseDay } from "../../../values/days";
import { present } from "../../../values/lists";
import { counted } from "../../../values/text";
import { agents } from "../../agents/agents";
import { CLOCK, runningUntil } from "../../buying/orders/clock";
import { pausesReminders, REPLIES } from "../../buying/orders/replies";
import { requestSettings } from "../../buying/requests/request-settings";
import { requests } from "../../buying/requests/requests";
import { ON_ORDER, Stage, STAGES } from "../../buying/requests/stages";
import { stepTo } from "../../buying/requests/steps";
import { STATE_COLUMNS, type TransitionName } from "../../buying/requests/transitions";
import { moneyItems, moneyTodayReads } from "../../buying/today/money-today";
import { routineItems } from "../../buying/today/routine-today";
import { general, type TodayItem } from "../../common/today-item";
import { loanItems, loansTodayReads } from "../../loans/loans-today";
import { journalItems, journalsTodayReads } from "../../serials/journals-today";
import { suggestions, waitingSuggestions } from "../readers/suggestions";
import { upkeepItems } from "../upkeep/upkeep-today";

const live = skim(requests, [...STATE_COLUMNS, ...CLOCK, "stageDate", "date", "reviewDate"]);
const letterStatuses = skim(letters, ["status"]);
const agentCodes = skim(agents, ["code"]);

type Live = NonNullable<(typeof live)["row"]>;

export const todayReads: readonly Need[] = [
  live,
  letterStatuses,
  agentCodes,
  waitingSuggestions,
  ...moneyTodayReads,
  ...journalsTodayReads,
  ...loansTodayReads,
];

function about(
  group: TodayItem["group"],
  request: Live,
  reason: string,
  names: readonly TransitionName[],
): TodayItem {
  return {
    group,
    request: request.number,
    title: request.title,
    reason,
    steps: names.map((name) => stepTo(name, [request])),
  };
}

const LETTER_TROUBLE: readonly (readonly [LetterStatus, TodayItem["group"], one: string, many: string])[] = [
  ["failed", "warning", "letter could not be sent", "letters could not be sent"],
  ["unsure", "warning", "letter may or may not have gone", "letters may or may not have gone"],
  ["held", "routine", "letter to review", "letters to review"],
  ["to-print", "routine", "letter to print", "letters to print"],
  ["waiting", "routine", "letter waiting to go", "letters waiting to go"],
];

function letterItems(records: Records): TodayItem[] {
  return LETTER_TROUBLE.flatMap(([status, group, one, many]) => {
    const count = records.skim(letterStatuses).filter((letter) => letter.status === status).length;
    return count > 0
      ? [general(group, counted(count, one, many), { label: "Letters", screen: "letters" })]
      : [];
  });
}

function warnings(records: Records): TodayItem[] {
  const silent = morningRunSilentSince(records);
  const trouble = records.fact("statusSheetTrouble");
  const faults = records.skimFaults(live);
  const check: Step = { label: "Check the workbook", report: "check" };
  const restart: Step = { label: "Start it again", screen: "set-up" };
  return present([
    silent &&
      general(
        "warning",
        `The morning run has not happened since ${records.show(silent)}, so no reminders are going out.`,
        restart,
      ),
    trouble !== null &&
      general("warning", `The status sheet is not being kept up to date. ${trouble}`, {
        ...restart,
        label: "Set up",
      }),
    ...faults.slice(0, 5).map((fault) => general("warning", fault.message, check)),
    faults.length > 5 && general("warning", `${faults.length - 5} more requests cannot be read.`, check),
  ]);
}

function firstSteps(records: Records): TodayItem[] {
  return records.skim(agentCodes).length > 0
    ? []
    : [general("routine", "There is no agent yet", { label: "Add an agent", action: "save-agent" })];
}

function suggested(records: Records): TodayItem[] {
  return records.readable(suggestions).map(({ id, title, requester }) => {
    const values = { suggestion: id };
    const steps = [
      { label: "Accept", action: "accept-suggestion", values },
      { label: "Decline", action: "decline-suggestion", values },
    ];
    return general("decision", `${requester} suggests “${title}”.`, ...steps);
  });
}

const DECISIONS: Partial<Record<Stage, readonly [string, readonly TransitionName[]]>> = {
  [Stage.noOffer]: ["No agent has made an offer.", ["choose-and-order", "give-up"]],
  [Stage.overdue]: ["Overdue, after its reminders.", ["cancel-order", "extend-delivery"]],
  [Stage.cancelled]: ["Its order was cancelled.", ["choose-and-order", "give-up"]],
  [Stage.unavailable]: ["The agent says that it is out of print or stock.", ["choose-and-order", "give-up"]],
};

function requestItem(records: Records, request: Live, idleDays: number): TodayItem | null {
  if (request.stage === Stage.noOffer && request.offers > 0)
    return about("decision", request, "An offer has come, late.", ["accept-best-offers", "choose-and-order"]);
  const decision = DECISIONS[request.stage];
  if (decision) return about("decision", request, ...decision);
  if (ON_ORDER.includes(request.stage) && request.reply && pausesReminders(request.reply)) {
    if (request.reviewDate && request.reviewDate >= records.today) return null;
    const reason = `Due for review: the agent's last word was “${REPLIES.get(request.reply) ?? ""}”.`;
    return about("decision", request, reason, ["extend-delivery", "record-reply", "cancel-order"]);
  }
  const until = runningUntil(request);
  if (until) {
    const lastRun = records.fact("lastMorningRun");
    const stuck = lastRun !== null && until < lastRun && parseDay(lastRun) !== null;
    return stuck
      ? about(
          "warning",
          request,
          "Its time has run out, but the morning run could not move it. Check the workbook to see why.",
          [],
        )
      : null;
  }
  const idle = daysBetween(request.stageDate ?? request.date, records.today);
  if (request.stage === Stage.closed || idle <= idleDays) return null;
  return about("idle", request, `At “${STAGES[request.stage].name}” for ${idle} days.`, []);
}

const GROUP_ORDER: readonly TodayItem["group"][] = ["warning", "decision", "routine", "idle"];

export function todayItems(records: Records): TodayItem[] {
  const all = records.skim(live);
  const { idleDays } = records.settings(requestSettings);
  const named = present(all.map((request) => requestItem(records, request, idleDays)));
  const items = [
    ...warnings(records),
    ...upkeepItems(records),
    ...named,
    ...suggested(records),
    ...journalItems(records),
    ...firstSteps(records),
    ...routineItems(records, all),
    ...moneyItems(records),
    ...loanItems(records),
    ...letterItems(records),
  ];
  return GROUP_ORDER.flatMap((group) => items.filter((item) => item.group === group));
}

export interface Today {
  readonly library: string;
  readonly date: string;
  /** The first few of each group. */
  readonly items: readonly TodayItem[];
  /** How many each group has in all. The report "today" lists every one. */
  readonly counts: Readonly<Record<string, number>>;
}

const SHOWN_OF_A_GROUP = 25;

export function today(records: Records): Today {
  const items = todayItems(records);
  const groups = GROUP_ORDER.map((group) => [group, items.filter((item) => item.group === group)] as const);
  return {
    library: records.library.name,
    date: records.show(records.today),
    items: groups.flatMap(([, its]) => its.slice(0, SHOWN_OF_A_GROUP)),
    counts: Object.fromEntries(groups.map(([group, its]) => [group, its.length])),
  };
}

export const todayReport = defineReport({
  name: "today",
  title: "Today",
  summary: "All that waits for a person.",
  empty: "Nothing is waiting.",
  filters: {},
  reads: () => todayReads,
  rows: todayItems,
  columns: (shows) => ({
    group: shows.text("Kind", (item) => item.group),
    request: shows.text("Request", (item) => item.request),
    title: shows.text("Title", (item) => item.title),
    reason: shows.text("Why", (item) => item.reason),
  }),
});
