// From format 5, copies are grouped into titles, and carry all that their requests said of them.
import { Amender } from "../../../engine/check/damage";
import type { Draft } from "../../../engine/draft";
import { codesIn, skim, whole } from "../../../engine/needs";
import { unlessRefused } from "../../../engine/refusal";
import type { Migration, RowWork } from "../../../engine/set-up/migrate";
import { files } from "../../../engine/upkeep/files";
import { readEarlierYears } from "../../../engine/upkeep/linked-workbook";
import type { CallContext } from "../../../engine/call-context";
import type { Cell } from "../../../engine/ports";
import { groupBy } from "../../../values/lists";
import { TitleIndex } from "../../../values/same-title";
import { codeKey } from "../../../values/text";
import { packedRequests, unpacked } from "../../buying/archive/archived";
import { requests } from "../../buying/requests/requests";
import { copies, inAccessionOrder, isVoid } from "../../catalogue/copies";
import { descriptionOf, UNLISTED } from "../../catalogue/description";
import { type DetailChanges, detailsColumn, withDetails } from "../../catalogue/details";
import { titleKey } from "../../catalogue/titles";

/** A request's note is for staff alone, and stays with it. */
const TAKEN = [...UNLISTED.filter((part) => part !== "note"), "volume"] as const;
const live = skim(requests, ["number", ...TAKEN]);
// prettier-ignore
const shelf = skim(copies, [
  "accessionNumber", "title", "authors", "isbn", "edition", "publisher", "year", "status", "request", "details",
]);

/** What each request said that its copies had no column for. One that cannot be read, or reached, says nothing. */
function whatWasSaid(context: CallContext, draft: Draft): Map<string, DetailChanges> {
  const years = unlessRefused(() => readEarlierYears(context, draft, [packedRequests])) ?? [];
  const kept = [...years, draft]
    .flatMap((year) => year.skim(packedRequests))
    .flatMap((row) => unlessRefused(() => unpacked(draft, row, ["number", ...TAKEN])) ?? []);
  return new Map([...kept, ...draft.skim(live)].map(({ number, ...said }) => [codeKey(number), said]));
}

type Cells = Readonly<{ accessionNumber: string; details: Cell }>;

/**
 * The first copy of a title goes by its own number, so most rows of an old library need no writing. The copies
 * are taken in accession order however the tab is sorted, and one that has been written is left as it is. So a run
 * that was cut off is followed by one that decides the rest just as it would have.
 */
function cellsToWrite(context: CallContext, draft: Draft): Cells[] {
  const [said, index] = [whatWasSaid(context, draft), new TitleIndex<string>()];
  return inAccessionOrder(draft.skim(shelf).filter((one) => !isVoid(one))).flatMap((copy) => {
    if (Object.keys(copy.details).length > 0) {
      index.add(descriptionOf(copy), titleKey(copy));
      return [];
    }
    const own = withDetails({}, said.get(codeKey(copy.request ?? "")) ?? {});
    const of = index.join(descriptionOf({ ...copy, details: own }), titleKey(copy));
    const details = detailsColumn.plain(withDetails(of === titleKey(copy) ? {} : { of }, own));
    return details ? { accessionNumber: copy.accessionNumber, details } : [];
  });
}

/** History is told of this one cell alone, so it vouches for nothing else that the row holds. */
function write(draft: Draft, left: readonly Cells[]): RowWork | "done" {
  const [grid, amender] = [draft.grid(copies), new Amender(draft)];
  const rows = groupBy(grid.rows, (row) => codeKey(String(grid.cell(row, "accessionNumber"))));
  const stoppedAt = left.findIndex((cells) => {
    const [first, ...duplicates] = (rows.get(codeKey(cells.accessionNumber)) ?? []).map((row) => ({
      patch: { table: copies, is: "set", row, cells: { details: cells.details } } as const,
    }));
    const told = { table: copies, is: "changed", cells, note: "Copies were grouped into titles" } as const;
    if (first && !amender.make([{ ...first, rows: [told] }])) return true;
    for (const duplicate of duplicates) draft.amend(duplicate);
    return false;
  });
  if (stoppedAt < 0) return "done";
  // The titles are not worked out again. Only the numbers are read, in case the tab has been sorted meanwhile.
  return { reads: [codesIn(copies, "accessionNumber")], step: (next) => write(next, left.slice(stoppedAt)) };
}

export const TO_FORMAT_5: Migration = {
  to: 5,
  reads: [shelf, live, packedRequests, whole(files)],
  step: (draft, context) => write(draft, cellsToWrite(context, draft)),
};
