import type { Row, Table } from "../../../engine/table";

/** What Google's API wraps round a value that has a format, and round a line of History. */
const CELL = 125;
const HISTORY_LINE = 1100;
/** The cells that a record is given besides those sent: its number, stage, dates, balances and empty text cells. */
const CELLS_ADDED = 20;
const NAME_MARKS = 10;

/** History holds a value again, as JSON inside JSON, which escapes each quotation mark twice. */
function textBytes(value: unknown): number {
  const text = typeof value === "string" ? value : JSON.stringify(value);
  return (
    text.length +
    3 * (text.match(/["\\\n\t]/g)?.length ?? 0) +
    2 * (text.match(/[\u0080-\uffff]/g)?.length ?? 0)
  );
}

/** No less than the bytes that writing a new row takes. */
export function rowBytes(table: Table, values: object, matchKey?: string): number {
  let bytes = 3 * Object.keys(table.columns).length + CELL * CELLS_ADDED + HISTORY_LINE;
  for (const name in values) {
    const value = (values as Row)[name];
    if (value != null) bytes += CELL + 2 * (name.length + NAME_MARKS + textBytes(value));
  }
  return matchKey ? bytes + CELL + 2 * textBytes(matchKey) : bytes;
}
