// The default wording of the letters to agents and donors. After set-up, staff edit them in Google Docs.
import { defineLetter } from "../../../engine/letters/kinds";
import type { Block } from "../../../engine/letters/merge";
import type { Records } from "../../../engine/records";
import { joined } from "../../../values/text";
import { authorOf, titleWithVolume } from "../../common/book-words";
import { numberSettings } from "../../common/numbering";
import { formalLetter, heading, paragraph, table } from "../../../engine/letters/stationery";
import { particularsOf } from "../requests/describe";
import type { Request } from "../requests/requests";

export const BOOK_ITEM = [
  "request",
  "requestDate",
  "authors",
  "title",
  "publisher",
  "year",
  "isbn",
  "book",
  "imprint",
] as const;
export const ON_ORDER_ITEM = [...BOOK_ITEM, "order", "orderDate", "copies"] as const;

/**
 * A book's merge fields: single facts for staff who lay out their own table, and `book` and `imprint`, which
 * join several facts and skip the empty ones.
 */
export function bookItem(
  records: Records,
  request: Request,
): Record<(typeof BOOK_ITEM)[number], string | null> {
  const { number, date, publisher, place, year, isbn } = request;
  return {
    request: number,
    requestDate: records.show(date),
    authors: authorOf(request),
    title: titleWithVolume(request),
    publisher,
    year,
    isbn,
    book: joined([authorOf(request), titleWithVolume(request), particularsOf(request)], "\n"),
    imprint: joined([publisher, place, year]),
  };
}

export function orderItem(
  records: Records,
  request: Request,
  copies: number,
): Record<(typeof ON_ORDER_ITEM)[number], string | number | null> {
  return {
    ...bookItem(records, request),
    order: request.order,
    orderDate: records.show(request.orderDate),
    copies,
  };
}

function ordersTable(copiesHeading: string): Block {
  return table(
    ["Our order", 22, "{{item.order}}\n{{item.orderDate}}"],
    ["Request", 11, "{{item.request}}"],
    ["Author and title", 35, "{{item.book}}"],
    ["Publisher", 20, "{{item.imprint}}"],
    [copiesHeading, 12, "{{item.copies}}"],
  );
}

export const enquiry = defineLetter({
  kind: "enquiry",
  title: "Enquiry",
  subject: "Enquiry {{reference}} from {{library}}",
  prefix: (records) => records.settings(numberSettings).enquiryPrefix,
  copies: 1,
  values: ["days"],
  items: [...BOOK_ITEM, "copies"],
  blocks: formalLetter("Enquiry for books", [
    paragraph(
      "We wish to buy the books below. For each that you can supply, please tell us your price, your discount and other terms, and how soon you can deliver.",
    ),
    table(
      ["Request", 20, "{{item.request}}\n{{item.requestDate}}"],
      ["Author and title", 45, "{{item.book}}"],
      ["Publisher", 25, "{{item.imprint}}"],
      ["Copies", 10, "{{item.copies}}"],
    ),
    paragraph(
      "Please reply within {{days}} days, quoting our reference and each request number. This is an enquiry, not an order.",
    ),
  ]),
});

export const order = defineLetter({
  kind: "order",
  title: "Order",
  formerly: ["47d5delj"],
  subject: "Order {{reference}} from {{library}}",
  prefix: (records) => records.settings(numberSettings).orderPrefix,
  ifTakenBack: "Please do not supply the books on it.",
  copies: 3,
  values: ["total"],
  items: [...BOOK_ITEM, "line", "copies", "price", "discount", "amount", "deliveryDays", "delivery"],
  blocks: formalLetter("Order for books", [
    paragraph(
      "Please supply the books below, in the latest edition unless another is named, and send them to the library with your bill.",
    ),
    table(
      ["Request and line", 11, "{{item.request}}\n{{item.line}}"],
      ["Author, title and publisher", 34, "{{item.book}}\n{{item.imprint}}"],
      ["Delivery", 12, "{{item.delivery}}"],
      ["Copies", 9, "{{item.copies}}"],
      ["Price a copy", 17, "{{item.price}}\n{{item.discount}}"],
      ["Amount", 17, "{{item.amount}}"],
    ),
    heading("Total: {{total}}"),
    paragraph(
      "Quote our reference and each request number on your bill. If a book is out of print, not yet published or now dearer, please tell us before you send it.",
    ),
  ]),
});

export const firstReminder = defineLetter({
  kind: "first-reminder",
  title: "First reminder",
  subject: "Reminder {{reference}} from {{library}}",
  prefix: (records) => records.settings(numberSettings).reminderPrefix,
  copies: 2,
  values: [],
  items: ON_ORDER_ITEM,
  blocks: formalLetter("Reminder: books not yet received", [
    paragraph("The time for delivering the books below has passed, and they have not reached us."),
    ordersTable("Copies due"),
    paragraph(
      "Please send them now, or tell us when we can expect them. If they are already on their way, we should be glad of the date of despatch.",
    ),
  ]),
});

export const secondReminder = defineLetter({
  ...firstReminder,
  kind: "second-reminder",
  title: "Second reminder",
  subject: "Second reminder {{reference}} from {{library}}",
  blocks: formalLetter("Second reminder: books not yet received", [
    paragraph(
      "We have written to you once already about the books below, and they have still not reached us.",
    ),
    ordersTable("Copies due"),
    paragraph(
      "Unless we receive them or hear from you soon, we may have to cancel these orders and buy the books elsewhere.",
    ),
  ]),
});

export const cancellation = defineLetter({
  kind: "cancellation",
  title: "Cancellation",
  subject: "Cancellation {{reference}} from {{library}}",
  prefix: (records) => records.settings(numberSettings).cancellationPrefix,
  ifTakenBack: "The order stands: please supply the books.",
  copies: 2,
  values: [],
  items: ON_ORDER_ITEM,
  blocks: formalLetter("Cancellation of order", [
    paragraph(
      "Please cancel our order for the copies below, which we have not received, and do not send them.",
    ),
    ordersTable("Copies cancelled"),
    paragraph(
      "Anything else on these orders still stands. If you have already billed us for these copies, please send a credit note.",
    ),
  ]),
});

export const thanks = defineLetter({
  kind: "thanks",
  title: "Thanks for a gift",
  subject: "Thank you, from {{library}}",
  prefix: (records) => records.settings(numberSettings).thanksPrefix,
  copies: 2,
  values: [],
  items: [...BOOK_ITEM, "copies"],
  blocks: formalLetter("With thanks for your gift", [
    paragraph("We gratefully acknowledge your gift to the library of:"),
    table(
      ["Author and title", 55, "{{item.book}}"],
      ["Publisher", 33, "{{item.imprint}}"],
      ["Copies", 12, "{{item.copies}}"],
    ),
    paragraph("It has been added to our collection, where our readers will be glad of it."),
  ]),
});
