import Papa from "papaparse";

/**
 * CSV that is safe to open in a spreadsheet. Text that starts like a formula gets an apostrophe, though
 * negative numbers do not. The byte-order mark tells Excel that the file is UTF-8.
 */
export function writeCsv(rows: readonly (readonly string[])[]): string {
  return `\ufeff${Papa.unparse([...rows], { escapeFormulae: /^(?!-\d+(\.\d+)?$)\s*[=+\-@]|^[\t\r]/ })}\r\n`;
}
