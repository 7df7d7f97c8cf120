// The action behind the desk's scan box. Scans made during a save arrive together as the next batch.
import { type Decision, defineAction } from "../../engine/action";
import type { Draft } from "../../engine/draft";
import * as field from "../../engine/fields";
import { rowsWith } from "../../engine/needs";
import type { Records } from "../../engine/records";
import { refuse, unlessRefused } from "../../engine/refusal";
import { FINISH, MOST_SCANS } from "../../values/scans";
import { showMoney } from "../../values/money";
import { counted, joined, sameCode } from "../../values/text";
import { copies, copyName, isOffTheBooks, statusInWords } from "../catalogue/copies";
import { asOwnStep, type ScanLine } from "../common/scans";
import { deskReads, heldWords, lendCopy, returnCopy } from "./circulation";
import { isOverdue, showDue } from "./lateness";
import { slipSteps } from "./loan-actions";
import { hasLapsed, queueFor } from "./queue";
import { bookName, getMember, standingOf } from "./standing";
import { holds, loans, type Member, members } from "./tables";

export type Scanned = ScanLine<"member" | "lent" | "returned" | "held" | "finished">;

export interface AtTheDesk {
  readonly number: string;
  readonly name: string;
  readonly detail: string;
  /** Null if the member owes nothing. */
  readonly owes: string | null;
  readonly suspension: string | null;
  readonly loans: readonly {
    readonly copy: string;
    readonly title: string;
    readonly due: string;
    readonly late: boolean;
  }[];
  /** The books on hold that are ready for the member to collect. */
  readonly ready: readonly string[];
}

export interface DeskAnswer {
  readonly scanned: readonly Scanned[];
  readonly member: AtTheDesk | null;
  /** The last scan was the member's card. */
  readonly justArrived: boolean;
}

const LOANS_SHOWN = 50;

export function atTheDesk(records: Records, member: Member): AtTheDesk {
  const { loans: out, owes, points, suspension } = standingOf(records, member);
  return {
    number: member.number,
    name: member.name,
    detail: joined(
      [
        member.number,
        member.category,
        counted(out.length, "book") + " out",
        points > 0 && counted(points, "penalty point"),
      ],
      " · ",
    ),
    owes: owes.units > 0 ? showMoney(owes) : null,
    suspension,
    loans: out.slice(-LOANS_SHOWN).map((loan) => ({
      copy: loan.copy,
      title: loan.title.slice(0, 100),
      due: showDue(records, loan),
      late: isOverdue(records, loan),
    })),
    ready: records
      .where(holds, "member", member.number)
      .filter((hold) => hold.status === "ready" && !hasLapsed(records, hold))
      .map(bookName),
  };
}

function scanBook(draft: Draft, code: string, number: string | null): Scanned {
  const copy = draft.find(copies, code);
  if (!copy && !draft.find(loans, code))
    refuse(`${code} is neither a member's card nor a book in the catalogue.`);
  if (number && copy?.status === "reference" && !draft.find(loans, code)) {
    // A question would hold up the scans behind it, so it is put on the line instead.
    const lendAnyway = {
      label: "Lend it anyway",
      action: "lend",
      values: { copy: code, member: number },
    } as const;
    return {
      is: "refused",
      words: `${copyName(copy)} is a reference copy, and was not lent.`,
      steps: [lendAnyway],
    };
  }
  if (number) return { is: "lent", words: lendCopy(draft, code, getMember(draft, number)) };
  if (copy && isOffTheBooks(copy))
    refuse(`${copyName(copy)} is not in stock: it is marked “${statusInWords(copy)}”.`);
  if (copy && !draft.find(loans, code)) {
    const [hold] = queueFor(draft, code).filter(({ status }) => status === "ready");
    const found = copy.status === "lost" && "It was given up as lost: mark it lendable, and waive its cost.";
    refuse(
      joined(
        [
          `${bookName({ ...copy, copy: copy.accessionNumber })} is in already.`,
          heldWords(draft, hold),
          found,
        ],
        " ",
      ),
    );
  }
  const { message, hold } = returnCopy(draft, code);
  return { is: hold ? "held" : "returned", words: message, steps: slipSteps(hold) };
}

export const scan = defineAction({
  name: "scan",
  title: "Several scans at once",
  summary:
    "As at the desk: a member's card, then books to lend, then the card again; or books alone, to return.",
  submit: "Save the scans",
  role: "desk",
  instead: "Return the book, or lend it again.",
  fields: {
    scans: field.required(
      field.list("Cards and books", { help: `Up to ${MOST_SCANS}. A full stop also ends a member's turn.` }),
    ),
    member: field.code("Member at the desk", { scriptsOnly: true }),
    justArrived: field.flag("Their card was the last scan", { scriptsOnly: true }),
  },
  reads: ({ scans, member }) => [
    ...deskReads(scans, [...scans, member]),
    rowsWith(holds, "member", [...scans, member]),
  ],
  decide(input, draft): Decision & DeskAnswer {
    if (input.scans.length > MOST_SCANS) refuse(`Send up to ${MOST_SCANS} scans at once.`, "scans");
    let [number, justArrived] = [input.member ?? null, input.justArrived === true];

    function take(code: string): Scanned {
      const member = draft.find(members, code);
      // Scanning the card again ends the member's turn, but not straight away: a scanner may read it twice.
      const isLeaving = code === FINISH || (sameCode(code, number) && !justArrived);
      justArrived = false;
      if (isLeaving || member) number = null;
      if (isLeaving) return { is: "finished", words: "Books scanned now are returned." };
      if (!member) return scanBook(draft, code, number);
      if (draft.find(copies, code))
        refuse(`${code} is both a member and a book. Use the forms Lend and Return for it.`);
      const { suspension } = standingOf(draft, member);
      [number, justArrived] = [member.number, true];
      return suspension
        ? { is: "refused", words: `${member.name} is suspended: ${suspension}.` }
        : { is: "member", words: `${member.name} is at the desk.` };
    }

    // An unknown code may be the next member's card. End this turn, so their books go to nobody else.
    function refused(code: string, why: string): string {
      const mayBeACard = number !== null && !unlessRefused(() => draft.find(copies, code));
      if (mayBeACard) number = null;
      return joined([why, mayBeACard && "Scan the member's card again."], " ");
    }

    const scanned = input.scans.map((code) =>
      asOwnStep(
        draft,
        () => take(code),
        (why) => refused(code, why),
      ),
    );
    // The desk retries a refused batch for ever, so an unreadable row ends the member's turn instead.
    const member = unlessRefused(() => (number ? atTheDesk(draft, getMember(draft, number)) : null)) ?? null;
    return { message: scanned.map(({ words }) => words).join("\n"), scanned, member, justArrived };
  },
});
