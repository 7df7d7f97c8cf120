// Lending and taking back, for the forms and the desk alike.
import type { Draft } from "../../engine/draft";
import { linked, type Need, rowsWith } from "../../engine/needs";
import type { Records } from "../../engine/records";
import { refuse } from "../../engine/refusal";
import { addDays, addHours, dayOfMoment } from "../../values/days";
import { showMoney } from "../../values/money";
import { counted, joined, sameCode } from "../../values/text";
import { copies, type Copy, copyOnFile, statusInWords } from "../catalogue/copies";
import { penaltyOn, showDue } from "./lateness";
import { calendar, policyFor } from "./policy";
import { endLapsed, passOn, queueFor } from "./queue";
import {
  bookName,
  getMember,
  memberReads,
  penaltiesOf,
  postFine,
  settleMember,
  standingOf,
} from "./standing";
import { type Hold, holds, type Loan, loanLog, loans, type Member, members, reserves, terms } from "./tables";

/** The reads for the desk: these copies, their loans and holds, and the members involved. */
export function deskReads(
  codes: readonly (string | null | undefined)[],
  numbers: readonly (string | null | undefined)[] = [],
): Need[] {
  const [out, queued] = [rowsWith(loans, "copy", codes), rowsWith(holds, "copy", codes)];
  return [
    rowsWith(copies, "accessionNumber", codes),
    rowsWith(reserves, "copy", codes),
    rowsWith(members, "number", linked(queued, "member")),
    ...memberReads(linked(out, "member")),
    ...memberReads(numbers),
  ];
}

export function getCopy(records: Records, code: string): Copy & Pick<Loan, "copy"> {
  const copy = copyOnFile(records, code);
  return { ...copy, copy: copy.accessionNumber };
}

export function getLoan(records: Records, code: string): Loan {
  return records.find(loans, code) ?? refuse(`${bookName(getCopy(records, code))} is not on loan.`, "copy");
}

/** The kind and due date that a loan of this copy would have if it were made now. */
export function termsOfLoan(
  records: Records,
  copy: string,
  member: Member,
): Pick<Loan, "kind" | "lentUntil" | "dueAt"> {
  const { today, now } = records;
  const period = records.find(reserves, copy)?.period;
  if (period?.endsWith("hours")) {
    const dueAt = addHours(now, parseInt(period, 10));
    return { kind: "reserve", lentUntil: dayOfMoment(dueAt), dueAt };
  }
  const term = period
    ? undefined
    : records.all(terms).find(({ start, end }) => start <= today && today <= end);
  if (term) return { kind: "term", lentUntil: term.end, dueAt: null };
  const days = period ? parseInt(period, 10) : policyFor(records, member.category).loanDays;
  return {
    kind: period ? "reserve" : "fixed",
    lentUntil: calendar(records).firstOpen(addDays(today, days)),
    dueAt: null,
  };
}

export function refuseIfSuspended(records: Records, member: Member): void {
  const { suspension } = standingOf(records, member);
  if (suspension) refuse(`${member.name} is suspended: ${suspension}.`, "member");
}

export function logEvent(
  draft: Draft,
  event: "lent" | "renewed" | "returned" | "lost",
  copy: string,
  { number, category }: Member,
): void {
  draft.add(loanLog, {
    when: draft.now,
    event,
    copy,
    member: number,
    category,
    course: draft.find(reserves, copy)?.course,
  });
}

export function lendCopy(draft: Draft, code: string, member: Member): string {
  const copy = getCopy(draft, code);
  const [name, out, [first, second]] = [bookName(copy), draft.find(loans, code), queueFor(draft, code)];
  if (out)
    refuse(
      sameCode(out.member, member.number)
        ? `${member.name} has ${name} already, until ${showDue(draft, out)}.`
        : `${name} is already on loan, to ${out.member}. Return it first.`,
      "copy",
    );
  if (copy.status === "reference")
    draft.warn(`${name} is a reference copy, which is not usually lent.`, "copy");
  else if (copy.status !== "lendable")
    refuse(`${name} cannot be lent: it is marked “${statusInWords(copy)}”.`, "copy");
  if (first && !sameCode(first.member, member.number))
    refuse(`${name} is held for another member. Keep it at the desk.`, "copy");
  refuseIfSuspended(draft, member);
  const dates = termsOfLoan(draft, code, member);

  endLapsed(draft, code);
  if (first) draft.update(holds, first, { status: "collected" }, "Collected");
  const loan = draft.add(
    loans,
    { copy: copy.copy, title: copy.title, member: member.number, lentOn: draft.today, ...dates },
    "Lent",
  );
  logEvent(draft, "lent", copy.copy, member);
  return joined(
    [
      `${name} is lent to ${member.name} until ${showDue(draft, loan)}.`,
      second && "Another member is waiting for it.",
    ],
    " ",
  );
}

/** Ends a loan, and charges what its lateness has come to. */
export function endLoan(draft: Draft, loan: Loan, event: "returned" | "lost"): string | false {
  const member = getMember(draft, loan.member);
  const { fine, points, suspends } = penaltyOn(draft, loan, policyFor(draft, member.category));
  draft.remove(loans, loan, event === "lost" ? "Lost" : "Returned");
  logEvent(draft, event, loan.copy, member);
  draft.update(members, member, { barred: member.barred || suspends, points: member.points + points });
  if (points > 0) draft.affects(penaltiesOf(member.number));
  if (fine.units > 0)
    postFine(draft, member.number, `${bookName(loan)}, due ${showDue(draft, loan)}`, { charged: fine });
  return (
    (fine.units > 0 || points > 0) &&
    `It is late: ${member.name} gets ${points > 0 ? counted(points, "penalty point") : `a fine of ${showMoney(fine)}`}.`
  );
}

export function heldWords(records: Records, hold: Hold | undefined): string | undefined {
  return (
    hold &&
    `Keep it at the desk for ${getMember(records, hold.member).name}, until ${records.show(hold.heldUntil)}.`
  );
}

export function returnCopy(draft: Draft, code: string): { message: string; hold: Hold | undefined } {
  const loan = getLoan(draft, code);
  const course = draft.find(reserves, code)?.course;

  const lateness = endLoan(draft, loan, "returned");
  settleMember(draft, loan.member);
  const hold = passOn(draft, loan.copy);
  return {
    hold,
    message: joined(
      [
        `${bookName(loan)} is returned.`,
        lateness,
        heldWords(draft, hold) ?? (course && `It is on reserve for ${course}.`),
      ],
      " ",
    ),
  };
}
