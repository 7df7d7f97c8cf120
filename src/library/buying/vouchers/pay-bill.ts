import { defineAction } from "../../../engine/action";
import * as field from "../../../engine/fields";
import { whole } from "../../../engine/needs";
import { refuse } from "../../../engine/refusal";
import { showMoney } from "../../../values/money";
import { agents } from "../../agents/agents";
import { bills, billsNumbered, getBill } from "../bills/bills";
import { billForm, whichBill } from "../bills/which-bill";

export const payBill = defineAction({
  name: "pay-bill",
  title: "Record a bill's payment",
  summary: "Records the cheque or transfer by which accounts paid a bill that was passed.",
  submit: "Record the payment",
  fields: {
    ...whichBill("passed"),
    payment: field.required(field.text("Cheque or transfer number", { most: 100 })),
    date: field.day("Paid on", { help: "Left empty, today." }),
  },
  reads: ({ number }) => [billsNumbered(number), whole(agents)],
  decide(input, draft) {
    const agent = draft.get(agents, input.agent, "agent");
    const bill = getBill(draft, agent, input.number, "number");
    if (bill.status === "entered")
      refuse(`Bill ${bill.number} has not been passed. Pass it for payment first.`, "number");
    if (bill.status === "paid")
      refuse(
        `Bill ${bill.number} was paid on ${draft.show(bill.paidOn)} (${bill.payment ?? ""}). It must not be paid twice.`,
        "number",
      );
    if (input.date && input.date > draft.today)
      refuse("Paid on is in the future. Enter today's date or an earlier one.", "date");
    draft.update(
      bills,
      bill,
      { status: "paid", payment: input.payment, paidOn: input.date ?? draft.today },
      `Paid by ${input.payment}`,
    );
    return {
      message: `Bill ${bill.number} of ${agent.name} is paid: ${showMoney(bill.payable ?? bill.homeTotal)}.`,
    };
  },
  form: billForm("passed"),
});
