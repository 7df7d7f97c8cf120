// What an area of the library declares about itself. `app` joins the areas, and knows none of their parts.
import type { Action } from "../../engine/action";
import type { LetterKind } from "../../engine/letters/kinds";
import type { Records } from "../../engine/records";
import type { Report } from "../../engine/report";
import type { SettingGroup } from "../../engine/settings";
import type { Table } from "../../engine/table";
import type { UndoRule } from "../../engine/undo/rule";
import type { CardKind } from "./cards";
import type { Recount } from "./differences";
import type { MorningWork } from "./morning-work";
import type { StaffList } from "./staff-list";
import type { TodayPart } from "./today";

/** The headings of the menu of forms, in the order in which it shows them. */
export const ACTION_HEADINGS = [
  "Requests",
  "Offers",
  "Orders",
  "Arrivals",
  "Catalogue",
  "Bills and advances",
  "Funds",
  "Journals",
  "Loans",
  "Members and reserves",
  "Stock",
  "Readers",
  "Letters",
  "The library",
] as const;

/** The headings of the menu of reports, in the order in which it shows them. */
export const REPORT_HEADINGS = [
  "Requests",
  "Selection",
  "Agents",
  "Funds and bills",
  "Accessions",
  "Cards and labels",
  "Journals",
  "Loans",
  "Stock",
  "The whole",
] as const;

export type ActionsByHeading = Partial<Record<(typeof ACTION_HEADINGS)[number], readonly Action[]>>;
export type ReportsByHeading = Partial<Record<(typeof REPORT_HEADINGS)[number], readonly Report[]>>;

/** Recomputes stored figures from the records, and returns a sentence for each difference. */
export type Check = (records: Records) => (string | Recount)[];

export interface Area {
  readonly tables?: readonly Table[];
  readonly actions?: ActionsByHeading;
  readonly reports?: ReportsByHeading;
  readonly letters?: readonly LetterKind[];
  readonly settings?: readonly SettingGroup[];
  readonly lists?: readonly StaffList[];
  readonly cards?: readonly CardKind[];
  readonly checks?: readonly Check[];
  readonly undoRules?: readonly UndoRule[];
  readonly today?: readonly TodayPart[];
  /** What the morning run does, in this order. Each is a write of its own, and is safe to repeat. */
  readonly morning?: readonly MorningWork[];
}
