// The practice copy's date, and moving it on.
import { TIME_ALLOWED_MS } from "../../engine/perform";
import { refuse } from "../../engine/refusal";
import { addDays, type Day, daysBetween, showDay } from "../../values/days";
import type { Trigger } from "../google/state";
import { instantOf, wallTime } from "../google/wall-clock";
import type { PracticeCopy } from "../practice-copy";

const MOST_DAYS_AT_ONCE = 366;
const OPENING_TIME = "10:00:00";

function morningTrigger({ google }: PracticeCopy): Trigger | undefined {
  return google.state.triggers.find(({ handler }) => handler === "runMorning");
}

/** The library's date at an instant. The zone comes from the morning trigger, so no sheet is read. */
export function dayAt(copy: PracticeCopy, instant: number): Day {
  return wallTime(instant, morningTrigger(copy)?.zone ?? "UTC").slice(0, 10) as Day;
}

export interface Mornings {
  readonly count: number;
  /** What each morning run said, if it moved any request. */
  readonly news: readonly string[];
}

function runMorning(copy: PracticeCopy, day: Day): string[] {
  const { message, requests = [] } = copy.fire("runMorning");
  if (copy.usage.modelledMs >= TIME_ALLOWED_MS) copy.workOffOutbox();
  return requests.length > 0 ? [`${showDay(day, "day-first")}: ${message}`] : [];
}

/** Moves to the opening time of a later day, firing the morning trigger each time that its hour comes. */
export function moveOn(copy: PracticeCopy, to: Day): Mornings {
  const { zone, atHour = 0 } = morningTrigger(copy) ?? refuse("Choose Shelfward > Set up first.");
  const today = dayAt(copy, copy.now);
  const days = daysBetween(today, to);
  if (days < 1) refuse(`Time only goes forward. Choose a date after ${showDay(today, "day-first")}.`);
  if (days > MOST_DAYS_AT_ONCE) refuse("Move on by a year or less at a time.");
  const mornings = Array.from({ length: days + 1 }, (_, offset) => addDays(today, offset))
    .map((day) => ({ day, at: instantOf(`${day}T${String(atHour).padStart(2, "0")}:30:00`, zone) }))
    .filter(({ at }) => at > copy.now);
  const news = mornings.flatMap(({ day, at }) => {
    copy.skipTo(at);
    return runMorning(copy, day);
  });
  copy.skipTo(instantOf(`${to}T${OPENING_TIME}`, zone));
  return { count: mornings.length, news };
}
