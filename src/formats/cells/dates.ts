// Dates as people and spreadsheets write them. Day-first or month-first is decided once for a whole column.
import { type DateOrder, type Day, dayOfMoment, momentOfSerial, parseDay } from "../../values/days";
import type { ColumnReader } from "../kind";
import { isPlaceholder, quoted, westernDigits } from "./text";

const TIME = /(T|,? (at )?)\d{1,2}:\d{2}.*$/;
const WEEKDAY = /^(mon|tue|wed|thu|fri|sat|sun)[a-z]*\.?,? /i;
/** A spreadsheet's date serial number, from 1954 to 2064. A smaller number is more likely a year. */
const SERIAL = /^[2-5]\d{4}([.,]\d+)?$/;
const ORDERS: readonly DateOrder[] = ["day-first", "month-first"];

/** A year of two digits is taken to lie between 1950 and 2049. */
function withCentury(text: string): string {
  return text.replace(
    /^(\w{1,2}|[a-z]+)([ ./-]+\w+[ ,./'-]+)(\d{2})$/i,
    (_, first: string, middle: string, year: string) =>
      `${first}${middle.replace("'", "")}${Number(year) < 50 ? "20" : "19"}${year}`,
  );
}

export function dayIn(cell: string, order: DateOrder): Day | null {
  const text = westernDigits(cell.slice(0, 80)).replace(TIME, "").replace(WEEKDAY, "");
  const moment = SERIAL.test(text) ? momentOfSerial(parseInt(text)) : null;
  if (moment) return dayOfMoment(moment);
  const plain = text
    .replace(/(\d)(st|nd|rd|th)( of)?\b/i, "$1")
    .replace(/^(\d{4})(\d{2})(\d{2})$/, "$1-$2-$3")
    .replace(/^(\d{1,2})([a-z]{3})(\d+)$/i, "$1 $2 $3")
    .replace(/\.$/, "");
  return parseDay(withCentury(plain), order);
}

export function holdsDate(cell: string): boolean {
  return ORDERS.some((order) => dayIn(cell, order)) || /^\d{1,4}([./-])\d{1,2}\1\d{1,4}$/.test(cell);
}

function settle(cells: readonly string[], usual: DateOrder): { order: DateOrder; why?: string } {
  const readings = [...new Set(cells)].map((cell) => ({
    cell,
    days: ORDERS.map((order) => dayIn(cell, order)),
  }));
  const [dayFirst, monthFirst] = [0, 1].map(
    (at) => readings.find(({ days }) => days[at] && !days[1 - at])?.cell,
  );
  const doubtful = readings.find(({ days: [one, other] }) => one && other && one !== other)?.cell;
  if (dayFirst && monthFirst)
    return {
      order: usual,
      why: `as in the library's settings, but the file has both ${quoted(dayFirst)} and ${quoted(monthFirst)}`,
    };
  const proof = dayFirst ?? monthFirst;
  if (proof) return { order: dayFirst ? "day-first" : "month-first", why: `as ${quoted(proof)} shows` };
  return {
    order: usual,
    why: doubtful && `as in the library's settings, since ${quoted(doubtful)} could be either`,
  };
}

/** Reads a column of dates. A cell that is not a date is returned as is, for the field's check to refuse. */
export function dateReader(cells: readonly string[], usual: DateOrder): ColumnReader<string | undefined> {
  const { order, why } = settle(cells, usual);
  const days = new Map(
    [...new Set(cells)].map((cell) => [cell, isPlaceholder(cell) ? undefined : (dayIn(cell, order) ?? cell)]),
  );
  return {
    notes: why ? [`Dates are read with the ${order.replace("-", " ")}, ${why}.`] : [],
    read: (record) => ({ value: days.get(cells[record] ?? "") }),
  };
}

/** The year of "c2004.", "Jul 31, 2014" or "2014.0". Anything else, such as "1990-1995", stays as it is. */
export function yearIn(cell: string): string {
  const text = westernDigits(cell).replace(/^([12])[,. ](\d{3})([.,]0+)?$/, "$1$2");
  const [year, other] = text.match(/(?<!\d)(1[4-9]|20)\d{2}(?!\d)/g) ?? [];
  if (year && !other && !/^\d{4}[-/]\d{2}$/.test(text)) return year;
  return (dayIn(cell, "day-first") ?? dayIn(cell, "month-first"))?.slice(0, 4) ?? cell;
}
