import type { CallContext } from "../../../engine/call-context";
import { rowsWith, skim, whole } from "../../../engine/needs";
import type { Records } from "../../../engine/records";
import { defineReport } from "../../../engine/report";
import { files } from "../../../engine/upkeep/files";
import { readEarlierYears } from "../../../engine/upkeep/linked-workbook";
import { groupBy } from "../../../values/lists";
import { showMoney } from "../../../values/money";
import { byNumber, joined } from "../../../values/text";
import { agents } from "../../agents/agents";
import { copies } from "../../catalogue/copies";
import { withdrawals } from "../../catalogue/withdrawals";
import { editionOf } from "../../common/book-words";
import { showFunding } from "../../funds/shares";
import { packedRequests, unpacked } from "../archive/archived";
import { everyRequest, finderOf } from "../archive/every-request";
import { type BillLine, billLines } from "../bills/bills";
import { returns } from "../receipts/returns";
import { KINDS } from "../requests/requests";
import { Stage } from "../requests/stages";
import { portionsOfVolumes } from "./accession";
import { copyFilters, copyTest } from "./copy-filters";
import { remarker } from "./register-remarks";

// prettier-ignore
const shelf = skim(copies, [
  "accessionNumber", "title", "authors", "classNumber", "authorMark", "status", "date", "edition", "publisher",
  "year", "request", "cost", "details",
]);

// prettier-ignore
const OF_A_REQUEST = [
  "number", "requester", "section", "date", "kind", "agent", "order", "orderDate", "price", "fund", "split",
  "copies", "copiesReceived", "copiesCancelled",
] as const;

const books = everyRequest(OF_A_REQUEST);

type Copy = NonNullable<(typeof shelf)["row"]>;
type Request = ReturnType<typeof books.rows>[number];

interface Line {
  readonly copy: Copy;
  /** Absent for a void number, and for a book that was on the shelf before Shelfward. */
  readonly request?: Request;
  readonly billed?: BillLine;
  readonly agent?: string;
  readonly show: Records["show"];
}

function linesFor(records: Records, request: Request | undefined, its: readonly Copy[]): Line[] {
  const portions = request && portionsOfVolumes(records, request, its);
  return its.map((copy) => {
    const line = { copy, show: records.show.bind(records) };
    if (!request || copy.status === "void") return line;
    // A copy that went back may be from an earlier order than the request's present one.
    const { agent, order } = records.find(returns, copy.details.set ?? copy.accessionNumber) ?? request;
    return {
      ...line,
      request: order === request.order ? request : { ...request, order, orderDate: null },
      billed: portions?.get(copy.accessionNumber)?.line,
      agent: agent ? (records.find(agents, agent)?.name ?? agent) : undefined,
    };
  });
}

/** Finds a request wherever it is. The workbooks of earlier years are opened only if one of these copies needs them. */
function requestFinder(
  context: CallContext,
  records: Records,
  wanted: readonly Copy[],
): (number: string) => Request | undefined {
  const here = finderOf(books.rows(records));
  if (wanted.every(({ request, status }) => !request || status === "void" || here(request))) return here;
  const earlier = finderOf(
    readEarlierYears(context, records, [packedRequests]).flatMap((year) =>
      year.skimAll(packedRequests).map((kept) => unpacked(records, kept, OF_A_REQUEST)),
    ),
  );
  return (number) => here(number) ?? earlier(number);
}

export const registerReport = defineReport({
  name: "register",
  title: "Accession register",
  summary: "A line for every accession number that has been given, in order. Any range can be printed again.",
  empty: "No accession number in that range has been given.",
  filters: copyFilters((stage) => stage === Stage.closed),
  // When titles are given, as for the day's new pages, read only their rows of the large Catalogue tab.
  reads: ({ requests }) => [
    ...(requests
      ? [rowsWith(copies, "request", requests), rowsWith(billLines, "request", requests)]
      : [shelf, whole(billLines)]),
    ...books.reads,
    ...[agents, returns, withdrawals, files].map(whole),
  ],
  rows(records, wanted, context) {
    const isWanted = copyTest(wanted);
    const read: readonly Copy[] = wanted.requests ? records.all(copies) : records.skimAll(shelf);
    const find = requestFinder(context, records, read.filter(isWanted));
    const remarksOn = remarker(context, records, read.filter(isWanted));
    return [...groupBy(read, (copy) => copy.request)]
      .filter(([, its]) => its.some(isWanted))
      .flatMap(([number, its]) => linesFor(records, find(number ?? ""), its))
      .filter((line) => isWanted(line.copy))
      .map((line) => ({ ...line, remarks: remarksOn(line.copy) }))
      .sort((a, b) => byNumber(a.copy.accessionNumber, b.copy.accessionNumber));
  },
  totals: ["cost"],
  columns: (shows) => ({
    accessionNumber: shows.text("Accession number", ({ copy }) => copy.accessionNumber),
    date: shows.day("Date", ({ copy }) => copy.date),
    authors: shows.text("Authors", ({ copy }) => copy.authors),
    title: shows.text("Title and edition", ({ copy }) => joined([copy.title, editionOf(copy)], "\n")),
    publisher: shows.text("Publisher and year", ({ copy }) => joined([copy.publisher, copy.year]) || null),
    classNumber: shows.text("Class", ({ copy }) => joined([copy.classNumber, copy.authorMark], " ") || null),
    requester: shows.text(
      "Requester and section",
      ({ request }) => request && joined([request.requester, request.section], "\n"),
    ),
    request: shows.text(
      "Request",
      ({ request, show }) =>
        request && joined([request.number, show(request.date), KINDS.get(request.kind)], "\n"),
    ),
    agent: shows.text("Agent", ({ agent, copy }) => agent ?? copy.details.source),
    fund: shows.text("Fund", ({ request, billed }) =>
      showFunding(billed ?? request ?? { fund: null, split: [] }),
    ),
    order: shows.text(
      "Order",
      ({ request, show }) => request?.order && joined([request.order, show(request.orderDate)], "\n"),
    ),
    bill: shows.text(
      "Bill",
      ({ billed, show }) => billed && joined([billed.billNumber, show(billed.date)], "\n"),
    ),
    price: shows.text("Printed price", ({ request, billed }) => {
      const price = billed?.price ?? request?.price;
      return price && showMoney(price);
    }),
    cost: shows.money("Cost", ({ copy }) => copy.cost),
    remarks: shows.text("Remarks", ({ remarks }) => remarks),
  }),
});
