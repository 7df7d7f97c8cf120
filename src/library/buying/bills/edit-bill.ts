import { defineAction } from "../../../engine/action";
import type { Draft } from "../../../engine/draft";
import * as field from "../../../engine/fields";
import { linked, rowsWith, whole } from "../../../engine/needs";
import type { Values } from "../../../engine/protocol";
import { refuse } from "../../../engine/refusal";
import { financialYear } from "../../../values/days";
import { present } from "../../../values/lists";
import { type Money, plainAmount, showMoney } from "../../../values/money";
import { joined, listed } from "../../../values/text";
import { agents } from "../../agents/agents";
import { guardFunds } from "../../funds/ledger";
import { findRate } from "../../funds/rates";
import { advances } from "../advances/advances";
import { prepaidOn } from "../advances/foreign-advance";
import { archived } from "../archive/archived";
import { withArchived } from "../archive/reach-archive";
import { purchasesOf, requestsAmong, writePurchase } from "../orders/purchase";
import { numbersOf } from "../requests/describe";
import { correctPapers, paperReads } from "../vouchers/papers";
import { changeBill, owedWords } from "../vouchers/payable";
import { billFields, billLineFields, copiesBilledField, periodFields } from "./bill-fields";
import { checkDateOfPayment, checkNumber, questionDate } from "./bill-warnings";
import { billableFields, billedOrNot, findBillable, purchasesNamed } from "./billables";
import { billInFull, followBills, linesNumbered } from "./billed-requests";
import {
  type Bill,
  type BillLine,
  billLines,
  billsNumbered,
  getBill,
  linesOfBill,
  numberTopic,
  sameNumber,
  orderOf,
} from "./bills";
import { correctFigures } from "./correct-figures";
import { billReads } from "./post-bill";
import { billForm, billMeant, whichBill } from "./which-bill";

const PAID = { fold: "Its payment" };
const which = whichBill("standing");

const fields = {
  ...which,
  number: { ...which.number, identifies: true },
  agent: { ...which.agent, identifies: true },
  newNumber: field.code("Right number", { help: "If the bill's number was mistyped." }),
  lines: field.optional(
    field.rows(
      "Titles",
      {
        ...billableFields(billedOrNot),
        copies: copiesBilledField,
        ...billLineFields,
        price: field.optional(billLineFields.price),
        ...periodFields,
      },
      { flat: true, help: "A title that is taken off is left to be billed again." },
    ),
  ),
  ...field.without(billFields, "number"),
  date: { ...billFields.date, refills: false },
  currency: { ...billFields.currency, refills: false, help: undefined },
  supplementary: field.flag("Supplementary", { scriptsOnly: true, help: "It cannot be changed." }),
  payment: field.text("Cheque or transfer number", { most: 100, ...PAID }),
  paidOn: field.day("Paid on", PAID),
};

type Edit = field.InputOf<typeof fields>;

function correctedHead(
  draft: Draft,
  bill: Bill,
  edit: Edit,
): Pick<Bill, "number" | "date" | "payment" | "paidOn"> {
  const head = {
    number: edit.newNumber ?? bill.number,
    date: edit.date ?? bill.date,
    payment: edit.payment ?? bill.payment,
    paidOn: edit.paidOn ?? bill.paidOn,
  };
  if (bill.status !== "paid" && (head.payment ?? head.paidOn))
    refuse(`Bill ${bill.number} has not been paid. Use “Record the payment” on its card.`, "payment");
  if (!sameNumber(head.number, bill.number) || head.date !== bill.date) {
    checkNumber(
      draft,
      draft.get(agents, bill.agent),
      { ...head, id: bill.id },
      edit.newNumber ? "newNumber" : "date",
    );
    draft.affects(numberTopic(bill));
  }
  if (head.date !== bill.date) {
    const books = requestsAmong(purchasesOf(linesOfBill(draft, bill)));
    questionDate(
      draft,
      head.date,
      present(books.map((number) => findBillable(draft, { is: "request", number }))),
    );
  }
  if (head.paidOn && (head.paidOn !== bill.paidOn || head.date !== bill.date))
    checkDateOfPayment(draft, head, head.paidOn, "paidOn");
  return head;
}

/** "its number is B7, not B1", for each of the things that accounts have on paper. */
function differences(draft: Draft, was: Bill, is: Bill): string[] {
  const facts = (bill: Bill): [string, string | null][] => [
    ["number", bill.number],
    ["date", draft.show(bill.date)],
    ["total", showMoney(bill.total)],
    ["cost", bill.currency === draft.library.currency ? null : showMoney(bill.homeTotal)],
  ];
  const before = new Map(facts(was));
  return facts(is).flatMap(([name, value]) =>
    value && value !== before.get(name)
      ? [joined([`its ${name} is ${value}`, before.get(name)], ", not ")]
      : [],
  );
}

