import * as field from "../../engine/fields";
import { whole } from "../../engine/needs";
import type { Records } from "../../engine/records";
import { defineReport, type Heading, type Shows } from "../../engine/report";
import { fits, period } from "../../engine/report-filters";
import { daysBetween } from "../../values/days";
import { groupBy } from "../../values/lists";
import { plus, share, zero } from "../../values/money";
import { within } from "../../values/period";
import { byNumber, joined } from "../../values/text";
import { addresseeOf, agentFilter, agents } from "../agents/agents";
import { advanceOn, advances } from "../buying/advances/advances";
import { journalOrders, periodsOf } from "../buying/orders/journal-orders";
import { type Issue, ISSUE_STATUSES, issuesIn, issuesOf, type JournalIssue, windowEnds } from "./issues";
import { inRuns, partsOf } from "./labels";
import {
  anySubscription,
  everyJournal,
  holdings,
  SOURCES,
  type Subscription,
  subscriptions,
} from "./subscriptions";

const CLOSING_DAYS = 30;

const which = { subscription: field.pick("Journal", anySubscription), agent: agentFilter };

function chosen(records: Records, { subscription, agent }: field.InputOf<typeof which>): Subscription[] {
  return records
    .all(subscriptions)
    .filter((journal) => fits(subscription, journal.code) && fits(agent, journal.agent))
    .sort((a, b) => byNumber(a.title, b.title));
}

function allIssues(records: Records, filters: field.InputOf<typeof which>): JournalIssue[] {
  return chosen(records, filters).flatMap((journal) =>
    issuesOf(records, journal).map((issue) => ({ ...issue, journal })),
  );
}

/** Each group's first issue, with the whole group. */
function gathered(
  issues: readonly JournalIssue[],
  by: (issue: JournalIssue) => unknown = () => "",
): (JournalIssue & { its: Issue[] })[] {
  const groups = groupBy(issues, (one) => [one.journal.code, one.volume, by(one)].join("\n"));
  return [...groups.values()].flatMap((its) => its.slice(0, 1).map((first) => ({ ...first, its })));
}

function numbers(issues: readonly Issue[]): string | null {
  return inRuns(issues.map(({ issue }) => issue)) || null;
}

function hasFailed({ status }: Issue): boolean {
  return status !== "received" && status !== "expected";
}

function volumeColumns<R extends JournalIssue>(shows: Shows<R>): Record<string, Heading<R>> {
  return {
    subscription: shows.text("Code", (row) => row.journal.code, { groups: true }),
    title: shows.text("Journal", (row) => row.journal.title, { groups: true }),
    year: shows.text("Year", (row) => row.year),
    volume: shows.text("Volume", (row) => row.volume),
  };
}

/** What a reader is told: "Vol. 19 (2025): 1-12; Vol. 20 (2026): 1, 3". */
export function holdingsInWords(issues: readonly Issue[]): string {
  const volumes = groupBy(
    issues.filter(({ status }) => status === "received"),
    (one) => one.volume,
  );
  return [...volumes]
    .map(([volume, its]) => `Vol. ${volume} (${its[0]?.year ?? ""}): ${numbers(its) ?? ""}`)
    .join("; ");
}

