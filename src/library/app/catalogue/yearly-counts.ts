// The stock and the loans of each financial year. Years are compared by their names, which sort in order.
import type { CallContext } from "../../../engine/call-context";
import { skim, whole } from "../../../engine/needs";
import type { Records } from "../../../engine/records";
import { files } from "../../../engine/upkeep/files";
import { readEarlierYears } from "../../../engine/upkeep/linked-workbook";
import { type Day, dayOfMoment, financialYear } from "../../../values/days";
import { groupBy } from "../../../values/lists";
import { codeKey } from "../../../values/text";
import { copies, wasNotKept } from "../../catalogue/copies";
import { titleKey } from "../../catalogue/titles";
import { withdrawals } from "../../catalogue/withdrawals";
import { loanLog } from "../../loans/tables";

export const shelf = skim(copies, ["accessionNumber", "classNumber", "status", "date", "details"]);
const desk = skim(loanLog, ["when", "event", "copy", "category", "course"]);

export const yearlyReads = [shelf, whole(withdrawals), desk, whole(files)];

/** No day gives "", which comes before every year. */
export function yearOf(records: Records, day: Day | null): string {
  return day ? financialYear(day, records.library.firstMonth) : "";
}

export interface Stay {
  readonly title: string;
  readonly classNumber: string | null;
  readonly came: string;
  /** The years in which it was withdrawn and, if it has been, put back. */
  readonly gaps: readonly (readonly [left: string, back: string])[];
}

/** A copy that was imported as withdrawn left on no known day, so it counts in no year. */
export function staysOf(records: Records): Stay[] {
  const written = groupBy(records.all(withdrawals), ({ copy }) => codeKey(copy));
  return records.skimAll(shelf).flatMap((copy) => {
    const gaps = (written.get(codeKey(copy.accessionNumber)) ?? []).map(
      ({ date, restoredOn }) => [yearOf(records, date), yearOf(records, restoredOn)] as const,
    );
    if (wasNotKept(copy) || (copy.status === "withdrawn" && gaps.length === 0)) return [];
    return { title: titleKey(copy), classNumber: copy.classNumber, came: yearOf(records, copy.date), gaps };
  });
}

/** At the end of the year. */
export function isHeld({ came, gaps }: Stay, year: string): boolean {
  return came <= year && !gaps.some(([left, back]) => left <= year && (!back || back > year));
}

/**
 * Counts titles or copies, each given as its stays. One that is put back in a later year is added again, so that
 * what was held the year before, plus added, less withdrawn, is what is held.
 */
export function movements(
  all: readonly (readonly Stay[])[],
  before: string,
  year: string,
): Record<"held" | "added" | "withdrawn", number> {
  const counts = { held: 0, added: 0, withdrawn: 0 };
  for (const stays of all) {
    const was = stays.some((stay) => isHeld(stay, before));
    const is = stays.some((stay) => isHeld(stay, year));
    const came = stays.some((stay) => stay.came === year);
    if (is) counts.held++;
    if (!was && (is || came)) counts.added++;
    if (!is && (was || came)) counts.withdrawn++;
  }
  return counts;
}

export type Use = NonNullable<(typeof desk)["row"]>;

/** Loans and renewals by year, with those that have been moved out. */
export function usesOf(context: CallContext, records: Records): Map<string, Use[]> {
  const moved = readEarlierYears(context, records, [desk]).flatMap((earlier) => earlier.skimAll(desk));
  // A move that was cut off leaves its last lines in both workbooks until the next morning.
  const mark = ({ when, event, copy }: Use): string => when + event + copy;
  const marks = new Set(moved.map(mark));
  const all = [...moved, ...records.skimAll(desk).filter((line) => !marks.has(mark(line)))];
  return groupBy(
    all.filter(({ event }) => event === "lent" || event === "renewed"),
    ({ when }) => yearOf(records, dayOfMoment(when)),
  );
}
