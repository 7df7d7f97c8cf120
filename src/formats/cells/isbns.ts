// Reads ISBNs from lists, undoing spreadsheet damage where that is certain. Lost digits are never guessed.
import { readIsbn, validIsbn } from "../../values/isbn";
import { present, unique } from "../../values/lists";
import type { Reading } from "../kind";
import { isPlaceholder, quoted, westernDigits } from "./text";

const SCIENTIFIC = /^(\d)[.,](\d+)E\+?(\d+)$/i;
/** An ISBN that a spreadsheet has rounded to end in zeros. One in ten would pass the check by chance. */
const ROUNDED = /^97\d{5}0{6}$/;

/** Takes off what a spreadsheet adds to a number. Scientific notation is undone only if no digit was lost. */
function asTyped(cell: string): string {
  const text = westernDigits(cell.slice(0, 500)).replace(/[\u2010-\u2015\u2212]/g, "-");
  const [, first = "", rest = "", power] = SCIENTIFIC.exec(text) ?? [];
  if (rest.length === Number(power)) return first + rest;
  const whole = text.replace(/^([\d,. ]{7,})[.,]00?$/, "$1");
  return /^\d{1,3}([,.]\d{3})+$/.test(whole) ? whole.replace(/\D/g, "") : whole;
}

/** Rejects fillers like 0000000000, which pass the check and would make different books look the same. */
function genuine(text: string): string | null {
  const digits = text.replace(/[ .-]/g, "");
  return /^(\d)\1+$/.test(digits) || ROUNDED.test(digits) ? null : validIsbn(digits);
}

function validIn(text: string): string[] {
  if (SCIENTIFIC.test(text)) return [];
  const runs: string[] = text.replace(/ISBN[ -]?1[03]\b/gi, " ").match(/\d[\d .-]*(\d|X\b)/gi) ?? [];
  return runs.flatMap((run) => genuine(run) ?? present(run.split(" ").map(genuine)));
}

export function holdsIsbn(cell: string): boolean {
  return cell.length < 60 && validIn(asTyped(cell)).length > 0;
}

function withZerosRestored(text: string): string | null {
  return /^\d{6,8}[\dX]$/i.test(text) ? genuine(text.padStart(10, "0")) : null;
}

function faultOf(cell: string): string {
  const text = asTyped(cell);
  if (SCIENTIFIC.test(text) || ROUNDED.test(text))
    return `A spreadsheet has rounded the ISBN to ${quoted(cell)}, so it is left out. Format that column as text and type it again.`;
  return readIsbn(text).is === "mistyped"
    ? `The ISBN ${quoted(cell)} does not pass its check, so it is left out.`
    : `${quoted(cell)} is not an ISBN, so it is left out.`;
}

/** The first valid one in any of a record's ISBN cells. */
export function isbnIn(allCells: readonly string[]): Reading<string | null | undefined> {
  const cells = allCells.filter((cell) => !isPlaceholder(cell));
  if (cells[0] === undefined) return { value: undefined };
  const typed = cells.map(asTyped);
  const [isbn, other] = unique(typed.flatMap(validIn));
  if (isbn)
    return {
      value: isbn,
      note: other && `There is more than one ISBN. The first is kept, and not ${other}.`,
    };
  const [restored] = present(typed.map(withZerosRestored));
  if (restored) return { value: restored, note: "The ISBN had lost its leading zeros, which are put back." };
  return { value: null, note: faultOf(cells[0]) };
}
