// Keeps the status sheet up to date, from the two triggers.
import type { CallContext } from "../../../engine/call-context";
import { NOTHING_SENT, type OutboxRun, workOffOutbox } from "../../../engine/letters/outbox";
import { TIME_ALLOWED_MS } from "../../../engine/perform";
import { catchUp, isBehind, markBehind } from "../../../engine/published";
import { Damaged, messageOf, refuse } from "../../../engine/refusal";
import { upgradeUnattended } from "../../../engine/set-up/upgrade";
import { read } from "../../../engine/storage/load";
import { blueprint } from "../blueprint";
import { resumeMoving } from "../upkeep/old-rows";
import { statusReads, statusRows } from "./status-columns";
import { writesFor } from "./status-edits";
import { noteTrouble, statusFile } from "./status-file";
import { statusSettings } from "./status-settings";
import { ensureList } from "./status-tabs";

/** Returns false if time ran out. No position is saved, because the next run compares every row again. */
function refresh(context: CallContext, started: number): boolean {
  const { ports } = context;
  const file = statusFile(ports);
  // The Sheets service would still write to a workbook in the bin, so ask Drive whether the file exists.
  const sheets = file && ports.documents.exists(file.id, "file") ? ports.others.open(file.id) : null;
  const records = read({ ...context, unattended: "showing" }, sheets ? statusReads : []);
  const isOn = records.settings(statusSettings).statusSheet;
  if (isOn && !sheets) refuse("It is not in Drive, and Set up will make a new one.");
  const writes = sheets ? writesFor(ensureList(sheets), isOn ? statusRows(records) : []) : [];
  for (const [index, edits] of writes.entries()) {
    if (index > 0 && ports.clock.milliseconds() - started >= TIME_ALLOWED_MS) return false;
    sheets?.write(edits, []);
  }
  if (records.fact("statusSheetTrouble")) noteTrouble(context, "");
  return true;
}

/** A failure stops nothing else: Today shows it, and the next run tries again. */
function refreshIfBehind(context: CallContext, started: number): void {
  try {
    if (isBehind(context.ports)) catchUp(context.ports, () => refresh(context, started));
  } catch (error) {
    // Today tells of the damage itself. The sheet stays as it was, and is refreshed after Repair.
    if (error instanceof Damaged) return;
    try {
      noteTrouble(context, messageOf(error));
      // Only a successful refresh clears the warning from Today, so make sure that another refresh is due.
      markBehind(context.ports);
    } catch {
      // The staff workbook is unreachable too. The sheet stays marked as behind, so the next run retries.
    }
  }
}

/** Forces a refresh each morning, because typing straight into a tab does not mark the sheet as behind. */
export function compareStatusSheet(context: CallContext, started: number): void {
  markBehind(context.ports);
  refreshIfBehind(context, started);
}

/** What the frequent trigger does. Letters come first, once the workbook is up to date. */
export function frequentRun(context: CallContext): OutboxRun {
  if (upgradeUnattended(context, blueprint)) return NOTHING_SENT;
  const started = context.ports.clock.milliseconds();
  try {
    const post = workOffOutbox(context, started);
    resumeMoving(context, started);
    return post;
  } finally {
    refreshIfBehind(context, started);
  }
}
