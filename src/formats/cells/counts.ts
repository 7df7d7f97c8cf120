import { westernDigits } from "./text";

const SPELT = "one two three four five six seven eight nine ten".split(" ");

/** Reads "2", "02", "2.0", "2 copies" and "two". Other text is returned for the field's check to refuse. */
export function countIn(cell: string): number | string {
  const text = westernDigits(cell)
    .toLowerCase()
    .replace(/ ?(cop(y|ies)|nos?|pcs?|sets?|x)\.?$/, "");
  if (SPELT.includes(text)) return SPELT.indexOf(text) + 1;
  if (/^[1-9],\d{3}$/.test(text)) return Number(text.replace(",", ""));
  return /^\d{1,9}([.,]00?)?$/.test(text) ? parseInt(text) : cell;
}
