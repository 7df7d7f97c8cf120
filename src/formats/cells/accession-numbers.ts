// The accession numbers in a register's cell: one, a list, or a range. They stay text, and keep their zeros.
import { groupBy } from "../../values/lists";
import { byNumber } from "../../values/text";
import type { Reading } from "../kind";
import { codeIn } from "./codes";
import { isPlaceholder, quoted } from "./text";

const RANGE = /^(\D*)(\d{1,15}) ?(-|–|to) ?(?:\1)?(\d{1,15})$/i;
const LONGEST_RANGE = 500;

/** "101-105" may be one number, like "2019-105". It is a range if it says "to" or matches the copy count. */
function rangeIn(text: string, copies: number | undefined): Reading<string[]> {
  const [, prefix = "", first = "", joint = "", end = ""] = RANGE.exec(text) ?? [];
  const last = first.slice(0, Math.max(0, first.length - end.length)) + end;
  const length = Number(last) - Number(first) + 1;
  if (length < 2 || length > LONGEST_RANGE) return { value: [text] };
  if (length === copies || /to/i.test(joint))
    return {
      value: Array.from(
        { length },
        (_, at) => prefix + String(Number(first) + at).padStart(first.length, "0"),
      ),
    };
  const doubt = `${quoted(text)} is kept as one accession number. If it is a range, write “to” in it.`;
  return { value: [text], note: end.length === first.length ? doubt : undefined };
}

/** "12,345" is one number and "101,102" two. */
function withoutGrouping(text: string): string {
  const [first = "", ...rest] = text.split(",");
  const isList =
    first.length === 3 && rest.every((part) => part > first && Number(part) - Number(first) < 50);
  return /^[1-9]\d{0,2}(,\d{2,3})*,\d{3}$/.test(text) && !isList ? text.replaceAll(",", "") : text;
}

/** The numbers in a cell. In a list, "" stands for a copy that has no number. */
export function accessionNumbersIn(cell: string, copies?: number): Reading<string[]> {
  if (isPlaceholder(cell)) return { value: [] };
  const parts = withoutGrouping(codeIn(cell))
    .split(/[\n;,&|]| and /)
    .map((part) => part.trim())
    .filter(Boolean)
    .map((part): Reading<string[]> => (isPlaceholder(part) ? { value: [""] } : rangeIn(part, copies)));
  return { value: parts.flatMap(({ value }) => value), note: parts.find(({ note }) => note)?.note };
}

/** The highest number in each of the 12 largest series. A series is the numbers that share a prefix. */
export function highestNumbers(numbers: readonly string[]): string[] {
  const running = numbers.filter((number) => number.length <= 30 && /\d$/.test(number));
  return [...groupBy(running, (number) => number.replace(/\d+$/, "").toUpperCase()).values()]
    .sort((a, b) => b.length - a.length)
    .slice(0, 12)
    .map((series) => series.reduce((most, number) => (byNumber(number, most) > 0 ? number : most)));
}
