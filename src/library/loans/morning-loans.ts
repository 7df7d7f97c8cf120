// The morning run's work for the desk. It only tells and passes on: no fine or suspension waits for it.
import type { Draft } from "../../engine/draft";
import { notify } from "../../engine/letters/compose";
import { letters } from "../../engine/letters/tables";
import { rowsWhere, skim, whole } from "../../engine/needs";
import { unlessRefused } from "../../engine/refusal";
import { daysBetween } from "../../values/days";
import { present, unique } from "../../values/lists";
import { showMoney } from "../../values/money";
import { counted } from "../../values/text";
import { morningAction } from "../common/morning-work";
import { dueOf, isOverdue, showDue } from "./lateness";
import { loanNotice } from "./notices";
import { deskSettings } from "./policy";
import { isOpen, passOn, recallFrom } from "./queue";
import { bookName, getMember, ruleReads, type Standing, standingOf, UNTOLD_FINE } from "./standing";
import { holds, loans, type Member, members } from "./tables";

/** A notice, its lines, and the History of both, within one write. */
const LINES_A_WRITE = 900;
const WEIGHT_OF_A_NOTICE = 3;

const notices = skim(letters, ["kind", "to", "date", "status"]);

interface News {
  /** Kept on the member's row while it holds, so that it is told once. */
  readonly mark: string;
  readonly line: string;
  readonly copy?: string;
  readonly until?: string;
}

function newsFor(draft: Draft, member: Member, { loans: out, owes, points, suspension }: Standing): News[] {
  const { nearlyDueDays, warningPoints } = draft.settings(deskSettings);
  const ofLoans = out.map((loan): News | false => {
    const [{ copy }, due] = [loan, dueOf(loan)];
    const fined = loan.fine.units > 0 ? ` The fine so far is ${showMoney(loan.fine)}.` : "";
    if (isOverdue(draft, loan))
      return {
        copy,
        mark: `${copy} late ${due}`,
        line: `${bookName(loan)} is overdue: it was due on ${showDue(draft, loan)}.${fined}`,
      };
    const isNear = loan.kind !== "reserve" && daysBetween(draft.today, due) <= nearlyDueDays;
    return (
      isNear && {
        copy,
        until: due,
        mark: `${copy} due ${due}`,
        line: `${bookName(loan)} is due on ${showDue(draft, loan)}.`,
      }
    );
  });
  return present<News>([
    ...ofLoans,
    member.told.includes(UNTOLD_FINE) &&
      owes.units > 0 && { mark: "", line: `You have been fined. In all you owe ${showMoney(owes)}.` },
    points >= warningPoints && {
      mark: "warned",
      line: `You have ${counted(points, "penalty point")}. More may suspend you.`,
    },
    suspension !== null && {
      copy: out.filter((loan) => loan.suspends).pop()?.copy,
      mark: "suspended",
      line: "You are suspended, and cannot borrow until what is late is back and settled.",
    },
  ]);
}

/** Answers with how much it wrote. */
function tell(draft: Draft, member: Member, hasHadOne: boolean): number {
  const standing = standingOf(draft, member);
  const recalled = recallFrom(draft, member, standing.loans);
  if (recalled.length > 0) return WEIGHT_OF_A_NOTICE + 2 * recalled.length;
  if (hasHadOne || !member.email) return 0;
  const news = newsFor(draft, member, standing);
  const fresh = news.filter(({ mark }) => !member.told.includes(mark));
  const told = news.map(({ mark }) => mark).filter(Boolean);
  if (told.join() === member.told.join() && fresh.length === 0) return 0;
  draft.update(members, member, { told });
  const items = fresh.map(({ line, copy = null, until = null }) => ({
    line,
    copy,
    until,
    member: member.number,
  }));
  if (items.length > 0) notify(draft, loanNotice, member, { values: {}, items });
  return items.length > 0 ? WEIGHT_OF_A_NOTICE + items.length / 4 : 1;
}

export const morningLoans = morningAction({
  summary: "Passes on holds that were not collected, sends recalls, and tells members of their loans.",
  // A row that names no member or no copy might be anybody's, and would hold up everybody.
  reads: () => [
    whole(members),
    rowsWhere(loans, ["member"], () => true),
    rowsWhere(holds, ["copy", "status"], isOpen),
    notices,
    ...ruleReads,
  ],
  decide(_, draft) {
    for (const copy of unique(draft.readable(holds).map((hold) => hold.copy)))
      unlessRefused(() => draft.attempt(() => draft.find(loans, copy) ?? passOn(draft, copy)));
    // One message a day at most, and none behind one that still waits for the quota.
    const kinds = [loanNotice.kind, "recall", "hold-ready"];
    const served = new Set([
      ...draft
        .skim(notices)
        .filter(
          ({ kind, date, status }) => kinds.includes(kind) && (date === draft.today || status === "waiting"),
        )
        .map(({ to }) => to),
      ...draft.letters.map(({ to }) => to[0]?.email),
    ]);
    let written = WEIGHT_OF_A_NOTICE * draft.letters.length;
    for (const { number, email } of draft.readable(members)) {
      if (written > LINES_A_WRITE) return { message: "", more: true };
      // A member whose rows somebody has spoilt holds up no other. `check` names them.
      written +=
        unlessRefused(() => draft.attempt(() => tell(draft, getMember(draft, number), served.has(email)))) ??
        0;
    }
    return { message: "" };
  },
});
