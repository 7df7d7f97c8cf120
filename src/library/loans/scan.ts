// The action behind the desk's scan box. Scans made during a save arrive together as the next batch.
import { type Decision, defineAction } from "../../engine/action";
import type { Draft } from "../../engine/draft";
import * as field from "../../engine/fields";
import { rowsWith } from "../../engine/needs";
import type { Step } from "../../engine/protocol";
import type { Records } from "../../engine/records";
import { Refusal, refuse, unlessRefused } from "../../engine/refusal";
import { endStep } from "../../engine/undo/record-step";
import { FINISH, MOST_SCANS } from "../../values/scans";
import { showMoney } from "../../values/money";
import { counted, joined, sameCode } from "../../values/text";
import { copies } from "../catalogue/copies";
import { deskReads, heldWords, lendCopy, returnCopy } from "./circulation";
import { isOverdue, showDue } from "./lateness";
import { slipSteps } from "./loan-actions";
import { hasLapsed, queueFor } from "./queue";
import { bookName, getMember, standingOf } from "./standing";
import { holds, loans, type Member, members } from "./tables";

export interface Scanned {
  readonly is: "member" | "lent" | "returned" | "held" | "refused" | "finished";
  readonly words: string;
  readonly steps?: readonly Step[];
  /** Each scan that lends or returns is a step of its own, which this number undoes. */
  readonly step?: number;
}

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
  if (number) return { is: "lent", words: lendCopy(draft, code, getMember(draft, number)) };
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

    const scanned = input.scans.map((code): Scanned => {
      try {
        const line = draft.attempt(() => take(code));
        return { ...line, step: endStep(draft, line.words).step };
      } catch (error) {
        if (!(error instanceof Refusal)) throw error;
        // An unknown code may be the next member's card. End this turn, so their books go to nobody else.
        const mayBeACard = number !== null && !unlessRefused(() => draft.find(copies, code));
        if (mayBeACard) number = null;
        return {
          is: "refused",
          words: joined([error.message, mayBeACard && "Scan the member's card again."], " "),
        };
      }
    });
    // The desk retries a refused batch for ever, so an unreadable row ends the member's turn instead.
    const member = unlessRefused(() => (number ? atTheDesk(draft, getMember(draft, number)) : null)) ?? null;
    return { message: scanned.map(({ words }) => words).join("\n"), scanned, member, justArrived };
  },
});
