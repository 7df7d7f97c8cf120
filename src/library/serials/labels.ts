// An issue is known by its label: "7", "Spring", "Index", or "7/8" for a combined one.
import { codeKey, joined } from "../../values/text";

const MOST_COMBINED = 60;

export function tidyLabel(label: string): string {
  return label
    .split("/")
    .map((part) => part.trim().replace(/^0+(?=\d+$)/, ""))
    .join("/");
}

/** The issue numbers that a label covers: "7/9" covers 7, 8 and 9. */
export function partsOf(label: string): string[] {
  const parts = label.split("/").map(codeKey);
  const [first = NaN, last = NaN] = parts.map(Number);
  const isRange = parts.length === 2 && last > first && last - first < MOST_COMBINED;
  return isRange ? Array.from({ length: last - first + 1 }, (_, at) => String(first + at)) : parts;
}

export function overlaps(left: string, right: string): boolean {
  return partsOf(left).some((part) => partsOf(right).includes(part));
}

/** Lists labels with consecutive numbers collapsed: "1-6, 7/8, 10". */
export function inRuns(labels: readonly string[]): string {
  const follows = (at: number): boolean => Number(labels[at]) === Number(labels[at - 1]) + 1;
  return labels
    .map((label, at) => (!follows(at) ? `, ${label}` : follows(at + 1) ? "" : `-${label}`))
    .join("")
    .slice(2);
}

export function issueName({ volume, issue }: { readonly volume: string; readonly issue: string }): string {
  return joined([`vol. ${volume}`, /^\d/.test(issue) ? `no. ${issue}` : issue]);
}
