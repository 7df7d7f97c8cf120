import type { Action } from "../../../engine/action";
import type { Draft } from "../../../engine/draft";
import type { Fields } from "../../../engine/fields";
import type { Need } from "../../../engine/needs";
import type { Values } from "../../../engine/protocol";

/** A record of a file, as the fields of the form in which it might have been typed. */
export interface SentRow {
  /** Its row in the file, by which the notes name it. */
  readonly row: number;
  readonly values: Values;
}

export interface Verdict {
  readonly status: "new" | "duplicate" | "problem";
  readonly notes?: readonly string[];
  /** The number that a new record was given. */
  readonly number?: string;
  /** What the file left to the workbook to settle, such as the request that an ISBN belongs to. */
  readonly found?: Readonly<Record<string, string | null>>;
}

export interface Intake<E> {
  /** Adds a row, unless it is a duplicate. If it refuses, what it changed in the draft is undone. */
  take(entry: E, row: number): Verdict;
}

/** How one kind of record comes into the workbook. E is a row whose fields have passed their checks. */
export interface Importer<E = unknown> extends Pick<Action, "role" | "form"> {
  /** As scripts call it, which is the plural of the noun: "requests". */
  readonly name: string;
  readonly noun: string;
  readonly fields: Fields;
  /** Refuses a row whose fields would be refused if they were typed. */
  parse(values: Values): E;
  /** No less than the bytes that the row adds to a write, with its History. */
  bytes(entry: E): number;
  reads(entries: readonly E[]): readonly Need[];
  /** A preview's draft is thrown away, so it need hold only what a later row could clash with. */
  intake(draft: Draft, isPreview: boolean): Intake<E>;
}
