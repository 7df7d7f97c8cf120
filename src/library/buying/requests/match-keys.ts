// Duplicates are found by match key. The morning run sets the keys of rows typed or pasted into a tab.
import type { Draft } from "../../../engine/draft";
import { MOST_AT_ONCE } from "../../../engine/input";
import { atMost, type Need, peek, rowsWhere } from "../../../engine/needs";
import { unlessRefused } from "../../../engine/refusal";
import { matchKey } from "../../../values/book-match";
import { copies, type Copy, inAccessionOrder } from "../../catalogue/copies";
import { descriptionOf, keyOfCopy } from "../../catalogue/description";
import { withDetails } from "../../catalogue/details";
import { joiningReads, titleFor } from "../../catalogue/titles";
import { morningAction } from "../../common/morning-work";
import { requests } from "./requests";

const KEYED = ["title", "authors", "isbn", "volume", "matchKey"] as const;

const stale: Need[] = [
  rowsWhere(requests, KEYED, (request) => request.matchKey !== matchKey(request)),
  rowsWhere(copies, ["accessionNumber", "matchKey"], (copy) => copy.matchKey === null),
].map((need) => atMost(MOST_AT_ONCE, need));

const NAMING = ["title", "isbn", "matchKey"] as const;

/** The titles that the copies without a key may join. They cost a call of their own, and only if there are any. */
const theirTitles: Need = {
  table: copies,
  columns: ["accessionNumber", "matchKey"],
  further(first) {
    const keys = (): string[] =>
      peek(first, copies, NAMING).flatMap((copy) => (copy.matchKey === null ? matchKey(copy) : []));
    return stale[1]?.pick?.(first).length ? [joiningReads(keys, [{ table: copies, columns: NAMING }])] : [];
  },
};

/** A row that was typed in names no title, and joins one now. One that was only corrected keeps its title. */
function keyCopy(draft: Draft, copy: Copy): void {
  const key = keyOfCopy(copy);
  const others = draft.readable(copies).filter((one) => one !== copy);
  const of = copy.details.of ?? titleFor(descriptionOf(copy), key, others)?.key;
  draft.update(copies, copy, { matchKey: key, details: withDetails(copy.details, { of }) });
}

export const refreshMatchKeys = morningAction({
  summary: "Gives a match key to each request and copy that was typed or pasted in its tab.",
  reads: () => [...stale, theirTitles],
  decide(_, draft) {
    for (const { number, ...book } of draft.readable(requests))
      unlessRefused(() => draft.update(requests, draft.get(requests, number), { matchKey: matchKey(book) }));
    const unkeyed = draft.readable(copies).filter((copy) => copy.matchKey === null);
    for (const { accessionNumber } of inAccessionOrder(unkeyed))
      unlessRefused(() => keyCopy(draft, draft.get(copies, accessionNumber)));
    return { message: "", more: draft.changes().length >= MOST_AT_ONCE };
  },
});

/** A row that was copied and typed over has the hidden cells of the book that it was copied from. */
function disownIfCopied(draft: Draft, copy: Copy): void {
  const wordsOf = (key: string): string => key.split("|", 3).slice(1).join("");
  if (copy.matchKey && wordsOf(copy.matchKey) !== wordsOf(keyOfCopy(copy)))
    draft.update(copies, copy, {
      matchKey: null,
      details: withDetails({}, { location: copy.details.location }),
    });
}

/** The catalogue is too long to key afresh each day, so a copy loses its key when History is told of a hand edit. */
export function forgetKeysOfCorrected(draft: Draft): void {
  for (const { alters: [table, key] = [], remark, rows = [] } of draft.amendments) {
    if (table === copies && key && KEYED.some((name) => name in (remark?.after ?? {})))
      unlessRefused(() => draft.update(copies, draft.get(copies, key), { matchKey: null }));
    for (const { cells } of rows.filter((row) => !table && row.table === copies && row.cells.details))
      unlessRefused(() => disownIfCopied(draft, draft.get(copies, String(cells.accessionNumber))));
  }
}
