// What a spreadsheet does to a code that it takes for a number.
import { westernDigits } from "./text";

export function codeIn(cell: string): string {
  return westernDigits(cell).replace(/^(\d+)\.0$/, "$1");
}

/** An error message if a spreadsheet has rounded the code to scientific notation, losing digits. */
export function roundingOf(cell: string, what: string): string | undefined {
  return /^\d([.,]\d+)?E\+\d+$/i.test(cell)
    ? `A spreadsheet has rounded the ${what} to ${cell}. Format that column as text and type it again.`
    : undefined;
}
