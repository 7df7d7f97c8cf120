import type { CallContext } from "../../../engine/call-context";
import { letters } from "../../../engine/letters/tables";
import { linked, rowsWith, whole } from "../../../engine/needs";
import type { Step } from "../../../engine/protocol";
import type { Records } from "../../../engine/records";
import { read } from "../../../engine/storage/load";
import { history } from "../../../engine/system";
import { recordName } from "../../../engine/table";
import { present, unique } from "../../../values/lists";
import { type Money, negated, showMoney } from "../../../values/money";
import { joined } from "../../../values/text";
import { agents } from "../../agents/agents";
import { copiesIn } from "../../common/book-words";
import {
  type Card,
  type CardKind,
  type CardList,
  cardStep,
  factsOf,
  lead,
  plainTimeline,
  type Waiting,
} from "../../common/cards";
import { summaryOf } from "../../common/letter-summary";
import { purchasesOf, writePurchase } from "../orders/purchase";
import { reckon } from "../vouchers/payable";
import {
  type Bill,
  BILL_STATUSES,
  type BillLine,
  billLines,
  bills,
  creditNotes,
  linesOfBill,
  netCost,
} from "./bills";
import { billStep } from "./which-bill";

const WAITING: Readonly<Record<Bill["status"], Waiting>> = {
  entered: "staff",
  passed: "agent",
  paid: "nobody",
  void: "nobody",
};

function stepsOf(bill: Bill, lines: readonly BillLine[]): Step[] {
  const { status, owed, agent } = bill;
  const refund: Step | false = owed.units > 0 && {
    label: "Record the refund",
    action: "record-refund",
    values: { agent },
  };
  const titles = { agent, requests: purchasesOf(lines).map((one) => writePurchase(one)) };
  const another = (label: string, values: object): Step => ({
    label,
    action: "enter-bill",
    values: { ...titles, ...values },
  });
  if (status === "void") return present([refund]);
  return present([
    status === "entered" && billStep("pass-bill", "Pass for payment", bill),
    (status === "passed" || owed.units < 0) && billStep("pay-bill", "Record the payment", bill),
    refund,
    billStep("edit-bill", "Correct", bill),
    lines.some((line) => netCost(line).units > 0)
      ? billStep("enter-credit-note", "Credit note", bill)
      : lines.some((line) => line.credited.units > 0 && line.freed < line.copies) &&
        another("Bill it again", {}),
    another("Supplementary bill", { supplementary: true }),
    billStep("void-bill", "Void", bill),
  ]);
}

function billFacts(records: Records, bill: Bill, agent: string): Card["facts"] {
  const { credited, advances, toPay } = reckon(records, bill);
  const some = (amount: Money | null): string | null =>
    amount && amount.units > 0 ? showMoney(amount) : null;
  const notes = unique(records.readable(creditNotes).map(({ number }) => number));
  const isForeign = bill.currency !== records.library.currency;
  return factsOf([
    ["Agent", agent, { kind: "agent", key: bill.agent }],
    ["Charges", some(bill.charges)],
    ["Tax", some(bill.taxAmount)],
    ["Discount", some(bill.discountAmount)],
    ["Total", showMoney(bill.total)],
    ["Cost", isForeign && `${showMoney(bill.homeTotal)}, at ${bill.rate}`],
    ["Credited", some(credited) && `${showMoney(credited)} (${notes.join(", ")})`],
    ["Advances", some(advances)],
    ["Set off", some(bill.setOff)],
    ["Sanction", joined([bill.sanction, records.show(bill.sanctionDate)])],
    ["To pay", bill.status === "passed" ? showMoney(toPay) : some(negated(bill.owed))],
    ["Paid", bill.paid && joined([showMoney(bill.paid), bill.payment, records.show(bill.paidOn)])],
    ["Owes us", some(bill.owed)],
    ["Why void", bill.voidReason],
  ]);
}

function titlesOf(lines: readonly BillLine[]): CardList {
  const rows = lines.flatMap(({ request, title, kind, copies, net }) => {
    const label = title ?? "";
    const step: Step | null =
      request &&
      (request.is === "request"
        ? cardStep(label, "request", request.number)
        : { label, journal: request.code });
    return step
      ? [{ step, detail: joined([writePurchase(request), kind ?? copiesIn(copies), showMoney(net)], " · ") }]
      : [];
  });
  return { heading: "Titles", rows };
}

function show(context: CallContext, id: string): Card {
  const records = read(context, [
    rowsWith(letters, "reference", linked(rowsWith(bills, "id", [id]), "papers")),
    rowsWith(billLines, "bill", [id]),
    rowsWith(creditNotes, "bill", [id]),
    rowsWith(history, "record", [recordName(bills, id)]),
    whole(agents),
  ]);
  const bill = records.get(bills, id);
  const [lines, agent] = [linesOfBill(records, bill), records.find(agents, bill.agent)?.name ?? bill.agent];
  return {
    number: bill.id,
    title: `Bill ${bill.number}`,
    byline: joined(
      [agent, records.show(bill.date), lines[0]?.kind === "supplement" && "supplementary"],
      " · ",
    ),
    stage: BILL_STATUSES.get(bill.status) ?? "",
    waitingFor: bill.owed.units === 0 ? WAITING[bill.status] : "decision",
    facts: billFacts(records, bill, agent),
    steps: stepsOf(bill, lines),
    lists: [titlesOf(lines)],
    timeline: plainTimeline(records),
    letters: records.readable(letters).map((letter) => summaryOf(context, records, letter)),
  };
}

export const billCard: CardKind = {
  kind: "bill",
  leads: [
    lead(bills, ({ id }) => id),
    lead(billLines, ({ bill }) => bill),
    lead(creditNotes, ({ bill }) => bill),
  ],
  show,
};
