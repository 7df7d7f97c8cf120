// Fines and penalty points. They are computed from dates alone, so they do not depend on the morning run.
import Big from "big.js";
import type { Records } from "../../engine/records";
import { addDays, type Day, dayOfMoment, hoursBetween, type Moment } from "../../values/days";
import { total } from "../../values/lists";
import { type Money, plus, rounded, zero } from "../../values/money";
import { calendar, deskSettings, type Policy } from "./policy";
import { type Loan, terms } from "./tables";

export function dueOf({ lentUntil, recalledFor }: Pick<Loan, "lentUntil" | "recalledFor">): Day {
  return recalledFor && recalledFor < lentUntil ? recalledFor : lentUntil;
}

export function showDue(records: Records, loan: Loan): string {
  return `${records.show(dueOf(loan))}${loan.dueAt ? `, ${loan.dueAt.slice(11, 16)}` : ""}`;
}

export function isOverdue({ today, now }: Records, loan: Loan): boolean {
  return loan.dueAt ? now > loan.dueAt : today > dueOf(loan);
}

export function missedRecall({ today }: Records, { recalledFor }: Loan): boolean {
  return recalledFor !== null && today > recalledFor;
}

/** Each hour that has begun counts, but not those of days on which the library was closed. */
function hoursLate(records: Records, dueAt: Moment): number {
  const [day, yesterday] = [dayOfMoment(dueAt), addDays(records.today, -1)];
  const closed =
    day < yesterday
      ? hoursBetween(`${day}T00:00:00`, `${yesterday}T00:00:00`) -
        24 * calendar(records).openDays(day, yesterday)
      : 0;
  return Math.max(0, Math.ceil(hoursBetween(dueAt, records.now) - closed));
}

/** How late a loan is: in hours for an hourly loan, otherwise in the library's open days since `after`. */
function unitsLate(records: Records, loan: Loan, after: Day): number {
  return loan.dueAt ? hoursLate(records, loan.dueAt) : calendar(records).openDays(after, records.today);
}

function fineOn(records: Records, loan: Loan, policy: Policy): Money {
  const home = records.library.currency;
  const rate =
    loan.kind !== "reserve"
      ? policy.dailyFine
      : loan.dueAt
        ? policy.reserveHourlyFine
        : policy.reserveDailyFine;
  const grown = Big(rate).times(unitsLate(records, loan, loan.lentUntil));
  const forRecall = rounded(missedRecall(records, loan) ? policy.recallFine : "0", home);
  return plus(rounded(grown.gt(policy.fineCap) ? policy.fineCap : grown, home), forRecall);
}

function pointsOn(records: Records, loan: Loan): number {
  const { dailyPoints, reservePoints, examFactor } = records.settings(deskSettings);
  const [due, { today }] = [dueOf(loan), records];
  const late = unitsLate(records, loan, due);
  const inExams = records.readable(terms).map(({ examsFrom, end }) => {
    if (!examsFrom) return 0;
    if (loan.dueAt) return examsFrom <= due && due <= end ? late : 0;
    return calendar(records).openDays(
      due < examsFrom ? addDays(examsFrom, -1) : due,
      end < today ? end : today,
    );
  });
  return (late + total(inExams) * (examFactor - 1)) * (loan.kind === "reserve" ? reservePoints : dailyPoints);
}

export interface Penalty {
  readonly fine: Money;
  readonly points: number;
  /** True if this loan being late is enough to suspend the member, whatever they owe. */
  readonly suspends: boolean;
}

export function penaltyOn(records: Records, loan: Loan, policy: Policy): Penalty {
  const none = { fine: zero(records.library.currency), points: 0, suspends: false };
  if (!isOverdue(records, loan)) return none;
  const suspends = loan.kind === "term";
  return records.settings(deskSettings).penalty === "points"
    ? { ...none, suspends, points: pointsOn(records, loan) }
    : { ...none, suspends, fine: fineOn(records, loan, policy) };
}
