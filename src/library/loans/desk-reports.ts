// What is out, held and owed now.
import * as field from "../../engine/fields";
import { rowsWhere, whole } from "../../engine/needs";
import type { Records } from "../../engine/records";
import { defineReport, type Report } from "../../engine/report";
import { fits, period } from "../../engine/report-filters";
import { rounded, showMoney } from "../../values/money";
import { within } from "../../values/period";
import { byNumber, joined } from "../../values/text";
import { dueOf, isOverdue, penaltyOn } from "./lateness";
import { policyFor } from "./policy";
import { hasLapsed } from "./queue";
import { anyMember, ruleReads, standingOf } from "./standing";
import { fines, HOLD_STATUSES, holds, LOAN_KINDS, loans, members, RESERVE_PERIODS, reserves } from "./tables";
import { copiesMatching, whereabouts, whereaboutsReads } from "./whereabouts";

export const whose = { member: field.pick("Member", anyMember) };
const everybody = [whole(members), whole(loans), ...ruleReads];

type About = Pick<Report, "name" | "title" | "summary" | "empty">;

function nameOf(records: Records, number: string | undefined): string | undefined {
  return number && (records.find(members, number)?.name ?? number);
}

function loanList(about: About, onlyLate: boolean): Report {
  return defineReport({
    ...about,
    filters: { ...whose, ...period("The day on which it is due.") },
    reads: () => everybody,
    rows: (records, filters) =>
      records
        .all(loans)
        .filter(
          (loan) =>
            fits(filters.member, loan.member) &&
            within(filters, dueOf(loan)) &&
            (!onlyLate || isOverdue(records, loan)),
        )
        .map((loan) => {
          const member = records.find(members, loan.member);
          return {
            ...loan,
            name: member?.name,
            ...penaltyOn(records, loan, policyFor(records, member?.category ?? null)),
          };
        }),
    totals: ["fine"],
    columns: (shows) => ({
      copy: shows.text("Copy", (row) => row.copy),
      title: shows.text("Title", (row) => row.title),
      member: shows.text("Member", (row) => row.member),
      name: shows.text("Name", (row) => row.name),
      kind: shows.choice("Kind", LOAN_KINDS, (row) => row.kind),
      lentOn: shows.day("Lent on", (row) => row.lentOn),
      due: shows.day("Due", dueOf),
      time: shows.text("At", (row) => row.dueAt?.slice(11, 16)),
      recalled: shows.flag("Recalled", (row) => row.recalledFor !== null),
      fine: shows.money("Fine so far", (row) => row.fine),
    }),
  });
}

function memberList(about: About, usualLeast?: "2"): Report {
  return defineReport({
    ...about,
    filters: {
      category: field.text("Category"),
      over: field.amount("Owing more than", usualLeast && { help: "Left empty, 2.00." }),
    },
    reads: () => everybody,
    rows(records, { category, over = usualLeast }) {
      const least = over ?? usualLeast;
      return records
        .all(members)
        .filter((member) => fits(category, member.category))
        .map((member) => ({ ...member, ...standingOf(records, member) }))
        .filter(({ owes }) => !least || owes.units > rounded(least, owes.currency).units);
    },
    totals: ["loans", "owes"],
    columns: (shows) => ({
      number: shows.text("Number", (row) => row.number),
      name: shows.text("Name", (row) => row.name),
      email: shows.text("E-mail", (row) => row.email, { unprinted: true }),
      category: shows.text("Category", (row) => row.category),
      loans: shows.number("Books out", (row) => row.loans.length),
      owes: shows.money("Owes", (row) => row.owes),
      points: shows.number("Points", (row) => row.points),
      suspended: shows.flag("Suspended", (row) => row.suspension !== null),
      why: shows.text("Why", (row) => row.suspension),
    }),
  });
}

