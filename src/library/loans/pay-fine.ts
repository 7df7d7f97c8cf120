import { type Action, defineAction } from "../../engine/action";
import * as field from "../../engine/fields";
import { refuse } from "../../engine/refusal";
import { minus, plainAmount, showMoney } from "../../values/money";
import { joined } from "../../values/text";
import { positiveAmount } from "../common/positive-amount";
import { getMember, memberField, memberReads, postFine, settleMember, standingOf } from "./standing";
import { members } from "./tables";

function settling(
  how: "paid" | "waived",
  about: Pick<Action, "name" | "title" | "summary" | "role">,
): Action {
  const note = field.text(how === "paid" ? "Note" : "Reason", { most: 150 });
  return defineAction({
    ...about,
    fields: {
      member: memberField,
      amount: field.required(field.amount("Amount")),
      reason: how === "paid" ? note : field.required(note),
    },
    reads: ({ member }) => memberReads([member]),
    decide(input, draft) {
      const [member, amount] = [getMember(draft, input.member), positiveAmount(draft, input.amount)];
      const { owes } = standingOf(draft, member);
      if (amount.units > owes.units)
        refuse(
          `Amount is more than the ${showMoney(owes)} that ${member.name} owes. Enter no more than that.`,
          "amount",
        );
      const receipt = `F-${draft.take("fine receipt")}`;
      postFine(draft, member.number, joined([`${showMoney(amount)} ${how}`, input.reason], ": "), {
        [how]: amount,
        receipt,
      });
      settleMember(draft, member.number);
      const { suspension } = standingOf(draft, getMember(draft, member.number));
      return {
        message: joined(
          [
            `${showMoney(amount)} is ${how}, with receipt ${receipt}. ${member.name} owes ${showMoney(minus(owes, amount))}.`,
            suspension && `Still suspended: ${suspension}.`,
          ],
          " ",
        ),
        next: [{ label: "Print the receipt", report: "fine-receipts", filters: { receipt } }],
      };
    },
    form: {
      reads: ({ member }) => memberReads([member]),
      fill(input, records) {
        const member = records.find(members, input.member ?? "");
        return { values: { amount: member ? plainAmount(standingOf(records, member).owes) : null } };
      },
    },
  });
}

export const payFine = settling("paid", {
  name: "pay-fine",
  title: "Take a payment",
  summary: "Takes some or all of what a member owes, and gives a receipt.",
  role: "desk",
});

export const waiveFine = settling("waived", {
  name: "waive-fine",
  title: "Waive a fine",
  summary: "Lets a member off some or all of what they owe.",
});
