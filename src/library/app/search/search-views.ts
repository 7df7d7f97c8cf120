// A search's hits, for the sidebar and as a report.
import type { CallContext } from "../../../engine/call-context";
import { parseInput } from "../../../engine/input";
import { defineReport } from "../../../engine/report";
import { read } from "../../../engine/storage/load";
import { joined, listed } from "../../../values/text";
import { agentNames, nameOfAgent } from "../../agents/agents";
import { type Listed, listedAs, standingOf } from "./found";
import { type Hit, search, searchFilters, searchReads } from "./search";

const MOST_IN_THE_SIDEBAR = 100;

export interface Hits {
  readonly found: readonly Listed[];
  /** Copies that were not bought through Shelfward. */
  readonly shelved: readonly { readonly title: string; readonly detail: string }[];
  /** The total number of requests and copies found, even if the two lists have been cut short. */
  readonly count: number;
}

export function find(context: CallContext, query: string): Hits {
  const filters = parseInput(searchFilters, { query });
  const all = search(context, read(context, searchReads(filters)), filters);
  const first = all.slice(0, MOST_IN_THE_SIDEBAR);
  return {
    found: first.flatMap(({ number, archived, stage, ...hit }) =>
      number ? [listedAs({ ...hit, number }, archived ? undefined : stage)] : [],
    ),
    shelved: first
      .filter((hit) => !hit.number)
      .map(({ title, authors, accessionNumbers }) => ({
        title,
        detail: joined([authors, `accession number ${listed(accessionNumbers)}`], " · "),
      })),
    count: all.length,
  };
}

function statusOf({ number, archived, stage }: Hit): string {
  return number ? standingOf(archived ? undefined : stage).stage : "In the catalogue";
}

export const searchReport = defineReport({
  name: "search",
  title: "Search",
  summary: "Live and archived requests, and the catalogue. All the words must match, whole.",
  empty: "There is nothing to search yet.",
  filters: searchFilters,
  reads: (filters) => [...searchReads(filters), agentNames],
  rows(records, filters, context) {
    const nameOf = nameOfAgent(records);
    return search(context, records, filters).map((hit) => ({
      ...hit,
      agentName: nameOf(hit.agent ?? null),
    }));
  },
  columns: (shows) => ({
    request: shows.text("Request", (hit) => hit.number),
    title: shows.text("Title", (hit) => hit.title),
    authors: shows.text("Authors", (hit) => hit.authors),
    requester: shows.text("Requester", (hit) => hit.requester),
    status: shows.text("Status", statusOf),
    agent: shows.text("Agent", (hit) => hit.agentName),
    order: shows.text("Order", (hit) => hit.order),
    orderDate: shows.day("Ordered on", (hit) => hit.orderDate),
    accessionNumbers: shows.text("Accession numbers", (hit) => hit.accessionNumbers.join(", ") || null),
  }),
});
