import * as field from "../../../engine/fields";
import { rowsWhere, skim, whole } from "../../../engine/needs";
import type { Records } from "../../../engine/records";
import { defineReport } from "../../../engine/report";
import { fits, period } from "../../../engine/report-filters";
import { groupBy, present } from "../../../values/lists";
import { minus, type Money, plus, showMoney, sum } from "../../../values/money";
import { within } from "../../../values/period";
import { byNumber, codeKey, joined } from "../../../values/text";
import { authorOf, titleWithVolume } from "../../common/book-words";
import { currentYear, funds } from "../../funds/funds";
import { availableOf } from "../../funds/ledger";
import { rates } from "../../funds/rates";
import { apportion, showFunding } from "../../funds/shares";
import { advances } from "../advances/advances";
import { billLines, spentOn } from "../bills/bills";
import { requestOf } from "../orders/purchase";
import { nameOf, priceOf } from "../requests/describe";
import { type Request, requests } from "../requests/requests";
import { APPROVAL, isPending } from "./approval";
import { decisions } from "./decisions";
import { estimateOf } from "./estimate";
import { VERDICTS } from "./verdicts";

type Item = Request & { readonly estimate: Money | null; readonly left: Money | null };

/** Lists titles by fund, each with the balance left if that title and all those above it were bought. */
function agendaOf(records: Records): Item[] {
  const thisYear = records.all(funds).filter((fund) => fund.year === currentYear(records));
  const left = new Map(thisYear.map((fund) => [codeKey(fund.code), availableOf(fund)]));
  const pending = records
    .all(requests)
    .sort((a, b) => byNumber(a.fund ?? "~", b.fund ?? "~") || byNumber(a.number, b.number));
  return pending.map((request) => {
    const estimate = estimateOf(records, request);
    for (const { code, amount } of estimate ? apportion(request, estimate) : []) {
      const before = left.get(codeKey(code));
      if (before) left.set(codeKey(code), minus(before, amount));
    }
    return { ...request, estimate, left: left.get(codeKey(request.fund ?? "")) ?? null };
  });
}

function demandOnFunds(records: Records, items: readonly Item[]): string[] {
  const parts = items.flatMap((item) => (item.estimate ? apportion(item, item.estimate) : []));
  return [...groupBy(parts, (part) => part.code)].map(([code, its]) => {
    const fund = records.find(funds, [code, currentYear(records)]);
    const asked = showMoney(
      sum(
        its.map((part) => part.amount),
        records.library.currency,
      ),
    );
    return `${fund?.name ?? code}: ${asked} is asked for, and ${fund ? showMoney(availableOf(fund)) : "nothing"} is available.`;
  });
}

/** The totals cannot count these, so they must be named. */
function leftOut(items: readonly Item[]): string[] {
  return items
    .filter(({ estimate }) => !estimate)
    .map(
      (item) =>
        `Not in the totals: ${nameOf(item)} has no ${item.price ? `rate for ${item.price.currency}` : "price"}.`,
    );
}

export const agendaReport = defineReport({
  name: "agenda",
  title: "Agenda for the selection committee",
  summary: "The requests that wait for a decision, with their estimated cost against each fund's balance.",
  empty: "No request is waiting for the committee.",
  filters: {
    meeting: field.code("Meeting number", { help: "For the heading." }),
    ...period("The day of the request."),
  },
  reads: (days) => [
    rowsWhere(
      requests,
      ["number", "date", ...APPROVAL],
      (request) => isPending(request) && within(days, request.date),
    ),
    whole(funds),
    whole(rates),
  ],
  rows: agendaOf,
  notes: (records, items) => [...demandOnFunds(records, items), ...leftOut(items)],
  totals: ["copies", "estimate"],
  steps: (items, { meeting }) =>
    items.length > 0
      ? [{ label: "Record the decisions", action: "record-decisions", values: { meeting } }]
      : [],
  columns: (shows) => ({
    request: shows.text("Request", (item) => item.number),
    title: shows.text("Title", titleWithVolume),
    authors: shows.text(
      "Authors and publisher",
      (item) => joined([authorOf(item), joined([item.publisher, item.year])], "\n") || null,
    ),
    requester: shows.text("Requester", (item) => joined([item.requester, item.section], "\n")),
    copies: shows.number("Copies", (item) => item.copies),
    price: shows.text("Price a copy", priceOf),
    fund: shows.text("Fund", showFunding),
    estimate: shows.money("Estimate", (item) => item.estimate),
    left: shows.money("Fund would have left", (item) => item.left),
    deferredBy: shows.text("Deferred by meeting", (item) => item.meeting),
  }),
});

