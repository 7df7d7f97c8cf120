// The copies that were ordered and received in a period. Every report that counts them counts them here.
import { letters } from "../../../engine/letters/tables";
import { skim } from "../../../engine/needs";
import type { Records } from "../../../engine/records";
import type { Day } from "../../../values/days";
import { total } from "../../../values/lists";
import { type Period, within } from "../../../values/period";
import { sameCode } from "../../../values/text";
import { everyRequest, finderOf } from "../archive/every-request";
import { copiesKept, receipts } from "../receipts/receipts";
import type { Request } from "../requests/requests";

// prettier-ignore
const books = everyRequest([
  "number", "date", "kind", "use", "fund", "subject", "agent", "order", "orderDate", "copies", "copiesReceived",
  "receivedDate", "cataloguedDate",
]);
const written = skim(letters, ["kind", "agent", "date", "reference", "about", "takenBack"]);
const arrived = skim(receipts, ["request", "date", "agent", "copies", "undone", "returned"]);

export const orderStatisticsReads = [...books.reads, written, arrived];

export type Book = ReturnType<typeof books.rows>[number];

export interface Movement<B = Book> {
  readonly book: B;
  readonly date: Day;
  readonly agent: string | null;
  readonly copies: number;
}

export interface OrderStatistics {
  /** Every request, whatever its date. */
  readonly books: readonly Book[];
  readonly letters: readonly NonNullable<(typeof written)["row"]>[];
  readonly ordered: readonly Movement[];
  readonly received: readonly Movement[];
}

/** The period's arrivals: copies that were neither taken back nor returned, and gifts, which are accessioned with no receipt. */
export function receivedIn<
  B extends Pick<Request, "number" | "kind" | "copiesReceived" | "receivedDate">,
  R extends NonNullable<(typeof arrived)["row"]>,
>(period: Period, all: readonly B[], parcels: readonly R[]): (Movement<B> & { receipt?: R })[] {
  const find = finderOf(all);
  return [
    ...parcels.flatMap((receipt) => {
      const book = find(receipt.request);
      return book && copiesKept(receipt) > 0
        ? [{ ...receipt, copies: copiesKept(receipt), receipt, book }]
        : [];
    }),
    ...all.flatMap((book) =>
      book.kind === "gift" && book.receivedDate
        ? [{ book, date: book.receivedDate, agent: null, copies: book.copiesReceived }]
        : [],
    ),
  ].filter(({ date }) => within(period, date));
}

export function orderStatisticsIn(records: Records, period: Period): OrderStatistics {
  const all = books.rows(records);
  const find = finderOf(all);
  const its = records.skimAll(written).filter((letter) => !letter.takenBack && within(period, letter.date));
  const standing = all.flatMap((book) =>
    book.order && book.orderDate && within(period, book.orderDate)
      ? [{ book, date: book.orderDate, agent: book.agent, copies: book.copies }]
      : [],
  );
  // A request's row holds only its latest order, so earlier, failed orders are counted from their letters.
  const earlier = its
    .filter((letter) => letter.kind === "order")
    .flatMap(({ about, reference, date, agent }) =>
      about.flatMap((number) => {
        const book = find(number);
        return book && !sameCode(book.order, reference) ? [{ book, date, agent, copies: book.copies }] : [];
      }),
    );
  const received = receivedIn(period, all, records.skimAll(arrived));
  return { books: all, letters: its, ordered: [...earlier, ...standing], received };
}

export function copiesAmong(several: readonly { readonly copies: number }[] = []): number {
  return total(several.map((one) => one.copies));
}

export interface LetterCounts {
  readonly enquiries: number;
  readonly orders: number;
  readonly reminders: number;
}

export function countLetters(several: OrderStatistics["letters"] = []): LetterCounts {
  const count = (...kinds: string[]): number => several.filter(({ kind }) => kinds.includes(kind)).length;
  return {
    enquiries: count("enquiry"),
    orders: count("order"),
    reminders: count("first-reminder", "second-reminder"),
  };
}
