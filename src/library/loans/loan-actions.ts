// The desk's work, one book at a time.
import { defineAction } from "../../engine/action";
import * as field from "../../engine/fields";
import { amountIn } from "../../engine/input";
import type { Step } from "../../engine/protocol";
import { refuse } from "../../engine/refusal";
import { showMoney } from "../../values/money";
import { joined } from "../../values/text";
import { copies } from "../catalogue/copies";
import { copyField } from "../catalogue/add-copy";
import {
  deskReads,
  endLoan,
  getCopy,
  getLoan,
  lendCopy,
  logEvent,
  refuseIfSuspended,
  returnCopy,
  termsOfLoan,
} from "./circulation";
import { isOverdue, showDue } from "./lateness";
import { queueFor } from "./queue";
import { bookName, getMember, memberField, postFine, settleMember } from "./standing";
import { type Hold, holds, loans } from "./tables";

export function slipSteps(hold: Hold | undefined): Step[] {
  return hold ? [{ label: "Print the hold slip", report: "hold-slips", filters: { copy: hold.copy } }] : [];
}

export const lend = defineAction({
  name: "lend",
  title: "Lend",
  summary: "Lends a copy until the term's last day, or for a fixed time outside a term or on reserve.",
  role: "desk",
  fields: { member: memberField, copy: copyField },
  reads: ({ copy, member }) => deskReads([copy], [member]),
  decide: ({ copy, member }, draft) => ({ message: lendCopy(draft, copy, getMember(draft, member)) }),
});

export const takeBack = defineAction({
  name: "return",
  title: "Return",
  summary: "Ends a loan, charges any fine, and holds the book for whoever has recalled it.",
  role: "desk",
  fields: { copy: copyField },
  reads: ({ copy }) => deskReads([copy]),
  decide({ copy }, draft) {
    const { message, hold } = returnCopy(draft, copy);
    return { message, next: slipSteps(hold) };
  },
});

export const renew = defineAction({
  name: "renew",
  title: "Renew a loan",
  summary: "Gives the due date that a new loan would get today.",
  submit: "Renew",
  role: "desk",
  fields: { copy: copyField },
  reads: ({ copy }) => deskReads([copy]),
  decide({ copy }, draft) {
    const loan = getLoan(draft, copy);
    const member = getMember(draft, loan.member);
    if (loan.recalledFor || queueFor(draft, copy).length > 0)
      refuse(`${bookName(loan)} has been recalled, so it cannot be renewed.`, "copy");
    if (isOverdue(draft, loan))
      refuse(`${bookName(loan)} is overdue, so it cannot be renewed. Return it first.`, "copy");
    refuseIfSuspended(draft, member);
    const renewed = draft.update(loans, loan, termsOfLoan(draft, copy, member), "Renewed");
    logEvent(draft, "renewed", loan.copy, member);
    return { message: `${bookName(loan)} is renewed until ${showDue(draft, renewed)}.` };
  },
});

export const markLost = defineAction({
  name: "mark-lost",
  title: "A borrowed book is lost",
  summary: "Ends the loan, and bills the member for the book and for any fine so far.",
  submit: "Bill the member",
  role: "desk",
  fields: { copy: copyField, amount: field.amount("Amount", { help: "Left empty, what the copy cost." }) },
  reads: ({ copy }) => deskReads([copy]),
  decide({ copy: code, amount }, draft) {
    const [loan, copy] = [getLoan(draft, code), getCopy(draft, code)];
    const charged = amount
      ? amountIn(draft.library.currency, amount, "Amount", "amount")
      : (copy.cost ??
        refuse(`The cost of ${bookName(copy)} is not on record. Fill in the amount.`, "amount"));
    const lateness = endLoan(draft, loan, "lost");
    postFine(draft, loan.member, `${bookName(loan)}, lost`, { charged });
    settleMember(draft, loan.member);
    draft.update(copies, copy, { status: "lost" }, "Lost");
    const waiting = queueFor(draft, code).map(
      (hold) =>
        getMember(draft, draft.update(holds, hold, { status: "withdrawn" }, "The book is lost").member).name,
    );
    return {
      message: joined(
        [
          `${bookName(loan)} is lost, and ${showMoney(charged)} is billed.`,
          lateness,
          waiting.length > 0 && `Tell those who were waiting for it: ${joined(waiting)}.`,
        ],
        " ",
      ),
    };
  },
});
