// Deadlines for agents' answers run from the date on the letter. A held letter is dated when it is released,
// so until then its request has no deadline.
import type { Draft } from "../../../engine/draft";
import { letterSettings } from "../../../engine/letters/kinds";
import type { Records } from "../../../engine/records";
import { addDays, type Day } from "../../../values/days";
import { requestSettings } from "../requests/request-settings";
import { type Request, requests } from "../requests/requests";
import { MORNING_MOVES } from "../requests/stage-table";
import { Stage } from "../requests/stages";
import { pausesReminders } from "./replies";

export const CLOCK = ["stage", "deadline", "reply", "offers"] as const;

type Clock = Pick<Request, (typeof CLOCK)[number]>;

function daysAllowed(records: Records, request: Request): number | null {
  const days: Partial<Record<Stage, number | null>> = {
    [Stage.enquirySent]: records.settings(requestSettings).enquiryDays,
    [Stage.ordered]: request.deliveryDays,
    [Stage.firstReminder]: request.firstExtensionDays,
    [Stage.secondReminder]: request.secondExtensionDays,
  };
  return days[request.stage] ?? null;
}

/** The deadline for the request's current stage, if the wait starts today. */
export function deadlineFromToday(records: Records, request: Request): Day | null {
  const days = daysAllowed(records, request);
  return days === null ? null : addDays(records.today, days);
}

/** Starts the wait for an answer to a letter that has just been written. */
export function startClock(draft: Draft, request: Request, letter: string): Request {
  const held = draft.settings(letterSettings).holdLetters;
  return draft.update(requests, request, {
    lastLetter: letter,
    deadline: held ? null : deadlineFromToday(draft, request),
  });
}

/** When a letter stops being held: starts the request's deadline, and dates its enquiry or order today. */
export function startHeldClock(draft: Draft, request: Request, letter: string): void {
  const dates = {
    enquiryDate: request.enquiry === letter ? draft.today : undefined,
    orderDate: request.order === letter ? draft.today : undefined,
  };
  const waits = request.lastLetter === letter && request.deadline === null;
  draft.update(requests, request, {
    ...dates,
    deadline: waits ? deadlineFromToday(draft, request) : undefined,
  });
}

/** The day after which the morning run moves the request on. Null if no clock is running. */
export function runningUntil({ stage, deadline, reply, offers }: Clock): Day | null {
  if (stage === Stage.enquirySent) return offers === 0 ? deadline : null;
  return stage in MORNING_MOVES && !pausesReminders(reply) ? deadline : null;
}

export function hasRunOut(request: Clock, { today }: { readonly today: Day }): boolean {
  const until = runningUntil(request);
  return until !== null && until < today;
}
