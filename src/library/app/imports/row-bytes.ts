import type { Row, Table } from "../../../engine/table";

/** The bytes of overhead that the Sheets API adds to a formatted cell, and to a line of History. */
const CELL = 125;
const HISTORY_LINE = 1120;
/** What the Steps tab keeps of a new row, which is little more than its key. */
const STEP_ENTRY = 200;
/** An allowance for cells that the file does not supply: number, stage, dates, balances and empty text. */
const CELLS_ADDED = 20;
const NAME_MARKS = 10;

/** Allows for History, which stores the value as JSON inside JSON, escaping each quotation mark twice. */
function textBytes(value: unknown): number {
  const text = typeof value === "string" ? value : JSON.stringify(value);
  return (
    text.length +
    3 * (text.match(/["\\\n\t]/g)?.length ?? 0) +
    2 * (text.match(/[\u0080-\uffff]/g)?.length ?? 0)
  );
}

/** An upper bound on the bytes needed to write a new row. */
export function rowBytes(table: Table, values: object, matchKey?: string): number {
  let bytes = 3 * Object.keys(table.columns).length + CELL * CELLS_ADDED + HISTORY_LINE + STEP_ENTRY;
  for (const name in values) {
    const value = (values as Row)[name];
    if (value != null) bytes += CELL + 2 * (name.length + NAME_MARKS + textBytes(value));
  }
  return matchKey ? bytes + CELL + 2 * textBytes(matchKey) : bytes;
}

/** The same for a row that has been made, so that all its cells are known. A cell of JSON is weighed as JSON. */
export function madeRowBytes(table: Table, row: object): number {
  const empty = Object.values(row).filter((value) => value == null).length;
  return rowBytes(table, row) - CELL * (CELLS_ADDED - empty);
}
