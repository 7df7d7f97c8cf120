import type { FormField } from "../../engine/protocol";
import type { BillFigures } from "../bill/bill-figures";
import type { Said } from "./entries";
import type { Typing } from "./use-entries";

/** Ties the controls of a form to what has been typed in it. */
export interface Binding extends Pick<Typing, "entries" | "type" | "commit"> {
  readonly problems: Said;
  /** Rows are lines of a grid, and not blocks. */
  readonly inGrid?: boolean;
  /** For a bill: what it comes to, as typed. */
  readonly figures?: BillFigures;
}

export interface FieldListProps {
  readonly fields: readonly FormField[];
  readonly binding: Binding;
  /** For the fields of a row: the name of the rows, and this row's key. */
  readonly row?: readonly [name: string, key: string];
}
