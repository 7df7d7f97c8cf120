import type { FieldFacts } from "./protocol";

/** The part of a field that needs no records: its label, and how its value is read. */
export interface Parser<T> extends FieldFacts {
  /** Turns what was sent into a value, or refuses. It is not called for a blank. */
  parse(sent: unknown): NonNullable<T>;
  /** Never set. It exists only so that TypeScript can infer the value's type. */
  readonly value?: [T];
}
