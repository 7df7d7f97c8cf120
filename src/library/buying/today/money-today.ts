// The part of Today that is about money.
import { linked, rowsWhere, rowsWith, skim } from "../../../engine/needs";
import type { Step } from "../../../engine/protocol";
import type { Records } from "../../../engine/records";
import { present } from "../../../values/lists";
import { showMoney } from "../../../values/money";
import { counted } from "../../../values/text";
import { general, type TodayItem, type TodayPart } from "../../common/today";
import { advances } from "../advances/advances";
import { billLines, bills } from "../bills/bills";
import { requestOf, writePurchase } from "../orders/purchase";
const billStatuses = skim(bills, ["status"]);
const owedLines = rowsWhere(billLines, ["creditDue"], (line) => line.creditDue);

function creditsDue(records: Records): TodayItem[] {
  return records.readable(billLines).flatMap((line) => {
    const bill = records.readable(bills).find((one) => one.id === line.bill);
    if (!bill || !line.creditDue) return [];
    const steps: Step[] = [
      {
        label: "Enter a credit note",
        action: "enter-credit-note",
        values: { agent: bill.agent, bill: bill.number },
      },
      { label: "Void the bill", action: "void-bill", values: { agent: bill.agent, number: bill.number } },
    ];
    return [
      {
        group: "decision",
        request: writePurchase(line.request),
        title: line.title,
        reason: `Bill ${bill.number} charges for copies that were cancelled.`,
        steps,
      },
    ];
  });
}

function refundsDue(records: Records): TodayItem[] {
  return records.readable(advances).map(({ request, title, order, agent, unadjusted }) => ({
    group: "decision",
    request: requestOf(request),
    title,
    reason: `A refund of ${showMoney(unadjusted)} is due from ${agent}, of the advance on ${request.is === "subscription" ? `${title ?? writePurchase(request)}, ` : ""}order ${order}.`,
    steps: [
      {
        label: "Record the refund",
        action: "record-refund",
        values: { request: writePurchase(request), order },
      },
    ],
  }));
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
    rowsWhere(advances, ["refundDue"], (advance) => advance.refundDue),
  ],
  items: (records) => [...creditsDue(records), ...refundsDue(records)],
};

export const billsToday: TodayPart = { name: "bills", reads: [billStatuses], items: billsWaiting };
