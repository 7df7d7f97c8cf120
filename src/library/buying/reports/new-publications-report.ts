// A list that goes out to readers. It reads no requester, note, fund or agent, so none can appear in it.
import * as field from "../../../engine/fields";
import { skim, whole } from "../../../engine/needs";
import { defineReport } from "../../../engine/report";
import { fits, period } from "../../../engine/report-filters";
import { showMoney } from "../../../values/money";
import { within } from "../../../values/period";
import { byNumber, joined } from "../../../values/text";
import { authorOf, editionOf, titleWithVolume } from "../../common/book-words";
import { nameOfSubject, subjectFilter, subjects } from "../../common/subjects";
import { ENTERED_KINDS, requests } from "../requests/requests";
import { Stage } from "../requests/stages";

// prettier-ignore
const offered = skim(requests, [
  "number", "title", "volume", "authors", "corporateAuthor", "edition", "publisher", "year", "isbn", "price",
  "date", "stage", "kind", "use", "subject",
]);

export const newPublicationsReport = defineReport({
  name: "new-publications",
  title: "New publications to choose from",
  summary: "Titles entered for the library and not yet ordered, by subject, to print or e-mail for readers.",
  empty: "No title is waiting to be chosen. Import a publisher's list, or enter books that came on approval.",
  layout: "list",
  filters: {
    subject: subjectFilter,
    kind: field.choice("Kind", new Map([...ENTERED_KINDS].filter(([kind]) => kind !== "gift"))),
    ...period("The day of the request."),
  },
  reads: () => [offered, whole(subjects)],
  rows: (records, filters) =>
    records
      .skim(offered)
      .filter(({ stage, use, kind }) => stage <= Stage.agentChosen && use === "official" && kind !== "gift")
      .filter(
        ({ subject, kind, date }) =>
          fits(filters.subject, subject) && fits(filters.kind, kind) && within(filters, date),
      )
      .map((book) => ({ ...book, heading: nameOfSubject(records, book.subject) }))
      .sort((a, b) => byNumber(a.heading ?? "~", b.heading ?? "~") || byNumber(a.title, b.title)),
  notes: () => ["To recommend a title, tell the library its number."],
  columns: (shows) => ({
    heading: shows.text("Subject", (book) => book.heading ?? "General"),
    title: shows.text("Title", titleWithVolume),
    authors: shows.text("Authors", authorOf),
    imprint: shows.text(
      "Published",
      (book) =>
        joined([editionOf(book), book.publisher, book.year, book.isbn && `ISBN ${book.isbn}`]) || null,
    ),
    price: shows.text("Price", (book) => book.price && showMoney(book.price)),
    request: shows.text("Number", (book) => book.number),
  }),
});
