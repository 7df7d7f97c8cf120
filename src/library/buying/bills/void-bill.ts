import { defineAction } from "../../../engine/action";
import * as field from "../../../engine/fields";
import { refuse } from "../../../engine/refusal";
import { joined } from "../../../values/text";
import { liveOrArchived } from "../archive/archived";
import { purchasesOf, requestsAmong, writePurchase } from "../orders/purchase";
import { returns } from "../receipts/returns";
import { numbersOf } from "../requests/describe";
import { paperReads, takeBackPapers } from "../vouchers/papers";
import { changeBill, owedWords } from "../vouchers/payable";
import { billInFull, changeLine, followBills } from "./billed-requests";
import { getBill, linesOfBill, numberTopic } from "./bills";
import { billForm, whichBill } from "./which-bill";

export const voidBill = defineAction({
  name: "void-bill",
  title: "Void a bill",
  summary:
    "Takes back a whole bill, and reopens its titles to be billed again. It stays on file, and its number can be used again.",
  submit: "Void the bill",
  instead: "Enter the bill again.",
  fields: { ...whichBill("standing"), reason: field.required(field.text("Reason")) },
  reads: ({ number }) => [...billInFull(number), paperReads(number)],
  decide({ reason, ...naming }, draft) {
    const [bill, agent] = getBill(draft, naming);
    const purchases = purchasesOf(linesOfBill(draft, bill));
    const movedOut = requestsAmong(purchases).find((number) => !liveOrArchived(draft, number));
    if (movedOut)
      refuse(
        `${movedOut} has been moved out with its year, so it could not be billed again. Correct the bill, or enter a credit note.`,
        "number",
      );
    if (bill.status === "passed")
      draft.warn(
        `Bill ${bill.number} has been passed under sanction ${bill.sanction ?? ""}. Make sure that accounts do not pay it.`,
      );
    if (bill.paid?.units)
      draft.warn(
        `Bill ${bill.number} was paid on ${draft.show(bill.paidOn)}. If only a figure or a number is wrong, correct the bill instead. Voiding it gives the fund its money back, and ${agent.name} will owe what was paid.`,
      );
    const ask = bill.status === "paid" ? "What was paid on it is to be recovered." : "Please do not pay it.";
    takeBackPapers(draft, bill, `Bill ${bill.number} of ${agent.name} is void: ${reason}. ${ask}`);
    const cause = `Bill ${bill.number} of ${agent.name} voided`;
    const lines = linesOfBill(draft, bill).map((line) =>
      changeLine(draft, line, { void: true, creditDue: false }, cause),
    );
    for (const returned of draft.where(returns, "bill", bill.id))
      draft.update(returns, returned, { creditDue: false });
    const voided = changeBill(draft, bill, { status: "void", voidReason: reason }, `Voided: ${reason}`);
    draft.affects(numberTopic(bill));
    const again = {
      agent: agent.code,
      number: bill.number,
      date: bill.date,
      supplementary: lines[0]?.kind === "supplement",
    };
    return {
      message: joined([`Bill ${bill.number} of ${agent.name} is void.`, owedWords(voided, agent.name)], " "),
      requests: numbersOf(followBills(draft, lines, `Bill ${bill.number} voided: ${reason}`, cause)),
      next: [
        {
          label: "Enter it again",
          action: "enter-bill",
          values: { ...again, requests: purchases.map((one) => writePurchase(one)) },
        },
      ],
    };
  },
  form: billForm("standing"),
});
