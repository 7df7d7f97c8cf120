// What a member holds and owes, and whether they may borrow.
import type { Draft } from "../../engine/draft";
import * as field from "../../engine/fields";
import { type Need, rowsWith, skim, type Wanted, whole } from "../../engine/needs";
import type { Records } from "../../engine/records";
import type { RowOf } from "../../engine/table";
import { addDays } from "../../values/days";
import { present, total } from "../../values/lists";
import { atLeastZero, minus, type Money, plus, rounded, showMoney, sum } from "../../values/money";
import { codeKey, joined, listed, shortened } from "../../values/text";
import { isOverdue, type Penalty, penaltyOn } from "./lateness";
import { categories, deskSettings, policyFor } from "./policy";
import { fines, type Loan, loans, type Member, members, terms } from "./tables";

const names = skim(members, ["number", "name", "category"]);

export const anyMember: field.Options = {
  reads: [names],
  list: (records) =>
    records.skim(names).map(({ number, name, category }) => ({
      value: number,
      label: name,
      detail: joined([number, category], " · "),
    })),
};

export const memberField = field.required(field.pick("Member", anyMember, { refills: true }));

export const ruleReads = [whole(terms), whole(categories)];

export function memberReads(numbers: Wanted): Need[] {
  return [rowsWith(members, "number", numbers), rowsWith(loans, "member", numbers), ...ruleReads];
}

export function getMember(records: Records, number: string): Member {
  return records.get(members, number, "member");
}

export function bookName({ copy, title }: Pick<Loan, "copy" | "title">): string {
  return `“${shortened(title, 60)}” (${copy})`;
}

export interface Standing {
  readonly loans: readonly (Loan & Penalty)[];
  /** Includes the fines still growing on overdue loans. */
  readonly owes: Money;
  readonly points: number;
  /** Why they are suspended, and what would lift it. Null if they are not. */
  readonly suspension: string | null;
}

export function standingOf(records: Records, member: Member): Standing {
  const home = records.library.currency;
  const policy = policyFor(records, member.category);
  const { penalty, suspensionPoints } = records.settings(deskSettings);
  const out = records
    .where(loans, "member", member.number)
    .map((loan) => ({ ...loan, ...penaltyOn(records, loan, policy) }));
  const owes = atLeastZero(sum([member.balance, ...out.map(({ fine }) => fine)], home));
  const points = member.points + total(out.map((loan) => loan.points));
  const overdue = out.filter((loan) => loan.suspends).map(bookName);
  const limit = rounded(policy.suspendOver, home);
  const reasons = present([
    overdue.length > 0 && `${listed(overdue, "and", 3)} must be returned`,
    owes.units > 0 && (member.barred || overdue.length > 0)
      ? `${showMoney(owes)} must be paid`
      : owes.units > limit.units && `${showMoney(owes)} is owed, which is more than ${showMoney(limit)}`,
    penalty === "points" && points >= suspensionPoints && `${points} penalty points are reached`,
    member.suspendedUntil &&
      member.suspendedUntil >= records.today &&
      `it lasts until ${records.show(member.suspendedUntil)}`,
  ]);
  return { loans: out, owes, points, suspension: reasons.join("; ") || null };
}

/** For Undo: a payment rests on the fines before it, and a suspension on the points. */
export function penaltiesOf(member: string): string {
  return `the penalties of ${codeKey(member)}`;
}

/**
 * Call after a return or a payment. Lifts the member's bar once nothing is owed. Once no book is overdue,
 * turns too many penalty points into a suspension of fixed length.
 */
export function settleMember(draft: Draft, number: string): void {
  const member = getMember(draft, number);
  const { owes, loans: out } = standingOf(draft, member);
  const { suspensionPoints, suspensionDays } = draft.settings(deskSettings);
  if (owes.units === 0) draft.update(members, member, { barred: false });
  if (member.points < suspensionPoints || out.some((loan) => isOverdue(draft, loan))) return;
  draft.restsOn(penaltiesOf(number));
  draft.update(
    members,
    member,
    { points: 0, suspendedUntil: addDays(draft.today, suspensionDays) },
    `Suspended for ${member.points} points`,
  );
}

type Posting = Partial<Pick<RowOf<typeof fines>, "charged" | "paid" | "waived" | "receipt">>;

/** Put in a member's `told` column when they are fined, so that their next notice mentions the fine. */
export const UNTOLD_FINE = "a fine is untold";

/** Records a charge, payment or waiver. This is the only place where a member's balance changes. */
export function postFine(draft: Draft, number: string, cause: string, posting: Posting): void {
  const { charged, paid, waived } = draft.add(fines, {
    date: draft.today,
    member: number,
    cause,
    ...posting,
  });
  if (charged.units > 0) draft.affects(penaltiesOf(number));
  else draft.restsOn(penaltiesOf(number));
  const member = getMember(draft, number);
  const told =
    charged.units > 0 ? [...member.told.filter((one) => one !== UNTOLD_FINE), UNTOLD_FINE] : undefined;
  draft.update(
    members,
    member,
    { balance: minus(plus(member.balance, charged), plus(paid, waived)), told },
    cause,
  );
}
