// Sorts rows into new, duplicate and problem. A preview and an import both come through here, so they agree.
import type { Draft } from "../../../engine/draft";
import type { Need } from "../../../engine/needs";
import { Refusal, refuse } from "../../../engine/refusal";
import { shortened } from "../../../values/text";
import type { Importer, SentRow, Verdict } from "./importer";

/** A write must stay under 2 MB. The margin is for the counters and the stored answer. */
export const BYTES_IN_A_WRITE = 1_850_000;

export const TOO_MANY_COPIES =
  "That is more copies than can be accessioned at once. Enter them in parts, in the sidebar.";

export type Parsed = { readonly row: number; readonly bytes: number } & (
  { readonly entry: unknown } | { readonly refused: Verdict }
);

function problemFrom(error: unknown): Verdict {
  if (!(error instanceof Refusal)) throw error;
  return { status: "problem", notes: error.problems.map(({ message }) => message) };
}

export function parseRow(importer: Importer, { row, values }: SentRow): Parsed {
  try {
    const entry = importer.parse(values);
    const bytes = importer.bytes(entry);
    if (bytes > BYTES_IN_A_WRITE) refuse(TOO_MANY_COPIES);
    return { row, bytes, entry };
  } catch (error) {
    return { row, bytes: 0, refused: problemFrom(error) };
  }
}

export function classifyReads(importer: Importer, rows: readonly Parsed[]): readonly Need[] {
  return importer.reads(rows.flatMap((row) => ("entry" in row ? [row.entry] : [])));
}

/** Returns a function to classify a row. Warnings become notes, as nobody can confirm them row by row. */
export function classifier(importer: Importer, draft: Draft, isPreview = false): (row: Parsed) => Verdict {
  const intake = importer.intake(draft, isPreview);
  const judge = (row: Parsed): Verdict => {
    try {
      return "entry" in row ? draft.attempt(() => intake.take(row.entry, row.row)) : row.refused;
    } catch (error) {
      return problemFrom(error);
    }
  };
  return (row) => {
    const { notes = [], ...verdict } = judge(row);
    const all = [...notes, ...draft.warnings.splice(0).map(({ message }) => message)];
    return all.length > 0
      ? { ...verdict, notes: all.slice(0, 10).map((note) => shortened(note, 400)) }
      : verdict;
  };
}
