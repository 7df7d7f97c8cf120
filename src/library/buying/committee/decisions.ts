import * as column from "../../../engine/columns";
import { defineTable } from "../../../engine/table";
import { VERDICTS } from "./verdicts";

export const decisions = defineTable({
  name: "Decisions",
  id: 7209,
  noun: "decision",
  about: "What the selection committee decided about each title, meeting by meeting.",
  key: ["request", "meeting"],
  hiddenUntilUsed: true,
  guarded: true,
  columns: {
    meeting: column.required(column.code("Meeting", { width: 80 })),
    request: column.required(column.code("Request")),
    date: column.required(column.day("Date")),
    title: column.text("Title", { width: 280 }),
    authors: column.text("Authors", { width: 180 }),
    requester: column.text("Requester", { width: 150 }),
    decision: column.required(
      column.choice("Decision", VERDICTS, { colours: { Approved: "#d9ead3", Rejected: "#f9d5c8" } }),
    ),
    reason: column.text("Reason", { width: 240 }),
    estimate: column.money("Estimate"),
    superseded: column.flag("Superseded", {
      note: "A later meeting has approved it again, and has its money.",
    }),
  },
});
