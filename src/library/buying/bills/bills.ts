import { type Agent, agents } from "../../agents/agents";
import * as column from "../../../engine/columns";
import { type Need, rowsWhere } from "../../../engine/needs";
import type { Records } from "../../../engine/records";
import { refuse } from "../../../engine/refusal";
import { defineTable, type RowOf } from "../../../engine/table";
import { minus, type Money, plus } from "../../../values/money";
import { byNumber, codeKey, sameCode } from "../../../values/text";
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
    taxAmount: column.money("Tax amount", inItsCurrency),
    paid: column.money("Paid", { note: "What accounts paid, by cheque or transfer." }),
    setOff: column.balance("Set off", { note: "What the agent owed us, and was set against this bill." }),
    recovered: column.balance("Recovered", {
      note: "What was overpaid on it and has been refunded, set against another bill, or written off.",
    }),
    owed: column.balance("Agent owes us", { note: "Below zero if the bill was raised after it was paid." }),
    papers: column.codes("Papers", { hidden: true }),
  },
});

export type Bill = RowOf<typeof bills>;

const LINE_KINDS = new Map([
  ["supplement", "Supplement"],
  ["part", "Part of a period"],
] as const);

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
    kind: column.choice("Kind", LINE_KINDS, {
      note: "Empty for a line that bills copies, or a whole period.",
    }),
    freed: column.tally("Copies freed", {
      note: "Returned for credit, or credited in full and billed again.",
    }),
    covered: column.money("Prepaid", {
      ...inItsCurrency,
      note: "What a foreign advance had already bought of it.",
    }),
    coveredCost: column.money("Cost of what was prepaid"),
    difference: column.balance("Difference on refund", {
      note: "What a final refund fell short by, which stays spent. Below zero if the refund was larger.",
    }),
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
export function spentOn(line: Pick<BillLine, "cost" | "credited" | "void" | "difference">): Money {
  return line.void ? line.difference : plus(netCost(line), line.difference);
}

export function lineStake(line: BillLine): Stake {
  const { fund, split, year } = line;
  const request = writePurchase(line.request);
  return { fund, split, year, request, amount: spentOn(line) };
}

/** The copies that a line accounts for. A supplement, or a part of a period, accounts for none. */
export function copiesBilledBy({ kind, copies, freed }: Pick<BillLine, "kind" | "copies" | "freed">): number {
  return kind ? 0 : copies - freed;
}

export function linesOfBill(records: Records, { id }: Pick<Bill, "id">): BillLine[] {
  return records.where(billLines, "bill", id).sort((a, b) => a.line - b.line);
}

/** The order that a line is on, as `linesOfOrder` and `advanceOn` take it. */
export function orderOf({ request, order }: Pick<BillLine, "request" | "order">): {
  number: string;
  order: string | null;
} {
  return { number: writePurchase(request) ?? "", order };
}

/** Postage and the like, with any tax that is given as one amount. All are shared among the lines. */
export function extrasOf({ charges, taxAmount }: Pick<Bill, "charges" | "taxAmount">): Money {
  return taxAmount ? plus(charges, taxAmount) : charges;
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
  const lines = linesOfOrder(records, orderOf(line));
  return lines.slice(
    0,
    lines.findIndex((one) => one.bill === line.bill && one.line === line.line),
  );
}

/** Compares two bill numbers, ignoring case and spaces. */
export function sameNumber(left: string, right: string): boolean {
  return sameCode(left.replace(/\s/g, ""), right.replace(/\s/g, ""));
}

/** Every agent's bills that have one of these numbers. */
export function billsNumbered(...numbers: (string | null | undefined)[]): Need {
  return rowsWhere(bills, ["number"], (bill) => numbers.some((one) => sameNumber(bill.number, one ?? "")));
}

/** For Undo: a bill that takes a number rests on the step by which another gave it up. */
export function numberTopic({ agent, number }: Pick<Bill, "agent" | "number">): string {
  return `the bill number ${codeKey(number.replace(/\s/g, ""))} of ${agent}`;
}

/** An agent's bills that have a number and are not void, the latest first. It may come again each year. */
export function billsOf(records: Records, agent: string, number: string): Bill[] {
  return records
    .where(bills, "agent", agent)
    .filter((bill) => bill.status !== "void" && sameNumber(bill.number, number))
    .sort((a, b) => byNumber(b.date, a.date));
}

/** How an action names a bill. Agent and number mean the latest, unless `id` picks an earlier year's. */
export interface BillNaming {
  readonly agent: string;
  readonly number: string;
  readonly id?: string | null;
}

export function findBill(records: Records, { agent, number, id }: BillNaming): Bill | undefined {
  const all = billsOf(records, agent, number);
  return all.find((bill) => sameCode(bill.id, id)) ?? all[0];
}

export function getBill(records: Records, naming: BillNaming, blame = "number"): [Bill, Agent] {
  const agent = records.get(agents, naming.agent, "agent");
  const { id } =
    findBill(records, naming) ??
    refuse(
      `${agent.name} has no bill ${naming.number} that stands. Look on the Bills tab: it may be void already.`,
      blame,
    );
  return [records.get(bills, id), agent];
}
