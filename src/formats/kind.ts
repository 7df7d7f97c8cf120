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
  /** Headings that mean it only in a file that has no column for `unless`. */
  readonly otherwise?: { readonly headings: RegExp; readonly unless: string };
  /** Columns that will do in its place, where it is needed. */
  readonly or?: readonly string[];
  /** More headings, for a value that may be spread over several columns. */
  readonly also?: RegExp;
  /** A column is not guessed to be this one unless some of its cells pass. */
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
  /** For the records that lack them. */
  readonly fill: RecordValues;
}

/** What a cell was taken to mean, and what the user should know of that. */
export interface Reading<T> {
  readonly value: T;
  readonly note?: string;
}

/** Reads the cells of a column, in the light of the whole of it. */
export interface ColumnReader<T> {
  readonly notes: readonly string[];
  read(record: number): Reading<T>;
}

/** Finds the records that another may repeat. */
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
  /** The rows of each record, where one may have several, as a bill does. `read` is given the first. */
  readonly groups?: readonly (readonly number[])[];
  read(record: number): RecordReading;
}

/** A kind of record that can be imported. */
export interface Kind {
  /** As scripts call it, which is the plural of the noun: "requests". */
  readonly name: string;
  readonly noun: string;
  /** Where the name will not do: a record of "copies" is a book, which may have several. */
  readonly nouns?: string;
  /** What the dialog says of the files that it takes. */
  readonly about: string;
  /** The fields that the dialog asks for first. */
  readonly usuallyLacks: readonly string[];
  /** No file can do without the first. */
  readonly columns: readonly [Column, ...Column[]];
  /** Turns a table that has several records on a row into one that has a row for each. */
  reshape?(grid: Grid): Grid;
  reader(cells: Cells, conventions: Conventions): RecordReader;
  /** The values that a preview shows and a script is told. */
  summary(values: RecordValues): RecordValues;
  lookAlikes<T>(): LookAlikes<T>;
}
