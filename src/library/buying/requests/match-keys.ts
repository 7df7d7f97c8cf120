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

/** A row that was typed in has no details, and joins its title now. One that was only corrected keeps its title. */
function keyCopy(draft: Draft, copy: Copy): void {
  const key = keyOfCopy(copy);
  const others = draft.readable(copies).filter((one) => one !== copy);
  const isLoose = Object.keys(copy.details).length === 0;
  const of = isLoose ? titleFor(descriptionOf(copy), key, others)?.key : undefined;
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

/** The catalogue is too long to key afresh each day, so a copy loses its key when History is told of a correction. */
export function forgetKeysOfCorrected(draft: Draft): void {
  for (const { alters: [table, key] = [], remark } of draft.amendments)
    if (table === copies && key && KEYED.some((name) => name in (remark?.after ?? {})))
      unlessRefused(() => draft.update(copies, draft.get(copies, key), { matchKey: null }));
}
