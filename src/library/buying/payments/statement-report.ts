import { skim, whole } from "../../../engine/needs";
import type { Records } from "../../../engine/records";
import { defineReport } from "../../../engine/report";
import { fits, period } from "../../../engine/report-filters";
import type { Day } from "../../../values/days";
import { groupBy, present } from "../../../values/lists";
import { minus, type Money, negated, plus, showMoney, sum, zero } from "../../../values/money";
import { byDate, within } from "../../../values/period";
import { byNumber, codeKey, joined } from "../../../values/text";
import { agentFilter, agentNames, nameOfAgent } from "../../agents/agents";
import { bills, creditNotes } from "../bills/bills";
import { PAYMENT_KINDS, payments } from "./payments";

const heads = skim(bills, [
  "id",
  "agent",
  "number",
  "date",
  "status",
  "total",
  "homeTotal",
  "paid",
  "paidOn",
  "payment",
]);

interface Entry {
  readonly agent: string;
  readonly date: Day;
  readonly kind: string;
  readonly particulars: string;
  /** What it adds to what the library owes. */
  readonly change: Money;
}

/** A void bill is left out, with its credit notes. Whatever was paid on it is not. */
function entriesOf(records: Records): Entry[] {
  const home = records.library.currency;
  const [all, logged] = [records.skimAll(heads), records.all(payments)];
  const standing = new Map(all.filter(({ status }) => status !== "void").map((bill) => [bill.id, bill]));
  const further = groupBy(logged, ({ bill }) => bill);
  const billed = [...standing.values()].map(({ agent, date, number, total, homeTotal }) => ({
    ...{ agent, date, kind: "Bill", change: homeTotal },
    particulars: joined([number, total.currency !== home && showMoney(total)]),
  }));
  const credited = [
    ...groupBy(records.all(creditNotes), ({ bill, number }) => `${bill} ${number}`).values(),
  ].map((its) => {
    const [note, bill] = [its[0], standing.get(its[0]?.bill ?? "")];
    const change = negated(
      sum(
        its.map(({ homeAmount }) => homeAmount),
        home,
      ),
    );
    return (
      note &&
      bill && { ...note, kind: "Credit note", particulars: `${note.number}, on bill ${bill.number}`, change }
    );
  });
  const paid = all.map(({ id, agent, number, status, paid, paidOn, payment }) => {
    const first =
      paid &&
      minus(
        paid,
        sum(
          (further.get(id) ?? []).map(({ amount }) => amount),
          home,
        ),
      );
    const particulars = `${payment ?? ""}, for bill ${number}${status === "void" ? ", since voided" : ""}`;
    return first?.units && paidOn
      ? { agent, date: paidOn, kind: "Payment", particulars, change: negated(first) }
      : null;
  });
  const others = logged.map(({ agent, date, kind, about, reference, amount }) => ({
    ...{
      agent,
      date,
      kind: PAYMENT_KINDS.get(kind) ?? kind,
      particulars: joined([reference, about], ", for "),
    },
    change: kind === "advance" || kind === "payment" ? negated(amount) : amount,
  }));
  const isAdvance = ({ kind }: Entry): boolean => kind === PAYMENT_KINDS.get("advance");
  // Within a day, in the order in which things usually happen.
  return present([
    ...others.filter(isAdvance),
    ...billed,
    ...credited,
    ...paid,
    ...others.filter((one) => !isAdvance(one)),
  ]).sort(byDate);
}

export const statementReport = defineReport({
  name: "statement",
  title: "Statement of an agent's account",
  summary:
    "An agent's bills, credit notes, advances, payments and refunds, oldest first, with the balance after each.",
  empty: "Nothing has been billed or paid.",
  filters: { agent: agentFilter, ...period("The date of each bill, note or payment.") },
  reads: () => [heads, whole(creditNotes), whole(payments), agentNames],
  rows(records, filters) {
    const nameOf = nameOfAgent(records);
    const accounts = groupBy(
      entriesOf(records).filter(({ agent }) => fits(filters.agent, agent)),
      ({ agent }) => codeKey(agent),
    );
    return [...accounts.values()]
      .flatMap((entries) => {
        let balance = zero(records.library.currency);
        return entries.map((entry) => ({
          ...entry,
          name: nameOf(entry.agent) ?? "",
          balance: (balance = plus(balance, entry.change)),
        }));
      })
      .filter(({ date }) => within(filters, date))
      .sort((a, b) => byNumber(a.name, b.name));
  },
  notes: () => [
    "The balance is what the library owes, counting all that went before. Below zero, the agent holds that much of the library's money.",
  ],
  totals: ["billed", "paid"],
  columns: (shows) => ({
    agent: shows.text("Code", (row) => row.agent, { unprinted: true }),
    name: shows.text("Agent", (row) => row.name, { groups: true }),
    date: shows.day("Date", (row) => row.date),
    kind: shows.text("What", (row) => row.kind),
    particulars: shows.text("Particulars", (row) => row.particulars),
    billed: shows.money("Billed or refunded", ({ change }) => (change.units >= 0 ? change : null)),
    paid: shows.money("Paid or credited", ({ change }) => (change.units < 0 ? negated(change) : null)),
    balance: shows.money("Balance", (row) => row.balance),
  }),
});
