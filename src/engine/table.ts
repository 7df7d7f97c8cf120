import { mapValues } from "../values/lists";
import { codeKey } from "../values/text";
import { type Column, type Reading, Unreadable } from "./columns";
import type { Cell } from "./ports";

interface TableOptions {
  /** The tab's name when it is made. Staff may rename it. */
  readonly name: string;
  /** The tab id that set-up assigns. It finds a renamed tab even in a copy, which has no cached layout. */
  readonly id: number;
  /** What one row is called in messages: "request". */
  readonly noun: string;
  readonly about: string;
  readonly hidden?: boolean;
  /** Hides the tab until its first row is written, since many libraries will never use it. */
  readonly hiddenUntilUsed?: boolean;
  /** Only actions should change the tab, so the sheet warns anybody who types in it. */
  readonly guarded?: boolean;
  /** Staff get no warning when they type in it, but Check reports a changed cell all the same. */
  readonly watched?: boolean;
  /** Not even Undo takes a row off this log. */
  readonly neverShrinks?: boolean;
  /** Its changes stay out of History, except an edit that has a note. */
  readonly unrecorded?: boolean;
  /** History cannot vouch for this log, so a checksum of its rows is kept instead: see `seals.ts`. */
  readonly sealed?: boolean;
  /** Undo leaves it alone, and no step rests on its rows. A change that has a note is undone all the same. */
  readonly outsideUndo?: boolean;
  /** No step rests on a row merely by looking it up. */
  readonly incidental?: boolean;
  /** The status sheet shows data from this table, so a change here marks that sheet out of date. */
  readonly published?: boolean;
  /** The readers' catalogue keeps a copy of this table, so a change here renews the fact `catalogueStamp`. */
  readonly stamped?: boolean;
  /** The name of a date column. Rows that it dates in a closed year may move to a linked workbook. */
  readonly movesOut?: string;
  readonly frozenColumns?: number;
}

export type Row = Readonly<Record<string, unknown>>;

/** A tab whose rows are records of type R. */
export interface Table<R = unknown> extends TableOptions {
  readonly columns: Readonly<Record<string, Column<unknown>>>;
  /** The columns that tell one row from another. A table with none is a log, whose rows never change. */
  readonly key: readonly string[];
  /** Never set. It exists only so that TypeScript can infer the row type. */
  readonly row?: R;
}

export type RowOf<T extends Table> = NonNullable<T["row"]>;

export function defineTable<R>(
  table: TableOptions & {
    readonly columns: { readonly [K in keyof R]: Column<R[K]> };
    readonly key: readonly (keyof NoInfer<R> & string)[];
  },
): Table<Readonly<R>> {
  return table;
}

/** A record's key: one value, or one for each key column. */
export type Key = string | readonly string[];

export function keyText(key: Key): string {
  return typeof key === "string" ? codeKey(key) : key.map(codeKey).join(" ");
}

export function columnOf(table: Table, name: string): Column<unknown> {
  const column = table.columns[name];
  if (!column) throw new Error(`${table.name} has no column ${name}`);
  return column;
}

/** A column's value as the text by which rows are looked up. */
export function lookupText(table: Table, name: string, value: unknown): string {
  const plain =
    value && typeof value === "object" ? columnOf(table, name).plain(value) : (value as Cell | null);
  return String(plain ?? "");
}

/** The columns by which a row is recognised: its key or, in a log, its first column. */
export function landmarksOf(table: Table): readonly string[] {
  return table.key.length > 0 ? table.key : Object.keys(table.columns).slice(0, 1);
}

export function keyOf(table: Table, row: unknown): string[] {
  return table.key.map((name) => lookupText(table, name, (row as Row)[name]));
}

/** How History names a record: "Requests R-12". */
export function recordName(table: Table, key: Key): string {
  return `${table.name} ${typeof key === "string" ? key : key.join(" ")}`;
}

export type Conventions = Omit<Reading, "beside">;

/** A cell that does not hold what its column should. */
export class BadCell extends Error {
  constructor(
    readonly column: string,
    readonly wanted: string,
  ) {
    super(`${column} should hold ${wanted}`);
  }
}

/** Throws `BadCell`. */
export function readRow(
  table: Table,
  names: readonly string[],
  cellOf: (name: string) => Cell,
  conventions: Conventions,
): Row {
  const reading: Reading = {
    currency: conventions.currency,
    dateOrder: conventions.dateOrder,
    beside: cellOf,
  };
  const row: Record<string, unknown> = {};
  for (const name of names) {
    try {
      row[name] = columnOf(table, name).read(cellOf(name), reading);
    } catch (error) {
      throw error instanceof Unreadable ? new BadCell(name, error.message) : error;
    }
  }
  return row;
}

/** A row as History and the Archive keep it. */
export function plainRow(table: Table, row: unknown): Record<string, Cell> {
  return mapValues(table.columns, (column, name) => column.plain((row as Row)[name]));
}

/** The reverse of `plainRow`. Cells that are left out are empty. */
export function rowFromPlain<R>(
  table: Table<R>,
  plain: Readonly<Record<string, Cell>>,
  conventions: Conventions,
): R {
  return readRow(table, Object.keys(table.columns), (name) => plain[name] ?? "", conventions) as R;
}

export function withoutBlanks(plain: Readonly<Record<string, Cell>>): Record<string, Cell> {
  return Object.fromEntries(Object.entries(plain).filter(([, cell]) => cell !== ""));
}
