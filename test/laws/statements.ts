import { expect } from "vitest";

const cents = (amount) => Math.round(Number(amount ?? 0) * 100);
const add = (rows, column) => rows.reduce((all, row) => all + cents(row[column]), 0);

/** What the statements say that the library owes is its unpaid bills, less all that the agents hold of its money. */
export function expectStatementsToAgree(library) {
  const [bills, advances] = ["Bills", "Advances"].map((tab) => library.copy.tab(tab).records());
  const unpaid = library.rows("bills").filter(({ status }) => status !== "paid");
  const unpassed = library.copy
    .tab("Bill lines")
    .records()
    .filter((line) => !line.Void && line["Advance set against it"] === "");
  const held = advances.reduce((all, advance) => {
    const lines = library.copy
      .tab("Bill lines")
      .records()
      .filter((line) => !line.Void && line.Request === advance.Request && line.Order === advance.Order);
    return (
      all +
      cents(advance.Paid) -
      cents(advance.Refunded) -
      cents(advance["Difference on refund"]) -
      add(
        lines.filter((line) => !unpassed.includes(line)),
        "Advance set against it",
      )
    );
  }, 0);
  const statement = library.rows("statement");
  expect(add(statement, "billed") - add(statement, "paid")).toBe(
    add(unpaid, "cost") - add(unpaid, "advances") - held - add(bills, "Agent owes us"),
  );
}
