// Files that no reader takes, told from their first bytes so that the message can say what to do.
import { utf16Of } from "./encodings";

const SAVE_AS =
  "Open it in a spreadsheet program and save it as .xlsx or CSV, or copy its cells and paste them.";
const EXPORT = "Export the list as CSV from the program that made it.";
const ASK = "Ask whoever sent it for the list as CSV.";

const SIGNS: readonly (readonly [sign: RegExp, what: string, cure: string])[] = [
  [/^PK\p{Cc}{2}[^]*opendocument\.spreadsheet/u, "an OpenDocument spreadsheet (.ods)", SAVE_AS],
  [/^PK\p{Cc}{2}[^]*word\//u, "a Word document", "Copy its table and paste it, or save the table as CSV."],
  [/^PK\p{Cc}{2}[^]*xl\//u, "a binary Excel workbook (.xlsb)", SAVE_AS],
  [/^(PK\p{Cc}{2}|\p{Cc}\u008b)/u, "a compressed archive (zip)", "Unpack it, and import the file inside."],
  [
    /^\u00d0\u00cf.\u00e0/,
    "an Excel 97 workbook (.xls), a workbook with a password, or another old Office file",
    SAVE_AS,
  ],
  [/^%PDF-/, "a PDF", ASK],
  [/^(\u0089PNG|\u00ff\u00d8\u00ff|GIF8[79]a)/, "a picture", ASK],
  [/^\{\\rtf/, "a formatted document (RTF)", "Copy its table and paste it, or save the table as CSV."],
  [/^<[^]*<(table|body)\b|^<(!doctype html|html|table)\b/i, "a web page (HTML)", SAVE_AS],
  [/^<(\W?xml\b|[\w:]+[^]*<\/)/, "XML", EXPORT],
  [/^(STX=ANA|ISA\*\d\d\*)/, "a TRADACOMS or X12 message", "Ask the agent for EDIFACT or CSV."],
  [/^(\[\s*)?\{\s*"/, "JSON", EXPORT],
];

/** Text has few control codes, though it may be padded at its end with zeros. */
function isBinary(start: string): boolean {
  const codes = start.replace(/\0+$/, "").match(/[^\s -\uffff]/g)?.length ?? 0;
  return codes > 3 && codes > start.length / 50;
}

/** The start of a file as text, for detecting its format. Only its ASCII characters are sure to be right. */
export function startOf(bytes: Uint8Array, length = 4000): string {
  const first = bytes.subarray(0, length);
  const utf16 = utf16Of(first);
  return (utf16 ? new TextDecoder(utf16).decode(first) : String.fromCharCode(...first))
    .replace(/^\u00ef\u00bb\u00bf/, "")
    .trimStart();
}

/** Says what the file is and how to make CSV of it. Null if it may be delimited text. */
export function otherFormatOf(bytes: Uint8Array): string | null {
  const start = startOf(bytes);
  const known = SIGNS.find(([sign]) => sign.test(start));
  if (known) return `This file is ${known[1]}, which Shelfward cannot import. ${known[2]}`;
  return isBinary(start) ? `This file is not text, so it cannot be CSV. ${EXPORT}` : null;
}
