/** A calendar date, YYYY-MM-DD. It belongs to no time zone, and sorts as text. */
export type Day = `${number}-${number}-${number}`;

/** A time on the library's wall clock, YYYY-MM-DDTHH:MM:SS. */
export type Moment = `${Day}T${string}`;

export type DateOrder = "day-first" | "month-first";

export const MONTHS =
  "January February March April May June July August September October November December".split(" ");

const HOUR_MS = 3_600_000;
const DAY_MS = 24 * HOUR_MS;
/** Spreadsheets count days from 30 December 1899. */
const SERIAL_OF_1970 = 25_569;

/** Null if the calendar has no such day. */
function dayOf(year: number, month: number, day: number): Day | null {
  if (!(year >= 1900 && year <= 2999)) return null;
  const date = new Date(Date.UTC(year, month - 1, day));
  return date.getUTCMonth() === month - 1 && date.getUTCDate() === day ? dayAt(date.getTime()) : null;
}

function dayAt(milliseconds: number): Day {
  return new Date(milliseconds).toISOString().slice(0, 10) as Day;
}

function monthNamed(name: string): number {
  return MONTHS.findIndex((month) => month.toLowerCase().startsWith(name.toLowerCase())) + 1;
}

/** Reads 2026-06-01, 1 June 2026 and Jun 1, 2026; and 01/06/2026 only when told the order. */
export function parseDay(text: string, order?: DateOrder): Day | null {
  const [first = "", second = "", third = "", ...rest] = text.trim().split(/[\s,./-]+/);
  if (rest.length > 0) return null;
  const isName = (part: string): boolean => /^[a-z]{3,}$/i.test(part);
  if (/^\d{4}$/.test(first)) return dayOf(Number(first), Number(second), Number(third));
  if (isName(second)) return dayOf(Number(third), monthNamed(second), Number(first));
  if (isName(first)) return dayOf(Number(third), monthNamed(first), Number(second));
  if (order === "day-first") return dayOf(Number(third), Number(second), Number(first));
  return order ? dayOf(Number(third), Number(first), Number(second)) : null;
}

export function addDays(day: Day, days: number): Day {
  return dayAt(Date.parse(day) + days * DAY_MS);
}

/** The same day of a later or earlier month, or that month's last day if it is shorter. */
export function addMonths(day: Day, months: number): Day {
  const [year = 0, month = 0, date = 0] = day.split("-").map(Number);
  const last = new Date(Date.UTC(year, month + months, 0));
  return addDays(last.toISOString().slice(0, 10) as Day, Math.min(0, date - last.getUTCDate()));
}

export function daysBetween(earlier: Day, later: Day): number {
  return (Date.parse(later) - Date.parse(earlier)) / DAY_MS;
}

/** Adds wall-clock hours, ignoring daylight saving, since that is the time a reader goes by. */
export function addHours(moment: Moment, hours: number): Moment {
  return new Date(Date.parse(`${moment}Z`) + hours * HOUR_MS).toISOString().slice(0, 19) as Moment;
}

export function hoursBetween(earlier: Moment, later: Moment): number {
  return (Date.parse(`${later}Z`) - Date.parse(`${earlier}Z`)) / HOUR_MS;
}

export function dayOfMoment(moment: Moment): Day {
  return moment.slice(0, 10) as Day;
}

export function toSerial(when: Day | Moment): number {
  return Date.parse(when.includes("T") ? `${when}Z` : when) / DAY_MS + SERIAL_OF_1970;
}

/** Null for a number that cannot be a date between 1900 and 2999. */
export function momentOfSerial(serial: number): Moment | null {
  if (!(serial >= 2 && serial < 401_769)) return null;
  const seconds = Math.round(((serial - SERIAL_OF_1970) * DAY_MS) / 1000);
  return new Date(seconds * 1000).toISOString().slice(0, 19) as Moment;
}

/** "1 June 2026", or "June 1, 2026" where the month comes first. */
export function showDay(day: Day, order: DateOrder): string {
  const [year = 0, month = 0, date = 0] = day.split("-").map(Number);
  const name = MONTHS[month - 1] ?? "";
  return order === "day-first" ? `${date} ${name} ${year}` : `${name} ${date}, ${year}`;
}

/** "2026-06". */
export function monthOf(day: Day): string {
  return day.slice(0, 7);
}

/** "June 2026". */
export function showMonth(month: string): string {
  return `${MONTHS[Number(month.slice(5)) - 1] ?? ""} ${month.slice(0, 4)}`;
}

/** The financial year that holds a day: "2026-27", or "2026" where years start in January. */
export function financialYear(day: Day, firstMonth: number): string {
  const [year = 0, month = 0] = day.split("-").map(Number);
  if (firstMonth === 1) return String(year);
  const start = month >= firstMonth ? year : year - 1;
  return `${start}-${String(start + 1).slice(2)}`;
}
