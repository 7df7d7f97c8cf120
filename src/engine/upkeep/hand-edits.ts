// Finds edits made by hand, by comparing the tabs with History.
import { type Day, dayOfMoment } from "../../values/days";
import { groupBy, present } from "../../values/lists";
import { codeKey, joined, shortened } from "../../values/text";
import { Unreadable } from "../columns";
import { cellsIn, inOrder } from "../history";
import { skim } from "../needs";
import type { Cell } from "../ports";
import type { Grid, Records } from "../records";
import { history } from "../system";
import { columnOf, keyText, recordName, type Table } from "../table";

type Cells = Readonly<Record<string, Cell>>;

export const historyStates = skim(history, ["when", "record", "after", "action"]);

type Line = NonNullable<(typeof historyStates)["row"]>;

/** What History says of one record. */
interface Story {
  readonly cells: Cells;
  /** History has the line that created the record, so a cell that no line sets is known to be empty. */
  readonly isWhole: boolean;
}

export interface HandEdit {
  readonly table: Table;
  /** The record's name in History: "Requests R-12". */
  readonly record: string;
  readonly words: string;
  /** Null for a row that has been deleted. */
  readonly cell: {
    readonly row: number;
    readonly column: string;
    readonly address: string;
    readonly isReadable: boolean;
  } | null;
  /** The cell, or the whole row, as History has it. */
  readonly truth: Cells;
}

/** Replays a record's lines; null if the last removed it. A line that sets the key marks its creation. */
function storyOf(table: Table, lines: readonly Line[]): Story | null {
  return lines.reduce<Story | null>((earlier, { after }) => {
    if (after === null) return null;
    const cells = cellsIn(after);
    if ((table.key[0] ?? "") in cells) return { cells, isWhole: true };
    return { cells: { ...earlier?.cells, ...cells }, isWhole: earlier?.isWhole ?? false };
  }, null);
}

/** A cell as History would keep it, or undefined if it cannot be read. */
export function plainCell(
  records: Records,
  table: Table,
  name: string,
  cellOf: (name: string) => Cell,
): Cell | undefined {
  const column = columnOf(table, name);
  try {
    return column.plain(column.read(cellOf(name), { ...records.library, beside: cellOf }));
  } catch (error) {
    if (error instanceof Unreadable) return undefined;
    throw error;
  }
}

/** Whether only actions should change the column. */
function isOurs(table: Table, column: string): boolean {
  return table.guarded === true || columnOf(table, column).guarded === true;
}

function shown(cell: Cell | undefined): string {
  return cell === "" || cell === undefined ? "nothing" : `“${shortened(String(cell), 40)}”`;
}

function editsInRow(
  records: Records,
  table: Table,
  grid: Grid,
  row: number,
  record: string,
  stories: readonly Story[],
): HandEdit[] {
  const [story] = stories;
  return grid.columns.flatMap((column) => {
    const said = stories.map(({ cells, isWhole }) => cells[column] ?? (isWhole ? "" : undefined));
    const [truth] = said;
    if (!story || truth === undefined || grid.cell(row, column) === truth) return [];
    const held = plainCell(records, table, column, (name) => grid.cell(row, name));
    // History lines written before a column existed have no value for it, which means the column's default.
    const agrees = (one: Cell | undefined): boolean =>
      held === (one === "" ? plainCell(records, table, column, () => "") : one);
    if (held !== undefined && (!isOurs(table, column) || said.some(agrees))) return [];
    const address = grid.address(row, column);
    const words = `${address} (${columnOf(table, column).header} of ${record.slice(table.name.length + 1)}) holds ${shown(held ?? grid.cell(row, column))}, but History has ${shown(truth)}.`;
    return [
      {
        table,
        record,
        words,
        cell: { row, column, address, isReadable: held !== undefined },
        truth: { [column]: truth },
      },
    ];
  });
}

function storiesOf(table: Table, lines: readonly Line[]): (Story | null)[] {
  return (lines.length > 1 ? [inOrder(lines), lines] : [lines]).map((ordered) => storyOf(table, ordered));
}

