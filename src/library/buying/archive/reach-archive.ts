// Lets an action work on archived requests as if they were live, so that no correction has a special case for them.
import type { Action } from "../../../engine/action";
import type { Draft } from "../../../engine/draft";
import type { Fields, InputOf } from "../../../engine/fields";
import type { Partly } from "../../../engine/input";
import { codesWanted, type Need, rowsWith, type Wanted } from "../../../engine/needs";
import { present, unique } from "../../../values/lists";
import { codeKey, joined } from "../../../values/text";
import { type Request, requests } from "../requests/requests";
import { Stage } from "../requests/stages";
import { archived, archivedRequest, ownCellsOf, packed } from "./archived";

/** Reads the Archive, in a call of its own, only if one of the requests is not live. */
export function archiveIfNeeded(numbers: Wanted): Need {
  return {
    ...rowsWith(requests, "number", numbers),
    further(first) {
      const wanted = present(codesWanted(numbers, first)).filter(Boolean);
      const live = new Set(
        wanted.length > 0 ? first.cells(requests, "number").map((cell) => codeKey(String(cell))) : [],
      );
      const missing = wanted.filter((number) => !live.has(codeKey(number)));
      return missing.length > 0 ? [rowsWith(archived, "number", missing)] : [];
    },
  };
}

/**
 * Puts those of the requests that are archived on the Requests tab while the work is done. One that is still
 * closed afterwards is archived as before, with its changes. One that has been reopened stays.
 */
export function withArchived<T>(
  draft: Draft,
  numbers: readonly (string | null | undefined)[],
  work: () => T,
): T {
  const revived = unique(present(numbers)).flatMap((number) => {
    const request = !draft.find(requests, number) && archivedRequest(draft, number);
    if (!request) return [];
    const kept = draft.get(archived, number);
    draft.add(requests, request, undefined, { staffCells: ownCellsOf(kept) ?? [] });
    return [kept];
  });
  const result = work();
  const done = revived.length > 0 ? draft.footprint().changes : [];
  for (const kept of revived) {
    const request = draft.get(requests, kept.number);
    const notes = done.find(({ after }) => after === request)?.milestones.map(({ note }) => note) ?? [];
    if (request.stage === Stage.closed) {
      draft.remove(requests, request, "");
      draft.update(archived, kept, packed(request, ownCellsOf(kept)), notes.join(". "));
    } else {
      draft.remove(archived, kept, "");
      // An older Archive has the staff's own columns only as words.
      const words: Partial<Request> = { note: joined([request.note, kept.staffCells], "\n") };
      if (kept.staffCells && !ownCellsOf(kept)) draft.update(requests, request, words);
    }
  }
  return result;
}

/** The action, and its form, with `withArchived` around them. */
export function reachingArchive<F extends Fields>(
  action: Action<F>,
  numbersOf: (input: Partly<InputOf<F>>) => readonly (string | null | undefined)[],
): Action<F> {
  const { form } = action;
  const named = (input: InputOf<F>): ReturnType<typeof numbersOf> => numbersOf(input as Partly<InputOf<F>>);
  return {
    ...action,
    reads: (input) => [...action.reads(input), archiveIfNeeded(named(input))],
    decide: (input, draft) => withArchived(draft, named(input), () => action.decide(input, draft)),
    form: form && {
      reads: (input, changed) => [...form.reads(input, changed), archiveIfNeeded(numbersOf(input))],
      fill: (input, draft, event) =>
        withArchived(draft, numbersOf(input), () => form.fill(input, draft, event)),
    },
  };
}
