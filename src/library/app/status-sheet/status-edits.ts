// The edits that turn the rows which the list holds into those which it should.
import type { Cell, Edit, Written } from "../../../engine/ports";
import { runsOf } from "../../../values/lists";
import { LIST } from "./status-tabs";

/** With room to spare under the 2 MB of one write. */
const BYTES_A_WRITE = 1_800_000;
/** No less than what the Sheets service wraps round an edit, and round a cell with its format. */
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

/** What must not be seen goes first. A changed row is written whole, so it is never part one book and part another. */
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

/** The edits in order, a write at a time, with each write's new rows as one edit. */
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
