import { defineAction } from "../../../engine/action";
import * as field from "../../../engine/fields";
import { linked, type Need, rowsWith, whole } from "../../../engine/needs";
import { refuse } from "../../../engine/refusal";
import { negated, plus, showMoney } from "../../../values/money";
import { joined } from "../../../values/text";
import { agents } from "../../agents/agents";
import { funds } from "../../funds/funds";
import { advances } from "../advances/advances";
import { checkDateOfPayment } from "../bills/bill-warnings";
import { linesNumbered } from "../bills/billed-requests";
import { billLines, getBill } from "../bills/bills";
import { billForm, billMeant, whichBill } from "../bills/which-bill";
import { payments } from "../payments/payments";
import { changeBill, owedWords, reckon, setAdvancesAgainst } from "./payable";

function paymentReads(number: string | undefined): Need[] {
  const purchases = linked(linesNumbered(number), "request");
  return [
    rowsWith(billLines, "request", purchases),
    rowsWith(advances, "request", purchases),
    whole(agents),
    whole(funds),
  ];
}

const named = billForm("to-pay");

export const payBill = defineAction({
  name: "pay-bill",
  title: "Record a bill's payment",
  summary:
    "Records the cheque or transfer by which accounts paid a bill, less its credit notes and advances.",
  submit: "Record the payment",
  instead: "Correct the bill from its card, where the cheque and its date can be changed.",
  fields: {
    ...whichBill("to-pay"),
    payment: field.required(field.text("Cheque or transfer number", { most: 100 })),
    date: field.day("Paid on", { help: "Left empty, today." }),
  },
  reads: ({ number }) => paymentReads(number),
  decide({ payment, date, ...naming }, draft) {
    const [bill, agent] = getBill(draft, naming);
    const paidOn = date ?? draft.today;
    if (bill.status === "entered")
      refuse(`Bill ${bill.number} has not been passed. Pass it for payment first.`, "number");
    if (bill.status === "paid" && bill.owed.units >= 0)
      refuse(
        `Bill ${bill.number} was paid on ${draft.show(bill.paidOn)} (${bill.payment ?? ""}). It must not be paid twice.`,
        "number",
      );
    checkDateOfPayment(draft, bill, paidOn, "date");
    if (bill.status === "paid") {
      // The bill was raised after it was paid, and this is the difference.
      const [amount, about] = [negated(bill.owed), `the rest of bill ${bill.number}`];
      draft.add(payments, {
        date: paidOn,
        agent: agent.code,
        kind: "payment",
        about,
        reference: payment,
        bill: bill.id,
        amount,
      });
      changeBill(
        draft,
        bill,
        { paid: bill.paid ? plus(bill.paid, amount) : amount },
        `A further ${showMoney(amount)} paid by ${payment}`,
      );
      return { message: `${about} of ${agent.name} is paid: ${showMoney(amount)}.` };
    }
    setAdvancesAgainst(draft, bill);
    const paid = reckon(draft, bill).toPay;
    const done = changeBill(
      draft,
      bill,
      { status: "paid", payment, paidOn, paid },
      `${showMoney(paid)} paid by ${payment}`,
    );
    return {
      message: joined(
        [`Bill ${bill.number} of ${agent.name} is paid: ${showMoney(paid)}.`, owedWords(done, agent.name)],
        " ",
      ),
    };
  },
  form: {
    reads: (input) => [...named.reads(input), ...paymentReads(input.number)],
    fill(input, draft, event) {
      const { values, notes } = named.fill(input, draft, event);
      const bill = billMeant(draft, "to-pay", input);
      if (bill?.status === "passed") setAdvancesAgainst(draft, bill);
      const amount = bill && (bill.status === "paid" ? negated(bill.owed) : reckon(draft, bill).toPay);
      return { values, notes: { ...notes, payment: amount ? [`${showMoney(amount)} is to be paid.`] : [] } };
    },
  },
});
