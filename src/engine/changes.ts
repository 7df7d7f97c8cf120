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

/** A row's cells as History keeps them, by column. */
export type Cells = Readonly<Record<string, Cell>>;

/** A change to a tab by row number. An inserted row takes this number, and pushes down the one that had it. */
export interface Patch {
  readonly table: Table;
  readonly is: "set" | "insert" | "remove";
  readonly row: number;
  readonly cells?: Cells;
}

/** Something for History to say. `before` is null for a new record, and `after` for one that has gone. */
export interface Remark {
  readonly record: string;
  readonly note: string | null;
  readonly before: object | null;
  readonly after: object | null;
}

/** Whole rows that a table has gained or lost, or the keys and new cells of some. History has one line for many. */
export interface RowsChanged {
  readonly table: Table;
  readonly is: "added" | "removed" | "changed";
  readonly cells: Cells;
  readonly note: string | null;
}

/** What Repair does about one thing: it changes the tab, or tells History, or both. */
export interface Amendment {
  readonly patch?: Patch;
  readonly remark?: Remark;
  readonly rows?: readonly RowsChanged[];
  /** The record, if it is left otherwise than its steps left it, so that they can no longer be undone. */
  readonly alters?: readonly [Table, Key];
}
