// Reads prices as people write them. A doubtful cell gives no price and a note, never a guess and never 0.
import Big from "big.js";
import { decimalsOf } from "../../values/currencies";
import { type Decimal, decimalOf, decimalPlaces } from "../../values/decimal";
import { groupBy, unique } from "../../values/lists";
import type { ColumnReader, Reading } from "../kind";
import { amountWith, type DecimalMark, markShownBy } from "./amounts";
import { type Marked, markedPrice, type PriceColumns } from "./price-marks";
import { quoted } from "./text";

/** Undefined means an empty cell, which a default may fill. Null means a cell that could not be read. */
export interface Price {
  readonly price?: string | null;
  readonly currency?: string;
}

export function withDecimals(amount: Decimal, currency: string): string {
  return Big(amount).toFixed(decimalsOf(currency), Big.roundHalfUp);
}

/** The decimal marks seen for each currency. One list may have both 12,50 € and $1,250. */
function marksByCurrency(prices: readonly Marked[]): Map<string | undefined, DecimalMark[]> {
  const shown = ({ figure }: Marked): DecimalMark | null => (figure ? markShownBy(figure) : null);
  const groups = [...groupBy(prices, ({ currency }) => currency)];
  return new Map(
    groups.map(([currency, same]) => [currency, unique(same.flatMap((one) => shown(one) ?? []))]),
  );
}

/** With nothing to go by, three digits after a mark are thousands, unless the currency has three decimals. */
function amountOf(figure: string, currency: string, marks: readonly DecimalMark[]): Reading<Decimal | null> {
  const settled = markShownBy(figure) ?? (marks.length === 1 ? marks[0] : undefined);
  if (settled || !/[.,]/.test(figure)) return { value: amountWith(settled ?? ".", figure) };
  const hasThree = decimalsOf(currency) === 3;
  const value = amountWith(hasThree || figure.includes(",") ? "." : ",", figure);
  const isUsual = marks.length === 0 && figure.includes(hasThree ? "." : ",");
  const note = `The price ${quoted(figure)} can be read in two ways. It is taken as ${value ?? ""}.`;
  return isUsual ? { value } : { value, note };
}

const UNITS: readonly (readonly [RegExp, number])[] = [
  [/\bthousands?\b|['’(]000s?\b/i, 1e3],
  [/\b(lakh|lac)s?\b/i, 1e5],
  [/\bmillions?\b/i, 1e6],
  [/\bcrores?\b/i, 1e7],
];

/** Under "Rs. in lakhs", 2.125 is 2,12,500. */
function scaled(marked: Marked, unit: number | undefined): Marked {
  const { figure } = marked;
  if (!figure || !unit) return marked;
  const amount = amountWith(markShownBy(figure) ?? ".", figure);
  return amount ? { ...marked, figure: decimalOf(Big(amount).times(unit)) } : marked;
}

function priceOf(marked: Marked, marks: readonly DecimalMark[]): Reading<Price> {
  const { cell, figure, currency, isNegative } = marked;
  if (marked.note) return { value: { price: cell ? null : undefined, currency }, note: marked.note };
  if (!figure || !currency) return { value: { currency } };
  const { value: amount, note } = amountOf(figure, currency, marks);
  const places = decimalPlaces(amount ?? "0");
  // Exactly three decimals may really be thousands, so they are rejected. More come from a formula: round.
  if (amount === null || (places === 3 && !/\.\d{4}/.test(cell) && decimalsOf(currency) < 3))
    return {
      value: { price: null, currency },
      note: `${quoted(cell)} cannot be read as a price, so there is none.`,
    };
  const price = (isNegative ? "-" : "") + withDecimals(amount, currency);
  const isRounded = Big(price).abs().minus(amount).abs().gt("1e-6");
  return {
    value: { price, currency },
    note: isRounded ? `The price ${quoted(cell)} is rounded to ${price}.` : note,
  };
}

export function priceReader(columns: PriceColumns): ColumnReader<Price> {
  // A long list has few different prices, so each is read once.
  const keys = columns.prices.map((cell, record) => `${cell}\t${columns.currencies[record] ?? ""}`);
  const different = unique(keys);
  const [, unit] = UNITS.find(([words]) => words.test(columns.heading)) ?? [];
  const prices = different.map((key) => {
    const [cell = "", currency = ""] = key.split("\t");
    return scaled(markedPrice(cell, currency, columns), unit);
  });
  const marks = marksByCurrency(prices);
  const notes = unique(prices.flatMap(({ assumption }) => assumption ?? []));
  if (unit) notes.push(`The figures under ${quoted(columns.heading)} are multiplied by ${unit}.`);
  if ([...marks.values()].some((shown) => shown.includes(",")))
    notes.push("A comma is read as the decimal mark where the prices show it to be one, as in 12,50.");
  const readings = new Map(
    prices.map((marked, at) => [different[at], priceOf(marked, marks.get(marked.currency) ?? [])]),
  );
  return { notes, read: (record) => readings.get(keys[record]) ?? { value: {} } };
}
