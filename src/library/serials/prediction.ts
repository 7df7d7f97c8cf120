// Predicts a journal's issue numbers and dates. Every date is counted from the first, so none drifts.
import { addDays, addMonths, type Day, daysBetween } from "../../values/days";

export interface Pattern {
  /** The date of one issue. Nothing earlier is expected. */
  readonly firstDate: Day;
  readonly firstVolume: number;
  readonly firstIssue: number;
  readonly issuesPerYear: number | null;
  /** 7 or 14, for a weekly or a fortnightly. Used instead of `issuesPerYear`. */
  readonly everyDays: number | null;
  readonly volumesPerYear: number;
  /** Numbers run on from volume to volume. */
  readonly continuous: boolean;
  /** The first issue's position in its volume, where continuous numbering does not show it. */
  readonly firstPlace: number | null;
  readonly skippedMonths: readonly number[];
  /** In place of numbers: Spring, Summer and so on. */
  readonly names: readonly string[];
}

export interface Predicted {
  readonly volume: number;
  /** The issue's position in its volume, from 1. */
  readonly place: number;
  readonly label: string;
  readonly date: Day;
  readonly endsVolume: boolean;
}

function isPublished({ skippedMonths }: Pattern, day: Day): boolean {
  return !skippedMonths.includes(Number(day.slice(5, 7)));
}

/** The issue dates in one year. Year 0 begins at `firstDate`. */
function datesOfYear(pattern: Pattern, count: number, year: number): Day[] {
  const { firstDate, skippedMonths } = pattern;
  // Ten a year with two months skipped is a monthly.
  const beats = count + skippedMonths.length === 12 ? 12 : count;
  if (12 % beats === 0) {
    const dates = Array.from({ length: beats }, (_, at) =>
      addMonths(firstDate, 12 * year + (12 / beats) * at),
    );
    return dates.filter((day) => isPublished(pattern, day));
  }
  const start = addMonths(firstDate, 12 * year);
  const length = daysBetween(start, addMonths(firstDate, 12 * year + 12));
  const open = Array.from({ length }, (_, at) => at).filter(
    (at) => skippedMonths.length === 0 || isPublished(pattern, addDays(start, at)),
  );
  return Array.from({ length: count }, (_, at) =>
    addDays(start, open[Math.floor((at * open.length) / count)] ?? 0),
  );
}

/** Not a whole number if a year's issues cannot be shared among its volumes. */
export function issuesInAVolume(pattern: Pattern): number {
  const { everyDays, issuesPerYear, volumesPerYear } = pattern;
  if (everyDays) return Math.ceil(366 / everyDays / volumesPerYear);
  return issuesPerYear ? datesOfYear(pattern, issuesPerYear, 0).length / volumesPerYear : 0;
}

interface Dated {
  readonly date: Day;
  /** 0 for the first volume, 1 for the next, and so on. */
  readonly volume: number;
}

function* byCount(pattern: Pattern, count: number, firstPlace: number): Generator<Dated> {
  const size = issuesInAVolume(pattern);
  for (let year = 0, passed = firstPlace - 1; ; year++)
    for (const date of datesOfYear(pattern, count, year)) yield { date, volume: Math.floor(passed++ / size) };
}

/** A weekly keeps its day of the week, so its volume is whatever falls in a year: sometimes 53 issues. */
function* byWeeks(pattern: Pattern, step: number, firstPlace: number): Generator<Dated> {
  let opening = pattern.firstDate;
  for (let place = firstPlace; place > 1; place -= isPublished(pattern, opening) ? 1 : 0)
    opening = addDays(opening, -step);
  const monthStart = `${opening.slice(0, 8)}01` as Day;
  const start = daysBetween(monthStart, opening) < step ? monthStart : opening;
  for (let date = pattern.firstDate, volume = 0; ; date = addDays(date, step)) {
    // The first issue always stays in the volume that staff gave for it.
    if (date > pattern.firstDate && date >= addMonths(start, ((volume + 1) * 12) / pattern.volumesPerYear))
      volume++;
    if (isPublished(pattern, date)) yield { date, volume };
  }
}

/** Returns no issues for an irregular journal. The pattern must have passed `checkPattern`. */
export function predict(pattern: Pattern, until: Day): Predicted[] {
  const { everyDays, issuesPerYear, firstIssue, firstVolume, continuous, names } = pattern;
  const usualSize = everyDays
    ? Math.floor(365 / everyDays / pattern.volumesPerYear)
    : issuesInAVolume(pattern);
  if (usualSize === 0) return [];
  let place = continuous ? (pattern.firstPlace ?? ((firstIssue - 1) % usualSize) + 1) : firstIssue;
  const dates = everyDays ? byWeeks(pattern, everyDays, place) : byCount(pattern, issuesPerYear ?? 1, place);
  const all: Predicted[] = [];
  let last: Dated | undefined;
  for (const next of dates) {
    if (last) {
      const endsVolume = next.volume > last.volume;
      const label = names[place - 1] ?? String(continuous ? firstIssue + all.length : place);
      all.push({ volume: firstVolume + last.volume, place, label, date: last.date, endsVolume });
      place = endsVolume ? 1 : place + 1;
    }
    if (next.date > until) break;
    last = next;
  }
  return all;
}
