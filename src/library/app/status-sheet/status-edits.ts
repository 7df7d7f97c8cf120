// Works out the edits that bring the status sheet's rows up to date.
import type { Cell, Edit, Written } from "../../../engine/ports";
import { runsOf } from "../../../values/lists";
import { LIST } from "./status-tabs";

/** With room to spare under the 2 MB of one write. */
const BYTES_A_WRITE = 1_800_000;
/** Upper bounds on the bytes of overhead that the Sheets API adds to an edit, and to a formatted cell. */
const WRAPPING = { edit: 200, cell: 120 };

type Row = readonly Written[];

function bytesOf(edit: Edit): number {
  const cells = edit.is === "set" ? edit.cells : edit.is === "append" ? edit.rows.flat() : [];
  return cells.reduce<number>(
    (sum, cell) => sum + WRAPPING.cell + (cell?.value ? 3 * JSON.stringify(cell.value).length : 0),
    WRAPPING.edit,
  );
}

function isSame(held: readonly Cell[], wanted: Row): boolean {
  return wanted.every(({ value }, position) => value === (held[position] ?? ""));
}

/**
 * Removals come first, so that rows which must not be seen are gone even if the run stops early. A changed
 * row is written whole, so that it never mixes the cells of two books.
 */
function editsFor(held: readonly (readonly Cell[])[], wanted: readonly Row[]): Edit[] {
  const tabId = LIST.id;
  const unplaced = new Map(wanted.map((row) => [row[0]?.value, row]));
  const gone: number[] = [];
  const changed: Edit[] = [];
  held.forEach((old, index) => {
    const cells = unplaced.get(old[0]);
    if (!cells || old.length > cells.length) return void gone.push(index + 1);
    unplaced.delete(old[0]);
    if (!isSame(old, cells))
      changed.push({ is: "set", tabId, row: index + 1 - gone.length, column: 0, cells });
  });
  return [
    ...runsOf(gone)
      .reverse()
      .map((rows): Edit => ({ is: "remove", tabId, rows })),
    ...changed,
    ...[...unplaced.values()].map((row): Edit => ({ is: "append", tabId, rows: [row] })),
  ];
}

/** Splits the edits into batches that each fit one write, and merges each batch's new rows into one edit. */
export function writesFor(held: readonly (readonly Cell[])[], wanted: readonly Row[]): Edit[][] {
  const writes: Edit[][] = [];
  let room = 0;
  for (const edit of editsFor(held, wanted)) {
    const bytes = bytesOf(edit);
    if (bytes > room) {
      writes.push([]);
      room = BYTES_A_WRITE;
    }
    room -= bytes;
    writes[writes.length - 1]?.push(edit);
  }
  return writes.map((edits) => {
    const rows = edits.flatMap((edit) => (edit.is === "append" ? edit.rows : []));
    const others = edits.filter((edit) => edit.is !== "append");
    return rows.length > 0 ? [...others, { is: "append", tabId: LIST.id, rows }] : others;
  });
}
