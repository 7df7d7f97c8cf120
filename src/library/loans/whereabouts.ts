// Whether a book is in. Staff and readers share this search, but only the staff report names the borrower.
import { codesIn, type Need, rowsWhere, skim, whole } from "../../engine/needs";
import type { Records } from "../../engine/records";
import { byNumber, codeKey, sameCode } from "../../values/text";
import { type Copy, isOffTheBooks, statusInWords } from "../catalogue/copies";
import { searchedIn, shelfFor, type Shelved } from "../catalogue/shelf-search";
import { matcherOf } from "../common/search/matcher";
import { parseQuery, unfinished } from "../common/search/query";
import { showDue } from "./lateness";
import { hasLapsed, isOpen, queueFor } from "./queue";
import { holds, loans, RESERVE_PERIODS, reserves } from "./tables";

export function whereaboutsReads(query: string | null | undefined): Need[] {
  return [shelfFor(query), whole(loans), whole(reserves), rowsWhere(holds, ["status"], isOpen)];
}

/** By accession number, by the start of a class number, or by words as in the search box. */
export function copiesMatching(records: Records, query: string | null | undefined): Shelved[] {
  const all = records.skim(shelfFor(query)).filter((copy) => !isOffTheBooks(copy));
  if (!query) return all;
  const matches = matcherOf(parseQuery(unfinished(query)));
  const isClass = ({ classNumber }: Shelved): boolean =>
    /\d/.test(query) && codeKey(classNumber ?? "").startsWith(codeKey(query));
  const exact = all.filter(({ accessionNumber }) => sameCode(accessionNumber, query));
  const others = all.filter((copy) => !exact.includes(copy) && (isClass(copy) || matches(searchedIn(copy))));
  return [
    ...exact,
    ...others.slice(0, 2000).sort((a, b) => byNumber(a.title, b.title)),
    ...others.slice(2000),
  ];
}

const everyHold = skim(holds, ["copy", "status", "heldUntil"]);

/** Enough to count the copies that are in, in the first read alone. */
export const inOrOutReads: readonly Need[] = [codesIn(loans, "copy"), everyHold];

/** Returns a test of whether a copy is on its shelf: catalogued, not out, and not kept for anybody. */
export function isInTest(records: Records): (copy: Pick<Copy, "accessionNumber" | "status">) => boolean {
  const open = records.skim(everyHold).filter((hold) => isOpen(hold) && !hasLapsed(records, hold));
  const held = new Set(open.map(({ copy }) => codeKey(copy)));
  return ({ accessionNumber, status }) =>
    (status === "lendable" || status === "reference") &&
    !held.has(codeKey(accessionNumber)) &&
    !records.holds(loans, "copy", accessionNumber);
}

/** "1 of 3 in". */
export function howManyAreIn(count: number, of: number): string {
  if (of === 1) return count === 1 ? "In" : "Not in";
  return `${count === 0 ? "None" : count} of ${of} in`;
}

const AWAY: Partial<Record<Copy["status"], string>> = {
  "in-cataloguing": "Still in cataloguing",
  reference: "In, for reference only",
  "in-repair": "In repair",
  lost: "Lost",
};

export function whereabouts(
  records: Records,
  { accessionNumber, status }: Pick<Copy, "accessionNumber" | "status">,
): { status: string; mayRecall: boolean } {
  const [loan, reserve] = [records.find(loans, accessionNumber), records.find(reserves, accessionNumber)];
  if (loan) return { status: `On loan until ${showDue(records, loan)}`, mayRecall: true };
  if (isOffTheBooks({ status })) return { status: statusInWords({ status }), mayRecall: false };
  if (AWAY[status]) return { status: AWAY[status], mayRecall: false };
  if (queueFor(records, accessionNumber).length > 0) return { status: "Held for a member", mayRecall: true };
  return {
    status: reserve
      ? `On reserve for ${reserve.course}, ${RESERVE_PERIODS.get(reserve.period) ?? ""} at a time`
      : "In",
    mayRecall: false,
  };
}
