// A bare list of ISBNs, scanned or typed. Each gets a placeholder title, since a record must have one.
import { untitled } from "../values/isbn";
import { holdsIsbn, isbnIn } from "./cells/isbns";
import { cleanCell } from "./cells/text";
import type { Grid, GridRow } from "./grid";
import { guessLayout, rowsBelow } from "./headings";
import type { Kind } from "./kind";

const NOTE = "The list has no titles, so each book is named by its ISBN. Correct the titles after importing.";

/** An ISBN, perhaps damaged, with no more words than its label and its binding. */
function isNumber(cell: string): boolean {
  return /^(ISBN[\w-]{0,3}:? ?)?\d[\d\p{Pd} .,+EX]{6,}(\(.{1,20}\))?$/iu.test(cell);
}

function titleFor(cell: string): string {
  const { value } = isbnIn([cleanCell(cell)]);
  return value ? untitled(value) : "";
}

function titled(grid: Grid, headings: readonly string[], rows: readonly GridRow[], place: number): Grid {
  const withTitle = (row: GridRow): GridRow => {
    const title = titleFor(row.cells[place] ?? "");
    return {
      ...row,
      cells: [title, ...row.cells],
      width: row.width + 1,
      fault: title ? undefined : "With no valid ISBN and no title, the book is not known.",
    };
  };
  return {
    ...grid,
    format: `A list of ISBNs (${grid.format})`,
    rows: [{ number: 0, cells: ["Title", ...headings], width: headings.length + 1 }, ...rows.map(withTitle)],
    notes: [...grid.notes, NOTE],
    endsMidLine: false,
    isAllRecords: true,
  };
}

/** Splits a row into one row for each ISBN, since several may share a line. */
function oneEach({ number, cells }: GridRow): GridRow[] {
  const apart = cells
    .map(cleanCell)
    .filter(Boolean)
    .flatMap((cell) => {
      const words = cell.split(/[\s,;]+/).filter(Boolean);
      return words.every(holdsIsbn) ? words : [cell];
    });
  return apart.map((cell) => ({ number, cells: [cell], width: 1 }));
}

/** Adds placeholder titles to a grid that has ISBNs but no titles. Any other grid is returned unchanged. */
export function withIsbnTitles(grid: Grid, kind: Kind): Grid {
  if (grid.isAllRecords) return grid;
  const start = { ...grid, rows: grid.rows.slice(0, 200) };
  const { headingRow, columns } = guessLayout(start, kind);
  if (columns.some(({ holds }) => holds === "title")) return grid;
  const place = columns.findIndex(({ holds }) => holds === "isbn");
  const isHeaded = headingRow !== null && !headingRow.cells.some(holdsIsbn);
  if (isHeaded && columns.length > 1) {
    // A column that was not recognised may be the titles.
    const isWhole =
      place >= 0 &&
      columns.every(
        ({ holds }, at) =>
          holds || rowsBelow(start, headingRow).every(({ cells }) => !/\p{L}/u.test(cells[at] ?? "")),
      );
    return isWhole
      ? titled(
          grid,
          columns.map(({ heading }) => heading),
          rowsBelow(grid, headingRow),
          place,
        )
      : grid;
  }
  const below = (all: Grid): readonly GridRow[] => rowsBelow(all, isHeaded ? headingRow : null);
  const cells = below(start)
    .flatMap(oneEach)
    .flatMap((row) => row.cells);
  if (cells.filter(isNumber).length > cells.length * 0.6 && cells.some(holdsIsbn))
    return titled(grid, ["ISBN"], below(grid).flatMap(oneEach), 0);
  const isFigures = !isHeaded && place >= 0 && cells.every((cell) => isNumber(cell) || !/\p{L}/u.test(cell));
  return isFigures
    ? titled(
        grid,
        columns.map((_, at) => (at === place ? "ISBN" : "")),
        grid.rows,
        place,
      )
    : grid;
}
