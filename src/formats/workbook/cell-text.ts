// A workbook's cell as text. A number's format is part of what it says: 00101, £4.99, 15%.
import type { CellValue } from "hucre/xlsx";
import { currenciesOf } from "../cells/currency-signs";

/** [$£-809]#,##0.00, "Rs."#,##0 and 0.00\ € all name a currency. [$-409] names only a language. */
function signOf(format: string): string {
  const [positive = ""] = format.split(";");
  const named = /\[\$([^\]-]+)/.exec(positive)?.[1];
  const literal = positive.replace(/\[[^\]]*\]|[_*].|General|["\\#0,?()\s-]/g, "").replace(/^\.|\.$/g, "");
  return named?.trim() ?? (currenciesOf(literal).length > 0 ? literal : "");
}

/** Rounds to the 15 digits that a spreadsheet keeps. Any more are floating-point noise. */
function digitsOf(number: number): string {
  return String(Number.isInteger(number) ? number : Number(number.toPrecision(15)));
}

function numberText(number: number, format: string, isAmount: boolean): string {
  if (/[0#] ?%/.test(format)) return `${digitsOf(number * 100)}%`;
  const [digits, sign] = [digitsOf(number), format && signOf(format)];
  // Pad three decimals to four, so that the price reader cannot take 12.345 for twelve thousand.
  if (sign || isAmount) return `${sign} ${digits.replace(/\.\d{3}$/, "$&0")}`.trim();
  const [, prefix = "", whole, decimals = ""] = /^("[^"]*"|(?:\\.)+)?(0+)(?:\.(0+))?$/.exec(format) ?? [];
  if (!whole || !/^[\d.]+$/.test(digits)) return digits;
  const [before = "", after = ""] = digits.split(".");
  const fraction = after && `.${after.padEnd(decimals.length, "0")}`;
  return prefix.replace(/["\\]/g, "") + before.padStart(whole.length, "0") + fraction;
}

export function cellText(value: CellValue | undefined, format = "", isAmount = false): string {
  if (typeof value === "number") return numberText(value, format, isAmount);
  if (value instanceof Date) return isNaN(value.getTime()) ? "#NUM!" : value.toISOString().slice(0, 10);
  return typeof value === "boolean" ? (value ? "Yes" : "No") : (value ?? "").replace(/\r\n?/g, "\n");
}
