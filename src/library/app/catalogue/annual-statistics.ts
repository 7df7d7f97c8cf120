// The figures that a library gives in its annual report.
import { skim } from "../../../engine/needs";
import type { Records } from "../../../engine/records";
import { defineReport, type Heading, type Shows } from "../../../engine/report";
import { history } from "../../../engine/system";
import { recordName } from "../../../engine/table";
import { addMonths, dayOfMoment } from "../../../values/days";
import { groupBy } from "../../../values/lists";
import { type Money, sum } from "../../../values/money";
import { readPurchase } from "../../buying/orders/purchase";
import { ledger } from "../../funds/ledger";
import { members } from "../../loans/tables";
import { movements, staysOf, type Use, usesOf, yearlyReads, yearOf } from "./yearly-counts";

const postings = skim(ledger, ["year", "request", "spent"]);
const roll = skim(members, ["number"]);
const changes = skim(history, ["when", "record"]);

/** By the year of the fund that bore it, as in the account of funds. */
function spentOn(records: Records, year: string, what: "request" | "subscription"): Money {
  const lines = records
    .skimAll(postings)
    .filter((line) => line.year === year && readPurchase(line.request ?? "").is === what);
  return sum(
    lines.map(({ spent }) => spent),
    records.library.currency,
  );
}

/** The year in which each member first appears in History. One who never does has been there all along. */
function joiningYears(records: Records): string[] {
  const about = records.skim(changes).filter(({ record }) => record.startsWith(members.name));
  const lines = groupBy(about, ({ record }) => record);
  return records.skimAll(roll).map(({ number }) => {
    const [first] = (lines.get(recordName(members, number)) ?? [])
      .map(({ when }) => dayOfMoment(when))
      .sort();
    return yearOf(records, first ?? null);
  });
}

export function useColumns<R extends { uses: readonly Use[] }>(shows: Shows<R>): Record<string, Heading<R>> {
  const count = (label: string, test: (use: Use) => unknown): Heading<R> =>
    shows.number(label, ({ uses }) => uses.filter(test).length);
  return {
    firstLoans: count("First loans", ({ event, course }) => event === "lent" && !course),
    renewals: count("Renewals", ({ event }) => event === "renewed"),
    reserveLoans: count("Reserve loans", ({ event, course }) => event === "lent" && course),
  };
}

export const HELD = "Held is at the year's end, lost copies included.";

export const annualStatistics = defineReport({
  name: "annual-statistics",
  title: "Annual statistics",
  summary: "Five years of stock, spending, members and loans.",
  empty: "No figures yet.",
  filters: {},
  reads: () => [...yearlyReads, postings, roll, changes],
  rows(records, _, context) {
    const [stays, uses, joined] = [staysOf(records), usesOf(context, records), joiningYears(records)];
    const [titles, copies] = [
      [...groupBy(stays, ({ title }) => title).values()],
      stays.map((stay) => [stay]),
    ];
    const yearsAgo = (count: number): string => yearOf(records, addMonths(records.today, -12 * count));
    return [4, 3, 2, 1, 0].map((ago) => {
      const [before, year] = [yearsAgo(ago + 1), yearsAgo(ago)];
      return {
        year,
        titles: movements(titles, before, year),
        copies: movements(copies, before, year),
        books: spentOn(records, year, "request"),
        journals: spentOn(records, year, "subscription"),
        members: joined.filter((since) => since <= year).length,
        uses: uses.get(year) ?? [],
      };
    });
  },
  notes: (records) => [
    `${HELD} An undated copy is held all along. One put back in a later year is added again.`,
    `Spending is in ${records.library.currency}, as in the account of funds.`,
    "Members are those on file who had been entered by the year's end.",
  ],
  columns: (shows) => ({
    year: shows.text("Year", (row) => row.year),
    titlesHeld: shows.number("Titles held", (row) => row.titles.held),
    titlesAdded: shows.number("Titles added", (row) => row.titles.added),
    titlesWithdrawn: shows.number("Titles withdrawn", (row) => row.titles.withdrawn),
    copiesHeld: shows.number("Copies held", (row) => row.copies.held),
    copiesAdded: shows.number("Copies added", (row) => row.copies.added),
    copiesWithdrawn: shows.number("Copies withdrawn", (row) => row.copies.withdrawn),
    spentOnBooks: shows.money("Spent on books", (row) => row.books),
    spentOnJournals: shows.money("Spent on journals", (row) => row.journals),
    members: shows.number("Members", (row) => row.members),
    ...useColumns(shows),
  }),
});
