import { validIssn } from "../../values/issn";
import { present } from "../../values/lists";
import type { Reading } from "../kind";
import { isPlaceholder, quoted } from "./text";

/** Rejects the filler 0000-0000, which passes the check and would make different journals look the same. */
function genuine(text: string): string | null {
  return /[1-9]/.test(text) ? validIssn(text.padStart(8, "0")) : null;
}

/** The first valid ISSN in a record's cells, with any leading zeros that a spreadsheet dropped put back. */
export function issnIn(allCells: readonly string[]): Reading<string | null | undefined> {
  const cells = allCells.filter((cell) => !isPlaceholder(cell));
  if (cells[0] === undefined) return { value: undefined };
  const written = cells.flatMap(
    (cell) => cell.match(/\b\d{4}[ \u2010-\u2015-]?\d{3}[\dX]\b|^\d{4,6}[\dX]$/gi) ?? [],
  );
  const [issn] = present(written.map(genuine));
  return issn
    ? { value: issn }
    : { value: null, note: `${quoted(cells[0])} is not a valid ISSN, so it is left out.` };
}
