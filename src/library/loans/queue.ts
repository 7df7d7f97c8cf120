// A copy's queue of holds, and the recall that it sets off.
import type { Draft } from "../../engine/draft";
import { notify } from "../../engine/letters/compose";
import type { Records } from "../../engine/records";
import { addDays, daysBetween } from "../../values/days";
import { byNumber } from "../../values/text";
import { dueOf } from "./lateness";
import { holdNotice, recallNotice } from "./notices";
import { calendar, policyFor } from "./policy";
import { getMember } from "./standing";
import { type Hold, holds, type Loan, loans, type Member } from "./tables";

export function isOpen({ status }: Pick<Hold, "status">): boolean {
  return status === "waiting" || status === "ready";
}

export function hasLapsed(
  { today }: Records,
  { status, heldUntil }: Pick<Hold, "status" | "heldUntil">,
): boolean {
  return status === "ready" && heldUntil !== null && heldUntil < today;
}

/** A copy's open holds, oldest first. Leaves out lapsed ones, even before the morning run has marked them. */
export function queueFor(records: Records, copy: string): Hold[] {
  return records
    .where(holds, "copy", copy)
    .filter((hold) => isOpen(hold) && !hasLapsed(records, hold))
    .sort((a, b) => byNumber(a.id, b.id));
}

export function endLapsed(draft: Draft, copy: string): void {
  for (const hold of draft.where(holds, "copy", copy))
    if (hasLapsed(draft, hold)) draft.update(holds, hold, { status: "lapsed" }, "Not collected");
}

/** Holds a copy that is not on loan for the first member in its queue, if any, and notifies them. */
export function passOn(draft: Draft, copy: string): Hold | undefined {
  endLapsed(draft, copy);
  const [first] = queueFor(draft, copy);
  if (first?.status !== "waiting") return first;
  const member = getMember(draft, first.member);
  const heldUntil = calendar(draft).firstOpen(
    addDays(draft.today, policyFor(draft, member.category).holdDays),
  );
  notify(draft, holdNotice, member, { values: { title: first.title, until: draft.show(heldUntil) } });
  return draft.update(holds, first, { status: "ready", heldUntil }, "Ready to fetch");
}

/** Recalls a member's term loans that others want and that have been out long enough. Returns those loans. */
export function recallFrom(draft: Draft, member: Member, theirs: readonly Loan[]): Loan[] {
  const { recallAfterDays, recallDays } = policyFor(draft, member.category);
  const recalledFor = calendar(draft).firstOpen(addDays(draft.today, recallDays));
  const recalled = theirs
    .filter(
      (loan) =>
        loan.kind === "term" && !loan.recalledFor && daysBetween(loan.lentOn, draft.today) >= recallAfterDays,
    )
    .filter((loan) => queueFor(draft, loan.copy).length > 0)
    .map((loan) => draft.update(loans, loan, { recalledFor }, "Recalled"));
  const items = recalled.map((loan) => ({
    copy: loan.copy,
    member: loan.member,
    title: loan.title,
    due: draft.show(dueOf(loan)),
    recalledFor,
  }));
  if (items.length > 0) notify(draft, recallNotice, member, { values: {}, items });
  return recalled;
}
