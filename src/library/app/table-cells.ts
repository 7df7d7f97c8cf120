// A tab's records as plain cells, for the Export dialog and command to write out.
import type { CallContext } from "../../engine/call-context";
import { whole } from "../../engine/needs";
import type { Cell } from "../../engine/ports";
import { refuse } from "../../engine/refusal";
import { read } from "../../engine/storage/load";
import { plainRow, type Row } from "../../engine/table";
import { TABLES } from "./areas";

export const TABLE_NAMES = TABLES.filter(({ hidden }) => !hidden).map(({ name }) => name);

export interface TableCells {
  readonly today: string;
  readonly columns: readonly { name: string; label: string; kind: "text" | "number" | "day" }[];
  /** For each row: its cells, then a [heading, cell] pair for each column that staff have added. */
  readonly rows: readonly (readonly [cells: Cell[], added: readonly (readonly [string, Cell])[]])[];
}

export function tableCells(context: CallContext, sent: { table: string }): TableCells {
  const table =
    TABLES.find(({ name, hidden }) => name === sent.table && !hidden) ??
    refuse(`There is no tab ${sent.table}.`);
  const records = read(context, [whole(table)]);
  const all = records.all(table) as Row[];
  const columns = Object.entries(table.columns).map(([name, column]) => {
    const filled = all.find((row) => row[name] != null);
    const isNumber = filled && !column.format && typeof column.write(filled[name]).value === "number";
    const kind = column.format?.type === "DATE" ? "day" : isNumber ? "number" : "text";
    return { name, label: column.header, kind } as const;
  });
  return {
    today: records.today,
    columns,
    rows: all.map((row) => [Object.values(plainRow(table, row)), records.staffCells(table, row)]),
  };
}
