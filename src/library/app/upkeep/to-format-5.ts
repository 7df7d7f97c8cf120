// From format 5, copies are grouped into titles, and carry all that their requests said of them.
import type { Amendment } from "../../../engine/changes";
import { Amender } from "../../../engine/check/damage";
import type { Draft } from "../../../engine/draft";
import { skim, whole } from "../../../engine/needs";
import { unlessRefused } from "../../../engine/refusal";
import type { Migration } from "../../../engine/set-up/set-up";
import { files } from "../../../engine/upkeep/files";
import { readEarlierYears } from "../../../engine/upkeep/linked-workbook";
import type { CallContext } from "../../../engine/call-context";
import { groupBy } from "../../../values/lists";
import { TitleIndex } from "../../../values/same-title";
import { codeKey } from "../../../values/text";
import { packedRequests, unpacked } from "../../buying/archive/archived";
import { requests } from "../../buying/requests/requests";
import { copies, isVoid } from "../../catalogue/copies";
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

/**
 * The first copy of a title goes by its own number, so most rows of an old library need no writing. The copies
 * are taken in the same order each time, and one that has been written is left as it is.
 */
function* amendments(context: CallContext, draft: Draft): Generator<Amendment> {
  const [said, index, grid] = [whatWasSaid(context, draft), new TitleIndex<string>(), draft.grid(copies)];
  const rows = groupBy(grid.rows, (row) => codeKey(String(grid.cell(row, "accessionNumber"))));
  for (const copy of draft.skim(shelf).filter((one) => !isVoid(one))) {
    if (Object.keys(copy.details).length > 0) {
      index.add(descriptionOf(copy), titleKey(copy));
      continue;
    }
    const own = withDetails({}, said.get(codeKey(copy.request ?? "")) ?? {});
    const of = index.join(descriptionOf({ ...copy, details: own }), titleKey(copy));
    const details = detailsColumn.plain(withDetails(of === titleKey(copy) ? {} : { of }, own));
    const cells = { accessionNumber: copy.accessionNumber, details };
    for (const row of details ? (rows.get(codeKey(copy.accessionNumber)) ?? []) : [])
      yield {
        patch: { table: copies, is: "set", row, cells: { details } },
        rows: [{ table: copies, is: "changed", cells, note: "Copies were grouped into titles" }],
      };
  }
}

export const TO_FORMAT_5: Migration = {
  to: 5,
  reads: [shelf, live, packedRequests, whole(files)],
  step(draft, context) {
    const amender = new Amender(draft);
    for (const amendment of amendments(context, draft)) if (!amender.make([amendment])) return "more";
    return "done";
  },
};
