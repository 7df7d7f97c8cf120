// An agent's card is declared by buying, since most of what it shows is orders and bills.
import type { CallContext } from "../../../engine/call-context";
import { rowsWhere, skim, whole } from "../../../engine/needs";
import type { Step } from "../../../engine/protocol";
import type { Records } from "../../../engine/records";
import { read } from "../../../engine/storage/load";
import { recordName } from "../../../engine/table";
import { groupBy, present, total } from "../../../values/lists";
import { showMoney } from "../../../values/money";
import { byNumber, counted, joined, sameCode } from "../../../values/text";
import { addresseeOf, type Agent, AGENT_KINDS, agents } from "../../agents/agents";
import { copiesIn } from "../../common/book-words";
import {
  type Card,
  type CardKind,
  type CardList,
  cardStep,
  factsOf,
  lead,
  linesOfActions,
  plainTimeline,
} from "../../common/cards";
import { BILL_STATUSES, bills } from "../bills/bills";
import { advancesOwed, billsOwedOn, debtsOf, totalOwed } from "../payments/debts";
import { payments } from "../payments/payments";
import { copiesDue, requests } from "../requests/requests";

const MOST_LISTED = 15;

const orderLines = skim(requests, [
  "agent",
  "order",
  "orderDate",
  "copies",
  "copiesReceived",
  "copiesCancelled",
]);

function openOrders(records: Records, { code }: Agent): CardList {
  const due = records.skim(orderLines).filter((line) => sameCode(line.agent, code) && copiesDue(line) > 0);
  const rows = [...groupBy(due, ({ order }) => order ?? "")].map(([order, lines]) => ({
    step: cardStep(order, "order", order),
    detail: `${records.show(lines[0]?.orderDate ?? null)} · ${copiesIn(total(lines.map(copiesDue)))} due`,
  }));
  return {
    heading: rows.length > MOST_LISTED ? `The oldest of ${rows.length} open orders` : "Open orders",
    rows: rows.sort((a, b) => byNumber(a.step.label, b.step.label)).slice(0, MOST_LISTED),
  };
}

function latestBills(records: Records, { code }: Agent): CardList {
  const its = records.where(bills, "agent", code).sort((a, b) => byNumber(b.id, a.id));
  const rows = its.slice(0, MOST_LISTED).map((bill) => ({
    step: cardStep(`Bill ${bill.number}`, "bill", bill.id),
    detail: joined([records.show(bill.date), showMoney(bill.total), BILL_STATUSES.get(bill.status)], " · "),
  }));
  return { heading: "Latest bills", rows };
}

function show(context: CallContext, code: string): Card {
  const billed = rowsWhere(bills, ["agent"], (bill) => sameCode(bill.agent, code));
  const records = read(context, [
    whole(agents),
    orderLines,
    { ...billed, pick: (first) => billed.pick?.(first).slice(-MOST_LISTED) ?? [] },
    billsOwedOn,
    advancesOwed,
    linesOfActions(recordName(agents, code), ["save-agent", "import-agents"]),
  ]);
  const agent = records.get(agents, code);
  const [owed, values] = [totalOwed(records, debtsOf(records, agent.code)), { agent: agent.code }];
  const { orders, supplied, reminders, cancelled } = agent;
  return {
    number: agent.code,
    title: agent.name,
    byline: addresseeOf(records, agent).address.replace(/\n/g, ", "),
    stage: agent.retired ? "Retired" : (AGENT_KINDS.get(agent.kind) ?? ""),
    waitingFor: agent.retired ? "nobody" : "agent",
    facts: factsOf([
      ["E-mail", agent.email ?? "None, so its letters are printed"],
      ["Discount", agent.discount && `${agent.discount}%`],
      [
        "Record",
        joined([
          counted(orders, "order"),
          `${copiesIn(supplied)} supplied`,
          counted(reminders, "reminder"),
          `${counted(cancelled, "title")} cancelled`,
        ]),
      ],
      ["Owes us", owed.units > 0 && showMoney(owed)],
    ]),
    steps: present<Step>([
      owed.units > 0 && { label: "Record the refund", action: "record-refund", values },
      { label: "Edit", action: "save-agent", values: { code: agent.code } },
      { label: "Enter a bill", action: "enter-bill", values },
      { label: "Statement", report: "statement", filters: values },
      { label: "Pending orders", report: "pending-orders", filters: values },
    ]),
    lists: [openOrders(records, agent), latestBills(records, agent)],
    timeline: plainTimeline(records),
  };
}

export const agentCard: CardKind = {
  kind: "agent",
  leads: [lead(agents, ({ code }) => code), lead(payments, ({ agent }) => agent)],
  show,
};
