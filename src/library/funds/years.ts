import type { Records } from "../../engine/records";
import { refuse } from "../../engine/refusal";
import { addMonths, type Day, financialYear, parseDay } from "../../values/days";
import { showMoney } from "../../values/money";
import { currentYear, type Fund, funds } from "./funds";

function yearStarting(records: Records, calendarYear: number): string | undefined {
  const lastDay = parseDay(`${calendarYear}-12-31`);
  return lastDay ? financialYear(lastDay, records.library.firstMonth) : undefined;
}

export function checkedYear(records: Records, year: string): string {
  if (yearStarting(records, Number(year.slice(0, 4))) === year) return year;
  return refuse(`Year must be a financial year, written like ${currentYear(records)}.`, "year");
}

export function yearAfter(records: Records, year: string): string {
  return (
    yearStarting(records, Number(year.slice(0, 4)) + 1) ?? refuse(`There is no year after ${year}.`, "year")
  );
}

export function isClosed(records: Records, year: string): boolean {
  return records.readable(funds).some((fund) => fund.closed && fund.year === year);
}

/**
 * The year that now carries a year's money: itself until it is rolled over, then the first open year after
 * it. Orders and bills keep the year in which they began, so a roll-over only changes the funds.
 */
export function openYear(records: Records, year: string): string {
  if (!isClosed(records, year)) return year;
  records.restsOn(closingOf(year));
  return openYear(records, yearAfter(records, year));
}

/** For Undo: whatever is sent on to the next year rests on this one's being closed. */
export function closingOf(year: string): string {
  return `the closing of ${year}`;
}

/** The first day of a year's last month. */
export function lastMonthOf(records: Records, year: string): Day {
  return addMonths(`${year.slice(0, 4)}-01-01` as Day, 10 + records.library.firstMonth);
}

export function refuseIfClosed(records: Records, year: string, fund?: Fund, field?: string): void {
  if (!isClosed(records, year)) return;
  const figures = fund
    ? `, with ${showMoney(fund.spent)} of ${fund.name}'s ${showMoney(fund.allocated)} spent`
    : "";
  refuse(
    `The year ${year} is closed${figures}, and its figures never change. The open year is ${openYear(records, year)}.`,
    field,
  );
}
