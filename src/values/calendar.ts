// The days on which a library is open.
import { addDays, type Day, daysBetween, parseDay } from "./days";

const WEEKDAYS = ["sunday", "monday", "tuesday", "wednesday", "thursday", "friday", "saturday"];

export interface Calendar {
  /** The day itself, or the next that is open. */
  firstOpen(day: Day): Day;
  /** Counts the open days after one day, up to and including another. */
  openDays(after: Day, upTo: Day): number;
}

/**
 * Builds a calendar from closed days such as "Sunday", "2026-08-15" and "2026-12-24 to 2027-01-01". Null if
 * an entry is invalid, or every day of the week is closed.
 */
export function calendarOf(closed: readonly string[]): Calendar | null {
  const weekdays = new Set<number>();
  const spans: (readonly [Day, Day])[] = [];
  for (const text of closed) {
    const weekday = WEEKDAYS.findIndex(
      (name) => text.length > 2 && `${name}s`.startsWith(text.toLowerCase()),
    );
    const [from, to = from] = text.split(" to ").map((part) => parseDay(part));
    if (weekday >= 0) weekdays.add(weekday);
    else if (from && to && from <= to) spans.push([from, to]);
    else return null;
  }
  const isOpen = (day: Day): boolean =>
    !weekdays.has(new Date(day).getUTCDay()) && !spans.some(([from, to]) => from <= day && day <= to);
  const counted = new Map<string, number>();
  const calendar: Calendar = {
    firstOpen(day) {
      let open = day;
      while (!isOpen(open)) open = addDays(open, 1);
      return open;
    },
    openDays(after, upTo) {
      const length = Math.max(0, daysBetween(after, upTo));
      if (closed.length === 0) return length;
      // Cached, since a term's loans all fall due together and so ask for the same span thousands of times.
      const count =
        counted.get(after + upTo) ??
        Array.from({ length }, (_, at) => addDays(after, at + 1)).filter(isOpen).length;
      counted.set(after + upTo, count);
      return count;
    },
  };
  return weekdays.size < WEEKDAYS.length ? calendar : null;
}
