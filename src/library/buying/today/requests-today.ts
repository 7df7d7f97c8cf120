// The part of Today that is about requests.
import { skim } from "../../../engine/needs";
import type { Step } from "../../../engine/protocol";
import type { Records } from "../../../engine/records";
import { daysBetween, parseDay } from "../../../values/days";
import { present } from "../../../values/lists";
import { general, type TodayItem, type TodayPart } from "../../common/today";
import { CLOCK, runningUntil } from "../orders/clock";
import { pausesReminders, REPLIES } from "../orders/replies";
import { requestSettings } from "../requests/request-settings";
import { STATE_COLUMNS } from "../requests/request-state";
import { requests } from "../requests/requests";
import type { TransitionName } from "../requests/stage-table";
import { ON_ORDER, Stage, STAGES } from "../requests/stages";
import { stepTo } from "../requests/steps";
import { routineItems } from "./routine-today";

const live = skim(requests, [...STATE_COLUMNS, ...CLOCK, "stageDate", "date", "reviewDate"]);

type Live = NonNullable<(typeof live)["row"]>;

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

const FAULTS_NAMED = 5;

function unreadable(records: Records): TodayItem[] {
  const faults = records.skimFaults(live);
  const check: Step = { label: "Check the workbook", report: "check" };
  const more = faults.length - FAULTS_NAMED;
  return present([
    ...faults.slice(0, FAULTS_NAMED).map((fault) => general("warning", fault.message, check)),
    more > 0 && general("warning", `${more} more requests cannot be read.`, check),
  ]);
}

function waiting(records: Records): TodayItem[] {
  const { idleDays } = records.settings(requestSettings);
  return present(records.skim(live).map((request) => requestItem(records, request, idleDays)));
}

export const unreadableRequestsToday: TodayPart = {
  name: "unreadable requests",
  reads: [live],
  items: unreadable,
};

export const requestsToday: TodayPart = { name: "requests", reads: [live], items: waiting };

export const routineToday: TodayPart = {
  name: "routine",
  reads: [live],
  items: (records) => routineItems(records, records.skim(live)),
};
