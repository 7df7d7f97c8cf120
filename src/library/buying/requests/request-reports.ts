import type { CallContext } from "../../../engine/call-context";
import * as field from "../../../engine/fields";
import { cellsAfter, type Fate, type HistoryLine, inOrder, stands, withFates } from "../../../engine/history";
import { type Need, rowsWith, skim, whole } from "../../../engine/needs";
import type { Records } from "../../../engine/records";
import { refuse } from "../../../engine/refusal";
import { defineReport } from "../../../engine/report";
import { fits, period } from "../../../engine/report-filters";
import { history } from "../../../engine/system";
import { recordName } from "../../../engine/table";
import { files } from "../../../engine/upkeep/files";
import { readEarlierYears } from "../../../engine/upkeep/linked-workbook";
import { dayOfMoment } from "../../../values/days";
import { present } from "../../../values/lists";
import { within } from "../../../values/period";
import { agentFilter, agentNames, nameOfAgent } from "../../agents/agents";
import { fundFilter } from "../../funds/funds";
import { isOnFund } from "../../funds/shares";
import { archived, archivedRequest, liveOrArchivedReads } from "../archive/archived";
import { REPLIES } from "../orders/replies";
import { copiesDue, KINDS, type Request, requests, USES } from "./requests";
import { Stage, STAGE_NAMES } from "./stages";

const live = skim(requests, [
  "number",
  "title",
  "authors",
  "isbn",
  "requester",
  "date",
  "stage",
  "agent",
  "order",
  "reply",
  "copies",
  "copiesReceived",
  "copiesCancelled",
  "price",
  "currency",
  "fund",
  "split",
  "ledger",
  "kind",
  "use",
]);

export const requestsReport = defineReport({
  name: "requests",
  title: "Requests by stage, kind and use",
  summary: "Every request that has not been archived.",
  empty: "There are no requests here. Enter one with New request.",
  filters: {
    stage: field.choice("Stage", STAGE_NAMES),
    kind: field.choice("Kind", KINDS),
    use: field.choice("Use", USES),
    agent: agentFilter,
    fund: fundFilter,
    ...period("The day of the request."),
  },
  reads: () => [live, agentNames],
  rows(records, filters) {
    const nameOf = nameOfAgent(records);
    return records
      .skim(live)
      .filter(
        (request) =>
          (!filters.stage || request.stage === filters.stage) &&
          fits(filters.kind, request.kind) &&
          fits(filters.use, request.use) &&
          fits(filters.agent, request.agent) &&
          isOnFund(filters.fund, request) &&
          within(filters, request.date),
      )
      .map((request) => ({ ...request, agentName: nameOf(request.agent) }));
  },
  totals: ["copies", "copiesReceived", "copiesDue"],
  columns: (shows) => ({
    number: shows.text("Number", (request) => request.number),
    date: shows.day("Requested on", (request) => request.date),
    title: shows.text("Title", (request) => request.title),
    authors: shows.text("Authors", (request) => request.authors),
    isbn: shows.text("ISBN", (request) => request.isbn, { unprinted: true }),
    requester: shows.text("Requester", (request) => request.requester),
    stage: shows.choice("Stage", STAGE_NAMES, (request) => request.stage),
    kind: shows.choice("Kind", KINDS, (request) => request.kind),
    use: shows.choice("Use", USES, (request) => request.use),
    agent: shows.text("Agent's code", (request) => request.agent, { unprinted: true }),
    agentName: shows.text("Agent", (request) => request.agentName),
    order: shows.text("Order", (request) => request.order),
    reply: shows.choice("Reply", REPLIES, (request) => request.reply),
    copies: shows.number("Copies", (request) => request.copies),
    copiesReceived: shows.number("Received", (request) => request.copiesReceived),
    copiesDue: shows.number("Due", copiesDue),
    price: shows.money("Price", (request) => request.price, { unprinted: true }),
    currency: shows.text("Currency", (request) => request.currency, { unprinted: true }),
    fund: shows.text("Fund", (request) => request.fund),
    ledger: shows.number("Ledger mark", (request) => request.ledger, { unprinted: true }),
  }),
});

export interface Event extends HistoryLine, Fate {
  /** The stage that the request entered, if it did. */
  readonly stage: Stage | null;
}

export function storyReads(number: string): Need[] {
  return [
    ...liveOrArchivedReads([number]),
    rowsWith(
      history,
      "record",
      [requests, archived].map((table) => recordName(table, number)),
    ),
  ];
}

/** A request's records from each earlier year's workbook, then from this one. Needs `files` read. */
export function everywhere(context: CallContext, records: Records, number: string): Records[] {
  return [
    ...readEarlierYears(
      context,
      records,
      storyReads(number).filter(({ table }) => table.movesOut),
    ),
    records,
  ];
}

export function requestIn(all: readonly Records[], number: string): Request | undefined {
  const here = all[all.length - 1]?.find(requests, number);
  return here ?? present(all.map((records) => archivedRequest(records, number))).pop();
}

/** All that has happened to a request, oldest first. */
export function storyOf(...all: readonly Records[]): Event[] {
  const stages = new Map([...STAGE_NAMES].map(([stage, name]) => [name, stage]));
  // After a restore from backup, History lines that were moved out are in two workbooks. Keep one of each.
  const lines = all.flatMap((records, at) => {
    const later = new Set(
      all.slice(at + 1).flatMap((other) => other.readable(history).map((line) => JSON.stringify(line))),
    );
    return records.readable(history).filter((line) => later.size === 0 || !later.has(JSON.stringify(line)));
  });
  // A line that brings a request back from the Archive gives its whole row, and so repeats its stage.
  const latest = new Map<string, Stage>();
  return withFates(inOrder(lines)).map((line) => {
    const stage = stands(line) ? stages.get(String(cellsAfter(line).stage)) : undefined;
    const isRepeat = line.before === null && stage === Stage.closed && latest.get(line.record) === stage;
    if (stage) latest.set(line.record, stage);
    return { ...line, stage: stage && !isRepeat ? stage : null };
  });
}

export const traceReport = defineReport({
  name: "trace",
  title: "Trace of a request",
  summary:
    "The stages that a request has entered, oldest first, also once it is archived. Steps that were undone are left out.",
  empty: "Nothing has happened to a request yet.",
  filters: {
    request: field.code("Request number", { help: "Left empty, every request." }),
    ...period("The day on which the stage was entered."),
  },
  reads: ({ request }) => (request ? [...storyReads(request), whole(files)] : [whole(history)]),
  rows(records, { request, ...days }, context) {
    const all = request ? everywhere(context, records, request) : [records];
    if (request && !requestIn(all, request))
      refuse(`There is no request ${request}, live or archived. Check the number.`, "request");
    return storyOf(...all).filter(
      (event) =>
        event.stage !== null &&
        event.record.startsWith(recordName(requests, "")) &&
        within(days, dayOfMoment(event.when)),
    );
  },
  columns: (shows) => ({
    request: shows.text("Request", (event) => event.record.slice(recordName(requests, "").length)),
    date: shows.day("Date", (event) => dayOfMoment(event.when)),
    stage: shows.choice("Stage", STAGE_NAMES, (event) => event.stage),
    note: shows.text("What happened", (event) => event.note),
    who: shows.text("By", (event) => event.who),
  }),
});
