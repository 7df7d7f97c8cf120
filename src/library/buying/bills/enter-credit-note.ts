import { defineAction } from "../../../engine/action";
import type { Draft } from "../../../engine/draft";
import * as field from "../../../engine/fields";
import { amountIn } from "../../../engine/input";
import { linked, rowsWhere, rowsWith, skim } from "../../../engine/needs";
import { eachRow, refuse } from "../../../engine/refusal";
import { groupBy, unique } from "../../../values/lists";
import { exactly, type Money, plus, rounded, share, showMoney, sum } from "../../../values/money";
import { sameCode } from "../../../values/text";
import { agents } from "../../agents/agents";
import { copiesIn } from "../../common/book-words";
import { type Purchase, purchasesOf, requestsAmong, writePurchase } from "../orders/purchase";
import { billableFields, purchaseNamed, purchasesNamed } from "./billables";
import { billInFull, changeLine, followBills } from "./billed-requests";
import {
  type Bill,
  type BillLine,
  billLines,
  billsNumbered,
  creditNotes,
  getBill,
  linesOfOrder,
  netCost,
  sameNumber,
} from "./bills";
import { billMeant, whichBill } from "./which-bill";

const billedTitles = skim(billLines, ["request", "title", "void"]);

const billedTitle: field.Options = {
  reads: [billedTitles],
  list: (records) =>
    [
      ...groupBy(
        records.skim(billedTitles).filter((line) => !line.void),
        (line) => writePurchase(line.request) ?? "",
      ),
    ].map(([value, [line]]) => ({ value, label: line?.title ?? value, detail: value })),
};

/**
 * Converts a credit at the bill's rate, and refuses more than the lines cost. Rounding can make a full credit
 * slightly more than the cost, so a tiny excess is trimmed instead.
 */
function inHomeCurrency(draft: Draft, bill: Bill, lines: readonly BillLine[], amount: Money): Money {
  const home = rounded(exactly(amount).times(bill.rate), draft.library.currency);
  const cost = sum(lines.map(netCost), home.currency);
  const leeway = bill.currency === home.currency ? 0 : lines.length + 1;
  if (home.units <= cost.units + leeway) return home.units > cost.units ? cost : home;
  return refuse(
    `Amount comes to ${showMoney(home)}, but ${writePurchase(lines[0]?.request ?? null) ?? ""} cost only ${showMoney(cost)} on bill ${bill.number}. Enter no more than that.`,
    "amount",
  );
}

/** Lowers the cost of a request's lines on the bill. Several lines share the credit in proportion to cost. */
function credit(draft: Draft, bill: Bill, purchase: Purchase, amount: Money, noteNumber: string): Money {
  const request = writePurchase(purchase);
  const lines = draft
    .where(billLines, "bill", bill.id)
    .filter((line) => sameCode(writePurchase(line.request), request));
  const { order } =
    lines[0] ??
    refuse(`Request ${request} is not on bill ${bill.number}. Take it off this credit note.`, "request");
  const home = inHomeCurrency(draft, bill, lines, amount);
  const cause = `Credit note ${noteNumber} of ${bill.agent}`;
  const parts = share(
    home,
    lines.map((line) => netCost(line).units),
  );
  lines.forEach((line, index) =>
    changeLine(draft, line, { credited: plus(line.credited, parts[index] ?? home) }, cause),
  );
  for (const line of linesOfOrder(draft, { number: request, order }))
    draft.update(billLines, line, { creditDue: false });
  followBills(draft, purchase, `Credit note ${noteNumber}: ${showMoney(home)}`, cause);
  return home;
}

const which = whichBill("standing", "Bill that it is for");

export const enterCreditNote = defineAction({
  name: "enter-credit-note",
  title: "Enter a credit note",
  summary: "Lowers the cost of titles on a bill, at the bill's rate. The bill itself stays as it was.",
  submit: "Enter the credit note",
  fields: {
    bill: which.number,
    agent: which.agent,
    number: field.required(field.code("Credit note number")),
    date: field.day("Date of the credit note"),
    lines: field.rows(
      "Titles",
      {
        ...billableFields(billedTitle),
        amount: field.required(field.amount("Amount", { help: "In the bill's currency." })),
      },
      { flat: true, refills: true },
    ),
  },
  reads: ({ bill, number }) => [
    ...billInFull(bill),
    rowsWhere(creditNotes, ["number"], (note) => sameNumber(note.number, number)),
  ],
  decide(input, draft) {
    const agent = draft.get(agents, input.agent, "agent");
    const bill = getBill(draft, agent, input.bill, "bill");
    const earlier = draft.where(creditNotes, "agent", agent.code);
    if (earlier.some((note) => note.bill === bill.id))
      refuse(`Credit note number ${input.number} of ${agent.name} has been entered already.`, "number");
    if (earlier.length > 0)
      draft.warn(
        `Credit note ${input.number} of ${agent.name} has already been set against another bill.`,
        "number",
      );
    if (bill.payable?.units)
      draft.warn(
        `Bill ${bill.number} has gone to accounts for ${showMoney(bill.payable)}. Give them this credit note, to recover it from ${agent.name}.`,
      );
    const credited = eachRow("lines", input.lines, (line) => {
      const request = purchaseNamed(line);
      const amount = amountIn(bill.currency, line.amount, "Amount", "amount");
      if (amount.units === 0)
        refuse(
          "Amount must be more than 0. Take the title off the credit note if nothing comes back.",
          "amount",
        );
      const homeAmount = credit(draft, bill, request, amount, input.number);
      const head = {
        agent: agent.code,
        number: input.number,
        date: input.date ?? draft.today,
        bill: bill.id,
        currency: bill.currency,
      };
      return draft.add(creditNotes, { ...head, request, amount, homeAmount }).homeAmount;
    });
    return {
      message: `Credit note ${input.number} gives back ${showMoney(sum(credited, draft.library.currency))}.`,
      requests: requestsAmong(purchasesNamed(input.lines)),
    };
  },
  form: {
    reads: ({ bill }) => [rowsWith(billLines, "bill", linked(billsNumbered(bill), "id"))],
    fill(input, records) {
      const bill = billMeant(records, "standing", input.agent, input.bill);
      const all = bill ? records.where(billLines, "bill", bill.id) : [];
      const owed = all.filter((line) => line.creditDue);
      const offered = input.lines?.length
        ? purchasesNamed(input.lines)
        : purchasesOf(owed.length > 0 ? owed : all);
      const notes = all.map(
        (line) =>
          [
            `lines.${writePurchase(line.request) ?? ""}`,
            [`${copiesIn(line.copies)} billed, net ${showMoney(line.net)}.`],
          ] as const,
      );
      return {
        values: {
          agent: input.agent ?? bill?.agent ?? null,
          date: records.today,
          lines: unique(offered.map((purchase) => writePurchase(purchase))).map((request) => ({ request })),
        },
        notes: Object.fromEntries(notes),
      };
    },
  },
});
