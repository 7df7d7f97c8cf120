import { defineAction } from "../../engine/action";
import type { Draft } from "../../engine/draft";
import { refuse } from "../../engine/refusal";
import { addDays } from "../../values/days";
import { joined, sameCode } from "../../values/text";
import { copyField } from "../catalogue/add-copy";
import { deskReads, getCopy, heldWords } from "./circulation";
import { missedRecall, showDue } from "./lateness";
import { slipSteps } from "./loan-actions";
import { policyFor } from "./policy";
import { isOpen, passOn, queueFor, recallFrom } from "./queue";
import { bookName, getMember, memberField } from "./standing";
import { holds, loans, type Member } from "./tables";

/** Adds a member to a copy's queue. Readers see the returned message, so it never names the borrower. */
export function placeRecall(draft: Draft, code: string, member: Member): string {
  const copy = getCopy(draft, code);
  const [name, loan, queue] = [bookName(copy), draft.find(loans, code), queueFor(draft, code)];
  if (!loan && queue.length === 0) refuse(`${name} is not on loan, so it needs no recall.`, "copy");
  if (sameCode(loan?.member, member.number)) refuse(`${member.name} has ${name} already.`, "copy");
  if (queue.some((hold) => sameCode(hold.member, member.number)))
    refuse(`${member.name} is already waiting for ${name}.`, "copy");
  const hold = { copy: copy.copy, title: copy.title, member: member.number, date: draft.today };
  draft.add(holds, { ...hold, id: `H-${draft.take("hold")}`, status: "waiting" }, "Asked for");
  const place = `${member.name} is ${queue.length === 0 ? "first" : `number ${queue.length + 1}`} in the queue for ${name}.`;
  if (!loan) return place;

  const borrower = getMember(draft, loan.member);
  const [now = loan] = recallFrom(draft, borrower, [loan]);
  const noticeDay = addDays(loan.lentOn, policyFor(draft, borrower.category).recallAfterDays);
  return `${place} ${now.kind === "term" && !now.recalledFor ? `It will be recalled on ${draft.show(noticeDay)}.` : `It is due on ${showDue(draft, now)}.`}`;
}

const fields = { member: memberField, copy: copyField };

export const recall = defineAction({
  name: "recall",
  title: "Recall a book",
  summary: "Puts a member in the queue for a copy that is out. A term loan is called back.",
  submit: "Recall",
  role: "desk",
  writesLetters: true,
  fields,
  reads: ({ copy, member }) => deskReads([copy], [member]),
  decide: ({ copy, member }, draft) => ({ message: placeRecall(draft, copy, getMember(draft, member)) }),
});

export const withdrawHold = defineAction({
  name: "withdraw-hold",
  title: "Withdraw a hold",
  summary:
    "Takes a member out of a copy's queue. If nobody else wants it, a recall that is not yet late is lifted.",
  submit: "Withdraw",
  role: "desk",
  fields,
  reads: ({ copy, member }) => deskReads([copy], [member]),
  decide({ copy, member: number }, draft) {
    const member = getMember(draft, number);
    const hold =
      draft
        .where(holds, "copy", copy)
        .filter((one) => isOpen(one) && sameCode(one.member, number))
        .pop() ?? refuse(`${member.name} is not waiting for ${bookName(getCopy(draft, copy))}.`, "copy");
    draft.update(holds, hold, { status: "withdrawn" }, "Withdrawn");
    const loan = draft.find(loans, copy);
    const isLifted = loan?.recalledFor && queueFor(draft, copy).length === 0 && !missedRecall(draft, loan);
    if (isLifted) draft.update(loans, loan, { recalledFor: null }, "Recall lifted");
    const next = loan ? undefined : passOn(draft, copy);
    return {
      message: joined(
        [
          `The hold on ${bookName(hold)} is withdrawn.`,
          isLifted && "Its recall is lifted.",
          !loan && (heldWords(draft, next) ?? "Put it back on the shelf."),
        ],
        " ",
      ),
      next: slipSteps(next),
    };
  },
});
