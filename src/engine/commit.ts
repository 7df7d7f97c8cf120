// Saves a draft in one write, with its letters, its lines of History and its steps.
import { present } from "../values/lists";
import { revocations } from "./auth/links";
import type { CallContext } from "./call-context";
import type { Patch } from "./changes";
import type { Draft } from "./draft";
import { remarksFor, remarksOnRows } from "./history";
import { postLetters } from "./letters/compose";
import { markBehind } from "./published";
import { appended, guardedSave, type Write } from "./safeguards/guarded-save";
import { settings } from "./settings";
import { mend } from "./storage/mend";
import { planPatches } from "./storage/patches";
import { revealTabs } from "./storage/reveal";
import type { Snapshot } from "./storage/snapshot";
import type { Fact } from "./system";
import { stepRows, type Taking } from "./undo/record-step";
import { isFinal, steps } from "./undo/steps";

function remarksOf(draft: Draft, taking: Taking | undefined): Write["remarks"] {
  const canBeUndone = taking && !isFinal({ kind: taking.action.undo });
  return [
    ...present(draft.amendments.map(({ remark }) => remark)),
    ...remarksOnRows(draft.amendments.flatMap(({ rows }) => rows ?? [])),
    ...draft.ended.flatMap(({ changes, number }) => {
      const step = canBeUndone ? { step: taking.partOf ?? number, undoes: taking.undoes?.step } : undefined;
      return remarksFor(changes).map((remark) => ({ ...remark, ...step }));
    }),
    ...remarksFor(draft.footprint().changes),
  ];
}

/** Tells the readers' page that what it has cached is out of date. The stamps go in the draft's own write. */
function renewStamps(draft: Draft, patches: readonly Patch[]): void {
  // A row may have been saved just as it was, as by a second Set up.
  const changes = draft
    .changes()
    .filter(({ before, after }) => JSON.stringify(before) !== JSON.stringify(after));
  const changed = [...changes, ...patches].map(({ table }) => table);
  const raise = (name: Fact): void => draft.setFact(name, String(Number(draft.fact(name)) + 1));
  if (changed.some((table) => table.stamped)) raise("catalogueStamp");
  if (changed.includes(settings) || changed.includes(revocations)) raise("accessStamp");
}

/**
 * The caller holds the lock. `taking` is absent for work that is no step, such as set-up or sending letters.
 * Returns a message for the user if somebody moved rows during the write.
 */
export function commit(
  context: CallContext,
  snapshot: Snapshot,
  draft: Draft,
  name: string,
  taking?: Taking,
): string | null {
  postLetters(draft);
  const patches = present(draft.amendments.map(({ patch }) => patch));
  const plans = [revealTabs(snapshot, draft), ...planPatches(snapshot, patches)];
  const rows = appended(steps, taking ? draft.ended.flatMap((step) => stepRows(draft, step, taking)) : []);
  if ([...draft.changes(), ...patches].some(({ table }) => table.published)) markBehind(context.ports);
  renewStamps(draft, patches);
  const conflicts = guardedSave(context, snapshot, draft, {
    name,
    remarks: remarksOf(draft, taking),
    rows,
    plans,
  });
  return conflicts.length > 0 ? mend(context, snapshot, conflicts) : null;
}
