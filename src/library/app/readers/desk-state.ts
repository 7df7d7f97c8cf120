// The part of the readers' catalogue that changes by the minute: what is out, what has come, and who may look.
import { type Link, EVERYBODY, revocations } from "../../../engine/auth/links";
import { MustWait } from "../../../engine/auth/reader";
import { keepText, keptText } from "../../../engine/cached-text";
import type { CallContext } from "../../../engine/call-context";
import { skim, whole } from "../../../engine/needs";
import type { Records } from "../../../engine/records";
import { unlessRefused } from "../../../engine/refusal";
import { readMirror } from "../../../engine/safeguards/mirror";
import { read } from "../../../engine/storage/load";
import type { Fact } from "../../../engine/system";
import type { RowOf } from "../../../engine/table";
import { codeKey, sameCode } from "../../../values/text";
import { lineOfTitle } from "../../../values/title-line";
import { catalogueSettings } from "../../catalogue/catalogue-settings";
import { copies } from "../../catalogue/copies";
import { dueOf, showDue } from "../../loans/lateness";
import { hasLapsed, isOpen } from "../../loans/queue";
import { holds, loans, RESERVE_PERIODS, reserves } from "../../loans/tables";
import { issuesOf } from "../../serials/issues";
import { holdingsInWords } from "../../serials/journal-reports";
import { everyJournal, subscriptions } from "../../serials/subscriptions";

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
  readonly catalogueStamp: string | null;
  readonly uses: readonly (readonly [copy: string, use: Use])[];
  /** A line for each, as for a title. */
  readonly journals: readonly string[];
}

const queues = skim(holds, ["copy", "status", "heldUntil"]);
// No cell of the Catalogue is read, but naming it refuses one that is known to be mixed up.
const READS = [
  whole(loans),
  whole(reserves),
  queues,
  whole(revocations),
  ...everyJournal,
  { table: copies, columns: [] },
];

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

function stateIn(records: Records): DeskState {
  return {
    library: records.library.name,
    isPublic: records.settings(catalogueSettings).publicCatalogue,
    revoked: records.all(revocations),
    catalogueStamp: records.fact("catalogueStamp"),
    uses: usesIn(records),
    journals: records.readable(subscriptions).map((journal) => {
      const holdings = holdingsInWords(unlessRefused(() => issuesOf(records, journal)) ?? []);
      return lineOfTitle({ title: journal.title, isbn: journal.issn, holdings }, []);
    }),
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
    const records = read(context, READS);
    const state = stateIn(records);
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
