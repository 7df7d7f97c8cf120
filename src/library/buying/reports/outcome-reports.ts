// What became of requests, archived ones too.
import * as field from "../../../engine/fields";
import { rowsWhere, whole } from "../../../engine/needs";
import { defineReport } from "../../../engine/report";
import { fits, period } from "../../../engine/report-filters";
import type { Day } from "../../../values/days";
import { present } from "../../../values/lists";
import { byDate, within } from "../../../values/period";
import { byNumber, words } from "../../../values/text";
import { agentFilter, agentNames, agents, nameOfAgent } from "../../agents/agents";
import { archived, liveOrArchived } from "../archive/archived";
import { everyRequest } from "../archive/every-request";
import { progressOf } from "../requests/progress";
import { type Request, requests, USES } from "../requests/requests";
import { Stage } from "../requests/stages";

const LAST_STAGES = ["stage", "stageDate", "trail"] as const;
const tried = everyRequest([...LAST_STAGES, "number", "title", "authors", "requester", "agent", "outcome"]);

const WHY: Partial<Record<Stage, string>> = {
  [Stage.noOffer]: "No agent made an offer",
  [Stage.cancelled]: "The order was cancelled",
  [Stage.unavailable]: "Out of print or stock",
};

/** Why and when a request failed, if it did. A closed request is judged by its previous stage. */
function failureOf(
  request: Pick<Request, (typeof LAST_STAGES)[number]>,
): { why: string; date: Day | null } | undefined {
  const open = request.stage === Stage.closed ? request.trail[request.trail.length - 2] : undefined;
  const why = WHY[open?.stage ?? request.stage];
  return why ? { why, date: open?.date ?? request.stageDate } : undefined;
}

export const notAvailableReport = defineReport({
  name: "not-available",
  title: "Not available",
  summary: "Titles that are out of print, had no offer or were cancelled, and have not been ordered again.",
  empty: "No title has proved unavailable.",
  filters: { agent: agentFilter, ...period("The day on which it proved unavailable.") },
  reads: () => [...tried.reads, agentNames],
  rows(records, filters) {
    const nameOf = nameOfAgent(records);
    return tried
      .rows(records)
      .flatMap((request) => {
        const failure = failureOf(request);
        return failure && fits(filters.agent, request.agent) && within(filters, failure.date)
          ? [{ ...request, ...failure, name: nameOf(request.agent) }]
          : [];
      })
      .sort((a, b) => byNumber(a.number, b.number));
  },
  columns: (shows) => ({
    request: shows.text("Request", (row) => row.number),
    title: shows.text("Title", (row) => row.title),
    authors: shows.text("Authors", (row) => row.authors),
    requester: shows.text("Requester", (row) => row.requester),
    name: shows.text("Agent", (row) => row.name),
    why: shows.text("Why", (row) => row.why),
    date: shows.day("Since", (row) => row.date),
    outcome: shows.text("Outcome", (row) => row.outcome ?? "Not yet decided"),
  }),
});

export const requesterReport = defineReport({
  name: "requester",
  title: "One requester's requests",
  summary: "All that a person has asked for, archived requests too, and where each stands.",
  empty: "No such request was found. Try the surname alone.",
  filters: {
    requester: field.text("Requester", { help: "Any words of the name. Left empty, everyone." }),
    use: field.choice("Use", USES),
    ...period("The day of the request."),
  },
  reads({ requester }) {
    const wanted = words(requester ?? "");
    const isTheirs = (row: { requester: string | null }): boolean =>
      wanted.every((word) => words(row.requester ?? "").includes(word));
    return [
      rowsWhere(requests, ["requester"], isTheirs),
      rowsWhere(archived, ["requester"], isTheirs),
      whole(agents),
    ];
  },
  rows: (records, filters) =>
    present([
      ...records.all(archived).map(({ number }) => liveOrArchived(records, number)),
      ...records.all(requests),
    ])
      .filter((request) => fits(filters.use, request.use) && within(filters, request.date))
      .map((request) => progressOf(records, request))
      .sort((a, b) => byNumber(a.requester, b.requester) || byDate(a, b) || byNumber(a.number, b.number)),
  totals: ["copies"],
  columns: (shows) => ({
    requester: shows.text("Requester", (row) => row.requester),
    request: shows.text("Request", (row) => row.number),
    date: shows.day("Requested on", (row) => row.date),
    title: shows.text("Title", (row) => row.title),
    authors: shows.text("Authors", (row) => row.authors),
    copies: shows.number("Copies", (row) => row.copies),
    status: shows.text("Status", (row) => row.status),
    expected: shows.day("Expected by", (row) => row.expected),
  }),
});
