import { bankRates } from "./bank-rates";
import { delimitedText } from "./delimited";
import { edifact } from "./edifact/read-edifact";
import type { Grid, Reader } from "./grid";
import { headingsIn } from "./headings";
import type { Kind } from "./kind";
import { MARC_READERS } from "./marc/readers";
import { otherFormatOf } from "./other-formats";
import { bibtex } from "./references/bibtex";
import { ris } from "./references/ris";
import { checkSize, giveUp } from "./unreadable-file";
import { isWorkbook, readWorkbook } from "./workbook/workbook";

/** The format is detected from the content, never the file's name. The first reader that matches wins. */
const READERS: readonly Reader[] = [...MARC_READERS, ris, bibtex, edifact, bankRates, delimitedText];

function shaped(grid: Grid, kind: Kind): Grid {
  if (grid.rows.length === 0) giveUp("The file is empty. Check that the list was saved in it.");
  return kind.reshape?.(grid) ?? grid;
}

export function openText(bytes: Uint8Array, kind: Kind, encoding?: string): Grid {
  checkSize(bytes.length);
  const reader =
    READERS.find((one) => one.recognises(bytes)) ??
    giveUp(otherFormatOf(bytes) ?? "Shelfward cannot import this file. Save it as CSV.");
  const grid = reader.read(bytes, {
    kind: kind.name,
    headingsIn: (cells) => headingsIn(kind, cells),
    encoding,
  });
  return shaped(grid, kind);
}

/** Async only because unzipping a workbook is. Every other format is read synchronously. */
export async function openFile(bytes: Uint8Array, kind: Kind, encoding?: string): Promise<Grid> {
  checkSize(bytes.length);
  return isWorkbook(bytes) ? shaped(await readWorkbook(bytes, kind), kind) : openText(bytes, kind, encoding);
}

/** Adds a final line break, without which pasted cells would look like a file that was cut short. */
export function pastedBytes(text: string): Uint8Array {
  return new TextEncoder().encode(`${text}\n`);
}
