import { rowsWith, skim, whole } from "../../../engine/needs";
import type { Records } from "../../../engine/records";
import { defineReport } from "../../../engine/report";
import { groupBy } from "../../../values/lists";
import { showMoney } from "../../../values/money";
import { byNumber, joined } from "../../../values/text";
import { agents } from "../../agents/agents";
import { copies, inAccessionOrder, isVoid } from "../../catalogue/copies";
import { editionOf } from "../../common/book-words";
import { showFunding } from "../../funds/shares";
import { everyRequest, finderOf } from "../archive/every-request";
import { type BillLine, billLines, linesOfOrder } from "../bills/bills";
import { KINDS } from "../requests/requests";
import { Stage } from "../requests/stages";
import { copyFilters, copyTest } from "./copy-filters";

// prettier-ignore
const shelf = skim(copies, [
  "accessionNumber", "title", "authors", "classNumber", "authorMark", "status", "date", "edition", "publisher",
  "year", "request", "cost",
]);

// prettier-ignore
const books = everyRequest([
  "number", "stage", "requester", "section", "date", "kind", "agent", "order", "orderDate", "price", "fund", "split",
]);

type Copy = NonNullable<(typeof shelf)["row"]>;
type Request = ReturnType<typeof books.rows>[number];

interface Line {
  readonly copy: Copy;
  /** Absent for a book that was on the shelf before Shelfward. */
  readonly request?: Request;
  readonly billed?: BillLine;
  readonly agent?: string;
  readonly show: Records["show"];
}

/** Pairs copies with bill lines in order, the same way as their costs were assigned. */
function linesFor(records: Records, request: Request | undefined, its: readonly Copy[]): Line[] {
  const show: Line["show"] = (day) => records.show(day);
  if (!request) return its.map((copy) => ({ copy, show }));
  if (request.stage !== Stage.closed) return [];
  const billed = linesOfOrder(records, request).flatMap((line) =>
    new Array<BillLine>(line.copies).fill(line),
  );
  const agent = request.agent ? (records.find(agents, request.agent)?.name ?? request.agent) : undefined;
  return its.map((copy, index) => ({ copy, request, agent, show, billed: billed[index] }));
}

export const registerReport = defineReport({
  name: "register",
  title: "Accession register",
  summary:
    "A line for each copy that has been catalogued, billed and closed. Any range can be printed again.",
  empty:
    "No copy in that range has been entered in the register. Use “Print the register” once books are catalogued and billed.",
  filters: copyFilters((stage) => stage === Stage.closed),
  // When titles are given, as for the day's new pages, read only their rows of the large Catalogue tab.
  reads: ({ requests }) => [
    ...(requests
      ? [rowsWith(copies, "request", requests), rowsWith(billLines, "request", requests)]
      : [shelf, whole(billLines)]),
    ...books.reads,
    whole(agents),
  ],
  rows(records, wanted) {
    const isWanted = copyTest(wanted);
    const find = finderOf(books.rows(records));
    const read: readonly Copy[] = wanted.requests ? records.all(copies) : records.skimAll(shelf);
    const standing = inAccessionOrder(read.filter((copy) => !isVoid(copy)));
    const lines = [...groupBy(standing, (copy) => copy.request)].flatMap(([number, its]) =>
      linesFor(records, find(number ?? ""), its),
    );
    return lines
      .filter((line) => isWanted(line.copy))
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
    agent: shows.text("Agent", ({ agent }) => agent),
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
  }),
});
