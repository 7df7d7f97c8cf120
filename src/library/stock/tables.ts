// A stock check, and what it has found.
import * as column from "../../engine/columns";
import type { Draft } from "../../engine/draft";
import type { Records } from "../../engine/records";
import { defineTable, type RowOf } from "../../engine/table";
import { groupBy, inLots } from "../../values/lists";
import { codeKey, joined, sameCode } from "../../values/text";
import { isInClasses } from "../catalogue/class-range";
import { type Copy, isOffTheBooks } from "../catalogue/copies";

export const stockChecks = defineTable({
  name: "Stock checks",
  id: 7500,
  noun: "stock check",
  about: "Each check of the shelves: what it covered, and when.",
  key: ["number"],
  hiddenUntilUsed: true,
  guarded: true,
  columns: {
    number: column.required(column.whole("Check", { width: 60 })),
    started: column.required(column.moment("Started")),
    finished: column.moment("Finished"),
    location: column.code("Location"),
    fromClass: column.code("From class"),
    toClass: column.code("To class"),
    expected: column.tally("Copies to check", { width: 110 }),
    firstStep: column.tally("Step", {
      hidden: true,
      note: "A copy that a later step added is not looked for.",
    }),
    earlierReturns: column.codes("Returned just before", {
      hidden: true,
      note: "In the very second of the start.",
    }),
  },
});

export type StockCheck = RowOf<typeof stockChecks>;

export const RESULTS = new Map([
  ["missing", "Missing"],
  ["wrong-place", "In the wrong place"],
  ["found", "Found"],
  ["unknown", "Not in the catalogue"],
  ["on-loan", "On loan"],
  ["seen", "Seen"],
] as const);

export type Result = typeof RESULTS extends Map<infer R, string> ? R : never;

/** A row for each copy would take too many of the workbook's cells, so each row has many. */
export const stockResults = defineTable({
  name: "Stock results",
  id: 7501,
  noun: "stock result",
  about: "The copies that each stock check has seen, or missed. Read it in the report “Stock check”.",
  key: [],
  hidden: true,
  guarded: true,
  columns: {
    check: column.required(column.whole("Check", { width: 60 })),
    result: column.required(column.choice("Result", RESULTS)),
    copies: column.codes("Accession numbers", { width: 400 }),
  },
});

export function openCheck(records: Records): StockCheck | undefined {
  return records.all(stockChecks).find(({ finished }) => !finished);
}

export function scopeInWords({ location, fromClass, toClass }: StockCheck): string {
  const classes = joined([fromClass && `from ${fromClass}`, toClass && `to ${toClass}`], " ");
  return joined([location, classes && `classes ${classes}`]) || "the whole library";
}

export type Placed = Pick<Copy, "accessionNumber" | "status" | "classNumber" | "details">;

export function isCovered(
  check: Pick<StockCheck, "location" | "fromClass" | "toClass">,
  copy: Placed,
): boolean {
  const isThere = !check.location || sameCode(check.location, copy.details.location);
  return isThere && isInClasses(check, copy) && !isOffTheBooks(copy);
}

export interface Finding {
  readonly copy: string;
  readonly result: Result;
}

/** A copy may be scanned again once it has been added, or given its right location. */
const BY_WEIGHT: readonly Result[] = ["unknown", "missing", "on-loan", "wrong-place", "seen", "found"];

export function saysMore(result: Result, than: Result | undefined): boolean {
  return !than || BY_WEIGHT.indexOf(result) > BY_WEIGHT.indexOf(than);
}

/** What is on record for a check, by accession number. */
export function findingsOf(records: Records, check: number): Map<string, Finding> {
  const findings = new Map<string, Finding>();
  for (const { result, copies } of records.where(stockResults, "check", String(check)))
    for (const copy of copies)
      if (saysMore(result, findings.get(codeKey(copy))?.result))
        findings.set(codeKey(copy), { copy, result });
  return findings;
}

/** Leaves room in a cell of History, which quotes the row, and in one of Steps. */
const LONGEST_ROW = 20_000;

export function record(draft: Draft, check: number, findings: readonly Finding[]): void {
  for (const [result, its] of groupBy(findings, (one) => one.result))
    for (const lot of inLots(its, LONGEST_ROW, ({ copy }) => JSON.stringify(copy).length))
      draft.add(stockResults, { check, result, copies: lot.map(({ copy }) => copy) });
}

/** For Undo: the end of a check rests on all its scans. */
export function scansOf(check: number): string {
  return `the scans of stock check ${check}`;
}

/** For Undo: a copy that is written off after a check would drop out of its results if the check were reopened. */
export const END_OF_A_CHECK = "the end of a stock check";
