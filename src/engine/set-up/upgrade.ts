// A workbook of an older format is brought up to date by the first call that meets it.
import { Records } from "../records";
import { Refusal } from "../refusal";
import { loadUnchecked } from "../storage/load";
import { FORMAT_VERSION } from "../system";
import type { CallContext } from "../call-context";
import { type Blueprint, FORMAT_KEY, setUp } from "./set-up";
import { storedFormatVersion } from "./tabs";

/** False if there was nothing to do. A copy of a workbook waits for a person to set it up. */
function upgrade(context: CallContext, blueprint: Blueprint): boolean {
  const { properties, sheets } = context.ports;
  if (properties.get(FORMAT_KEY) === String(FORMAT_VERSION)) return false;
  const version = storedFormatVersion(context, sheets.tabs());
  if (version === 0 || version >= FORMAT_VERSION) return false;
  const records = new Records(loadUnchecked(context, []));
  if (records.fact("workbookId") !== sheets.id()) return false;
  const { name, country } = records.library;
  setUp(context, blueprint, { name, country }, false);
  return true;
}

/** An older workbook refuses all work before any of it is done, so the work can simply be tried again. */
export function upgrading<T>(context: CallContext, blueprint: () => Blueprint, work: () => T): T {
  try {
    return work();
  } catch (error) {
    if (error instanceof Refusal && upgrade(context, blueprint())) return work();
    throw error;
  }
}
