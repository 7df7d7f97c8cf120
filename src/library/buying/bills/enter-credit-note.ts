import { defineAction } from "../../../engine/action";
import * as field from "../../../engine/fields";
import { amountIn } from "../../../engine/input";
import { rowsWhere } from "../../../engine/needs";
import { eachRow, refuse } from "../../../engine/refusal";
import { unique } from "../../../values/lists";
import { showMoney, sum } from "../../../values/money";
import { joined, sameCode } from "../../../values/text";
import { copiesIn } from "../../common/book-words";
import { purchasesOf, requestsAmong, writePurchase } from "../orders/purchase";
import { returns } from "../receipts/returns";
import { correctPapers, paperReads } from "../vouchers/papers";
import { changeBill, owedWords } from "../vouchers/payable";
import { periodFields } from "./bill-fields";
import { billableFields, billedTitle, purchaseNamed, purchasesNamed } from "./billables";
import { billInFull, followBills, linesNumbered } from "./billed-requests";
import { creditNotes, getBill, linesOfBill, orderOf, sameNumber } from "./bills";
import { credit, returnsAwaiting } from "./credit-lines";
import { billMeant, whichBill } from "./which-bill";

const which = whichBill("standing", "Bill that it is for");

export const enterCreditNote = defineAction({
  name: "enter-credit-note",
  title: "Enter a credit note",
  summary: "Lowers the cost of titles on a bill, at the bill's rate. The bill itself stays as it was.",
  submit: "Enter the credit note",
  instead:
    "Enter a supplementary bill for what was credited in error, or another credit note for what was left out.",
  fields: {
    bill: which.number,
    agent: which.agent,
    id: which.id,
    number: field.required(field.code("Credit note number")),
    date: field.day("Date of the credit note"),
    lines: field.rows(
      "Titles",
      {
        ...billableFields(billedTitle),
        amount: field.required(field.amount("Amount", { help: "In the bill's currency." })),
        period: {
          ...periodFields.period,
          help: "If the bill is for several periods: any day within the one that is credited.",
        },
      },
      { flat: true, refills: true },
    ),
  },
  reads: ({ bill, number }) => [
    ...billInFull(bill),
    paperReads(bill),
    rowsWhere(creditNotes, ["number"], (note) => sameNumber(note.number, number)),
  ],
  decide(input, draft) {
    const [bill, agent] = getBill(draft, { ...input, number: input.bill }, "bill");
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
        `Bill ${bill.number} has gone to accounts for ${showMoney(bill.payable)}. They will get a correction: give them this credit note with it.`,
      );
    if (input.date && input.date < bill.date)
      draft.warn(
        `The credit note is dated ${draft.show(input.date)}, before its bill of ${draft.show(bill.date)}.`,
        "date",
      );
    const cause = `Credit note ${input.number} of ${agent.name}`;
    const head = {
      agent: agent.code,
      number: input.number,
      date: input.date ?? draft.today,
      bill: bill.id,
      currency: bill.currency,
    };
    const credited = eachRow("lines", input.lines, (line) => {
      const [request, amount] = [
        purchaseNamed(line),
        amountIn(bill.currency, line.amount, "Amount", "amount"),
      ];
      const homeAmount = credit(draft, bill, { purchase: request, period: line.period, amount }, cause);
      return draft.add(creditNotes, { ...head, request, amount, homeAmount }).homeAmount;
    });
    const inAll = showMoney(sum(credited, draft.library.currency));
    const note = `Credit note ${input.number}: ${inAll}`;
    const changed = changeBill(draft, bill, {}, note);
    const named = purchasesNamed(input.lines).map((purchase) => writePurchase(purchase));
    const lines = linesOfBill(draft, bill).filter((line) =>
      named.some((one) => sameCode(one, orderOf(line).number)),
    );
    followBills(draft, lines, note, cause);
    if (bill.payable?.units)
      correctPapers(draft, changed, `${cause} lowers bill ${bill.number} by ${inAll}.`);
    return {
      message: joined(
        [`Credit note ${input.number} gives back ${inAll}.`, owedWords(changed, agent.name)],
        " ",
      ),
      requests: requestsAmong(purchasesNamed(input.lines)),
    };
  },
  form: {
    reads: ({ bill }) => [linesNumbered(bill), rowsWhere(returns, ["creditDue"], (one) => one.creditDue)],
    fill(input, records) {
      const bill = billMeant(records, "standing", { ...input, number: input.bill });
      const all = bill ? linesOfBill(records, bill) : [];
      const owed = all.filter((line) => line.creditDue || returnsAwaiting(records, line).length > 0);
      const offered = input.lines?.length
        ? purchasesNamed(input.lines)
        : purchasesOf(owed.length > 0 ? owed : all);
      const notes = all.map(
        (line) =>
          [
            `lines.${writePurchase(line.request) ?? ""}`,
            [
              `${copiesIn(line.copies)} billed, net ${showMoney(line.net)}.`,
              ...returnsAwaiting(records, line).map(
                ({ copy, cost }) => `Copy ${copy}, which cost ${showMoney(cost)}, has gone back for credit.`,
              ),
            ],
          ] as const,
      );
      return {
        values: {
          agent: input.agent ?? bill?.agent ?? null,
          id: bill?.id ?? null,
          date: records.today,
          lines: unique(offered.map((purchase) => writePurchase(purchase))).map((request) => ({ request })),
        },
        notes: Object.fromEntries(notes),
      };
    },
  },
});
