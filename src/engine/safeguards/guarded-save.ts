// A write with its safeguards: numbered lines of History and the seals in it, and the mirror after it.
import { present } from "../../values/lists";
import { revocations } from "../auth/links";
import type { CallContext } from "../call-context";
import type { Change, Remark } from "../changes";
import type { Draft } from "../draft";
import { lineOf, type Marks } from "../history";
import { type Letter, letters } from "../letters/tables";
import { librarySettings } from "../library-settings";
import type { ScriptProperties } from "../ports";
import { unlessRefused } from "../refusal";
import { settings } from "../settings";
import type { Plan, WriteConflict } from "../storage/plan";
import { save } from "../storage/save";
import type { Snapshot } from "../storage/snapshot";
import { history, system } from "../system";
import type { Row, RowOf, Table } from "../table";
import { type Mailed, type Mirror, readMirror, writeMirror } from "./mirror";
import { sealsAfter, sealsIn, UNSEALED } from "./seals";

const LETTERS_REMEMBERED = 30;
const REQUESTS_OF_A_LETTER = 40;

export function appended(table: Table, rows: readonly Row[]): Change[] {
  return rows.map((after) => ({ table, before: null, after, milestones: [] }));
}

function mailedIn(changes: readonly Change[]): Mailed[] {
  return changes
    .flatMap(({ table, after }) => (table === letters && after ? [after as Letter] : []))
    .filter(({ status, reference, to }) => status === "sending" && reference && to)
    .map(({ id, kind, reference, name, about }) => ({
      id,
      kind,
      words: `${reference ?? ""} to ${name ?? ""}`,
      about: about.slice(0, REQUESTS_OF_A_LETTER),
    }));
}

function revokedAfter(known: Mirror["revoked"], changes: readonly Change[]): Mirror["revoked"] {
  const its = changes.filter(({ table }) => table === revocations);
  const touched = new Set(its.map(({ before, after }) => (after ?? before)?.reader));
  const rows = present(its.map(({ after }) => after as RowOf<typeof revocations> | null));
  return [...known.filter(({ reader }) => !touched.has(reader)), ...rows];
}

function copyToMirror(properties: ScriptProperties, draft: Draft, changes: readonly Change[]): void {
  const { revoked = [], mailed = [] } = readMirror(properties) ?? {};
  const isSettingsChanged = changes.some(({ table }) => table === settings);
  writeMirror(properties, {
    facts: draft.readable(system).map(({ name, value }) => [name, value ?? ""]),
    library: (isSettingsChanged && unlessRefused(() => draft.settings(librarySettings))) || draft.library,
    revoked: revokedAfter(revoked, changes),
    mailed: [...mailed, ...mailedIn(changes)].slice(-LETTERS_REMEMBERED),
  });
}

function updateMirror(properties: ScriptProperties, draft: Draft, changes: readonly Change[]): void {
  try {
    copyToMirror(properties, draft, changes);
  } catch {
    // The write is saved all the same. A mirror that is behind does no harm, and the next write mends it.
  }
}

/** Gives the mirror every link that is revoked. The draft must have read them all, and changed nothing yet. */
export function mirrorRevokedLinks(properties: ScriptProperties, draft: Draft): void {
  copyToMirror(properties, draft, appended(revocations, draft.readable(revocations)));
}

export interface Write {
  /** What History shows as the action. */
  readonly name: string;
  readonly remarks: readonly (Remark & Pick<Marks, "step" | "undoes">)[];
  /** Rows to add besides the draft's own changes. */
  readonly rows?: readonly Change[];
  readonly plans?: readonly Plan[];
}

export function guardedSave(
  context: CallContext,
  snapshot: Snapshot,
  draft: Draft,
  { name, remarks, rows = [], plans = [] }: Write,
): WriteConflict[] {
  const seals = sealsIn(draft.fact("seals")) ?? UNSEALED;
  const stamp = { when: draft.now, who: draft.user, action: name };
  const lines = remarks.map(({ step, undoes, ...remark }, at) =>
    lineOf(remark, stamp, { step, undoes, "#": seals.serial + at + 1 }),
  );
  const added = [...appended(history, lines), ...rows];
  if (added.length === 0 && !draft.hasChanges() && plans.every(({ edits }) => edits.length === 0)) {
    // A repeated submission writes nothing, but its first try may have died before it reached the mirror.
    const mirrored = new Map(readMirror(context.ports.properties)?.facts).get("seals");
    if (mirrored && mirrored !== draft.fact("seals")) updateMirror(context.ports.properties, draft, []);
    return [];
  }
  draft.setFact("seals", JSON.stringify(sealsAfter(seals, [...draft.changes(), ...added], lines.length)));
  const conflicts = save(context, snapshot, [...draft.changes(), ...added], plans);
  updateMirror(context.ports.properties, draft, draft.changes());
  return conflicts;
}
