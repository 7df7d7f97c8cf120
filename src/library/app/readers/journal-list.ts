// The journals in the readers' catalogue, each with the issues that have come.
import type { Records } from "../../../engine/records";
import { unlessRefused } from "../../../engine/refusal";
import { lineOfTitle } from "../../../values/title-line";
import { issuesOf } from "../../serials/issues";
import { holdingsInWords } from "../../serials/journal-reports";
import { subscriptions } from "../../serials/subscriptions";

/** Working out every journal's issues is slow, so it is not done again after each loan. */
const OLDEST_MS = 15 * 60_000;

export interface Journals {
  readonly at: number;
  /** A line for each, as for a title. */
  readonly lines: readonly string[];
}

export function isRecent({ at }: Journals, now: number): boolean {
  return Math.abs(now - at) < OLDEST_MS;
}

/** `everyJournal` must have been read. */
export function journalsIn(records: Records, at: number): Journals {
  const lines = records.readable(subscriptions).map((journal) => {
    const holdings = holdingsInWords(unlessRefused(() => issuesOf(records, journal)) ?? []);
    return lineOfTitle({ title: journal.title, isbn: journal.issn, holdings }, []);
  });
  return { at, lines };
}
