import * as column from "../../engine/columns";
import * as field from "../../engine/fields";
import { type Need, rowsWith, skim, whole } from "../../engine/needs";
import type { Records } from "../../engine/records";
import { defineTable, type RowOf } from "../../engine/table";
import { MONTHS } from "../../values/days";
import { joined } from "../../values/text";

export const SOURCES = new Map([
  ["paid", "Paid"],
  ["exchange", "Exchange"],
  ["gift", "Gift"],
  ["membership", "Membership"],
] as const);

export const RHYTHMS = new Map([
  ["weekly", "Weekly"],
  ["fortnightly", "Fortnightly"],
] as const);

export function monthNumber(name: string): number {
  const named = MONTHS.findIndex(
    (month) => name.length > 2 && month.toLowerCase().startsWith(name.toLowerCase()),
  );
  return /^(0?[1-9]|1[0-2])$/.test(name) ? Number(name) : named + 1;
}

const guarded = true;

export const subscriptions = defineTable({
  name: "Journals",
  id: 7300,
  noun: "subscription",
  about: "One row for each subscription, with the pattern from which its issues are expected.",
  key: ["code"],
  hiddenUntilUsed: true,
  frozenColumns: 2,
  columns: {
    code: column.required(column.code("Code", { guarded, width: 80 })),
    title: column.required(column.text("Title", { width: 280 })),
    issn: column.code("ISSN"),
    agent: column.required(column.code("Agent", { guarded })),
    source: column.orElse(column.choice("Got by", SOURCES), "paid"),
    until: column.required(column.day("Runs until", { guarded })),
    stoppedOn: column.day("Stopped on", { guarded }),
    graceDays: column.orElse(column.whole("Days of grace"), 0),
    claimDays: column.whole("Claim within days"),
    firstDate: column.required(column.day("First date", { guarded })),
    firstVolume: column.orElse(column.whole("First volume", { guarded }), 1),
    firstIssue: column.orElse(column.whole("First issue", { guarded }), 1),
    issuesPerYear: column.whole("Issues a year", { guarded }),
    rhythm: column.choice("Comes", RHYTHMS, { guarded }),
    volumesPerYear: column.orElse(column.whole("Volumes a year", { guarded }), 1),
    combined: column.codes("Combined issues", { guarded }),
    continuous: column.flag("Numbers run on", { guarded }),
    firstPlace: column.whole("First place in volume", { guarded }),
    skippedMonths: column.codes("Months skipped", { guarded }),
    names: column.codes("Names of issues", { guarded }),
    extras: column.codes("With each volume", { guarded }),
    note: column.text("Note", { width: 220 }),
  },
});

export type Subscription = RowOf<typeof subscriptions>;

/**
 * A row for each volume, like a check-in card, so a decade of a weekly is ten rows. Only received issues are
 * stored: the missing ones are computed from the pattern.
 */
export const holdings = defineTable({
  name: "Holdings",
  id: 7301,
  noun: "volume",
  about: "The issues that have come, a row for each volume of a journal.",
  key: ["subscription", "volume"],
  hiddenUntilUsed: true,
  guarded,
  columns: {
    subscription: column.required(column.code("Journal")),
    volume: column.required(column.code("Volume")),
    received: column.codes("Issues received", { width: 360, wrapped: true }),
    lastReceived: column.required(column.day("Last received")),
  },
});

export type Holding = RowOf<typeof holdings>;

export const issueNotes = defineTable({
  name: "Claims",
  id: 7302,
  noun: "issue",
  about: "Journal issues that have been claimed or given up, or are expected apart from the pattern.",
  key: ["subscription", "volume", "issue"],
  hiddenUntilUsed: true,
  guarded,
  columns: {
    subscription: column.required(column.code("Journal")),
    volume: column.required(column.code("Volume")),
    issue: column.required(column.code("Issue")),
    expected: column.required(column.day("Expected on")),
    claims: column.tally("Claims"),
    claimedOn: column.day("Last claimed"),
    letter: column.code("Letter", { width: 125 }),
    promised: column.day("Promised for"),
    closed: column.choice(
      "Ended",
      new Map([
        ["received", "Received"],
        ["unobtainable", "Unobtainable"],
      ] as const),
    ),
  },
});

export type IssueNote = RowOf<typeof issueNotes>;

const titles = skim(subscriptions, ["code", "title", "issn"]);

export const anySubscription: field.Options = {
  reads: [titles],
  list: (records) =>
    records
      .skim(titles)
      .map(({ code, title, issn }) => ({ value: code, label: title, detail: joined([code, issn], " · ") })),
};

export const subscriptionField = field.required(
  field.pick("Journal", anySubscription, { identifies: true, refills: true }),
);

export const everyJournal = [whole(subscriptions), whole(holdings), whole(issueNotes)];

export function journalReads(code: string | null | undefined): Need[] {
  return [
    rowsWith(subscriptions, "code", [code]),
    rowsWith(holdings, "subscription", [code]),
    rowsWith(issueNotes, "subscription", [code]),
  ];
}

export function getSubscription(records: Records, code: string): Subscription {
  return records.get(subscriptions, code, "subscription");
}
