// A card for the on-order drawer, filed as the book's main entry will be.
import { rowsWhere } from "../../../engine/needs";
import { defineReport } from "../../../engine/report";
import { fits, period } from "../../../engine/report-filters";
import { splitAuthors } from "../../../values/authors";
import { within } from "../../../values/period";
import { byNumber, joined } from "../../../values/text";
import { agentFilter, agentNames, nameOfAgent } from "../../agents/agents";
import { copiesIn } from "../../common/book-words";
import { showFunding } from "../../funds/shares";
import { liveOrArchived, liveOrArchivedReads } from "../archive/archived";
import { priceOf } from "../requests/describe";
import { requests } from "../requests/requests";
import { ON_ORDER } from "../requests/stages";
import { entryOf } from "./cards";
import { titlesFilter } from "./copy-filters";

export const orderCardsReport = defineReport({
  name: "order-cards",
  title: "Order cards",
  summary: "A card for each title on order, with its agent, price, fund and requester, at 5 × 3 inches.",
  empty: "Nothing is on order.",
  layout: "cards",
  filters: {
    agent: agentFilter,
    ...period("The day of the order."),
    requests: titlesFilter((stage) => ON_ORDER.includes(stage)),
  },
  reads: ({ requests: numbers }) => [
    agentNames,
    ...(numbers
      ? liveOrArchivedReads(numbers)
      : [rowsWhere(requests, ["stage"], ({ stage }) => ON_ORDER.includes(stage))]),
  ],
  rows(records, filters) {
    const nameOf = nameOfAgent(records);
    return (
      filters.requests?.flatMap((number) => liveOrArchived(records, number) ?? []) ?? records.all(requests)
    )
      .filter(
        ({ order, agent, orderDate }) => order && fits(filters.agent, agent) && within(filters, orderDate),
      )
      .map((book) => ({
        ...book,
        heading: splitAuthors(book.authors)[0] ?? book.corporateAuthor ?? book.title,
        facts: [
          `Order ${book.order ?? ""} of ${records.show(book.orderDate)}, to ${nameOf(book.agent) ?? ""}`,
          joined(
            [`${copiesIn(book.copies)} at ${priceOf(book)}`, book.fund && `Fund ${showFunding(book) ?? ""}`],
            ". ",
          ),
          joined([`For ${book.requester}`, book.section]),
          "Received ____________  Accession ____________",
        ],
      }))
      .sort((a, b) => byNumber(a.heading, b.heading));
  },
  columns: (shows) => ({
    request: shows.text("Request", (card) => card.number),
    heading: shows.text("Heading", (card) => card.heading),
    classMark: shows.text("Numbers", (card) => joined([card.number, card.orderLine], "\n")),
    body: shows.text("Entry", (card) => entryOf(card).join("\n")),
    tracings: shows.text("Order", (card) => card.facts.join("\n")),
  }),
});
