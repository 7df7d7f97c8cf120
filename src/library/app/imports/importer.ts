import type { Action } from "../../../engine/action";
import type { Draft } from "../../../engine/draft";
import type { Fields } from "../../../engine/fields";
import type { Need } from "../../../engine/needs";
import type { Values } from "../../../engine/protocol";

/** One record of an imported file, as the values that its entry form would send. */
export interface SentRow {
  /** The record's row number in the file, for use in notes. */
  readonly row: number;
  readonly values: Values;
}

export interface Verdict {
  readonly status: "new" | "duplicate" | "problem";
  readonly notes?: readonly string[];
  /** The number that a new record was given. */
  readonly number?: string;
  /** Values that were looked up in the workbook, such as the request that an ISBN belongs to. */
  readonly found?: Readonly<Record<string, string | null>>;
}

export interface Intake<E> {
  /** Adds a row, unless it is a duplicate. If the row is refused, its changes to the draft are undone. */
  take(entry: E, row: number): Verdict;
}

/** How one kind of record comes into the workbook. E is a row whose fields have passed their checks. */
export interface Importer<E = unknown> extends Pick<Action, "role" | "form"> {
  /** The name used in scripts, which is the plural of `noun`: "requests". */
  readonly name: string;
  readonly noun: string;
  readonly fields: Fields;
  /** Refuses a row whose fields would be refused if they were typed. */
  parse(values: Values): E;
  /** An upper bound on the bytes that the row adds to a write, including its History. */
  bytes(entry: E): number;
  reads(entries: readonly E[]): readonly Need[];
  /** A preview's draft is discarded, so a preview may skip any change that later rows do not depend on. */
  intake(draft: Draft, isPreview: boolean): Intake<E>;
}
