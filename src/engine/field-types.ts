// What a field is. The kinds of field are in fields.ts.
import type { Need } from "./needs";
import type { Parser } from "./parser";
import type { Option } from "./protocol";
import type { Records } from "./records";

export interface RecordOptions {
  readonly reads: readonly Need[];
  list(records: Records): Option[];
}

/** What a picker offers: records on file, or a list that never changes. */
export type Options = RecordOptions | (() => Option[]);

export interface Field<T> extends Parser<T> {
  readonly options?: Options;
  /** For a field that holds a list of rows, the fields of each row. */
  readonly fields?: Fields;
}

export type Fields = Readonly<Record<string, Field<unknown>>>;

/** A field that was left out is undefined. One that was sent empty is null, which clears a saved value. */
export type Optional<T> = Field<T | null | undefined>;

export type InputOf<F extends Fields> = { readonly [K in keyof F]: NonNullable<F[K]["value"]>[0] };