export const JOURNAL_REPORTS = [
  defineReport({
    name: "subscriptions",
    title: "Subscriptions and renewals",
    summary: "Every journal, with the price of its latest period.",
    empty: "There is no subscription yet. Add one under Journals.",
    filters: { agent: agentFilter, ...period("The day on which it runs out.") },
    reads: () => [whole(subscriptions), whole(journalOrders), whole(agents)],
    rows: (records, filters) =>
      chosen(records, { ...filters, subscription: null })
        .filter(({ until }) => within(filters, until))
        .map((journal) => ({
          ...periodsOf(records, journal.code).pop(),
          ...journal,
          name: records.find(agents, journal.agent)?.name,
        })),
    columns: (shows) => ({
      code: shows.text("Code", (row) => row.code),
      title: shows.text("Journal", (row) => row.title),
      issn: shows.text("ISSN", (row) => row.issn),
      agent: shows.text("Agent's code", (row) => row.agent, { unprinted: true }),
      name: shows.text("Agent", (row) => row.name ?? row.agent),
      source: shows.choice("Got by", SOURCES, (row) => row.source),
      until: shows.day("Runs until", (row) => row.until),
      stoppedOn: shows.day("Stopped on", (row) => row.stoppedOn),
      currency: shows.text("Currency", (row) => row.currency),
      price: shows.money("Price", (row) => row.price),
      fund: shows.text("Fund", (row) => row.fund),
      billed: shows.flag("Billed", (row) => row.billed),
    }),
  }),
  defineReport({
    name: "issues",
    title: "Journal issues",
    summary: "Every issue that has come or should come.",
    empty: "No issue is expected. Add a subscription under Journals.",
    filters: {
      ...which,
      status: field.choice("Status", ISSUE_STATUSES),
      ...period("The day on which it is expected."),
    },
    reads: () => everyJournal,
    rows: (records, filters) =>
      allIssues(records, filters).filter(
        (one) => fits(filters.status, one.status) && within(filters, one.expected),
      ),
    columns: (shows) => ({
      ...volumeColumns(shows),
      issue: shows.text("Issue", (row) => row.issue),
      expected: shows.day("Expected on", (row) => row.note?.promised ?? row.expected),
      status: shows.choice("Status", ISSUE_STATUSES, (row) => row.status),
      claims: shows.number("Claims", (row) => row.note?.claims),
    }),
  }),
  defineReport({
    name: "holdings",
    title: "Holdings, with gaps",
    summary: "What the library has of each volume, and what it lacks. It is fit for readers to see.",
    empty: "No issue has been checked in yet.",
    filters: { ...which, ...period("The date of the issue.") },
    reads: () => everyJournal,
    rows: (records, filters) =>
      gathered(
        allIssues(records, filters).filter(
          (one) => one.status !== "expected" && within(filters, one.expected),
        ),
      ),
    columns: (shows) => ({
      ...volumeColumns(shows),
      held: shows.text("We have", (row) => numbers(row.its.filter((one) => !hasFailed(one)))),
      missing: shows.text("We lack", (row) => numbers(row.its.filter(hasFailed))),
    }),
  }),
  defineReport({
    name: "claims",
    title: "Despatch list of claims",
    summary: "The issues that were last claimed in a period, with where each letter went.",
    empty: "Nothing has been claimed.",
    filters: { ...which, ...period("The day of the latest claim.") },
    reads: () => [...everyJournal, whole(agents)],
    rows: (records, filters) =>
      gathered(
        allIssues(records, filters).filter(({ note }) => note?.claimedOn && within(filters, note.claimedOn)),
        (one) => one.note?.letter,
      )
        .sort((a, b) => byNumber(a.note?.letter ?? "", b.note?.letter ?? ""))
        .map((row) => ({ ...row, to: addresseeOf(records, records.get(agents, row.journal.agent)) })),
    columns: (shows) => ({
      date: shows.day("Date", (row) => row.note?.claimedOn, { groups: true }),
      letter: shows.text("Letter", (row) => row.note?.letter, { groups: true }),
      address: shows.text("To", ({ to }) => joined([to.name, to.address], "\n"), { groups: true }),
      ...volumeColumns(shows),
      issues: shows.text("Missing issues", (row) => numbers(row.its)),
    }),
  }),
  defineReport({
    name: "claim-windows",
    title: "Claim windows",
    summary: `Issues not yet claimed whose window closes within ${CLOSING_DAYS} days, or has closed.`,
    empty: "No claim window is about to close.",
    filters: { ...which, ...period("The last day for a claim.") },
    reads: () => everyJournal,
    rows: (records, filters) =>
      allIssues(records, filters).flatMap((issue) => {
        const ends =
          (issue.status === "late" || issue.status === "expected") && (issue.expected ?? "9") <= records.today
            ? windowEnds(issue)
            : null;
        const days = ends && daysBetween(records.today, ends);
        return days !== null && days <= CLOSING_DAYS && within(filters, ends)
          ? [{ ...issue, ends, days }]
          : [];
      }),
    columns: (shows) => ({
      ...volumeColumns(shows),
      issue: shows.text("Issue", (row) => row.issue),
      lastDay: shows.day("Last day to claim", (row) => row.ends),
      closed: shows.flag("Too late", (row) => row.days < 0),
    }),
  }),
  defineReport({
    name: "binding",
    title: "Volumes complete for binding",
    summary: "Volumes of which every issue has come.",
    empty: "No volume is complete.",
    filters: { ...which, ...period("The day on which its last issue was checked in.") },
    reads: () => everyJournal,
    rows: (records, filters) =>
      gathered(allIssues(records, filters))
        .filter(
          ({ its }) =>
            its.every(({ status }) => status === "received") &&
            its.some((one) => one.opensVolume) &&
            its.some((one) => one.endsVolume),
        )
        .map((row) => ({
          ...row,
          completed: records.get(holdings, [row.journal.code, row.volume]).lastReceived,
        }))
        .filter(({ completed }) => within(filters, completed)),
    columns: (shows) => ({
      ...volumeColumns(shows),
      issues: shows.text("Issues", (row) => numbers(row.its)),
      completed: shows.day("Complete since", (row) => row.completed),
    }),
  }),
  defineReport({
    name: "unreceived",
    title: "Issues paid for and not received",
    summary: "For accounts. What was billed or prepaid for a period is shared equally among its numbers.",
    empty: "Every issue that was paid for, and is due, has come.",
    filters: { ...which, ...period("The date of the issue.") },
    reads: () => [...everyJournal, whole(journalOrders), whole(advances), whole(agents)],
    rows: (records, filters) =>
      chosen(records, filters).flatMap((journal) => {
        // Ignore the stop date, because the issues after it were paid for too.
        const all = issuesOf(records, { ...journal, stoppedOn: null });
        return periodsOf(records, journal.code).flatMap((one) => {
          const paid = plus(one.cost, advanceOn(records, one)?.unadjusted ?? zero(one.cost.currency));
          const its = issuesIn(one, all);
          const shares =
            its.length > 0 && paid.units > 0
              ? share(
                  paid,
                  its.map(({ issue }) => partsOf(issue).length),
                )
              : [];
          return its
            .map((issue, place) => ({
              ...issue,
              journal,
              share: shares[place],
              name: records.find(agents, journal.agent)?.name,
            }))
            .filter((issue) => issue.share && hasFailed(issue) && within(filters, issue.expected));
        });
      }),
    totals: ["share"],
    columns: (shows) => ({
      ...volumeColumns(shows),
      issue: shows.text("Issue", (row) => row.issue),
      agent: shows.text("Agent's code", (row) => row.journal.agent, { unprinted: true }),
      name: shows.text("Agent", (row) => row.name ?? row.journal.agent),
      status: shows.choice("Status", ISSUE_STATUSES, (row) => row.status),
      share: shows.money("Share of the price", (row) => row.share),
    }),
  }),
];
