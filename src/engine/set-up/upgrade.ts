// A workbook of an older format is brought up to date by the first call that meets it.
import { Records } from "../records";
import { LockIsBusy, Refusal } from "../refusal";
import { loadUnchecked } from "../storage/fetch";
import { NeedsSetUp } from "../storage/layout";
import { FORMAT_VERSION } from "../system";
import type { CallContext } from "../call-context";
import { StillUpdating } from "./migrate";
import { type Blueprint, FORMAT_KEY, setUp } from "./set-up";
import { storedFormatVersion } from "./tabs";

function mayBeOld({ ports }: CallContext): boolean {
  return ports.properties.get(FORMAT_KEY) !== String(FORMAT_VERSION);
}

/** Returns whether it upgraded. A copied workbook is never upgraded here: a person must run Set up. */
function upgrade(context: CallContext, blueprint: Blueprint): boolean {
  const { sheets } = context.ports;
  const version = storedFormatVersion(context, sheets.tabs());
  if (version === 0 || version >= FORMAT_VERSION) return false;
  const records = new Records(loadUnchecked(context, []));
  if (records.fact("workbookId") !== sheets.id()) return false;
  const { name, country } = records.library;
  try {
    setUp(context, blueprint, { name, country }, false);
  } catch (error) {
    // Nothing but its update keeps an old workbook locked for long.
    throw error instanceof LockIsBusy ? new StillUpdating() : error;
  }
  return true;
}

/** Runs the work; if an old workbook refuses it, upgrades and retries. The refusal precedes any write. */
export function upgrading<T>(context: CallContext, blueprint: () => Blueprint, work: () => T): T {
  try {
    return work();
  } catch (error) {
    // A workbook that has gone back to a version from before the update needs the update again.
    const isDue = error instanceof NeedsSetUp || (error instanceof Refusal && mayBeOld(context));
    if (isDue && !(error instanceof StillUpdating) && upgrade(context, blueprint())) return work();
    throw error;
  }
}

/**
 * For the frequent trigger, which starts an update or carries it on. Returns whether that took this run. To run
 * out of time is no failure here, since Google would mail it to the trigger's owner.
 */
export function upgradeUnattended(context: CallContext, blueprint: () => Blueprint): boolean {
  try {
    return mayBeOld(context) && upgrade(context, blueprint());
  } catch (error) {
    if (error instanceof StillUpdating) return true;
    throw error;
  }
}
