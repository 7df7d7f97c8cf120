// Check the workbook, when somebody asks and each morning. Either leaves what it found for Today to show.
import type { CallContext } from "../../../engine/call-context";
import type { Amendment } from "../../../engine/changes";
import { Amender, type Damage } from "../../../engine/check/damage";
import type { Draft } from "../../../engine/draft";
import { type Need, rowsWith } from "../../../engine/needs";
import { TIME_ALLOWED_MS, transact } from "../../../engine/perform";
import type { Records } from "../../../engine/records";
import { unlessRefused } from "../../../engine/refusal";
import { defineReport } from "../../../engine/report";
import { summaryOf } from "../../../engine/safeguards/known-damage";
import { forgetKeysOfCorrected } from "../../buying/requests/match-keys";
import { copies } from "../../catalogue/copies";
import { MORNING_RUN } from "../../common/morning-work";
import { checkReads, findings, standingWarnings } from "./findings";

export function noteDamage(draft: Draft, damage: readonly Damage[]): void {
  const summary = summaryOf(damage);
  if (summary || draft.fact("damage")) draft.setFact("damage", summary);
}

/** The check ran without the lock, so what it found is kept only if nothing has been written since. */
function tellToday(context: CallContext, records: Records, damage: readonly Damage[]): void {
  if (summaryOf(damage) === (records.fact("damage") ?? "")) return;
  unlessRefused(() =>
    transact(context, "check", [], (draft) => {
      if (draft.fact("seals") === records.fact("seals")) noteDamage(draft, damage);
    }),
  );
}

export const checkReport = defineReport({
  name: "check",
  title: "Check the workbook",
  summary:
    "Works out every balance again, sets the tabs against History, and lists anything that differs or cannot be read.",
  empty:
    "Nothing is wrong: every tab agrees with History, and every balance with the ledger, the orders and the bills.",
  filters: {},
  reads: () => checkReads,
  rows(records, _, context) {
    const { damage } = findings(records);
    tellToday(context, records, damage);
    return [...standingWarnings(records), ...damage];
  },
  steps: (rows) => (rows.some(({ putRight }) => putRight) ? [{ label: "Repair", action: "repair" }] : []),
  columns: (shows) => ({
    problem: shows.text("Problem", (row) => row.words),
    canRepair: shows.flag("Can be repaired", (row) => row.putRight !== undefined),
  }),
});

/** What the morning's check found, less the hand edits that History has since been told of. */
interface Untold {
  readonly allowed: readonly Amendment[];
  readonly isDamaged: boolean;
}

function tellHistory(draft: Draft, { allowed, isDamaged }: Untold): Untold {
  const isDone = new Amender(draft).make(allowed);
  forgetKeysOfCorrected(draft);
  if (isDone && !isDamaged)
    for (const name of ["catchingUp", "restoring"] as const) if (draft.fact(name)) draft.setFact(name, "");
  return { allowed: allowed.slice(draft.amendments.length), isDamaged };
}

function checkAndTellHistory(draft: Draft): Untold {
  const { damage, allowed } = findings(draft);
  noteDamage(draft, damage);
  return tellHistory(draft, { allowed, isDamaged: damage.length > 0 });
}

/** More than one write can tell History of. */
const CORRECTIONS_A_WRITE = 2000;

/** The next copies that were corrected by hand, whose match keys must be forgotten. */
function correctedCopies({ allowed }: Untold): Need {
  const numbers = allowed.flatMap(({ alters, remark }) =>
    remark && alters?.[0] === copies ? alters[1] : [],
  );
  return rowsWith(copies, "accessionNumber", numbers.slice(0, CORRECTIONS_A_WRITE));
}

/**
 * Returns whether it found damage. It keeps the lock, so that one check serves for many writes. It leaves most of
 * the run's time for the rest, even if History is behind.
 */
export function checkInTheMorning(context: CallContext, started: number): boolean {
  const { clock, lock } = context.ports;
  return lock.holding(() => {
    let untold = transact(context, MORNING_RUN, checkReads, checkAndTellHistory).result;
    const until = Math.min(clock.milliseconds() + TIME_ALLOWED_MS / 4, started + TIME_ALLOWED_MS);
    const tellMore = (draft: Draft): Untold => tellHistory(draft, untold);
    while (untold.allowed.length > 0 && clock.milliseconds() < until)
      untold = transact(context, MORNING_RUN, [correctedCopies(untold)], tellMore).result;
    return untold.isDamaged;
  });
}