export const DESK_REPORTS = [
  defineReport({
    name: "availability",
    title: "Is it in?",
    summary: "Where each copy is, by class number, title or accession number.",
    empty: "The catalogue is empty.",
    filters: { query: field.text("Class number, words or accession number") },
    reads: ({ query }) => [...whereaboutsReads(query), whole(members)],
    rows: (records, { query }) =>
      copiesMatching(records, query).map((copy) => ({
        ...copy,
        ...whereabouts(records, copy),
        with: nameOf(records, records.find(loans, copy.accessionNumber)?.member),
      })),
    columns: (shows) => ({
      copy: shows.text("Copy", (row) => row.accessionNumber),
      title: shows.text("Title", (row) => row.title),
      classNumber: shows.text("Class number", (row) => row.classNumber),
      status: shows.text("Where it is", (row) => row.status),
      with: shows.text("With", (row) => row.with),
    }),
  }),
  loanList(
    { name: "loans", title: "On loan", summary: "Every copy that is out.", empty: "Nothing is on loan." },
    false,
  ),
  loanList(
    {
      name: "overdue",
      title: "Overdue loans",
      summary: "Every copy that is late.",
      empty: "Nothing is overdue.",
    },
    true,
  ),
  memberList({
    name: "members",
    title: "Members",
    summary: "What each member holds and owes today.",
    empty: "There is no member yet.",
  }),
  memberList(
    {
      name: "debtors",
      title: "Members who owe",
      summary: "For the end of term. Fines still growing are counted.",
      empty: "Nobody owes that much.",
    },
    "2",
  ),
  defineReport({
    name: "holds",
    title: "Holds",
    summary: "Holds that are waiting, ready to fetch, or were not collected.",
    empty: "No book has been recalled.",
    filters: { status: field.choice("Status", HOLD_STATUSES), ...whose, ...period("The day of the recall.") },
    reads: () => [whole(holds), whole(members)],
    rows: (records, filters) =>
      records
        .all(holds)
        .map((hold) => ({
          ...hold,
          status: hasLapsed(records, hold) ? ("lapsed" as const) : hold.status,
          name: nameOf(records, hold.member),
        }))
        .filter(
          (hold) =>
            fits(filters.status, hold.status) &&
            fits(filters.member, hold.member) &&
            within(filters, hold.date),
        ),
    columns: (shows) => ({
      copy: shows.text("Copy", (row) => row.copy),
      title: shows.text("Title", (row) => row.title),
      member: shows.text("Member", (row) => row.member),
      name: shows.text("Name", (row) => row.name),
      date: shows.day("Asked on", (row) => row.date),
      status: shows.choice("Status", HOLD_STATUSES, (row) => row.status),
      heldUntil: shows.day("Held until", (row) => row.heldUntil),
    }),
  }),
  defineReport({
    name: "hold-slips",
    title: "Hold slips",
    summary: "A slip for each book that waits at the desk.",
    empty: "No book is being held.",
    layout: "cards",
    filters: { copy: field.code("Accession number") },
    reads: () => [rowsWhere(holds, ["status"], ({ status }) => status === "ready"), whole(members)],
    rows: (records, { copy }) =>
      records
        .all(holds)
        .filter((hold) => fits(copy, hold.copy))
        .map((hold) => ({
          ...hold,
          name: nameOf(records, hold.member),
          until: records.show(hold.heldUntil),
        })),
    columns: (shows) => ({
      classMark: shows.text("Copy", (row) => row.copy),
      heading: shows.text("For", (row) => `Held for ${row.name ?? ""} (${row.member})`),
      body: shows.text("Book", (row) => `${row.title}\nUntil ${row.until}`),
    }),
  }),
  defineReport({
    name: "reserves",
    title: "Reserves by course",
    summary: "What is on short loan for each course.",
    empty: "Nothing is on reserve.",
    filters: { course: field.text("Course") },
    reads: () => [whole(reserves)],
    rows: (records, { course }) =>
      records
        .all(reserves)
        .filter((one) => fits(course, one.course))
        .sort((a, b) => byNumber(a.course, b.course)),
    columns: (shows) => ({
      course: shows.text("Course", (row) => row.course, { groups: true }),
      copy: shows.text("Copy", (row) => row.copy),
      title: shows.text("Title", (row) => row.title),
      period: shows.choice("Lent for", RESERVE_PERIODS, (row) => row.period),
    }),
  }),
  defineReport({
    name: "fines",
    title: "Fines and payments",
    summary: "What was charged, paid and waived. A fine is charged when its book comes back.",
    empty: "Nobody has been fined.",
    filters: { ...whose, ...period("The day of the entry.") },
    reads: () => [whole(fines)],
    rows: (records, filters) =>
      records.all(fines).filter((line) => fits(filters.member, line.member) && within(filters, line.date)),
    totals: ["charged", "paid", "waived"],
    columns: (shows) => ({
      date: shows.day("Date", (row) => row.date),
      member: shows.text("Member", (row) => row.member),
      cause: shows.text("Cause", (row) => row.cause),
      receipt: shows.text("Receipt", (row) => row.receipt),
      charged: shows.money("Charged", (row) => row.charged),
      paid: shows.money("Paid", (row) => row.paid),
      waived: shows.money("Waived", (row) => row.waived),
    }),
  }),
  defineReport({
    name: "fine-receipts",
    title: "Receipts for fines",
    summary: "A slip for each payment or waiver.",
    empty: "No fine has been paid or waived.",
    layout: "cards",
    filters: { receipt: field.code("Receipt"), ...period("The day of the payment.") },
    reads: () => [whole(fines), whole(members)],
    rows: (records, filters) =>
      records
        .all(fines)
        .filter((line) => line.receipt && fits(filters.receipt, line.receipt) && within(filters, line.date))
        .map(({ receipt, member, date, paid, cause }) => ({
          receipt,
          heading: `${records.library.name}, ${records.show(date)}`,
          body: joined(
            [
              `${nameOf(records, member) ?? ""} (${member})`,
              paid.units > 0 ? `Received with thanks: ${showMoney(paid)}` : cause,
            ],
            "\n",
          ),
        })),
    columns: (shows) => ({
      classMark: shows.text("Receipt", (row) => row.receipt),
      heading: shows.text("From", (row) => row.heading),
      body: shows.text("For", (row) => row.body),
    }),
  }),
];
