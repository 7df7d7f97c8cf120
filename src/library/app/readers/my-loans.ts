// Loans on the requester page: the reader's own, whether a book is in, and recalls. Never names a borrower.
import { type AnyAction, type Decision, defineUnlistedAction } from "../../../engine/action";
import type { Reader } from "../../../engine/auth/reader";
import type { CallContext } from "../../../engine/call-context";
import { parseInput } from "../../../engine/input";
import { linked, type Need, rowsWith } from "../../../engine/needs";
import type { Records } from "../../../engine/records";
import { refuse, unlessRefused } from "../../../engine/refusal";
import { read } from "../../../engine/storage/load";
import { showMoney } from "../../../values/money";
import { byNumber, joined, listed, sameCode } from "../../../values/text";
import { matcherOf } from "../../common/search/matcher";
import { parseQuery } from "../../common/search/query";
import { copyField } from "../../catalogue/add-copy";
import { deskReads } from "../../loans/circulation";
import { isOverdue, showDue } from "../../loans/lateness";
import { hasLapsed, isOpen } from "../../loans/queue";
import { placeRecall } from "../../loans/recall";
import { memberReads, standingOf } from "../../loans/standing";
import { holds, type Member, members } from "../../loans/tables";
import { copiesMatching, whereabouts, whereaboutsReads } from "../../loans/whereabouts";
import { issuesOf } from "../../serials/issues";
import { holdingsInWords } from "../../serials/journal-reports";
import { everyJournal, subscriptions } from "../../serials/subscriptions";
import * as field from "../../../engine/fields";

const MOST_FOUND = 30;
const MOST_RECALLS = 10;

interface Line {
  readonly title: string;
  readonly status: string;
}

export interface MyLoans {
  readonly number: string;
  readonly name: string;
  readonly owes: string | null;
  readonly suspension: string | null;
  readonly books: readonly (Line & { readonly late?: boolean })[];
}

export function myLoansReads({ email }: Reader): Need[] {
  const numbers = linked(rowsWith(members, "email", [email]), "number");
  return [...memberReads(numbers), rowsWith(holds, "member", numbers)];
}

/** Several members may share an address, as sisters do. */
function membersFor(records: Records, { email }: Reader): Member[] {
  return records
    .readable(members)
    .filter((member) => sameCode(member.email, email))
    .sort((a, b) => byNumber(a.number, b.number));
}

function waitingFor(records: Records, member: Member): Line[] {
  return records
    .where(holds, "member", member.number)
    .filter((hold) => isOpen(hold) && !hasLapsed(records, hold))
    .map(({ title, heldUntil }) => ({
      title,
      status: heldUntil ? `Held for you until ${records.show(heldUntil)}` : "You are in the queue",
    }));
}

function loansOf(records: Records, member: Member): MyLoans {
  const { loans, owes, suspension } = standingOf(records, member);
  const out = loans.map((loan) => ({
    title: loan.title,
    late: isOverdue(records, loan),
    status: joined(
      [
        loan.recalledFor && "Recalled",
        `Due on ${showDue(records, loan)}`,
        loan.fine.units > 0 && `Fine so far ${showMoney(loan.fine)}`,
      ],
      " · ",
    ),
  }));
  return {
    number: member.number,
    name: member.name,
    owes: owes.units > 0 ? showMoney(owes) : null,
    suspension,
    books: [...out, ...waitingFor(records, member)],
  };
}

/** One for each member who has the reader's address. */
export function myLoans(records: Records, reader: Reader): MyLoans[] {
  return membersFor(records, reader).map((member) => loansOf(records, member));
}

export interface Looked {
  /** `copy` is the accession number, given only if the copy can be recalled. */
  readonly found: readonly (Line & { readonly detail: string; readonly copy?: string })[];
  readonly more: boolean;
}

export function lookFor(context: CallContext, reader: Reader, sent: { query: string }): Looked {
  const { query } = parseInput(
    { query: field.required(field.text("Title, author or class number", { most: 200 })) },
    sent,
  );
  const matches = matcherOf(parseQuery(query));
  const records = read(context, [...reader.reads, ...whereaboutsReads(query), ...everyJournal]);
  reader.confirm(records);
  const journals = records
    .readable(subscriptions)
    .filter(({ title }) => matches({ title: [title] }))
    .slice(0, MOST_FOUND);
  const books = copiesMatching(records, query);
  return {
    found: [
      ...journals.map((journal) => ({
        title: journal.title,
        status: "Journal",
        detail:
          holdingsInWords(unlessRefused(() => issuesOf(records, journal)) ?? []) || "No issue has come yet.",
      })),
      ...books.slice(0, MOST_FOUND).map((book) => {
        const { status, mayRecall } = whereabouts(records, book);
        return {
          title: book.title,
          status,
          detail: joined([book.authors, book.classNumber, book.accessionNumber], " · "),
          copy: mayRecall ? book.accessionNumber : undefined,
        };
      }),
    ],
    more: books.length > MOST_FOUND,
  };
}

export interface ForTheReader {
  readonly forTheReader: string;
}

/** The member whom a recall is for. It need not be said unless several have the reader's address. */
function recaller(records: Records, reader: Reader, number: string | null | undefined): Member {
  const all = membersFor(records, reader);
  if (all.length === 0) refuse("Only members can recall a book. Ask at the desk to join.", "copy");
  const [member, another] = all.filter((one) => !number || sameCode(one.number, number));
  if (member && !another) return member;
  const names = all.map((one) => `${one.name} (${one.number})`);
  return refuse(`Say whom the book is for: ${listed(names, "or")}.`, "copy");
}

export function recallForReader(reader: Reader): AnyAction {
  return defineUnlistedAction({
    name: "recall",
    title: "Recall a book",
    summary: "A reader's own recall.",
    role: "anybody",
    fields: { copy: copyField, member: field.code("Member") },
    reads: ({ copy }) => [...reader.reads, ...deskReads([copy]), ...myLoansReads(reader)],
    admits: (records) => reader.confirm(records),
    decide({ copy, member: number }, draft): Decision & ForTheReader {
      const member = recaller(draft, reader, number);
      if (waitingFor(draft, member).length >= MOST_RECALLS)
        refuse(`You can wait for ${MOST_RECALLS} books at a time.`, "copy");
      const message = placeRecall(draft, copy, member);
      return { message, forTheReader: message };
    },
  });
}
