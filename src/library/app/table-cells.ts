// A tab's records as plain cells, for the Export dialog and command to write out.
import type { CallContext } from "../../engine/call-context";
import { whole } from "../../engine/needs";
import type { Cell } from "../../engine/ports";
import { refuse } from "../../engine/refusal";
import { read } from "../../engine/storage/load";
import type { Row } from "../../engine/table";
import { copies, type Copy } from "../catalogue/copies";
import type { Part } from "../catalogue/description";
import { describe, titlesOf } from "../catalogue/titles";
import { TABLES } from "./areas";

export const TABLE_NAMES = TABLES.filter(({ hidden }) => !hidden).map(({ name }) => name);

export interface TitleCells {
  /** Only the parts that it has. */
  readonly description: Readonly<Partial<Record<Part, string>>>;
  /** `row` is the copy's place in `rows`. */
  readonly copies: readonly ({ readonly row: number } & Pick<
    Copy["details"],
    "volume" | "location" | "source"
  >)[];
}

export interface TableCells {
  readonly today: string;
  readonly columns: readonly { name: string; label: string; kind: "text" | "number" | "day" }[];
  /** For each row: its cells, then a [heading, cell] pair for each column that staff have added. */
  readonly rows: readonly (readonly [cells: Cell[], added: readonly (readonly [string, Cell])[]])[];
  /** For the Catalogue, in place of its Details column. */
  readonly titles?: readonly TitleCells[];
}

function titleCells(all: readonly Copy[]): TitleCells[] {
  return titlesOf(all.map((copy, row) => ({ ...copy, row }))).map((title) => ({
    description: Object.fromEntries(Object.entries(describe(title)).filter(([, text]) => text)),
    copies: title.copies.map(({ row, details: { volume, location, source } }) => ({
      row,
      volume,
      location,
      source,
    })),
  }));
}

export function tableCells(context: CallContext, sent: { table: string }): TableCells {
  const table =
    TABLES.find(({ name, hidden }) => name === sent.table && !hidden) ??
    refuse(`There is no tab ${sent.table}.`);
  const records = read(context, [whole(table)]);
  const all = records.all(table) as Row[];
  const isCatalogue = table.name === copies.name;
  const shown = Object.entries(table.columns).filter(([name]) => !(isCatalogue && name === "details"));
  const columns = shown.map(([name, column]) => {
    const filled = all.find((row) => row[name] != null);
    const isNumber = filled && !column.format && typeof column.write(filled[name]).value === "number";
    const kind = column.format?.type === "DATE" ? "day" : isNumber ? "number" : "text";
    return { name, label: column.header, kind } as const;
  });
  return {
    today: records.today,
    columns,
    rows: all.map((row) => [
      shown.map(([name, column]) => column.plain(row[name])),
      records.staffCells(table, row),
    ]),
    titles: isCatalogue ? titleCells(records.all(copies)) : undefined,
  };
}
