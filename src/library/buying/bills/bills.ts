import * as column from "../../../engine/columns";
import { type Need, rowsWhere } from "../../../engine/needs";
import type { Records } from "../../../engine/records";
import { refuse } from "../../../engine/refusal";
import { defineTable, type RowOf } from "../../../engine/table";
import { minus, type Money, zero } from "../../../values/money";
import { byNumber, sameCode } from "../../../values/text";
import type { Stake } from "../../funds/ledger";
import { splitColumn } from "../../funds/shares";
import { purchaseColumn, writePurchase } from "../orders/purchase";

const inItsCurrency = { currencyIn: "currency" };

export const BILL_STATUSES = new Map([
  ["entered", "Entered"],
  ["passed", "Passed"],
  ["paid", "Paid"],
  ["void", "Void"],
] as const);

export const bills = defineTable({
  name: "Bills",
  id: 7210,
  noun: "bill",
  about: "Each agent's bill, in its own currency and in the library's. A void bill stays on file.",
  key: ["id"],
  guarded: true,
  frozenColumns: 3,
  columns: {
    id: column.required(column.code("Bill", { width: 70, note: "Shelfward's own number for it." })),
    agent: column.required(column.code("Agent")),
    number: column.required(column.code("Agent's number", { width: 130 })),
    date: column.required(column.day("Date")),
    status: column.orElse(
      column.choice("Status", BILL_STATUSES, {
        width: 90,
        colours: { Entered: "#d9ead3", Passed: "#d6e4f7", Void: "#e6e6e6" },
      }),
      "entered",
    ),
    currency: column.required(column.code("Currency", { width: 80 })),
    charges: column.required(column.money("Charges", inItsCurrency)),
    discountAmount: column.required(column.money("Discount", inItsCurrency)),
    total: column.required(column.money("Total", inItsCurrency)),
    rate: column.required(column.decimal("Rate")),
    homeTotal: column.balance("Total in our currency", { width: 120 }),
    sanction: column.code("Sanction", { width: 125 }),
    sanctionDate: column.day("Sanctioned on", { width: 110 }),
    voucher: column.code("Receipt voucher", { width: 125 }),
    payable: column.money("Passed for", {
      note: "The total in our currency, less credit notes and what had been paid already.",
    }),
    payment: column.code("Cheque or transfer", { width: 140 }),
    paidOn: column.day("Paid on"),
    voidReason: column.text("Why void", { width: 220 }),
  },
});

export type Bill = RowOf<typeof bills>;

export const billLines = defineTable({
  name: "Bill lines",
  id: 7211,
  noun: "bill line",
  about: "What each bill charged for each title, and what that cost its fund.",
  key: ["bill", "line"],
  guarded: true,
  frozenColumns: 2,
  columns: {
    bill: column.required(column.code("Bill", { width: 70 })),
    line: column.required(column.whole("Line", { width: 50 })),
    billNumber: column.required(column.code("Agent's number", { width: 130 })),
    date: column.required(column.day("Date")),
    request: purchaseColumn,
    title: column.text("Title", { width: 260 }),
    order: column.code("Order", { width: 115 }),
    copies: column.required(column.whole("Copies", { width: 65 })),
    currency: column.required(column.code("Currency", { width: 80 })),
    price: column.required(column.money("Price", inItsCurrency)),
    discount: column.orElse(column.decimal("Discount %"), "0"),
    tax: column.orElse(column.decimal("Tax %"), "0"),
    net: column.required(column.money("Net", inItsCurrency)),
    cost: column.balance("Cost", { note: "Its share of the bill's total, in the library's currency." }),
    credited: column.balance("Credited", { note: "Given back by credit notes." }),
    advance: column.money("Advance set against it", { note: "Filled in when the bill is passed." }),
    fund: column.code("Fund", { width: 80 }),
    split: splitColumn,
    year: column.code("Fund year", { width: 80 }),
    creditDue: column.flag("Credit due", { note: "It is for copies that were later cancelled." }),
    void: column.flag("Void"),
  },
});

export type BillLine = RowOf<typeof billLines>;

export const creditNotes = defineTable({
  name: "Credit notes",
  id: 7212,
  noun: "credit note",
  about: "What agents have given back, a row for each title.",
  key: [],
  hiddenUntilUsed: true,
  guarded: true,
  columns: {
    agent: column.required(column.code("Agent")),
    number: column.required(column.code("Agent's number", { width: 130 })),
    date: column.required(column.day("Date")),
    bill: column.required(column.code("Bill", { width: 70 })),
    request: purchaseColumn,
    currency: column.required(column.code("Currency", { width: 80 })),
    amount: column.required(column.money("Amount", inItsCurrency)),
    homeAmount: column.balance("In our currency"),
  },
});

export function netCost(line: Pick<BillLine, "cost" | "credited">): Money {
  return minus(line.cost, line.credited);
}

/** What a line's funds have spent on it. */
export function lineStake(line: BillLine): Stake {
  const { fund, split, year } = line;
  const request = writePurchase(line.request);
  return { fund, split, year, request, amount: line.void ? zero(line.cost.currency) : netCost(line) };
}

/** The bill lines for a request's current order, oldest first, without void ones. */
export function linesOfOrder(
  records: Records,
  request: { readonly number: string; readonly order: string | null },
): BillLine[] {
  const lines = records
    .where(billLines, "request", request.number)
    .filter((line) => !line.void && sameCode(line.order, request.order));
  return lines.sort((a, b) => byNumber(a.bill, b.bill) || a.line - b.line);
}

/** The lines of the same order that were billed before this one, without void ones. */
export function earlierLines(records: Records, line: BillLine): BillLine[] {
  const lines = linesOfOrder(records, { number: writePurchase(line.request) ?? "", order: line.order });
  return lines.slice(
    0,
    lines.findIndex((one) => one.bill === line.bill && one.line === line.line),
  );
}

/** Compares two bill numbers, ignoring case and spaces. */
export function sameNumber(left: string, right: string): boolean {
  return sameCode(left.replace(/\s/g, ""), right.replace(/\s/g, ""));
}

/** Every agent's bills that have this number. */
export function billsNumbered(number: string | null | undefined): Need {
  return rowsWhere(bills, ["number"], (bill) => sameNumber(bill.number, number ?? ""));
}

export function findBill(records: Records, agent: string, number: string): Bill | undefined {
  return records
    .where(bills, "agent", agent)
    .find((bill) => bill.status !== "void" && sameNumber(bill.number, number));
}

export function getBill(
  records: Records,
  agent: { code: string; name: string },
  number: string,
  blame: string,
): Bill {
  return (
    findBill(records, agent.code, number) ??
    refuse(
      `${agent.name} has no bill ${number} that stands. Look on the Bills tab: it may be void already.`,
      blame,
    )
  );
}
