import { skim, whole } from "../../../engine/needs";
import { defineReport } from "../../../engine/report";
import { fits, period } from "../../../engine/report-filters";
import { groupBy, unique } from "../../../values/lists";
import { sum } from "../../../values/money";
import { byDate, within } from "../../../values/period";
import { byNumber, codeKey, listed } from "../../../values/text";
import { agentFilter, agentNames, nameOfAgent } from "../../agents/agents";
import { copies } from "../../catalogue/copies";
import { nameOfSubject, subjectFilter, subjects } from "../../common/subjects";
import { fundFilter } from "../../funds/funds";
import { ledger } from "../../funds/ledger";
import { isOnFund } from "../../funds/shares";
import { everyRequest, finderOf } from "../archive/every-request";
import { receipts } from "../receipts/receipts";
import {
  type Book,
  copiesAmong,
  type Movement,
  orderStatisticsIn,
  orderStatisticsReads,
  receivedIn,
} from "./order-statistics";

// prettier-ignore
const books = everyRequest([
  "number", "title", "authors", "requester", "kind", "use", "subject", "fund", "split", "copiesReceived", "receivedDate",
]);
const parcels = skim(receipts, [
  "request",
  "date",
  "agent",
  "copies",
  "accessionNumbers",
  "undone",
  "returned",
]);
const shelf = skim(copies, ["accessionNumber", "request"]);

export const arrivalsReport = defineReport({
  name: "arrivals",
  title: "New arrivals",
  summary: "The library's books, gifts too, in the order in which they came, with their accession numbers.",
  empty: "Nothing was received.",
  filters: { agent: agentFilter, fund: fundFilter, subject: subjectFilter, ...period("The day of receipt.") },
  reads: () => [parcels, shelf, agentNames, ...books.reads],
  rows(records, filters) {
    const nameOf = nameOfAgent(records);
    const shelved = groupBy(records.skim(shelf), (copy) => copy.request);
    return receivedIn(filters, books.rows(records), records.skimAll(parcels))
      .filter(({ book, agent }) => book.use === "official" && fits(filters.agent, agent))
      .filter(({ book }) => fits(filters.subject, book.subject) && isOnFund(filters.fund, book))
      .map((one) => ({
        ...one,
        name: one.receipt ? nameOf(one.agent) : "Gift",
        numbers:
          one.receipt?.accessionNumbers ??
          shelved.get(one.book.number)?.map((copy) => copy.accessionNumber) ??
          [],
      }))
      .sort((a, b) => byDate(a, b) || byNumber(a.numbers[0] ?? "", b.numbers[0] ?? ""));
  },
  totals: ["copies"],
  columns: (shows) => ({
    date: shows.day("Received on", (row) => row.date),
    accessionNumbers: shows.text("Accession numbers", (row) => listed(row.numbers)),
    title: shows.text("Title", ({ book }) => book.title),
    authors: shows.text("Authors", ({ book }) => book.authors),
    request: shows.text("Request", ({ book }) => book.number),
    requester: shows.text("Requester", ({ book }) => book.requester),
    name: shows.text("Agent", (row) => row.name),
    copies: shows.number("Copies", (row) => row.copies),
  }),
});

const spending = skim(ledger, ["date", "request", "spent"]);

function subjectOf(book: Book | undefined): string {
  return codeKey(book?.subject ?? "");
}

function bySubject(movements: readonly Movement[]): Map<string, Movement[]> {
  return groupBy(
    movements.filter(({ book }) => book.use === "official"),
    ({ book }) => subjectOf(book),
  );
}

function titlesAmong(movements: readonly Movement[] = []): number {
  return unique(movements.map(({ book }) => book)).length;
}

export const subjectsReport = defineReport({
  name: "subjects",
  title: "Ordered and received, by subject",
  summary: "The titles and copies ordered and received in each subject group, and the money spent on it.",
  empty: "Nothing was ordered, received or spent.",
  filters: { subject: subjectFilter, ...period("The day of each order, receipt or ledger entry.") },
  reads: () => [whole(subjects), spending, ...orderStatisticsReads],
  rows(records, filters) {
    const statistics = orderStatisticsIn(records, filters);
    const find = finderOf(statistics.books);
    const [ordered, received] = [bySubject(statistics.ordered), bySubject(statistics.received)];
    const spent = groupBy(
      records.skimAll(spending).filter((line) => line.spent.units !== 0 && within(filters, line.date)),
      (line) => subjectOf(find(line.request ?? "")),
    );
    return unique([...ordered.keys(), ...received.keys(), ...spent.keys()])
      .filter((code) => fits(filters.subject, code))
      .sort((a, b) => byNumber(a || "~", b || "~"))
      .map((code) => ({
        code: code || null,
        name: nameOfSubject(records, code) ?? "No subject group",
        ordered: ordered.get(code),
        received: received.get(code),
        spent: sum(
          (spent.get(code) ?? []).map((line) => line.spent),
          records.library.currency,
        ),
      }));
  },
  notes: () => ["Gifts count as received. Personal purchases are left out."],
  totals: ["titlesOrdered", "ordered", "titlesReceived", "received", "spent"],
  columns: (shows) => ({
    code: shows.text("Code", (row) => row.code),
    name: shows.text("Subject group", (row) => row.name),
    titlesOrdered: shows.number("Titles ordered", (row) => titlesAmong(row.ordered)),
    ordered: shows.number("Copies ordered", (row) => copiesAmong(row.ordered)),
    titlesReceived: shows.number("Titles received", (row) => titlesAmong(row.received)),
    received: shows.number("Copies received", (row) => copiesAmong(row.received)),
    spent: shows.money("Spent", (row) => row.spent),
  }),
});
