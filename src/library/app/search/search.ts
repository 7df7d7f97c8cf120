// One read of a few columns finds live requests, archived ones, and the copies that came before Shelfward.
import type { CallContext } from "../../../engine/call-context";
import * as field from "../../../engine/fields";
import { type Need, type Skim, skim, whole } from "../../../engine/needs";
import type { Records } from "../../../engine/records";
import { period } from "../../../engine/report-filters";
import { files } from "../../../engine/upkeep/files";
import { readEarlierYears } from "../../../engine/upkeep/linked-workbook";
import { groupBy } from "../../../values/lists";
import { isBounded, within } from "../../../values/period";
import { codeKey, sameCode } from "../../../values/text";
import { agentNames, nameOfAgent } from "../../agents/agents";
import { packedRequests, unpacked } from "../../buying/archive/archived";
import { billLines } from "../../buying/bills/bills";
import { requestOf } from "../../buying/orders/purchase";
import { receipts } from "../../buying/receipts/receipts";
import { type Request, requests } from "../../buying/requests/requests";
import { ON_ORDER } from "../../buying/requests/stages";
import { copies, type Copy, isOffTheBooks } from "../../catalogue/copies";
import { matcherOf, mayBeIsbn, type Searched } from "../../common/search/matcher";
import { parseQuery, termsOf } from "../../common/search/query";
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
  "agent", "order", "orderDate", "fund", "split", "meeting",
] as const;

type Book = Pick<Request, (typeof COLUMNS)[number]>;
type Shelved = Pick<Copy, "accessionNumber" | "title" | "status"> & Partial<Pick<Copy, "authors" | "isbn">>;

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
/** The catalogue is the longest tab, so a column that no word of the query could be in is left unread. */
const SHELF: Readonly<Record<"byName" | "byIsbn" | "byBoth", Skim<Shelved>>> = {
  byName: skim(copies, ["accessionNumber", "title", "status", "authors"]),
  byIsbn: skim(copies, ["accessionNumber", "title", "status", "isbn"]),
  byBoth: skim(copies, ["accessionNumber", "title", "status", "authors", "isbn"]),
};

function shelfFor({ query }: Filters): Skim<Shelved> {
  const terms = query ? termsOf(parseQuery(query)) : [];
  if (!terms.some(mayBeIsbn)) return SHELF.byName;
  return terms.every(mayBeIsbn) ? SHELF.byIsbn : SHELF.byBoth;
}

export function searchReads(filters: Filters): Need[] {
  return [live, packedRequests, delivered, billed, agentNames, fundNames, shelfFor(filters), whole(files)];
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

function describer(records: Records): (book: Book & Hit) => Searched {
  const [nameOf, linesOf] = [
    nameOfAgent(records),
    byRequest(
      records
        .skim(billed)
        .flatMap((line) => (line.void ? [] : [{ ...line, request: requestOf(line.request) }])),
    ),
  ];
  const fundName = new Map(records.skim(fundNames).map(({ code, name }) => [codeKey(code), name]));
  return (book) => ({
    title: [book.title, book.otherTitle, book.series],
    author: [book.authors, book.corporateAuthor],
    isbn: [book.isbn],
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

/** An exact match on a request or accession number comes first, then other requests, then other copies. */
export function search(context: CallContext, records: Records, filters: Filters): Hit[] {
  const { query, state } = filters;
  const matches = query ? matcherOf(parseQuery(query)) : () => true;
  const describe = describer(records);
  const asked = requestsAsHits(context, records).filter(
    (book) => isInState(state, book) && within(filters, book.orderDate) && matches(describe(book)),
  );
  // Skip copies that have a receipt: they are found as their request.
  const bought = new Set(records.skim(delivered).flatMap((receipt) => receipt.accessionNumbers.map(codeKey)));
  const shelved = (state === "on-order" || isBounded(filters) ? [] : records.skim(shelfFor(filters)))
    .filter(
      ({ accessionNumber, title, authors, isbn, status }) =>
        !isOffTheBooks({ status }) &&
        matches({ accession: [accessionNumber], title: [title], author: [authors], isbn: [isbn] }) &&
        !bought.has(codeKey(accessionNumber)),
    )
    .map((copy): Hit => ({ ...copy, accessionNumbers: [copy.accessionNumber] }));
  const isNamed = (hit: Hit): boolean =>
    [hit.number, ...hit.accessionNumbers].some((one) => sameCode(one, query));
  const all = [...asked, ...shelved];
  return [...all.filter(isNamed), ...all.filter((hit) => !isNamed(hit))];
}
