// Detects damaged rows and files from the number of cells in each row.
import type { Grid, GridRow } from "./grid";
import { giveUp } from "./unreadable-file";

/** Refuses a file whose last row alone is short and unterminated. Hand-typed lists have many short rows. */
export function refuseIfCutShort(grid: Grid, rows: readonly GridRow[]): void {
  const last = rows.at(-1);
  if (!last || !grid.endsMidLine || last !== grid.rows.at(-1) || rows.length < 3) return;
  if (rows.every((row) => row === last || row.width > last.width))
    giveUp(
      `The file stops part of the way through row ${last.number}, so it seems to have been cut short. Get a whole copy, or complete that row.`,
    );
}

/** A separator in a cell that was not quoted pushes the later cells into the wrong columns. */
export function shapeOf(row: GridRow, headed: number, usual: number): { fault?: string; note?: string } {
  const cause = "Look for a separator inside a cell, and put quotation marks round that cell.";
  if (row.cells.length > headed)
    return { fault: `This row has ${row.cells.length} cells under ${headed} headings. ${cause}` };
  return row.width > Math.max(headed, usual)
    ? { note: `This row has more cells than the others. ${cause}` }
    : {};
}

function filledIn({ cells }: GridRow): number {
  return cells.filter((cell) => cell.trim()).length;
}

/** Among full rows, "PHYSICS" alone probably heads a section. It may be a title, so it only gets a note. */
export function lonelinessAmong(rows: readonly GridRow[]): (row: GridRow) => string | false {
  const areMostFull = rows.filter((row) => filledIn(row) > 2).length > rows.length / 2;
  return (row) =>
    areMostFull && filledIn(row) === 1 && "This row has only one cell. It may be a heading or a remark.";
}
