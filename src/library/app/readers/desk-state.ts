// The part of the readers' catalogue that changes by the minute: what is out, what has come, and who may look.
import { type Link, EVERYBODY, revocations } from "../../../engine/auth/links";
import { MustWait } from "../../../engine/auth/reader";
import { keepText, keptText } from "../../../engine/cached-text";
import type { CallContext } from "../../../engine/call-context";
import { skim, whole } from "../../../engine/needs";
import type { Records } from "../../../engine/records";
import { readMirror } from "../../../engine/safeguards/mirror";
import { read } from "../../../engine/storage/load";
import type { Fact } from "../../../engine/system";
import type { RowOf } from "../../../engine/table";
import { codeKey, sameCode } from "../../../values/text";
import { catalogueSettings } from "../../catalogue/catalogue-settings";
import { copies } from "../../catalogue/copies";
import { dueOf, showDue } from "../../loans/lateness";
import { hasLapsed, isOpen } from "../../loans/queue";
import { holds, loans, RESERVE_PERIODS, reserves } from "../../loans/tables";
import { everyJournal } from "../../serials/subscriptions";
import { isRecent, type Journals, journalsIn } from "./journal-list";

/** For so long the state is used with no question asked. */
const TRUSTED_SECONDS = 60;
/** After this it is read even if Shelfward has saved nothing, so that what was typed in a tab shows. */
const OLDEST_MS = 5 * 60_000;
/** While the visitors' reads are used up, it may get this old. */
const OLDEST_WHEN_BUSY_MS = 3_600_000;
const [STATE, TRUSTED] = ["desk", "desk is trusted"];

/** What the loans desk knows of a copy, if anything. */
export interface Use {
  /** If it is out: the day, to sort by, and the same in words. */
  readonly due?: readonly [day: string, words: string];
  readonly waiting?: number;
  /** If it is on reserve, for how long it is lent. */
  readonly period?: string;
}

export interface DeskState {
  readonly library: string;
  readonly isPublic: boolean;
  readonly revoked: readonly RowOf<typeof revocations>[];
  readonly catalogueStamp: string;
  readonly uses: readonly (readonly [copy: string, use: Use])[];
  readonly journals: Journals;
}

const queues = skim(holds, ["copy", "status", "heldUntil"]);
// No cell of these is read, but naming them refuses one that is known to be mixed up.
const NAMED = [copies, ...everyJournal.map(({ table }) => table)].map((table) => ({ table, columns: [] }));
const READS = [whole(loans), whole(reserves), queues, whole(revocations), ...NAMED];

function usesIn(records: Records): DeskState["uses"] {
  const uses = new Map<string, Use>();
  const note = (copy: string, use: Use): unknown =>
    uses.set(codeKey(copy), { ...uses.get(codeKey(copy)), ...use });
  // A loan that cannot be read is a book that is out all the same.
  for (const { key } of records.faults(loans)) note(key, { due: ["", ""] });
  for (const loan of records.readable(loans)) note(loan.copy, { due: [dueOf(loan), showDue(records, loan)] });
  for (const { copy, period } of records.readable(reserves))
    note(copy, { period: RESERVE_PERIODS.get(period) });
  for (const hold of records.skim(queues))
    if (isOpen(hold) && !hasLapsed(records, hold))
      note(hold.copy, { waiting: (uses.get(codeKey(hold.copy))?.waiting ?? 0) + 1 });
  return [...uses];
}

function stateIn(records: Records, journals: Journals): DeskState {
  return {
    library: records.library.name,
    isPublic: records.settings(catalogueSettings).publicCatalogue,
    revoked: records.all(revocations),
    // A workbook that has gone back to an earlier version counts the same stamps again.
    catalogueStamp: [records.fact("catalogueStamp"), records.fact("wentBack")].join(),
    uses: usesIn(records),
    journals,
  };
}

interface Label {
  readonly at: number;
  /** Changes with every write. */
  readonly seals: string;
  /** Changes with whatever decides who may see the catalogue. */
  readonly access: string;
}

function labelOf(at: number, fact: (name: Fact) => string | null | undefined): Label {
  return { at, seals: fact("seals") ?? "", access: [fact("accessStamp"), fact("damage")].join() };
}

/** Reads the workbook only if the mirror shows that it has changed since `kept`, or that is old. */
function checked(context: CallContext, kept?: DeskState, then?: Label): DeskState {
  const { cache, clock, properties } = context.ports;
  const facts = new Map(readMirror(properties)?.facts);
  const now = labelOf(clock.milliseconds(), (name) => facts.get(name));
  const age = then ? Math.abs(now.at - then.at) : Infinity;
  if (kept && now.seals === then?.seals && age < OLDEST_MS) return kept;
  try {
    const journals = kept && isRecent(kept.journals, now.at) ? kept.journals : undefined;
    const records = read(context, journals ? READS : [...READS, ...everyJournal]);
    const state = stateIn(records, journals ?? journalsIn(records, now.at));
    keepText(
      cache,
      STATE,
      labelOf(now.at, (name) => records.fact(name)),
      JSON.stringify(state),
    );
    return state;
  } catch (error) {
    if (kept && error instanceof MustWait && now.access === then?.access && age < OLDEST_WHEN_BUSY_MS)
      return kept;
    throw error;
  }
}

export function deskState(context: CallContext): DeskState {
  const { cache } = context.ports;
  const cached = keptText<Label>(cache, STATE);
  const text = cached?.text();
  const kept = text ? (JSON.parse(text) as DeskState) : undefined;
  if (kept && cache.getAll([TRUSTED])[TRUSTED]) return kept;
  const state = checked(context, kept, cached?.label);
  cache.putAll({ [TRUSTED]: "yes" }, TRUSTED_SECONDS);
  return state;
}

export function isRevoked({ revoked }: DeskState, { email, made }: Link): boolean {
  return revoked.some(
    ({ reader, when }) => when >= made && (sameCode(reader, email) || sameCode(reader, EVERYBODY)),
  );
}
