// The status sheet's columns. Each is made only from a request's `Progress`, which holds nothing private.
import * as column from "../../../engine/columns";
import { whole } from "../../../engine/needs";
import type { Written } from "../../../engine/ports";
import type { Records } from "../../../engine/records";
import type { Day } from "../../../values/days";
import { agents } from "../../agents/agents";
import { PLAIN_STAGES, type Progress, progressOf } from "../../buying/requests/progress";
import { requests } from "../../buying/requests/requests";
import { Stage } from "../../buying/requests/stages";
import { statusSettings } from "./status-settings";

interface StatusColumn {
  readonly column: column.Column<unknown>;
  readonly cell: (progress: Progress) => Written;
}

function shows<T>(base: column.Column<T>, value: (progress: Progress) => NoInfer<T>): StatusColumn {
  return { column: base, cell: (progress) => base.write(value(progress)) };
}

/** The day the request last entered a stage. After a cancelled order it passes through some stages again. */
function lastAt({ stageHistory: trail }: Progress, stage: Stage): Day | null {
  return trail.filter((passage) => passage.stage === stage).pop()?.date ?? null;
}

function passed(header: string, stage: Stage): StatusColumn {
  return shows(column.day(header), (one) => lastAt(one, stage));
}

export const HOW_TO_FILTER =
  "To see only your own, choose Data > Create filter view, press the button beside Requester or Section, and tick just yours. Nobody else sees your filter.";

/** The request's number comes first: rows are found by it. */
export function statusColumns(): Record<string, StatusColumn> {
  const { text, code, day } = column;
  const [note, wrapped, colours] = [HOW_TO_FILTER, true, { [PLAIN_STAGES[Stage.catalogued]]: "#d9ead3" }];
  return {
    request: shows(code("Request", { width: 80, note }), (one) => one.number),
    title: shows(text("Title", { width: 260, wrapped }), (one) => one.title),
    status: shows(text("Status", { width: 220, wrapped, colours }), (one) => one.status),
    expected: shows(day("Expected by"), (one) => one.expected),
    requester: shows(text("Requester", { width: 140, note }), (one) => one.requester),
    section: shows(text("Section", { width: 130, note }), (one) => one.section),
    authors: shows(text("Authors"), (one) => one.authors),
    edition: shows(code("Edition"), (one) => one.edition),
    publisher: shows(text("Publisher"), (one) => one.publisher),
    year: shows(code("Year", { width: 60 }), (one) => one.year),
    isbn: shows(code("ISBN", { width: 120 }), (one) => one.isbn),
    copies: shows(column.whole("Copies", { width: 65 }), (one) => one.copies),
    listPrice: shows(column.money("List price"), (one) => one.listPrice),
    currency: shows(code("Currency", { width: 80 }), (one) => one.listPrice?.currency ?? null),
    agent: shows(text("Bookseller"), (one) => one.agent),
    enquiry: shows(code("Enquiry", { width: 125 }), (one) => one.enquiry),
    order: shows(code("Order", { width: 115 }), (one) => one.order),
    date: shows(day("Requested", { width: 105 }), (one) => one.date),
    enquiryDate: shows(day("Prices asked"), (one) => one.enquiryDate ?? lastAt(one, Stage.enquirySent)),
    noOffer: passed("No offer", Stage.noOffer),
    agentChosen: passed("Bookseller chosen", Stage.agentChosen),
    orderDate: shows(day("Ordered"), (one) => one.orderDate ?? lastAt(one, Stage.ordered)),
    firstReminder: passed("Reminded", Stage.firstReminder),
    secondReminder: passed("Reminded again", Stage.secondReminder),
    overdue: passed("Overdue", Stage.overdue),
    cancelled: passed("Order cancelled", Stage.cancelled),
    unavailable: passed("Out of print or stock", Stage.unavailable),
    received: passed("Arrived", Stage.received),
    catalogued: passed("On the shelf", Stage.catalogued),
    closed: passed("Closed", Stage.closed),
  };
}

export const statusReads = [whole(requests), whole(agents)];

/** Unreadable requests are left out, since they might be personal purchases, which must not be published. */
export function statusRows(records: Records): Written[][] {
  const { hideNames } = records.settings(statusSettings);
  const columns = Object.values(statusColumns());
  return records
    .readable(requests)
    .filter((request) => request.use === "official")
    .map((request) => {
      const progress = { ...progressOf(records, request), ...(hideNames ? { requester: "" } : {}) };
      return columns.map(({ cell }) => cell(progress));
    });
}
