// What a draft hands over to be saved.
import type { Cell } from "./ports";
import type { Seat } from "./records";
import type { Key, Row, Table } from "./table";

/** A record's state partway through an action, with a note. Each gets its own line in History. */
export interface Milestone {
  readonly note: string;
  readonly row: Row | null;
}

export interface Change {
  readonly table: Table;
  readonly before: Row | null;
  readonly after: Row | null;
  readonly milestones: readonly Milestone[];
  /** Where a removed row stood, or where one that is being put back should go. */
  readonly seat?: Seat;
  /** The row's key is a number that the library gave out, which must stay used. */
  readonly isGivenOut?: boolean;
}

/** What one step did to a draft. Most drafts hold one step; a batch of scans holds one for each book. */
export interface Footprint {
  readonly changes: readonly Change[];
  /** The records that it looked up by key, whether or not they were there. */
  readonly lookups: readonly (readonly [Table, Key])[];
  readonly affects: readonly string[];
  readonly restsOn: readonly string[];
}

/** `words` say what it did. */
export interface EndedStep extends Footprint {
  readonly number: number;
  readonly words: string;
}

/**
 * A History line given as raw cells, so that it can describe an unreadable row. If `row` is set, the cells in
 * `after` are also written to that row.
 */
export interface Amendment {
  readonly table: Table;
  readonly record: string;
  readonly note: string;
  readonly row?: number;
  readonly before: Readonly<Record<string, Cell>> | null;
  readonly after: Readonly<Record<string, Cell>> | null;
}
