// One read of a few columns finds live requests, archived ones, and the copies that came before Shelfward.
import type { CallContext } from "../../../engine/call-context";
import * as field from "../../../engine/fields";
import { type Need, skim, whole } from "../../../engine/needs";
import type { Records } from "../../../engine/records";
import { period } from "../../../engine/report-filters";
import { files } from "../../../engine/upkeep/files";
import { readEarlierYears } from "../../../engine/upkeep/linked-workbook";
import { groupBy, present, unique } from "../../../values/lists";
import { isBounded, within } from "../../../values/period";
import { codeKey, sameCode } from "../../../values/text";
import { agentNames, nameOfAgent } from "../../agents/agents";
import { packedRequests, unpacked } from "../../buying/archive/archived";
import { billLines } from "../../buying/bills/bills";
import { requestOf } from "../../buying/orders/purchase";
import { receipts } from "../../buying/receipts/receipts";
import { type Request, requests } from "../../buying/requests/requests";
import { ON_ORDER } from "../../buying/requests/stages";
import { isOffTheBooks, isVoid } from "../../catalogue/copies";
import { searchedIn, shelfFor, type Shelved } from "../../catalogue/shelf-search";
import { matcherOf, type Searched } from "../../common/search/matcher";
import { parseQuery } from "../../common/search/query";
import { funds } from "../../funds/funds";
import { sharesOf } from "../../funds/shares";

const STATES = new Map([
  ["on-order", "On order"],
  ["received", "Received"],
] as const);

export const searchFilters = {
  query: field.text("Search for", { help: 'Such as: magnet* NOT rocks, author:rao, "river deltas".' }),
  state: field.choice("Only books", STATES),
  ...period("The day of the order."),
};

type Filters = field.InputOf<typeof searchFilters>;

// prettier-ignore
const COLUMNS = [
  "number", "title", "otherTitle", "series", "authors", "corporateAuthor", "isbn", "requester", "stage",
  "agent", "order", "orderDate", "fund", "split", "meeting", "publisher",
] as const;

type Book = Pick<Request, (typeof COLUMNS)[number]>;

export interface Hit extends Partial<Omit<Book, "title">> {
  readonly title: string;
  readonly archived?: boolean;
  /** A personal purchase arrives without being given an accession number. */
  readonly hasArrived?: boolean;
  readonly accessionNumbers: readonly string[];
}

const live = skim(requests, COLUMNS);
const delivered = skim(receipts, ["request", "accessionNumbers", "undone"]);
const billed = skim(billLines, ["request", "billNumber", "void"]);
const fundNames = skim(funds, ["code", "name"]);

export function searchReads(filters: Filters): Need[] {
  return [
    live,
    packedRequests,
    delivered,
    billed,
    agentNames,
    fundNames,
    shelfFor(filters.query),
    whole(files),
  ];
}

function byRequest<R extends { readonly request: string | null }>(
  rows: readonly R[],
): (number: string) => R[] {
  const groups = groupBy(rows, (row) => codeKey(row.request ?? ""));
  return (number) => groups.get(codeKey(number)) ?? [];
}

function requestsAsHits(context: CallContext, records: Records): (Book & Hit)[] {
  const archives = [...readEarlierYears(context, records, [packedRequests]), records];
  const packed = new Map(
    archives.flatMap((one) => one.skim(packedRequests)).map((kept) => [kept.number, kept]),
  );
  const receiptsOf = byRequest(records.skim(delivered).filter((receipt) => !receipt.undone));
  const hit = (book: Book, archived: boolean): Book & Hit => ({
    ...book,
    archived,
    hasArrived: receiptsOf(book.number).length > 0,
    accessionNumbers: receiptsOf(book.number).flatMap((receipt) => receipt.accessionNumbers),
  });
  return [
    ...records.skim(live).map((book) => hit(book, false)),
    ...[...packed.values()].map((kept) => hit(unpacked(records, kept, COLUMNS), true)),
  ];
}

/** A request is found by what the catalogue now says of its copies, too. */
function describer(records: Records, shelf: readonly Shelved[]): (book: Book & Hit) => Searched {
  const [nameOf, linesOf] = [
    nameOfAgent(records),
    byRequest(
      records
        .skim(billed)
        .flatMap((line) => (line.void ? [] : [{ ...line, request: requestOf(line.request) }])),
    ),
  ];
  const fundName = new Map(records.skim(fundNames).map(({ code, name }) => [codeKey(code), name]));
  const byNumber = new Map(shelf.filter((copy) => !isVoid(copy)).map((copy) => [copy.accessionNumber, copy]));
  function described(book: Book & Hit): Searched {
    const its = present(book.accessionNumbers.map((number) => byNumber.get(number))).map(searchedIn);
    const shelved = (under: keyof (typeof its)[number]): string[] =>
      unique(present(its.flatMap((one) => one[under])));
    return {
      title: [book.title, book.otherTitle, book.series, ...shelved("title")],
      author: [book.authors, book.corporateAuthor, ...shelved("author")],
      isbn: [book.isbn, ...shelved("isbn")],
      other: [book.publisher, ...shelved("other")],
    };
  }
  return (book) => ({
    ...described(book),
    requester: [book.requester],
    agent: [book.agent, nameOf(book.agent)],
    fund: sharesOf(book).flatMap(({ code }) => [code, fundName.get(codeKey(code))]),
    meeting: [book.meeting],
    request: [book.number],
    order: [book.order],
    bill: linesOf(book.number).map((line) => line.billNumber),
    accession: book.accessionNumbers,
  });
}

function isInState(state: Filters["state"], { stage, hasArrived }: Book & Hit): boolean {
  if (state === "on-order") return ON_ORDER.includes(stage);
  return !state || hasArrived === true;
}

export function requestsMatching(context: CallContext, records: Records, filters: Filters): Hit[] {
  const { query, state } = filters;
  const matches = query ? matcherOf(parseQuery(query)) : () => true;
  const describe = describer(records, records.skim(shelfFor(query)));
  return requestsAsHits(context, records).filter(
    (book) => isInState(state, book) && within(filters, book.orderDate) && matches(describe(book)),
  );
}

/** Puts first the hits whose request number or accession number is the very one that was typed. */
export function namedFirst(all: readonly Hit[], query: string | null | undefined): Hit[] {
  const isNamed = (hit: Hit): boolean =>
    [hit.number, ...hit.accessionNumbers].some((one) => sameCode(one, query));
  return [...all.filter(isNamed), ...all.filter((hit) => !isNamed(hit))];
}

/** Requests, and then the copies that have none. */
export function search(context: CallContext, records: Records, filters: Filters): Hit[] {
  const { query, state } = filters;
  const matches = query ? matcherOf(parseQuery(query)) : () => true;
  // Skip copies that have a receipt: they are found as their request.
  const bought = new Set(records.skim(delivered).flatMap((receipt) => receipt.accessionNumbers.map(codeKey)));
  const shelved = (state === "on-order" || isBounded(filters) ? [] : records.skim(shelfFor(query)))
    .filter(
      (copy) =>
        !isOffTheBooks(copy) && !bought.has(codeKey(copy.accessionNumber)) && matches(searchedIn(copy)),
    )
    .map(({ title, authors, accessionNumber }): Hit => ({
      title,
      authors,
      accessionNumbers: [accessionNumber],
    }));
  return namedFirst([...requestsMatching(context, records, filters), ...shelved], query);
}
