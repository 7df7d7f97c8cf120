// Tells the rows that are records from the other rows of a list: titles, repeated headings, totals.
import { folded, listed } from "../values/text";
import { currenciesOf } from "./cells/currency-signs";
import { holdsIsbn } from "./cells/isbns";
import type { Grid, GridRow } from "./grid";
import { type Layout, rowsBelow } from "./headings";
import type { Kind } from "./kind";

const COUNTED =
  "(book|title|volume|item|record|row|journal|member|student|vendor|agent|supplier)s|copies|entries";
const CARRIED = "(total|balance)?(bf|cf|(brought|carried)(forward|over))";
const TOTAL = new RegExp(
  `^((grand|sub|page|net)?totals?(amount|cost|price|value|rs|(no|number)of|${COUNTED})*(\\d+(${COUNTED})?)?|${CARRIED}|gesamt(summe)?|summe|totale|totaal|कुल|कुलयोग)$`,
);
const TOTAL_WORD = /t\W*o\W*t\W*a|\b[bc]\/f\b|brought|carried|gesamt|summe|कुल/i;
/** A count or an amount, with its sign. An ISBN has too many digits. */
const FIGURE = /^(?!(\D*\d){10}[\d -]*$)\W*(\p{L}{0,3}\W*)\d[\d\s.,']*(\p{L}{0,6}\W*)$|^=SUM\(|^\W+$/iu;

function isFigure(cell: string): boolean {
  return FIGURE.test(cell) || currenciesOf(cell).length > 0;
}

/** Detects a sum of ISBNs, which appears when a totals formula is dragged along the whole row. */
function isLongSum(cell: string): boolean {
  return /^\d[\d,.]*(E\+\d+)?$/i.test(cell) && !holdsIsbn(cell);
}

function filledCells({ cells }: GridRow): string[] {
  return cells.map((cell) => cell.trim()).filter(Boolean);
}

/** Detects a totals row. A book may be called Total, but its row would also have an author or an ISBN. */
function isTotals(row: GridRow, isLast: boolean, essential: number): boolean {
  if (row.cells[essential]?.trim() && !TOTAL_WORD.test(row.cells.join())) return false;
  const cells = filledCells(row);
  if (cells.some((cell) => cell.length > 40)) return false;
  const [label, ...others] = cells.filter((cell) => TOTAL.test(folded(cell)) || !isFigure(cell));
  if (label === undefined) return isLast && !row.cells[essential]?.trim() && !row.cells[0]?.trim();
  const isLabel =
    TOTAL.test(folded(label)) || (/total|^sum\b|योग/i.test(label) && !row.cells[essential]?.trim());
  return isLabel && others.every(isLongSum);
}

function textOf(row: GridRow): string {
  return filledCells(row).join("\t").toLowerCase();
}

function nonRecordKind(grid: Grid, layout: Layout, kind: Kind): (row: GridRow) => string | null {
  const { headingRow, columns } = layout;
  const above = grid.rows.filter(({ number }) => number <= (headingRow?.number ?? 0));
  const repeats = new Set(above.map(textOf));
  const essential = columns.findIndex(({ holds }) => holds === kind.columns[0].name);
  return (row) => {
    const hasEssential = Boolean(row.cells[essential]?.trim());
    if (repeats.has(textOf(row))) return "repeated headings";
    if (row.cells.every((cell) => /^[\s=_*`-]*$/.test(cell))) return "a ruled line";
    if (isTotals(row, row === grid.rows.at(-1), essential)) return "totals";
    const isRemark = !hasEssential && row.cells.every((cell, at) => !cell.trim() || !columns[at]?.holds);
    return isRemark && filledCells(row).length === 1 ? "a remark or a number alone" : null;
  };
}

function leftOut(what: string, numbers: readonly number[]): string {
  const rows = listed(numbers.map(String), "and", 6);
  return `Left out as ${what}: ${numbers.length > 1 ? "rows" : "row"} ${rows}.`;
}

export function recordRows(grid: Grid, layout: Layout, kind: Kind): { rows: GridRow[]; notes: string[] } {
  const above = grid.rows.filter(({ number }) => number < (layout.headingRow?.number ?? 0));
  const others = new Map(
    above.length > 0 ? [["being above the headings", above.map(({ number }) => number)]] : [],
  );
  const nonRecordKindOf = nonRecordKind(grid, layout, kind);
  const rows = rowsBelow(grid, layout.headingRow).filter((row) => {
    const what = grid.isAllRecords ? null : nonRecordKindOf(row);
    if (what && !others.get(what)?.push(row.number)) others.set(what, [row.number]);
    return what === null;
  });
  return { rows, notes: [...others].map(([what, numbers]) => leftOut(what, numbers)) };
}
