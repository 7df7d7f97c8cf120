import * as column from "../../../engine/columns";
import { defineTable, type RowOf } from "../../../engine/table";

export const RETURN_OUTCOMES = new Map([
  ["replace", "Replace it"],
  ["credit", "Give us credit"],
] as const);

export const returns = defineTable({
  name: "Returns",
  id: 7214,
  noun: "return",
  about: "Each copy that has gone back to its agent, and what came of it.",
  key: ["copy"],
  hiddenUntilUsed: true,
  guarded: true,
  columns: {
    copy: column.required(column.code("Accession number")),
    request: column.required(column.code("Request")),
    title: column.text("Title", { width: 260 }),
    date: column.required(column.day("Returned on")),
    agent: column.required(column.code("Agent")),
    order: column.code("Order", { width: 115 }),
    outcome: column.required(column.choice("Asked for", RETURN_OUTCOMES)),
    reason: column.text("Reason", { width: 220 }),
    replacement: column.code("Replaced by", { note: "The copy that took over its cost." }),
    bill: column.code("Bill", { width: 70, note: "Empty if the copy had not been billed." }),
    line: column.whole("Line", { width: 50 }),
    cost: column.balance("Cost left", { note: "Its share of that line, less the credit given for it." }),
    supplements: column.balance("Share of supplements"),
    creditDue: column.flag("Credit due"),
  },
});

export type Return = RowOf<typeof returns>;

export function isFromLine(
  returned: Return,
  { bill, line }: { readonly bill: string; readonly line: number },
): boolean {
  return returned.outcome === "credit" && returned.bill === bill && returned.line === line;
}
