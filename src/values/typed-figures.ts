// The rules for typed figures. The server uses them to check input, and the bill's dialog to add up as you
// type.
import { decimalsOf } from "./currencies";
import { type Decimal, decimalPlaces, parseDecimal } from "./decimal";
import { type Money, rounded } from "./money";
import { quoted } from "./text";

/** A flaw completes a sentence that begins with the field's label: "Price" + "cannot be negative." */
export type Figure<T> =
  { readonly value: T; readonly flaw?: undefined } | { readonly value?: undefined; readonly flaw: string };

export function readWhole(text: string, least: number, most = 9999): Figure<number> {
  const value = /^\d+$/.test(text) ? Number(text) : NaN;
  return value >= least && value <= most
    ? { value }
    : { flaw: `must be a whole number from ${least} to ${most}.` };
}

export function readAmount(text: string, example = "1250.50"): Figure<Decimal> {
  const value = parseDecimal(text);
  if (value === null) return { flaw: `must be a number, like ${example}. ${quoted(text)} is not.` };
  if (Number(value) < 0) return { flaw: "cannot be negative. Enter 0 or more." };
  if (Number(value) >= 1e12) return { flaw: "is too large. Check the figure." };
  if (decimalPlaces(value) > 10 || value.length > 16) return { flaw: "has too many decimals. Round it." };
  return { value };
}

export function readPercent(text: string): Figure<Decimal> {
  const figure = readAmount(text.replace(/\s*%$/, ""), "12.5");
  return Number(figure.value) > 100 ? { flaw: "is a percentage. Enter 0 to 100." } : figure;
}

export function readRate(text: string): Figure<Decimal> {
  const figure = readAmount(text, "84.25");
  return Number(figure.value) === 0 ? { flaw: "must be more than 0." } : figure;
}

/** Rounding what somebody typed would hide a mistake, so extra decimals are a flaw. */
export function asMoney(amount: Decimal, currency: string): Figure<Money> {
  const decimals = decimalsOf(currency);
  return decimalPlaces(amount) > decimals
    ? { flaw: `${amount} has too many decimals: ${currency} has ${decimals || "none"}. Round it.` }
    : { value: rounded(amount, currency) };
}
