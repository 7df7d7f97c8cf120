// What has been borrowed, from the loan log.
import * as field from "../../engine/fields";
import { skim, whole } from "../../engine/needs";
import type { Records } from "../../engine/records";
import { defineReport } from "../../engine/report";
import { fits, period } from "../../engine/report-filters";
import type { RowOf } from "../../engine/table";
import { dayOfMoment } from "../../values/days";
import { groupBy } from "../../values/lists";
import { type Period, within } from "../../values/period";
import { byNumber, codeKey } from "../../values/text";
import { broadClass } from "../catalogue/class-range";
import { copies, isOffTheBooks } from "../catalogue/copies";
import { whose } from "./desk-reports";
import { RECALLED_OFTEN } from "./loans-today";
import { EVENTS, holds, loanLog } from "./tables";

const shelf = skim(copies, ["accessionNumber", "title", "authors", "classNumber", "status"]);
const MOST_LISTED = 100;

type Event = RowOf<typeof loanLog> & { readonly book?: NonNullable<(typeof shelf)["row"]> };

function eventsIn(records: Records, days: Period): Event[] {
  const books = new Map(records.skim(shelf).map((book) => [codeKey(book.accessionNumber), book]));
  return records
    .all(loanLog)
    .filter(({ when }) => within(days, dayOfMoment(when)))
    .map((line) => ({ ...line, book: books.get(codeKey(line.copy)) }));
}

function loansIn(records: Records, days: Period): Event[] {
  return eventsIn(records, days).filter(({ event }) => event === "lent");
}

const GROUPINGS = new Map([
  ["subject", "Subject"],
  ["category", "Category of member"],
  ["course", "Course, for reserves"],
] as const);

const lent = period("The day of the loan.");
const reads = (): ReturnType<typeof whole>[] => [whole(loanLog), shelf];

export const USE_REPORTS = [
  defineReport({
    name: "transactions",
    title: "The day's transactions",
    summary: "Every loan, renewal and return of a day or a period.",
    empty: "Nothing has been lent yet.",
    filters: { ...whose, ...period("The day at the desk.") },
    reads,
    rows: (records, filters) =>
      eventsIn(records, filters).filter(({ member }) => fits(filters.member, member)),
    columns: (shows) => ({
      date: shows.day("Date", (row) => dayOfMoment(row.when)),
      time: shows.text("Time", (row) => row.when.slice(11, 16)),
      event: shows.choice("What", EVENTS, (row) => row.event),
      copy: shows.text("Copy", (row) => row.copy),
      title: shows.text("Title", (row) => row.book?.title),
      member: shows.text("Member", (row) => row.member),
    }),
  }),
  defineReport({
    name: "use",
    title: "Use by subject, category or course",
    summary: "Loans counted by class number, by category of member, or by the course that a reserve is for.",
    empty: "Nothing has been lent yet.",
    filters: { by: field.choice("Counted by", GROUPINGS, { help: "Left empty, subject." }), ...lent },
    reads,
    rows: (records, { by, ...days }) =>
      [
        ...groupBy(loansIn(records, days), (one) =>
          by === "course"
            ? one.course
            : by === "category"
              ? (one.category?.toLowerCase() ?? "No category")
              : broadClass(one.book?.classNumber),
        ),
      ]
        .flatMap(([group, its]) => (group ? [{ group, its }] : []))
        .sort((a, b) => byNumber(a.group, b.group)),
    totals: ["loans"],
    columns: (shows) => ({
      group: shows.text("Group", (row) => row.group),
      loans: shows.number("Loans", (row) => row.its.length),
      members: shows.number("Members", (row) => new Set(row.its.map(({ member }) => member)).size),
    }),
  }),
  defineReport({
    name: "use-of-copies",
    title: "The most and least used",
    summary: `The ${MOST_LISTED} copies that were lent most often, or least.`,
    empty: "The catalogue is empty.",
    filters: { least: field.flag("The least used"), ...lent },
    reads,
    rows(records, { least, ...days }) {
      const uses = groupBy(loansIn(records, days), ({ copy }) => codeKey(copy));
      return records
        .skim(shelf)
        .filter((book) => !isOffTheBooks(book))
        .map((book) => ({ ...book, loans: uses.get(codeKey(book.accessionNumber))?.length ?? 0 }))
        .sort((a, b) => (least ? a.loans - b.loans : b.loans - a.loans))
        .slice(0, MOST_LISTED);
    },
    columns: (shows) => ({
      copy: shows.text("Copy", (row) => row.accessionNumber),
      title: shows.text("Title", (row) => row.title),
      classNumber: shows.text("Class number", (row) => row.classNumber),
      loans: shows.number("Loans", (row) => row.loans),
    }),
  }),
  defineReport({
    name: "recalled-often",
    title: "Titles recalled again and again",
    summary: `Those recalled ${RECALLED_OFTEN} times or more, of which the library may want another copy.`,
    empty: "No title has been recalled that often.",
    filters: period("The day of the recall."),
    reads: () => [whole(holds), shelf],
    rows: (records, days) =>
      [
        ...groupBy(
          records.all(holds).filter(({ date }) => within(days, date)),
          ({ title }) => title,
        ),
      ]
        .filter(([, its]) => its.length >= RECALLED_OFTEN)
        .map(([title, its]) => ({
          title,
          recalls: its.length,
          authors: records.skim(shelf).find((book) => book.accessionNumber === its[0]?.copy)?.authors,
        }))
        .sort((a, b) => b.recalls - a.recalls),
    steps: (rows) =>
      rows.slice(0, 5).map(({ title, authors, recalls }) => ({
        label: `Request “${title.slice(0, 30)}”`,
        action: "enter-request",
        values: { title, authors, requester: "Library", note: `Another copy: recalled ${recalls} times.` },
      })),
    columns: (shows) => ({
      title: shows.text("Title", (row) => row.title),
      authors: shows.text("Authors", (row) => row.authors),
      recalls: shows.number("Recalls", (row) => row.recalls),
    }),
  }),
];
