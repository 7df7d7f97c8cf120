import type { Draft } from "../draft";
import type { Need } from "../needs";
import type { Table } from "../table";

/** What is special about undoing changes to one table. Most tables need none. */
export interface UndoRule<R = unknown> {
  readonly table: Table<R>;
  /** What its functions read, besides the rows that the step changed. */
  readonly reads?: readonly Need[];
  /** For a log that is never rewritten: adds the opposite of a line, instead of removing the line. */
  reverse?(draft: Draft, line: R): void;
  /** How a row is marked when it must stay because its number was given out. */
  readonly voided?: Partial<R>;
  /** Runs last, and may warn or refuse. */
  check?(draft: Draft): void;
}

export function defineUndoRule<R>(rule: UndoRule<R>): UndoRule {
  return rule;
}
