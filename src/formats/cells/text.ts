import { shortened } from "../../values/text";

/** A cell without the wrappers that keep a spreadsheet from changing it: ="007" and '=SUM. Lines are kept. */
export function cleanCell(cell: string): string {
  if (!/[^ -~]|^[ =']| $| {2}/.test(cell)) return cell;
  return cell
    .replace(/[\u00ad\u200b\u200e\u200f\u202a-\u202e\u2060]/g, "")
    .replace(/\s+/g, (gap) => (gap.includes("\n") ? "\n" : " "))
    .trim()
    .replace(/^="([^"]*)"$/, "$1")
    .replace(/^'(?=[=+\-@]|\d[\dX-]*$)/, "")
    .normalize("NFC");
}

export function oneLine(cell: string): string {
  return cell.replace(/\n/g, " ");
}

export function isSpreadsheetError(cell: string): boolean {
  return /^#(N\/A|REF!|VALUE!|NAME\?|DIV\/0!|NUM!|ERROR!|#+)$/.test(cell);
}

/** Whether a cell only stands for "no value": a dash, N/A, null, or a spreadsheet error. */
export function isPlaceholder(cell: string): boolean {
  return (
    /^([-–—?.]*|n[./] ?a\.?|none|null|not available|\\N)$/i.test(cell) ||
    /^(NA|NIL|nil|NaN|nan)$/.test(cell) ||
    isSpreadsheetError(cell)
  );
}

/** A register's way of saying "as above". */
export function isDitto(cell: string): boolean {
  return /^(-+ ?do ?-+|"|”|〃|,,)$/i.test(cell);
}

/** Removes the punctuation that catalogues put between parts: "Tides /", "Hill Press,". */
export function withoutTrailingMarks(cell: string): string {
  let end = cell.length;
  while (end > 0 && " \n/:;,=".includes(cell.charAt(end - 1))) end--;
  return cell.slice(0, end) || cell;
}

const ABBREVIATION = /(^|\.|[ .](\p{L}\p{M}*|etc|Inc|Ltd|Co|Corp|Bros|Jr|Sr|St|[Ee]ds?|Ph\.D))\.$/u;

/** Removes trailing punctuation, including a full stop unless it ends an abbreviation or an ellipsis. */
export function bareTitle(cell: string): string {
  const text = withoutTrailingMarks(cell);
  return text.endsWith(".") && !ABBREVIATION.test(text.slice(-8)) ? text.slice(0, -1).trim() : text;
}

/** Detects text that was saved in an encoding that cannot hold it, or opened in the wrong one. */
export function isGarbled(cell: string): boolean {
  return /Ã[\u00a0-\u00bf]|â€|à¤|\ufffd|(^| )\?{3}/.test(cell);
}

/** The zero of each script whose digits may stand in a price or a date. */
const ZEROS = [0x660, 0x6f0, 0x966, 0x9e6, 0xa66, 0xae6, 0xb66, 0xbe6, 0xc66, 0xce6, 0xd66, 0xe50];

export function westernDigits(cell: string): string {
  if (!/[^ -~]/.test(cell)) return cell;
  return cell.normalize("NFKC").replace(/[\u0660-\u0e59]/g, (letter) => {
    const code = letter.charCodeAt(0);
    const zero = ZEROS.find((one) => code >= one && code < one + 10);
    return zero ? String(code - zero) : letter;
  });
}

export function quoted(cell: string): string {
  return `“${shortened(oneLine(cell.slice(0, 100)), 40)}”`;
}
