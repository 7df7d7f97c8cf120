import { correction } from "../../../engine/letters/take-back";
import { defineReport } from "../../../engine/report";
import { period } from "../../../engine/report-filters";
import { type Day, monthOf, showMonth } from "../../../values/days";
import { groupBy, present, unique } from "../../../values/lists";
import { within } from "../../../values/period";
import { copiesAmong, countLetters, orderStatisticsIn, orderStatisticsReads } from "./order-statistics";

function byMonth<T extends { readonly date: Day }>(all: readonly T[]): Map<string, T[]> {
  return groupBy(all, ({ date }) => monthOf(date));
}

export const workReport = defineReport({
  name: "work",
  title: "Enquiries, orders, reminders and books",
  summary: "The work done in a period, month by month: requests, letters to agents, and books.",
  empty: "Nothing was done.",
  filters: period("The day on which each thing was done."),
  reads: () => orderStatisticsReads,
  rows(records, filters) {
    const statistics = orderStatisticsIn(records, filters);
    const counted = (days: readonly (Day | null)[]): Map<string, Day[]> =>
      groupBy(
        present(days).filter((day) => within(filters, day)),
        monthOf,
      );
    const requested = counted(statistics.books.map((book) => book.date));
    const catalogued = counted(statistics.books.map((book) => book.cataloguedDate));
    const [letters, ordered, received] = [
      byMonth(statistics.letters.filter((letter) => letter.agent && letter.kind !== correction.kind)),
      byMonth(statistics.ordered),
      byMonth(statistics.received),
    ];
    return unique([requested, catalogued, letters, ordered, received].flatMap((months) => [...months.keys()]))
      .sort()
      .map((month) => ({
        ...countLetters(letters.get(month)),
        month,
        requests: requested.get(month)?.length ?? 0,
        ordered: copiesAmong(ordered.get(month)),
        received: copiesAmong(received.get(month)),
        catalogued: catalogued.get(month)?.length ?? 0,
      }));
  },
  totals: ["requests", "enquiries", "orders", "reminders", "ordered", "received", "catalogued"],
  columns: (shows) => ({
    month: shows.text("Year and month", (row) => row.month, { unprinted: true }),
    name: shows.text("Month", (row) => showMonth(row.month)),
    requests: shows.number("Titles requested", (row) => row.requests),
    enquiries: shows.number("Enquiry letters", (row) => row.enquiries),
    orders: shows.number("Order letters", (row) => row.orders),
    reminders: shows.number("Reminders", (row) => row.reminders),
    ordered: shows.number("Copies ordered", (row) => row.ordered),
    received: shows.number("Copies received", (row) => row.received),
    catalogued: shows.number("Titles catalogued", (row) => row.catalogued),
  }),
});