export const decisionsReport = defineReport({
  name: "committee-decisions",
  title: "Decisions of the selection committee",
  summary: "The titles that were approved, rejected or deferred.",
  empty: "No such decision has been recorded.",
  filters: {
    meeting: field.code("Meeting number"),
    decision: field.choice("Decision", VERDICTS),
    ...period("The day of the decision."),
  },
  reads: ({ meeting, decision, ...days }) => [
    rowsWhere(
      decisions,
      ["meeting", "decision", "date"],
      (row) => fits(meeting, row.meeting) && fits(decision, row.decision) && within(days, row.date),
    ),
  ],
  rows: (records) => records.all(decisions),
  totals: ["estimate"],
  columns: (shows) => ({
    meeting: shows.text("Meeting", (row) => row.meeting),
    date: shows.day("Date", (row) => row.date),
    request: shows.text("Request", (row) => row.request),
    title: shows.text("Title", (row) => row.title),
    authors: shows.text("Authors", (row) => row.authors),
    requester: shows.text("Requester", (row) => row.requester),
    decision: shows.choice("Decision", VERDICTS, (row) => row.decision),
    reason: shows.text("Reason", (row) => row.reason),
    estimate: shows.money("Estimate", (row) => row.estimate),
  }),
});

const verdicts = skim(decisions, ["meeting", "request", "date", "decision", "estimate", "superseded"]);
const commitments = skim(requests, ["number", "committed"]);
const billed = skim(billLines, ["request", "cost", "credited", "void", "year", "difference"]);
const prepaid = skim(advances, ["request", "unadjusted", "difference"]);

export const spendingReport = defineReport({
  name: "committee-spending",
  title: "Money by meeting",
  summary: "What the titles that each meeting approved have committed and spent.",
  empty: "The committee has not met yet.",
  filters: period("The day of the decision."),
  reads: () => [verdicts, commitments, billed, prepaid],
  totals: ["approved", "estimate", "committed", "spent"],
  rows(records, days) {
    const byRequest = (amounts: [string | null, Money][]): Map<string, [string | null, Money][]> =>
      groupBy(amounts, ([number]) => codeKey(number ?? ""));
    const committed = byRequest(
      records.skim(commitments).map((request) => [request.number, request.committed]),
    );
    const spent = byRequest([
      ...records
        .skim(billed)
        .filter((line) => line.year)
        .map((line): [string | null, Money] => [requestOf(line.request), spentOn(line)]),
      ...records
        .skim(prepaid)
        .map((advance): [string | null, Money] => [
          requestOf(advance.request),
          plus(advance.unadjusted, advance.difference),
        ]),
    ]);
    const decided = records.skim(verdicts).filter((row) => within(days, row.date));
    return [...groupBy(decided, (row) => codeKey(row.meeting)).values()].map((rows) => {
      const approved = rows.filter((row) => row.decision === "approved" && !row.superseded);
      const add = (amounts: Money[]): Money => sum(amounts, records.library.currency);
      const of = (amounts: typeof spent): Money =>
        add(approved.flatMap((row) => amounts.get(codeKey(row.request)) ?? []).map(([, amount]) => amount));
      return {
        ...rows[0],
        approved: approved.length,
        estimate: add(present(approved.map((row) => row.estimate))),
        committed: of(committed),
        spent: of(spent),
      };
    });
  },
  columns: (shows) => ({
    meeting: shows.text("Meeting", (row) => row.meeting),
    date: shows.day("Date", (row) => row.date),
    approved: shows.number("Titles approved", (row) => row.approved),
    estimate: shows.money("Estimated", (row) => row.estimate),
    committed: shows.money("Committed", (row) => row.committed),
    spent: shows.money("Spent", (row) => row.spent),
  }),
});
