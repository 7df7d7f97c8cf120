// The part of Today that is about money.
import { linked, type Need, rowsWhere, rowsWith, skim } from "../../../engine/needs";
import type { Step } from "../../../engine/protocol";
import type { Records } from "../../../engine/records";
import { journalIn } from "../../../values/journal-number";
import { present, unique } from "../../../values/lists";
import { showMoney } from "../../../values/money";
import { counted } from "../../../values/text";
import { general, type TodayItem } from "../../common/today-item";
import { currentYear, funds } from "../../funds/funds";
import { advances } from "../advances/advances";
import { billLines, bills } from "../bills/bills";

const fundYears = skim(funds, ["year", "closed"]);
const billStatuses = skim(bills, ["status"]);
const owedLines = rowsWhere(billLines, ["creditDue"], (line) => line.creditDue);

export const moneyTodayReads: readonly Need[] = [
  fundYears,
  billStatuses,
  rowsWith(bills, "id", linked(owedLines, "bill")),
  rowsWhere(advances, ["refundDue"], (advance) => advance.refundDue),
];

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
        request: line.request,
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
    request: journalIn(request) ? null : request,
    title,
    reason: `A refund of ${showMoney(unadjusted)} is due from ${agent}, of the advance on ${journalIn(request) ? `${title ?? request}, ` : ""}order ${order}.`,
    steps: [{ label: "Record the refund", action: "record-refund", values: { request, order } }],
  }));
}

function years(records: Records): TodayItem[] {
  const [all, thisYear] = [records.skim(fundYears), currentYear(records)];
  const ended = unique(
    all.filter(({ year, closed }) => year < thisYear && !closed).map(({ year }) => year),
  ).sort();
  const toClose = ended.map((year) =>
    general("routine", `The year ${year} has ended`, {
      label: "Close the year",
      action: "roll-over",
      values: { year },
    }),
  );
  const hasFund = ended.length > 0 || all.some(({ year }) => year === thisYear);
  return hasFund
    ? toClose
    : [
        general("routine", `There is no fund for ${thisYear} yet`, {
          label: "Add a fund",
          action: "save-fund",
        }),
      ];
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

export function moneyItems(records: Records): TodayItem[] {
  return [...creditsDue(records), ...refundsDue(records), ...years(records), ...billsWaiting(records)];
}
