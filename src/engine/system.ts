// The engine's own tabs.
import * as column from "./columns";
import { defineTable } from "./table";

/** The shape of the workbook that this script reads and writes. */
export const FORMAT_VERSION = 5;

export const history = defineTable({
  name: "History",
  id: 7102,
  noun: "change",
  about: "Every change: who made it, when, and the cells before and after.",
  key: [],
  guarded: true,
  sealed: true,
  movesOut: "when",
  columns: {
    when: column.required(column.moment("When")),
    who: column.text("Who", { width: 190 }),
    action: column.text("Action", { width: 130 }),
    record: column.required(column.text("Record", { width: 170 })),
    note: column.text("What happened", { width: 360 }),
    before: column.text("Before", {
      width: 240,
      note: "The cells that changed, as they were. Empty for a new record.",
    }),
    after: column.text("After", {
      width: 240,
      note: "The cells that changed, as they became, and the numbers of the step and the line. Empty for a record that left its tab.",
    }),
  },
});

/** The names of the values stored on the System tab. */
export type Fact =
  | "formatVersion"
  | "workbookId"
  | "setUpOn"
  | "folder"
  | "lettersFolder"
  | "lastMorningRun"
  | "lastDigest"
  | "tabsInUse"
  | "backupsFolder"
  | "backupTrouble"
  | "cellsInUse"
  | "movingBefore"
  | "movingTrouble"
  | "lastMoved"
  | "movedBefore"
  | "accessionsAhead"
  | "statusSheetTrouble"
  // These change whenever the Catalogue does, and whenever the settings or the revoked links do.
  | "catalogueStamp"
  | "accessStamp"
  // These three hold JSON, and are explained in the folder `safeguards`.
  | "seals"
  | "wentBack"
  | "damage"
  // Why the next morning's letters are to be held for review.
  | "holdMorning"
  // The columns that Repair has begun to put back.
  | "restoring"
  // Set while History has yet to be told of rows that are older than format 4.
  | "catchingUp"
  // The last line of History whose slips somebody has been shown.
  | "seenUpTo"
  // The first step after the last morning that found nothing wrong.
  | "cleanUpTo"
  // No earlier step can be undone, since the Steps tab was spoilt.
  | "undoFrom";

export const system = defineTable({
  name: "System",
  id: 7103,
  noun: "fact",
  about: "The format version, the Drive folders, and the next number in each series.",
  key: ["name"],
  hidden: true,
  guarded: true,
  unrecorded: true,
  outsideUndo: true,
  columns: {
    name: column.required(column.text("Name", { width: 240 })),
    value: column.code("Value", { width: 360 }),
  },
});

export const submissions = defineTable({
  name: "Submissions",
  id: 7104,
  noun: "submission",
  about: "The latest submissions with their answers, so that one sent twice is done once.",
  key: ["slot"],
  hidden: true,
  guarded: true,
  unrecorded: true,
  outsideUndo: true,
  columns: {
    slot: column.required(column.whole("Slot")),
    id: column.required(column.code("Submission", { width: 280 })),
    answer: column.data("Answer", { width: 400 }),
  },
});
