// A book is found as a duplicate by its match key, which typing and pasting in the tabs leave behind.
import { defineAction } from "../../../engine/action";
import { MOST_AT_ONCE } from "../../../engine/input";
import { atMost, type Need, rowsWhere } from "../../../engine/needs";
import { unlessRefused } from "../../../engine/refusal";
import { matchKey } from "../../../values/book-match";
import { requests } from "../../buying/requests/requests";
import { copies } from "../../catalogue/copies";

const KEYED = ["title", "authors", "isbn", "volume", "matchKey"] as const;

const stale: Need[] = [
  rowsWhere(requests, KEYED, (request) => request.matchKey !== matchKey(request)),
  rowsWhere(copies, ["accessionNumber", "matchKey"], (copy) => copy.matchKey === null),
];

export const refreshMatchKeys = defineAction({
  name: "morning-run",
  title: "Morning run",
  summary: "Gives a match key to each request and copy that was typed or pasted in its tab.",
  role: "anybody",
  fields: {},
  reads: () => stale.map((need) => atMost(MOST_AT_ONCE, need)),
  decide(_, draft) {
    for (const { number, ...book } of draft.readable(requests))
      unlessRefused(() => draft.update(requests, draft.get(requests, number), { matchKey: matchKey(book) }));
    for (const { accessionNumber, ...book } of draft.readable(copies))
      unlessRefused(() =>
        draft.update(copies, draft.get(copies, accessionNumber), { matchKey: matchKey(book) }),
      );
    return { message: "", more: draft.changes().length >= MOST_AT_ONCE };
  },
});
