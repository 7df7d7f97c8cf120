import * as column from "../../../engine/columns";
import type * as field from "../../../engine/fields";
import { rowsWhere } from "../../../engine/needs";
import type { Records } from "../../../engine/records";
import { refuse } from "../../../engine/refusal";
import { defineTable, type RowOf } from "../../../engine/table";

const STATUSES = new Map([
  ["waiting", "Waiting"],
  ["accepted", "Accepted"],
  ["declined", "Declined"],
] as const);

export const suggestions = defineTable({
  name: "Suggestions",
  id: 7230,
  noun: "suggestion",
  about:
    "The books that readers have suggested on the requester page. One that is accepted becomes a request.",
  key: ["id"],
  hiddenUntilUsed: true,
  guarded: true,
  frozenColumns: 2,
  columns: {
    id: column.required(column.code("Suggestion", { width: 90 })),
    title: column.required(column.text("Title", { width: 280 })),
    status: column.orElse(
      column.choice("Status", STATUSES, { width: 90, colours: { Waiting: "#f9d5c8" } }),
      "waiting",
    ),
    date: column.required(column.day("Date")),
    authors: column.text("Authors", { width: 180 }),
    isbn: column.code("ISBN", { width: 120 }),
    requester: column.required(column.text("Suggested by", { width: 150 })),
    section: column.text("Section", { width: 130 }),
    email: column.required(column.text("E-mail", { width: 200 })),
    note: column.text("Why", { width: 260 }),
    request: column.code("Request"),
    reason: column.text("Why declined", { width: 220 }),
  },
});

export type Suggestion = RowOf<typeof suggestions>;

export const waitingSuggestions = rowsWhere(
  suggestions,
  ["id", "status"],
  ({ status }) => status === "waiting",
);

export const waitingSuggestion: field.Options = {
  reads: [waitingSuggestions],
  list: (records) =>
    records
      .readable(suggestions)
      .filter(({ status }) => status === "waiting")
      .map(({ id, title, requester }) => ({ value: id, label: title, detail: `${id} · ${requester}` })),
};

export function getWaiting(records: Records, id: string): Suggestion {
  const suggestion = records.get(suggestions, id, "suggestion");
  return suggestion.status === "waiting"
    ? suggestion
    : refuse(`Suggestion ${suggestion.id} has been ${suggestion.status} already.`, "suggestion");
}
