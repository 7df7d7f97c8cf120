// Whether a book is in. Staff and readers share this search, but only the staff report names the borrower.
import { type Need, rowsWhere, skim, whole } from "../../engine/needs";
import type { Records } from "../../engine/records";
import { byNumber, codeKey, sameCode } from "../../values/text";
import { copies, type Copy, isOffTheBooks } from "../catalogue/copies";
import { matcherOf } from "../common/search/matcher";
import { parseQuery } from "../common/search/query";
import { showDue } from "./lateness";
import { isOpen, queueFor } from "./queue";
import { holds, loans, RESERVE_PERIODS, reserves } from "./tables";

const shelf = skim(copies, ["accessionNumber", "title", "authors", "classNumber", "status"]);

export const whereaboutsReads: readonly Need[] = [
  shelf,
  whole(loans),
  whole(reserves),
  rowsWhere(holds, ["status"], isOpen),
];

type Shelved = NonNullable<(typeof shelf)["row"]>;

/** By accession number, by the start of a class number, or by words as in the search box. */
export function copiesMatching(records: Records, query: string | null | undefined): Shelved[] {
  const all = records.skim(shelf).filter((copy) => !isOffTheBooks(copy));
  if (!query) return all;
  const matches = matcherOf(parseQuery(query));
  const isClass = ({ classNumber }: Shelved): boolean =>
    /\d/.test(query) && codeKey(classNumber ?? "").startsWith(codeKey(query));
  const exact = all.filter(({ accessionNumber }) => sameCode(accessionNumber, query));
  const others = all.filter(
    (copy) =>
      !exact.includes(copy) &&
      (isClass(copy) ||
        matches({ title: [copy.title], author: [copy.authors], accession: [copy.accessionNumber] })),
  );
  return [
    ...exact,
    ...others.slice(0, 2000).sort((a, b) => byNumber(a.title, b.title)),
    ...others.slice(2000),
  ];
}

const AWAY: Partial<Record<Copy["status"], string>> = {
  "in-cataloguing": "Still in cataloguing",
  "in-repair": "In repair",
  lost: "Lost",
};

export function whereabouts(
  records: Records,
  { accessionNumber, status }: Shelved,
): { status: string; mayRecall: boolean } {
  const [loan, reserve] = [records.find(loans, accessionNumber), records.find(reserves, accessionNumber)];
  if (loan) return { status: `On loan until ${showDue(records, loan)}`, mayRecall: true };
  if (AWAY[status]) return { status: AWAY[status], mayRecall: false };
  if (queueFor(records, accessionNumber).length > 0) return { status: "Held for a member", mayRecall: true };
  return {
    status: reserve
      ? `On reserve for ${reserve.course}, ${RESERVE_PERIODS.get(reserve.period) ?? ""} at a time`
      : "In",
    mayRecall: false,
  };
}
