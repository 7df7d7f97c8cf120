// What quotations, order responses and invoices have in common, in the book trade's use of them.
import Big from "big.js";
import { validIsbn } from "../../values/isbn";
import { joined } from "../../values/text";
import { quoted } from "../cells/text";
import { giveUp } from "../unreadable-file";
import { type Message, type Segment, valueAt } from "./syntax";

export type Part = readonly Segment[];

export interface Parts {
  readonly head: Part;
  /** The segments of each line item, starting with its LIN. */
  readonly lines: readonly Part[];
  readonly summary: Part;
}

/** A row of a table, by heading. */
export type Cells = Readonly<Record<string, string>>;

export function partsOf({ segments }: Message): Parts {
  const parts = { head: [] as Segment[], lines: [] as Segment[][], summary: [] as Segment[] };
  let current = parts.head;
  for (const one of segments) {
    if (one.tag === "LIN") parts.lines.push((current = []));
    if (one.tag === "UNS") current = parts.summary;
    current.push(one);
  }
  return parts;
}

/** The segments with this tag. If qualifiers are given, only segments with those, in the order given. */
export function all(part: Part, tag: string, ...qualifiers: readonly string[]): Segment[] {
  const tagged = part.filter((one) => one.tag === tag);
  if (qualifiers.length === 0) return tagged;
  return qualifiers.flatMap((wanted) => tagged.filter((one) => valueAt(one, 0) === wanted));
}

/** The value that follows the qualifier, as in RFF+LI:R-12. */
export function qualified(part: Part, tag: string, ...qualifiers: readonly string[]): string {
  return valueAt(all(part, tag, ...qualifiers)[0], 0, 1);
}

export function numberIn(text: string): Big | null {
  if (!text) return null;
  if (/^-?(\d{1,18}([.,]\d{0,18})?|[.,]\d{1,18})$/.test(text)) return Big(text.replace(",", "."));
  return giveUp(
    `This EDIFACT file has ${quoted(text)} where a number should be. Ask the agent to send it again.`,
  );
}

export function figure(part: Part, tag: string, ...qualifiers: readonly string[]): Big | null {
  return numberIn(qualified(part, tag, ...qualifiers));
}

/** Formats an amount with two or four decimals. Three could later be misread as a thousands group. */
export function amountCell(amount: Big | null | undefined): string {
  return amount?.toFixed(amount.round(2).eq(amount) ? 2 : 4) ?? "";
}

export function dateOf(part: Part, ...qualifiers: readonly string[]): string {
  const [found] = all(part, "DTM", ...qualifiers);
  const [text, format] = [valueAt(found, 0, 1), valueAt(found, 0, 2)];
  const digits = /^(101|201)$/.test(format) && /^\d+$/.test(text) ? `20${text}` : text;
  return (/^\d{6}$/.test(digits) ? `${digits}01` : digits).replace(/^(\d{4})(\d{2})(\d{2})\d*$/, "$1-$2-$3");
}

export function currencyOf(part: Part): string {
  return qualified(part, "CUX");
}

/** A price of one copy, though it may be quoted for several. */
export function priceOf(line: Part, ...qualifiers: readonly string[]): Big | null {
  const [found] = all(line, "PRI", ...qualifiers);
  const basis = numberIn(valueAt(found, 0, 4));
  return numberIn(valueAt(found, 0, 1))?.div(basis?.gt(0) ? basis : 1) ?? null;
}

/** Each allowance (A) or charge (C), with the segments that follow it. */
export function adjustments(part: Part, kind: "A" | "C"): Part[] {
  const groups: Segment[][] = [];
  let current: Segment[] | undefined;
  for (const one of part) {
    if (one.tag === "ALC") groups.push((current = [one]));
    else if (/^(PCD|MOA|RTE|ALI|QTY|DTM)$/.test(one.tag)) current?.push(one);
    else current = undefined;
  }
  return groups.filter(([first]) => valueAt(first, 0) === kind);
}

/** Several discounts are taken one after another. */
export function discountOf(line: Part): string {
  const percents = adjustments(line, "A").flatMap((group) => figure(group, "PCD") ?? []);
  const left = percents.reduce((rest, percent) => rest.times(Big(100).minus(percent)).div(100), Big(100));
  return percents.length > 0 ? `${Big(100).minus(left).toFixed()}%` : "";
}

export const PIECE_LENGTH = 35;

/** Rejoins text split into fixed-length pieces. A short piece has had a space trimmed, usually its last. */
function rejoined(pieces: readonly string[]): string {
  const spaced = pieces.map((piece, at) => {
    if (new TextEncoder().encode(piece).length >= PIECE_LENGTH) return piece;
    const runsOn =
      at > 0 &&
      /^(\W|\p{Lu}|(the|of|and|in|for) )/u.test(piece) &&
      / \p{Lu}\p{Ll}?$/u.test(piece) &&
      /^\p{Ll}/u.test(pieces[at + 1] ?? "");
    return runsOn ? ` ${piece}` : `${piece} `;
  });
  return spaced.join("").trim();
}

export function described(line: Part, ...codes: readonly string[]): string {
  const piecesOf = (code: string): string[] =>
    all(line, "IMD").flatMap((one) => (valueAt(one, 1) === code ? (one.elements[2]?.slice(3, 5) ?? []) : []));
  return codes.map((code) => rejoined(piecesOf(code))).find(Boolean) ?? "";
}

export function authorsOf(line: Part): string {
  const names = ["01", "02"].map((tens) =>
    joined([described(line, `${tens}0`), described(line, `${tens}1`)]),
  );
  return joined(names, "; ") || described(line, "009", "BAU", "80");
}

/** The numbers of the item itself. Those of a substitute have another qualifier. */
function itemNumbers(line: Part, types: RegExp): string[] {
  const numbers = [
    line[0]?.elements[2] ?? [],
    ...all(line, "PIA", "5", "1").flatMap(({ elements }) => elements.slice(1)),
  ];
  return numbers.flatMap(([number = "", type = ""]) => (number && types.test(type) ? [number.trim()] : []));
}

export function isbnOf(line: Part): string {
  const numbers = itemNumbers(line, /^(EN|IB|SRV|)$/);
  return numbers.find((number) => validIsbn(number)) ?? numbers[0] ?? "";
}

export function titleOf(line: Part): string {
  return described(line, "050", "BTI", "JTI", "81", "BST", "");
}

/** The cells used to match a line to its order. */
export function lineCells(head: Part, line: Part): Cells {
  const [supplier] = all(head, "NAD", "SU", "SE", "SR");
  return {
    "Our reference": qualified(line, "RFF", "LI", "SNL"),
    Order: qualified(line, "RFF", "ON") || qualified(head, "RFF", "ON"),
    ISBN: isbnOf(line),
    Title: titleOf(line),
    Sender: valueAt(supplier, 3) || valueAt(supplier, 1),
  };
}

export function issnOf(line: Part): string {
  return itemNumbers(line, /^(IS|SI)$/)[0]?.slice(0, 9) ?? "";
}
