// CSV, TSV and pasted cells.
import { decode } from "./encodings";
import { type Grid, type Hints, likeliestHeadings, type Reader, usualWidth } from "./grid";
import { otherFormatOf } from "./other-formats";
import { split, splitCells } from "./split-cells";

/** Tab is first so that it wins a tie, which keeps a one-column list from being split at its commas. */
const SEPARATORS = new Map([
  ["\t", "tabs"],
  [",", "commas"],
  [";", "semicolons"],
  ["|", "bars"],
]);

/** Excel's way of naming the separator, on a line of its own. */
const SEPARATOR_LINE = /^"?sep=([\t,;|])"?[\t,;| ]*(?=\n|$)/i;

/** Scores a separator. Known headings weigh most, since commas in names and prices can look regular too. */
function fitOf(start: string, separator: string, { headingsIn }: Hints): number {
  const { rows } = split(start, separator, {}, 100);
  const headings = likeliestHeadings(rows, headingsIn);
  const width = headings?.row.width ?? usualWidth(rows);
  const regular = rows.filter((row) => row.width === width).length / (rows.length + 1);
  if (headings) return 3 * headings.known + regular + (width > 1 ? 1 : 0);
  if (width === 1) return separator === "\t" ? 0.5 : 0;
  return regular + (separator === "\t" ? 1 : 0);
}

function separatorOf(text: string, hints: Hints): string {
  const start = text.slice(0, 200_000);
  const fits = [...SEPARATORS.keys()].map((separator) => ({
    separator,
    fit: fitOf(start, separator, hints),
  }));
  return fits.sort((a, b) => b.fit - a.fit)[0]?.separator ?? ",";
}

/** Normalises line breaks, and drops control codes and byte-order marks left by old or joined files. */
function plainLines(text: string): string {
  return text.replace(/\r\r\n|\r\n?/g, "\n").replace(/[^\t-\r -\ufefe\uff00-\uffff]/g, "");
}

function read(bytes: Uint8Array, hints: Hints): Grid {
  const { text: raw, encoding, isAssumed, notes } = decode(bytes, hints.encoding);
  const whole = plainLines(raw);
  const text = whole.replace(SEPARATOR_LINE, "");
  const separator = SEPARATOR_LINE.exec(whole)?.[1] ?? separatorOf(text, hints);
  const rows = /[^\s,;|"]/.test(text) ? splitCells(text, separator) : [];
  const cells = rows.some(({ width }) => width > 1)
    ? `with ${SEPARATORS.get(separator) ?? ""} between cells`
    : "in one column";
  return {
    format: `${encoding} text, ${cells}`,
    assumedEncoding: isAssumed ? encoding.toLowerCase() : undefined,
    rows,
    notes,
    endsMidLine: !/\n *$/.test(text.slice(-100)),
  };
}

export const delimitedText: Reader = { recognises: (bytes) => otherFormatOf(bytes) === null, read };
