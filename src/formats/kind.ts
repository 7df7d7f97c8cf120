import type { DateOrder } from "../values/days";
import type { Grid } from "./grid";

/** A record's fields, named as in the form that enters one. Null is a cell that could not be used. */
export interface RecordValues {
  readonly [name: string]: string | number | null | undefined | readonly RecordValues[];
}

export function textIn(values: RecordValues, name: string): string | null {
  const value = values[name];
  return value === undefined || typeof value === "object" ? null : String(value);
}

/** Something that a file's column may hold. */
export interface Column {
  readonly name: string;
  readonly label: string;
  /** Its usual headings, the likeliest first, as `headingKey` writes them. */
  readonly headings: readonly RegExp[];
  /** Headings that mean this column only if the file has no column for `unless`. */
  readonly otherwise?: { readonly headings: RegExp; readonly unless: string };
  /** Columns that can stand in for this one, if it is required. */
  readonly or?: readonly string[];
  /** More headings, for a value that may be spread over several columns. */
  readonly also?: RegExp;
  /** If set, a file's column is guessed to be this one only if some of its cells pass. */
  readonly fits?: (cell: string) => boolean;
  /** A column is guessed to be this one, whatever its heading, if most of its cells pass. */
  readonly shows?: (cell: string) => boolean;
}

/** The rows that are records, by what their columns hold. */
export interface Cells {
  heading(column: string): string;
  /** Empty if the file has no such column. */
  at(record: number, column: string): string;
  /** The filled cells of every column that holds it. */
  allAt(record: number, column: string): string[];
  down(column: string): string[];
}

export interface Conventions {
  /** The library's own. */
  readonly currency: string;
  readonly dateOrder: DateOrder;
  /** Default values, for records that lack them. */
  readonly fill: RecordValues;
}

/** What a cell was taken to mean, and what the user should know of that. */
export interface Reading<T> {
  readonly value: T;
  readonly note?: string;
}

/** Reads a column's cells, using the whole column to settle things such as the order of dates. */
export interface ColumnReader<T> {
  readonly notes: readonly string[];
  read(record: number): Reading<T>;
}

/** An index for finding records that may be duplicates. */
export interface LookAlikes<T> {
  add(values: RecordValues, item: T): void;
  of(values: RecordValues): T[];
}

export interface RecordReading {
  readonly values: RecordValues;
  readonly notes: readonly string[];
  /** Why its values cannot be trusted, if they cannot. */
  readonly fault?: string;
}

export interface RecordReader {
  readonly notes: readonly string[];
  /** The rows of each record, if a record may span several, as a bill does. `read` gets the first. */
  readonly groups?: readonly (readonly number[])[];
  read(record: number): RecordReading;
}

/** A kind of record that can be imported. */
export interface Kind {
  /** The name that scripts use, which is the plural of the noun: "requests". */
  readonly name: string;
  readonly noun: string;
  /** The plural for messages, if `name` would mislead: a record of "copies" is a book, not a copy. */
  readonly nouns?: string;
  /** What the dialog says of the files that it takes. */
  readonly about: string;
  /** The fields that the dialog asks for first. */
  readonly usuallyLacks: readonly string[];
  /** The first column is required in every file. */
  readonly columns: readonly [Column, ...Column[]];
  /** Turns a table that has several records on a row into one that has a row for each. */
  reshape?(grid: Grid): Grid;
  reader(cells: Cells, conventions: Conventions): RecordReader;
  /** The values shown in a preview and returned to scripts. */
  summary(values: RecordValues): RecordValues;
  lookAlikes<T>(): LookAlikes<T>;
}
