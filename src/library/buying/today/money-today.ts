// The part of Today that is about money.
import { linked, rowsWhere, rowsWith, skim } from "../../../engine/needs";
import type { Records } from "../../../engine/records";
import { groupBy, present } from "../../../values/lists";
import { negated, showMoney } from "../../../values/money";
import { counted, listed } from "../../../values/text";
import { agentNames, nameOfAgent } from "../../agents/agents";
import { general, type TodayItem, type TodayPart } from "../../common/today";
import { advances, refundableOf } from "../advances/advances";
import { billLines, bills } from "../bills/bills";
import { billStep } from "../bills/which-bill";
import { requestOf, writePurchase } from "../orders/purchase";
import { advancesOwed, billsOwedOn } from "../payments/debts";
import { returns } from "../receipts/returns";

const billStatuses = skim(bills, ["status"]);
const owedLines = rowsWhere(billLines, ["creditDue"], (line) => line.creditDue);
const owedReturns = rowsWhere(returns, ["creditDue"], (returned) => returned.creditDue);

function creditsDue(records: Records): TodayItem[] {
  const cancelled = records
    .readable(billLines)
    .filter((line) => line.creditDue)
    .map((line) => ({ ...line, request: writePurchase(line.request), what: "copies that were cancelled" }));
  const returned = [
    ...groupBy(records.readable(returns), ({ bill, request }) => `${bill ?? ""} ${request}`).values(),
  ].flatMap((its) =>
    its.slice(0, 1).map((one) => ({
      ...one,
      what: `${its.length > 1 ? "copies" : "copy"} ${listed(its.map(({ copy }) => copy))}, which went back for credit`,
    })),
  );
  return [...cancelled, ...returned].flatMap(({ bill: id, request, title, what }) => {
    const bill = records.readable(bills).find((one) => one.id === id);
    if (!bill) return [];
    const steps = [
      billStep("enter-credit-note", "Enter a credit note", bill),
      billStep("void-bill", "Void the bill", bill),
    ];
    return [{ group: "decision", request, title, reason: `Bill ${bill.number} charges for ${what}.`, steps }];
  });
}

function refundsDue(records: Records): TodayItem[] {
  const nameOf = nameOfAgent(records);
  return records.readable(advances).map(({ request, title, order, agent, ...figures }) => ({
    group: "decision",
    request: requestOf(request),
    title,
    reason: `A refund of ${showMoney(refundableOf(figures))} is due from ${nameOf(agent) ?? ""}, of the advance on ${request.is === "subscription" ? `${title ?? writePurchase(request)}, ` : ""}order ${order}.`,
    steps: [
      {
        label: "Record the refund",
        action: "record-refund",
        values: { request: writePurchase(request), order },
      },
    ],
  }));
}

function owedOnBills(records: Records): TodayItem[] {
  const nameOf = nameOfAgent(records);
  return records.readable(bills).flatMap((bill) => {
    const { agent, number, owed } = bill;
    const name = nameOf(agent) ?? agent;
    if (owed.units === 0) return [];
    if (owed.units < 0)
      return general(
        "decision",
        `Bill ${number} of ${name} was raised after it was paid. ${showMoney(negated(owed))} is still to pay.`,
        billStep("pay-bill", "Record the payment", bill),
      );
    return general(
      "decision",
      `${name} owes ${showMoney(owed)} on bill ${number}. Have it refunded, or set it against the next bill that you pass.`,
      { label: "Record the refund", action: "record-refund", values: { agent } },
      { label: "Open the bill", card: { kind: "bill", key: bill.id } },
    );
  });
}

function billsWaiting(records: Records): TodayItem[] {
  const count = (status: string): number =>
    records.skim(billStatuses).filter((bill) => bill.status === status).length;
  return present([
    count("entered") > 0 &&
      general("routine", `${counted(count("entered"), "bill")} to pass`, {
        label: "Pass a bill",
        action: "pass-bill",
      }),
    count("passed") > 0 &&
      general("routine", `${counted(count("passed"), "bill")} with accounts`, {
        label: "Record a payment",
        action: "pay-bill",
      }),
  ]);
}

export const moneyOwedToday: TodayPart = {
  name: "money owed",
  reads: [
    rowsWith(bills, "id", linked(owedLines, "bill")),
    rowsWith(bills, "id", linked(owedReturns, "bill")),
    billsOwedOn,
    advancesOwed,
    agentNames,
  ],
  items: (records) => [...creditsDue(records), ...refundsDue(records), ...owedOnBills(records)],
};

export const billsToday: TodayPart = { name: "bills", reads: [billStatuses], items: billsWaiting };
