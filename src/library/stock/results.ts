// What has become of the copies that nobody has scanned.
import { type Need, rowsWhere, skim, whole, codesIn, linked, rowsWith } from "../../engine/needs";
import type { Records } from "../../engine/records";
import { codeKey } from "../../values/text";
import { copies } from "../catalogue/copies";
import { loanLog, loans } from "../loans/tables";
import {
  type Finding,
  findingsOf,
  isCovered,
  type Placed,
  type StockCheck,
  stockChecks,
  stockResults,
} from "./tables";

export const places = skim(copies, ["accessionNumber", "status", "classNumber", "details"]);
export const deskEvents = skim(loanLog, ["when", "event", "copy"]);

export const openCheckReads: readonly Need[] = [
  whole(stockChecks),
  rowsWith(
    stockResults,
    "check",
    linked(
      rowsWhere(stockChecks, ["number", "finished"], ({ finished }) => !finished),
      "number",
    ),
  ),
];

export const unscannedReads: readonly Need[] = [deskEvents, codesIn(loans, "copy")];

function returnedDuring(records: Records, { started, earlierReturns }: StockCheck): Set<string> {
  const since = records
    .skimAll(deskEvents)
    .filter(({ when, event }) => event === "returned" && when >= started);
  const numbers = since.map(({ copy }) => codeKey(copy));
  for (const copy of earlierReturns.map(codeKey))
    if (numbers.includes(copy)) numbers.splice(numbers.indexOf(copy), 1);
  return new Set(numbers);
}

/** What finishing now would add to the check's record. A copy that was added during the check counts as seen. */
export function unscanned(records: Records, check: StockCheck, shelf: readonly Placed[]): Finding[] {
  const [known, returned] = [findingsOf(records, check.number), returnedDuring(records, check)];
  return shelf.flatMap((one): Finding[] => {
    const copy = one.accessionNumber;
    const before = known.get(codeKey(copy))?.result;
    if (before === "unknown" && one.status !== "void")
      return [{ copy, result: isCovered(check, one) ? "seen" : "wrong-place" }];
    if (before || !isCovered(check, one)) return [];
    if (returned.has(codeKey(copy))) return [{ copy, result: "seen" }];
    if (records.holds(loans, "copy", copy)) return [{ copy, result: "on-loan" }];
    return [{ copy, result: Number(one.details.since) > check.firstStep ? "seen" : "missing" }];
  });
}
