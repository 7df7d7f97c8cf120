import type { Draft } from "../../engine/draft";
import type { Records } from "../../engine/records";
import { numberSettings } from "../common/numbering";
import type { Copy } from "./copies";

export const ACCESSION_SERIES = "accession number";

/** The highest running number that these copies, void ones too, have in the present series. */
export function highestInSeries(records: Records, all: readonly Pick<Copy, "accessionNumber">[]): number {
  const prefix = (records.settings(numberSettings).accessionPrefix ?? "").toUpperCase();
  return all.reduce((highest, { accessionNumber }) => {
    const digits = accessionNumber.toUpperCase().startsWith(prefix)
      ? accessionNumber.slice(prefix.length)
      : "";
    return /^0*\d{1,15}$/.test(digits) ? Math.max(highest, Number(digits)) : highest;
  }, 0);
}

export function nextAccessionNumber(draft: Draft): string {
  const { accessionPrefix, accessionDigits } = draft.settings(numberSettings);
  return (accessionPrefix ?? "") + String(draft.take(ACCESSION_SERIES)).padStart(accessionDigits, "0");
}

/** Advances the accession counter past `used`, so that the number is not given out again. */
export function numberAfter(draft: Draft, used: number): void {
  if (used >= draft.upcoming(ACCESSION_SERIES)) draft.restart(ACCESSION_SERIES, used + 1);
}
