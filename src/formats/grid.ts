export interface GridRow {
  /** As a spreadsheet would number it, from 1. */
  readonly number: number;
  /** The cells, without the empty ones at the end. */
  readonly cells: readonly string[];
  /** How many cells were written, empty ones included. */
  readonly width: number;
  /** A warning about this row from the file's reader. */
  readonly note?: string;
  /** Why it cannot be imported. */
  readonly fault?: string;
}

export function gridRow(number: number, all: readonly string[]): GridRow {
  let filled = all.length;
  while (filled > 0 && !all[filled - 1]?.trim()) filled--;
  return { number, cells: all.slice(0, filled), width: all.length };
}

/** What a reader makes of a file: rows of text, empty ones left out. */
export interface Grid {
  /** For the preview: "UTF-8 text, with commas between cells". */
  readonly format: string;
  /** The encoding in which it was read, if the file itself did not settle that. */
  readonly assumedEncoding?: string;
  readonly rows: readonly GridRow[];
  readonly notes: readonly string[];
  /** No line break follows the last row, so it may not be whole. */
  readonly endsMidLine: boolean;
  /** Every row below the headings is a record: there are no totals or remarks to leave out. */
  readonly isAllRecords?: boolean;
}

export interface Hints {
  /** The name of the kind being imported. */
  readonly kind: string;
  /** How many of a row's cells are headings of the kind being imported. */
  readonly headingsIn: (cells: readonly string[]) => number;
  /** An encoding that the user chose. */
  readonly encoding?: string;
}

export interface Reader {
  recognises(bytes: Uint8Array): boolean;
  read(bytes: Uint8Array, hints: Hints): Grid;
}

/** How far down a file its headings are looked for. */
const ROWS_SEARCHED = 40;

/** The first of the rows that hold the most known headings. */
export function likeliestHeadings(
  rows: readonly GridRow[],
  headingsIn: Hints["headingsIn"],
): { row: GridRow; known: number } | undefined {
  const scored = rows.slice(0, ROWS_SEARCHED).map((row) => ({ row, known: headingsIn(row.cells) }));
  return scored.filter(({ known }) => known > 0).sort((a, b) => b.known - a.known)[0];
}

/** The commonest of some widths, the larger on a tie. */
export function usualWidth(rows: readonly GridRow[]): number {
  const counts = new Map<number, number>();
  for (const { width } of rows) counts.set(width, (counts.get(width) ?? 0) + 1);
  return [...counts].sort((a, b) => b[1] - a[1] || b[0] - a[0])[0]?.[0] ?? 0;
}
