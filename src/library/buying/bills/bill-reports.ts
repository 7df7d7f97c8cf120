import * as field from "../../../engine/fields";
import { skim, whole } from "../../../engine/needs";
import { defineReport } from "../../../engine/report";
import { fits, period } from "../../../engine/report-filters";
import { amountInWords } from "../../../values/amount-in-words";
import { groupBy, present } from "../../../values/lists";
import { minus, type Money, plus, sum } from "../../../values/money";
import { within } from "../../../values/period";
import { agentFilter, agentNames, nameOfAgent } from "../../agents/agents";
import { fundFilter } from "../../funds/funds";
import { isOnFund, showFunding } from "../../funds/shares";
import { requestOf, subscriptionOf } from "../orders/purchase";
import { BILL_STATUSES, billLines, bills, netCost } from "./bills";

const STANDING = new Map([...BILL_STATUSES].filter(([status]) => status !== "void"));

const lineFigures = skim(billLines, ["bill", "credited", "advance", "difference"]);

export const billsReport = defineReport({
  name: "bills",
  title: "Bills",
  summary: "Every bill that is not void.",
  empty: "No bill has been entered yet.",
  filters: {
    agent: agentFilter,
    status: field.choice("Status", STANDING),
    ...period("The date of the bill."),
  },
  reads: () => [whole(bills), lineFigures, agentNames],
  rows(records, filters) {
    const nameOf = nameOfAgent(records);
    const linesOf = groupBy(records.skimAll(lineFigures), (line) => line.bill);
    const add = (id: string, figure: "credited" | "advance" | "difference"): Money =>
      sum(present((linesOf.get(id) ?? []).map((line) => line[figure])), records.library.currency);
    return records
      .all(bills)
      .filter(
        ({ status, agent, date }) =>
          status !== "void" &&
          fits(filters.status, status) &&
          fits(filters.agent, agent) &&
          within(filters, date),
      )
      .map((bill) => ({
        ...bill,
        name: nameOf(bill.agent),
        credited: add(bill.id, "credited"),
        difference: add(bill.id, "difference"),
        advances: plus(add(bill.id, "advance"), bill.setOff),
      }));
  },
  notes: () => [
    "The cost is what the funds have spent on the bill: its total, less its credit notes, with any difference on a final refund.",
  ],
  totals: ["homeTotal", "credited", "cost", "advances", "paid"],
  columns: (shows) => ({
    agent: shows.text("Code", (bill) => bill.agent, { unprinted: true }),
    name: shows.text("Agent", (bill) => bill.name),
    number: shows.text("Number", (bill) => bill.number),
    date: shows.day("Date", (bill) => bill.date),
    currency: shows.text("Currency", (bill) => bill.currency),
    total: shows.money("Total", (bill) => bill.total),
    rate: shows.number("Rate", (bill) => bill.rate),
    homeTotal: shows.money("In our currency", (bill) => bill.homeTotal),
    credited: shows.money("Credited", (bill) => bill.credited),
    cost: shows.money("Cost", (bill) => plus(minus(bill.homeTotal, bill.credited), bill.difference)),
    advances: shows.money("Advances and set-off", (bill) => bill.advances),
    paid: shows.money("Paid", (bill) => bill.paid),
    status: shows.choice("Status", BILL_STATUSES, (bill) => bill.status),
    sanction: shows.text("Sanction", (bill) => bill.sanction),
    payment: shows.text("Cheque or transfer", (bill) => bill.payment),
    paidOn: shows.day("Paid on", (bill) => bill.paidOn),
    totalInWords: shows.text("In words", (bill) => amountInWords(bill.homeTotal), { unprinted: true }),
  }),
});

export const billLinesReport = defineReport({
  name: "bill-lines",
  title: "Bill lines",
  summary: "What each billed title cost, after any credit note.",
  empty: "No bill has been entered yet.",
  filters: { fund: fundFilter, ...period("The date of the bill.") },
  reads: () => [whole(billLines)],
  rows: (records, filters) =>
    records
      .all(billLines)
      .filter((line) => !line.void && isOnFund(filters.fund, line) && within(filters, line.date)),
  totals: ["copies", "credited", "cost"],
  columns: (shows) => ({
    bill: shows.text("Bill", (line) => line.billNumber),
    date: shows.day("Date", (line) => line.date),
    request: shows.text("Request", (line) => requestOf(line.request)),
    subscription: shows.text("Journal", (line) => subscriptionOf(line.request)),
    title: shows.text("Title", (line) => line.title),
    copies: shows.number("Copies", (line) => (line.kind ? 0 : line.copies)),
    fund: shows.text("Fund", showFunding),
    credited: shows.money("Credited", (line) => line.credited),
    cost: shows.money("Cost", netCost),
  }),
});
