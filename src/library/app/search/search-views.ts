// A search's hits, for the sidebar and as a report.
import type { CallContext } from "../../../engine/call-context";
import { parseInput } from "../../../engine/input";
import { defineReport } from "../../../engine/report";
import { read } from "../../../engine/storage/load";
import { joined, sameCode } from "../../../values/text";
import { agentNames, nameOfAgent } from "../../agents/agents";
import { Stage } from "../../buying/requests/stages";
import { shelfFor, type Shelved, type Stocked, titlesMatching } from "../../catalogue/shelf-search";
import { describe } from "../../catalogue/titles";
import { authorOf, editionOf } from "../../common/book-words";
import type { Waiting } from "../../common/cards";
import { unfinished } from "../../common/search/query";
import { howManyAreIn, inOrOutReads, isInTest } from "../../loans/whereabouts";
import { type Listed, listedAs, standingOf } from "./found";
import { type Hit, namedFirst, requestsMatching, search, searchFilters, searchReads } from "./search";

const MOST_IN_THE_SIDEBAR = 100;

/** A title as a list shows it. */
export interface OnShelf {
  /** The accession number by which its card is opened. */
  readonly copy: string;
  readonly title: string;
  readonly detail: string;
  readonly stage: string;
  readonly waitingFor: Waiting;
}

export interface Hits {
  /** `isShelved` if the request is closed and its title is in the other list, which then stands for it. */
  readonly found: readonly (Listed & { readonly isShelved: boolean })[];
  readonly shelved: readonly OnShelf[];
  /** The total number of requests and titles found, even if the two lists have been cut short. */
  readonly count: number;
  /** Set if what was typed or scanned is the accession number of a copy, and no request's number. */
  readonly copy?: string;
  /** The same search, as the report must be asked for it. */
  readonly asked?: string | null;
}

function onShelf(title: Stocked, isIn: (copy: Shelved) => boolean): OnShelf {
  const [book, count] = [describe(title), title.stock.filter(isIn).length];
  return {
    copy: title.copies[0].accessionNumber,
    title: book.title,
    detail: joined([authorOf(book), editionOf(book), book.classNumber], " · "),
    stage: howManyAreIn(count, title.stock.length),
    waitingFor: count > 0 ? "staff" : "nobody",
  };
}

/** A book is listed once: as its request until it is catalogued, and as its title once its request is closed. */
export function find(context: CallContext, typed: string): Hits {
  const filters = parseInput(searchFilters, { query: typed });
  const query = filters.query && unfinished(filters.query);
  const records = read(context, [...searchReads({ ...filters, query }), ...inOrOutReads]);
  const shelf = records.skim(shelfFor(query));
  const asked = namedFirst(requestsMatching(context, records, { ...filters, query }), typed);
  const received = new Set(asked.flatMap((hit) => hit.accessionNumbers));
  const titles = titlesMatching(shelf, query).filter(({ stock }) =>
    stock.some((copy) => copy.status !== "in-cataloguing" || !received.has(copy.accessionNumber)),
  );
  const listed = new Set(titles.flatMap(({ copies }) => copies.map((copy) => copy.accessionNumber)));
  const found = asked.map(({ number, archived, stage, ...hit }) => ({
    ...listedAs({ ...hit, number: number ?? "" }, archived ? undefined : stage),
    isShelved: stage === Stage.closed && hit.accessionNumbers.some((one) => listed.has(one)),
  }));
  const [open, closed] = [found.filter((one) => !one.isShelved), found.filter((one) => one.isShelved)];
  const isIn = isInTest(records);
  const named = shelf.find(({ accessionNumber }) => sameCode(accessionNumber, typed));
  return {
    found: [...open, ...closed].slice(0, MOST_IN_THE_SIDEBAR),
    shelved: titles.slice(0, MOST_IN_THE_SIDEBAR).map((title) => onShelf(title, isIn)),
    count: open.length + titles.length,
    asked: query,
    copy: asked.some(({ number }) => sameCode(number, typed)) ? undefined : named?.accessionNumber,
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
