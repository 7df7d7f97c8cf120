// Excel workbooks. Nothing here starts a Web Worker, which Google's frame may not allow.
import { unzipSync } from "fflate";
import { readXlsx, type Sheet as Worksheet } from "hucre/xlsx";
import { type Grid, type GridRow, gridRow } from "../grid";
import { guessLayout, type Layout } from "../headings";
import type { Kind } from "../kind";
import { giveUp, MOST_ROWS, tooManyRecords } from "../unreadable-file";
import { cellText } from "./cell-text";
import { joinSheets, type Sheet } from "./join-sheets";

const MOST_UNPACKED = 200 * 1024 * 1024;
const CORNER = `A1:CV${MOST_ROWS + 100}`;
const UNWORKED =
  "A formula in this row was saved without its result, and is read as empty. Save the file again from Excel.";
const AMOUNTS = /price|amount|total|rate|allocation|charges|discount|tax/i;

function damaged(): never {
  return giveUp(
    "This workbook is damaged or has been cut short. Get a whole copy, or save it again as .xlsx or CSV.",
  );
}

/** Lists the zip's files and their declared sizes, without unpacking. The reader enforces those sizes. */
function partsOf(bytes: Uint8Array): { name: string; size: number }[] {
  const parts: { name: string; size: number }[] = [];
  try {
    unzipSync(bytes, {
      filter({ name, size, originalSize }) {
        if (parts.push({ name, size: originalSize || (size > 16 ? Infinity : 0) }) > 100_000) damaged();
        return false;
      },
    });
  } catch {
    damaged();
  }
  return parts;
}

export function isWorkbook(bytes: Uint8Array): boolean {
  const isZip = [0x50, 0x4b, 3, 4].every((byte, at) => bytes[at] === byte);
  return isZip && partsOf(bytes).some(({ name }) => /^xl\/workbook\d*\.xml$/i.test(name));
}

function rowsOf({ rows, cells }: Worksheet, layout?: Layout, most = Infinity): GridRow[] {
  const isAmount = layout?.columns.map(({ holds }) => AMOUNTS.test(holds ?? "")) ?? [];
  const made: GridRow[] = [];
  const unworked = new Set<number>();
  cells?.forEach(({ formula, value }, at) => formula && value === null && unworked.add(parseInt(at) + 1));
  for (const [at, values] of rows.entries()) {
    const texts = values.map((value, place) =>
      cellText(
        value,
        typeof value === "number" ? cells?.get(`${at},${place}`)?.style?.numFmt : "",
        isAmount[place],
      ),
    );
    const { cells: filled } = gridRow(at + 1, texts);
    if (filled.length > 0 && made.push({ number: at + 1, cells: filled, width: filled.length }) >= most)
      break;
  }
  // An empty cell is not stored, so a row is as wide as its sheet.
  const width = made.reduce((widest, row) => Math.max(widest, row.width), 0);
  return made.map((row) => ({ ...row, width, note: unworked.has(row.number) ? UNWORKED : undefined }));
}

/** A cell merged down several rows belongs to each, as a title does to its copies. */
function fillMerges({ rows, cells, merges = [] }: Worksheet, belowRow: number): void {
  for (const { startRow, endRow, startCol } of merges.filter((merge) => merge.startRow >= belowRow)) {
    const [value = null, cell] = [rows[startRow]?.[startCol], cells?.get(`${startRow},${startCol}`)];
    rows.slice(startRow + 1, endRow + 1).forEach((row, at) => {
      if (row.some((other) => other !== null)) row[startCol] = value;
      if (cell) cells?.set(`${startRow + 1 + at},${startCol}`, cell);
    });
  }
}

function gridOf(rows: readonly GridRow[], notes: readonly string[] = []): Grid {
  return { format: "An Excel workbook", rows, notes, endsMidLine: false };
}

function sheetOf(worksheet: Worksheet, kind: Kind): Sheet {
  const guess = guessLayout(gridOf(rowsOf(worksheet, undefined, 240)), kind);
  fillMerges(worksheet, guess.headingRow?.number ?? 0);
  const grid = gridOf(rowsOf(worksheet, guess));
  return { name: worksheet.name, grid, layout: guessLayout(grid, kind) };
}

export async function readWorkbook(bytes: Uint8Array, kind: Kind): Promise<Grid> {
  if (partsOf(bytes).reduce((sum, { size }) => sum + size, 0) > MOST_UNPACKED)
    giveUp("The workbook unpacks to more than 200 MB, which is too large. Split it, and import each part.");
  // Colouring whole rows or columns can stretch a sheet over more cells than the reader will hold.
  const whole = await readXlsx(bytes, { readStyles: true }).catch(() => null);
  const workbook = whole ?? (await readXlsx(bytes, { readStyles: true, range: CORNER }).catch(damaged));
  const sheets = workbook.sheets.map((worksheet) => sheetOf(worksheet, kind));
  const { rows, notes } = joinSheets(
    sheets.filter(({ grid }) => grid.rows.length > 0),
    kind,
  );
  return rows.length > MOST_ROWS
    ? tooManyRecords()
    : gridOf(
        rows,
        whole ? notes : [...notes, `A sheet reaches over millions of cells. Only ${CORNER} is read.`],
      );
}
