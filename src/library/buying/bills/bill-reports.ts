import * as field from "../../../engine/fields";
import { whole } from "../../../engine/needs";
import { defineReport } from "../../../engine/report";
import { fits, period } from "../../../engine/report-filters";
import { amountInWords } from "../../../values/amount-in-words";
import { within } from "../../../values/period";
import { agentFilter, agentNames, nameOfAgent } from "../../agents/agents";
import { fundFilter } from "../../funds/funds";
import { isOnFund, showFunding } from "../../funds/shares";
import { requestOf, subscriptionOf } from "../orders/purchase";
import { BILL_STATUSES, billLines, bills, netCost } from "./bills";

const STANDING = new Map([...BILL_STATUSES].filter(([status]) => status !== "void"));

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
  reads: () => [whole(bills), agentNames],
  rows(records, filters) {
    const nameOf = nameOfAgent(records);
    return records
      .all(bills)
      .filter(
        ({ status, agent, date }) =>
          status !== "void" &&
          fits(filters.status, status) &&
          fits(filters.agent, agent) &&
          within(filters, date),
      )
      .map((bill) => ({ ...bill, name: nameOf(bill.agent) }));
  },
  totals: ["homeTotal"],
  columns: (shows) => ({
    agent: shows.text("Code", (bill) => bill.agent, { unprinted: true }),
    name: shows.text("Agent", (bill) => bill.name),
    number: shows.text("Number", (bill) => bill.number),
    date: shows.day("Date", (bill) => bill.date),
    currency: shows.text("Currency", (bill) => bill.currency),
    total: shows.money("Total", (bill) => bill.total),
    rate: shows.number("Rate", (bill) => bill.rate),
    homeTotal: shows.money("In our currency", (bill) => bill.homeTotal),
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
    copies: shows.number("Copies", (line) => line.copies),
    fund: shows.text("Fund", showFunding),
    credited: shows.money("Credited", (line) => line.credited),
    cost: shows.money("Cost", netCost),
  }),
});
