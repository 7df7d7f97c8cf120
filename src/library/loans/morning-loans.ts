// The morning run's work for the desk: sends notices and recalls, and passes on uncollected holds. Fines and
// suspensions do not depend on it.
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

/** The size limit of one write, in rough units of a row and its History. A notice counts as several. */
const LINES_A_WRITE = 900;
const WEIGHT_OF_A_NOTICE = 3;

const notices = skim(letters, ["kind", "to", "date", "status"]);

interface News {
  /** Stored in the member's `told` column while the news stays true, so that it is sent only once. */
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

/** Queues a member's recall notice, or else their loan notice. Returns the size, towards `LINES_A_WRITE`. */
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
  // `rowsWhere` skips loans and holds with no member or copy. Reading one would block every member's notice.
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
    // A member gets no loan notice if they have had a message today, or one is waiting for the mail quota.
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
      // Skip a member whose rows are unreadable, so that the others are still told. Check reports the rows.
      written +=
        unlessRefused(() => draft.attempt(() => tell(draft, getMember(draft, number), served.has(email)))) ??
        0;
    }
    return { message: "" };
  },
});