/**
 * Reports records that are in History but not on the tab. If one of the `strays` (rows with an unknown or
 * duplicate key) matches, its key was typed over: report that, as restoring the row would duplicate it.
 */
function lostRecords(
  records: Records,
  table: Table,
  lost: readonly (readonly Line[])[],
  strays: readonly number[],
): HandEdit[] {
  const grid = records.grid(table);
  const telling = grid.columns.filter(
    (name) => !table.key.includes(name) && (isOurs(table, name) || ["title", "name"].includes(name)),
  );
  const likeness = (cellOf: (name: string) => Cell): string =>
    JSON.stringify(telling.map((name) => plainCell(records, table, name, cellOf)));
  let alike: Map<string, number[]> | undefined;
  return lost.flatMap((lines) => {
    const [record, [story, ...others]] = [lines[0]?.record ?? "", storiesOf(table, lines)];
    if (!story?.isWhole || others.includes(null)) return [];
    alike ??= groupBy(strays, (row) => likeness((name) => grid.cell(row, name)));
    const row = alike.get(likeness((name) => story.cells[name] ?? ""))?.shift();
    const edits = row === undefined ? [] : editsInRow(records, table, grid, row, record, [story]);
    if (edits.length > 0) return edits;
    const what = joined(
      [record.slice(table.name.length + 1), story.cells.title !== undefined && shown(story.cells.title)],
      " ",
    );
    const words = `The row of ${what} has been deleted from the ${table.name} tab.`;
    return [{ table, record, words, cell: null, truth: story.cells }];
  });
}

function editsInTab(records: Records, table: Table, lines: ReadonlyMap<string, readonly Line[]>): HandEdit[] {
  const grid = records.grid(table);
  const keyIn = (row: number): string[] =>
    table.key.map((name) => String(plainCell(records, table, name, (one) => grid.cell(row, one)) ?? ""));
  const rows = groupBy(grid.rows, (row) => codeKey(recordName(table, keyText(keyIn(row)))));
  const changed = [...rows].flatMap(([name, [row = 0, twin]]) => {
    const its = lines.get(name);
    if (!its?.[0] || twin !== undefined) return [];
    return editsInRow(records, table, grid, row, its[0].record, present(storiesOf(table, its)));
  });
  // Staff may delete rows from a plain list, such as rates or terms, so missing rows are not reported.
  if (!isOurs(table, table.key[0] ?? "")) return changed;
  const lost = [...lines].flatMap(([name, its]) =>
    !rows.has(name) && its[0]?.record.startsWith(`${table.name} `) ? [its] : [],
  );
  const strays = [...rows].flatMap(([name, its]) => (its.length > 1 || !lines.has(name) ? its : []));
  return [...changed, ...lostRecords(records, table, lost, strays)];
}

/** The records that an action other than Undo took off a tab, each as it then stood, with the day. */
export function removedFrom(records: Records, table: Table): { cells: Cells; on: Day }[] {
  const own = records.skim(historyStates).filter(({ record }) => record.startsWith(`${table.name} `));
  return [...groupBy(own, (line) => codeKey(line.record)).values()].flatMap((lines) => {
    const removal = lines.filter(({ after }) => after === null).pop();
    if (removal?.action === "undo") return [];
    const story = removal && storyOf(table, inOrder(lines.filter((line) => line.after !== null)));
    return removal && story?.isWhole ? [{ cells: story.cells, on: dayOfMoment(removal.when) }] : [];
  });
}

/**
 * Finds edited guarded cells, unreadable cells and deleted rows. History may have been sorted, or a clock put
 * back, so a cell passes if it agrees with History replayed in either time order or row order.
 */
export function handEdits(records: Records, tables: readonly Table[]): HandEdit[] {
  const lines = groupBy(records.skim(historyStates), (line) => codeKey(line.record));
  return tables
    .filter((table) => table.key.length > 0 && !table.unrecorded)
    .flatMap((table) => editsInTab(records, table, lines));
}
