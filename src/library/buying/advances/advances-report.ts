import { defineReport } from "../../../engine/report";
import { fits, period } from "../../../engine/report-filters";
import { daysBetween } from "../../../values/days";
import { within } from "../../../values/period";
import { agentFilter, agentNames, nameOfAgent } from "../../agents/agents";
import { fundFilter } from "../../funds/funds";
import { isOnFund, showFunding } from "../../funds/shares";
import { writePurchase } from "../orders/purchase";
import { advances, outstandingAdvances } from "./advances";

export const advancesReport = defineReport({
  name: "advances",
  title: "Advances outstanding",
  summary: "Advances that no bill or refund has yet accounted for, the oldest first.",
  empty: "No advance is outstanding.",
  filters: { agent: agentFilter, fund: fundFilter, ...period("The day of the first payment.") },
  reads: () => [outstandingAdvances, agentNames],
  rows(records, filters) {
    const nameOf = nameOfAgent(records);
    return records
      .all(advances)
      .filter(
        (one) => fits(filters.agent, one.agent) && isOnFund(filters.fund, one) && within(filters, one.date),
      )
      .map((advance) => ({
        ...advance,
        name: nameOf(advance.agent),
        days: daysBetween(advance.date, records.today),
      }))
      .sort((a, b) => b.days - a.days);
  },
  totals: ["paid", "refunded", "unadjusted"],
  columns: (shows) => ({
    days: shows.number("Days", (advance) => advance.days),
    date: shows.day("First paid on", (advance) => advance.date),
    request: shows.text("Request", (advance) => writePurchase(advance.request)),
    title: shows.text("Title", (advance) => advance.title),
    agent: shows.text("Code", (advance) => advance.agent, { unprinted: true }),
    name: shows.text("Agent", (advance) => advance.name),
    order: shows.text("Order", (advance) => advance.order),
    fund: shows.text("Fund", showFunding),
    paid: shows.money("Paid", (advance) => advance.paid),
    refunded: shows.money("Refunded", (advance) => advance.refunded),
    unadjusted: shows.money("Unadjusted", (advance) => advance.unadjusted),
    surplus: shows.money("Beyond bills paid in full", (advance) =>
      advance.surplus.units > 0 ? advance.surplus : null,
    ),
    refundDue: shows.flag("Refund due", (advance) => advance.refundDue),
  }),
});
