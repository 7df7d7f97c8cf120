// The Loans tab belongs to the loans area. It is declared here because buying, too, must know what is out.
import * as column from "../../engine/columns";
import type { Records } from "../../engine/records";
import { refuse } from "../../engine/refusal";
import { defineTable, type RowOf } from "../../engine/table";

export const LOAN_KINDS = new Map([
  ["term", "Term"],
  ["fixed", "Fixed"],
  ["reserve", "Reserve"],
] as const);

export const loans = defineTable({
  name: "Loans",
  id: 7402,
  noun: "loan",
  about: "The copies that are out.",
  key: ["copy"],
  hiddenUntilUsed: true,
  guarded: true,
  columns: {
    copy: column.required(column.code("Copy")),
    title: column.required(column.text("Title", { width: 280 })),
    member: column.required(column.code("Member")),
    kind: column.required(column.choice("Kind", LOAN_KINDS, { width: 80 })),
    lentOn: column.required(column.day("Lent on")),
    lentUntil: column.required(column.day("Lent until", { note: "A recall may make it due sooner." })),
    dueAt: column.moment("Due at", { note: "For a loan by the hour." }),
    recalledFor: column.day("Recalled for"),
  },
});

export type Loan = RowOf<typeof loans>;

/** The Copy column must have been read. If the loan's own row has been, too, the refusal names the member. */
export function refuseIfOnLoan(records: Records, accessionNumber: string, field: string): void {
  const loan = records.find(loans, accessionNumber);
  const to = loan ? ` to member ${loan.member}` : "";
  if (loan ?? records.holds(loans, "copy", accessionNumber))
    refuse(`Copy ${accessionNumber} is on loan${to}. Take it back at the desk first.`, field);
}
