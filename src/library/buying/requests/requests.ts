import * as column from "../../../engine/columns";
import { defineTable, type RowOf } from "../../../engine/table";
import { mapValues } from "../../../values/lists";
import { REQUEST_DETAILS } from "../../../values/request-details";
import { splitColumn } from "../../funds/shares";
import { VERDICTS } from "../committee/verdicts";
import { REPLIES } from "../orders/replies";
import { stageHistoryColumn } from "./stage-history";
import { Stage, STAGE_COLOURS, STAGE_NAMES } from "./stages";

export const ENTERED_KINDS = new Map([
  ["recommended", "Recommended"],
  ["on-approval", "On approval"],
  ["gift", "Gift"],
] as const);

/** Every kind of request. "counter" is not in `ENTERED_KINDS` because it has a form of its own. */
export const KINDS = new Map([...ENTERED_KINDS, ["counter", "Over the counter"] as const]);

export const USES = new Map([
  ["official", "Official"],
  ["personal", "Personal"],
] as const);

const guarded = true;

export const requests = defineTable({
  name: "Requests",
  id: 7200,
  noun: "request",
  about: "One row for each title being bought, from the day it is asked for until it is archived.",
  key: ["number"],
  published: true,
  frozenColumns: 2,
  columns: {
    number: column.required(column.code("Number", { guarded, width: 80 })),
    title: column.required(
      column.text("Title", {
        width: 280,
        note: "Change a title with Edit in the sidebar, so that duplicates are still found.",
      }),
    ),
    stage: column.orElse(
      column.choice("Stage", STAGE_NAMES, {
        guarded,
        colours: STAGE_COLOURS,
        note: "Green waits for staff, blue for an agent, red for a decision.",
      }),
      Stage.requested,
    ),
    authors: column.text("Authors", { width: 180, note: "With a semicolon between names." }),
    requester: column.required(column.text("Requester", { width: 150 })),
    date: column.required(column.day("Requested on")),
    copies: column.orElse(column.whole("Copies", { guarded, width: 65 }), 1),
    price: column.money("Price", { guarded, currencyIn: "currency", note: "Of one copy, before discount." }),
    currency: column.code("Currency", { guarded, width: 80 }),
    fund: column.code("Fund", { guarded, width: 80 }),
    agent: column.code("Agent", { guarded }),

    order: column.code("Order", { guarded, width: 115 }),
    orderDate: column.day("Ordered on", { guarded }),
    stageDate: column.day("In stage since", { guarded }),
    deadline: column.day("Waiting until", {
      guarded,
      note: "The morning after this day, the request moves on. Empty when no clock is running.",
    }),
    lastLetter: column.code("Last letter", { guarded, width: 125 }),
    reply: column.choice("Agent's reply", REPLIES, { guarded, width: 160 }),
    reviewDate: column.day("Review on", { guarded }),
    copiesReceived: column.tally("Copies received"),
    copiesCancelled: column.tally("Copies cancelled"),
    copiesBilled: column.tally("Copies billed"),
    committed: column.balance("Committed"),
    cost: column.balance("Cost"),
    ledger: column.tally("Ledger mark", { note: "1 catalogued, 2 billed, 3 both." }),
    fundYear: column.code("Fund year", {
      guarded,
      width: 80,
      note: "Once this year is closed, the open year carries what is still committed.",
    }),
    split: splitColumn,
    rate: column.decimal("Order's rate", { guarded }),
    orderLine: column.code("Order line", { guarded }),
    discount: column.decimal("Discount %", { guarded }),
    deliveryDays: column.whole("Delivery days", { guarded }),
    firstExtensionDays: column.whole("First extension", { guarded }),
    secondExtensionDays: column.whole("Second extension", { guarded }),
    quoted: column.flag("Quotation accepted", { guarded, width: 90 }),
    listPrice: column.money("Price before the offer", { guarded, hidden: true, currencyIn: "listCurrency" }),
    listCurrency: column.code("Currency before the offer", { guarded, hidden: true }),
    failedAgents: column.codes("Failed to supply", { guarded }),
    enquiry: column.code("Enquiry", { guarded, width: 125 }),
    enquiryDate: column.day("Enquired on", { guarded }),
    offers: column.tally("Offers"),
    approval: column.choice("Committee", VERDICTS, { guarded, width: 95 }),
    meeting: column.code("Meeting", { guarded, width: 75 }),
    receivedDate: column.day("Received on", { guarded }),
    cataloguedDate: column.day("Catalogued on", { guarded }),
    outcome: column.text("Outcome", { guarded, width: 220 }),

    kind: column.orElse(column.choice("Kind", KINDS, { guarded }), "recommended"),
    use: column.orElse(column.choice("Use", USES, { guarded, width: 80 }), "official"),
    section: column.text("Section", { width: 130 }),
    email: column.text("E-mail", { width: 200 }),
    subject: column.code("Subject group"),
    note: column.text("Note", { width: 220 }),
    isbn: column.code("ISBN", { width: 120 }),
    publisher: column.text("Publisher"),
    place: column.text("Place", { width: 110 }),
    year: column.code("Year", { width: 60 }),
    edition: column.code("Edition", { width: 70 }),
    ...mapValues(REQUEST_DETAILS, ({ label, isCode, width }) =>
      (isCode ? column.code : column.text)(label, width ? { width } : {}),
    ),
    sendBy: column.text("Send by", { width: 110 }),
    classNumber: column.code("Class number"),
    authorMark: column.code("Author mark", { width: 80 }),
    keywords: column.text("Keywords"),
    pages: column.code("Pages", { width: 80 }),
    restOf: column.code("Rest of", {
      guarded,
      note: "The request whose cancelled copies this one orders again.",
    }),
    copiesReordered: column.tally("Copies ordered again", {
      note: "Cancelled here, and made a new request.",
    }),
    volumes: column.whole("Volumes in a set", { guarded }),
    // The stage history. History and the Archive store it under this key.
    trail: stageHistoryColumn,
    matchKey: column.text("Match key", { guarded, hidden: true }),
  },
});

export type Request = RowOf<typeof requests>;

/** Copies that were not cancelled. */
export function copiesWanted(request: Pick<Request, "copies" | "copiesCancelled">): number {
  return request.copies - request.copiesCancelled;
}

/** Copies that an agent still owes. */
export function copiesDue(
  request: Pick<Request, "order" | "copies" | "copiesCancelled" | "copiesReceived">,
): number {
  return request.order ? Math.max(0, copiesWanted(request) - request.copiesReceived) : 0;
}

export function copiesUnbilled(
  request: Pick<Request, "order" | "copies" | "copiesCancelled" | "copiesBilled">,
): number {
  return request.order ? Math.max(0, copiesWanted(request) - request.copiesBilled) : 0;
}

/** Copies that were cancelled though others came, and that have not been ordered again. */
export function copiesLeftOver(
  request: Pick<Request, "copiesReceived" | "copiesCancelled" | "copiesReordered">,
): number {
  return request.copiesReceived > 0 ? Math.max(0, request.copiesCancelled - request.copiesReordered) : 0;
}

/** A gift, or an order at price zero, counts as billed. An order with no price still needs its bill. */
export function isBilled(request: Request): boolean {
  if (copiesWanted(request) <= 0) return false;
  return (
    request.kind === "gift" ||
    (request.order !== null && (request.price?.units === 0 || copiesUnbilled(request) === 0))
  );
}

export function ledgerMark(request: Request): number {
  return (request.cataloguedDate ? 1 : 0) + (isBilled(request) ? 2 : 0);
}