/** A new date moves no money, so the user must be told where a bill entered with that date would have differed. */
function leftAsItWas(draft: Draft, was: Bill, is: Bill): string[] {
  if (is.date === was.date) return [];
  const yearOf = ({ date }: Bill): string => financialYear(date, draft.library.firstMonth);
  const year = linesOfBill(draft, is).find((line) => line.year)?.year;
  const onFile = findRate(draft, is.currency, is.date);
  const isRateOdd = is.rate === was.rate && onFile && onFile !== findRate(draft, is.currency, was.date);
  return present([
    isRateOdd && `Its rate is still ${is.rate}. If it should be that day's ${onFile}, correct the rate too.`,
    year && yearOf(is) !== yearOf(was) && year !== yearOf(is) && `Its cost stays in ${year}.`,
  ]);
}

function lineValues(line: BillLine): Values {
  const { copies, discount, tax, kind } = line;
  return {
    request: writePurchase(line.request),
    copies,
    price: plainAmount(line.price),
    discount,
    tax,
    part: kind === "part",
  };
}

export const editBill = defineAction({
  name: "edit-bill",
  title: "Correct a bill",
  summary:
    "Corrects a bill at any time, even once it is paid. Its payment and papers stay on record, and the funds move by the difference.",
  submit: "Save the correction",
  wide: true,
  instead: "Correct the bill again from its card.",
  fields,
  reads: ({ number, newNumber, lines }) => [
    ...billInFull(number),
    ...billReads(newNumber ?? number, purchasesNamed(lines ?? [])),
    rowsWith(archived, "number", requestsAmong(purchasesNamed(lines ?? []))),
    paperReads(number),
  ],
  decide(edit, draft) {
    const [bill, agent] = getBill(draft, edit);
    const old = linesOfBill(draft, bill);
    return withArchived(
      draft,
      requestsAmong([...purchasesOf(old), ...purchasesNamed(edit.lines ?? [])]),
      () => {
        const head = correctedHead(draft, bill, edit);
        const cause = `Bill ${head.number} of ${agent.name} corrected`;
        const figures = correctFigures(draft, { ...bill, ...head }, edit, cause);
        for (const line of linesOfBill(draft, bill))
          draft.update(billLines, line, { billNumber: head.number, date: head.date });
        const said = differences(draft, bill, { ...bill, ...head, ...figures });
        const note = joined(["Corrected", listed(said)], ": ");
        const corrected = changeBill(draft, bill, { ...head, ...figures }, note);
        const touched = figures
          ? followBills(draft, [...old, ...linesOfBill(draft, bill)], `Bill ${head.number} corrected`, cause)
          : [];
        if (said.length > 0)
          correctPapers(
            draft,
            corrected,
            `Bill ${bill.number} of ${agent.name} was entered wrongly: ${listed(said)}.`,
          );
        guardFunds(draft);
        return {
          message: joined(
            [
              `Bill ${head.number} of ${agent.name} is corrected${said.length > 0 ? `: ${listed(said)}` : ""}.`,
              owedWords(corrected, agent.name),
              ...leftAsItWas(draft, bill, corrected),
            ],
            " ",
          ),
          requests: numbersOf(touched),
        };
      },
    );
  },
  form: {
    reads({ number }) {
      const titles = linked(linesNumbered(number), "request");
      return [
        billsNumbered(number),
        rowsWith(billLines, "request", titles),
        rowsWith(advances, "request", titles),
        whole(agents),
      ];
    },
    fill(input, records, event) {
      const [bill, named] = [
        billMeant(records, "standing", input),
        billForm("standing").fill(input, records, event),
      ];
      if (!bill) return named;
      const [lines, home] = [linesOfBill(records, bill), records.library.currency];
      const typed = (amount: Money | null): string | null => (amount?.units ? plainAmount(amount) : null);
      // A form has one row for each title.
      const canShowLines = purchasesOf(lines).length === lines.length;
      const { date, currency, payment, paidOn } = bill;
      const prepaid = Object.fromEntries(
        lines.map(orderOf).map((order) => [order.number, prepaidOn(records, order, bill.id)] as const),
      );
      return {
        values: {
          ...named.values,
          ...{
            date,
            currency,
            payment,
            paidOn,
            newNumber: bill.number,
            rate: currency === home ? null : bill.rate,
          },
          ...{
            charges: typed(bill.charges),
            taxAmount: typed(bill.taxAmount),
            discountAmount: typed(bill.discountAmount),
          },
          lines: canShowLines ? lines.map(lineValues) : undefined,
        },
        notes: {
          "": canShowLines
            ? []
            : ["This bill has a title on two lines. To change its lines, void it and enter it again."],
        },
        bill: canShowLines
          ? { home, currency, date, prepaid, rateOnFile: { rate: bill.rate, per: 1 } }
          : undefined,
      };
    },
  },
});
