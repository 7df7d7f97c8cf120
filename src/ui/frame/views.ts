// The screens that a page can show, each with what it needs to know.
import type { ActionName, ReportName } from "../../engine/names";
import type { Done, Step, Values } from "../../engine/protocol";
import type { LetterSummary } from "../../library/common/letter-summary";
import type { CardName } from "../../library/common/protocol";
import { listOf, textOf } from "../fields/control";
import type { Entries } from "../forms/entries";
import type { Start } from "../start";

export type View =
  | { readonly is: "today" }
  | { readonly is: "more" }
  | { readonly is: "letters" }
  | { readonly is: "set-up" }
  | { readonly is: "dashboard" }
  | { readonly is: "installation" }
  | { readonly is: "search-help" }
  | { readonly is: "desk" }
  | { readonly is: "shelf" }
  | { readonly is: "stock" }
  | { readonly is: "withdrawal" }
  | { readonly is: "journals" }
  | { readonly is: "journal"; readonly code: string }
  | { readonly is: "card"; readonly card: CardName }
  | { readonly is: "several"; readonly requests: readonly string[]; readonly ticked: boolean }
  | { readonly is: "search"; readonly query: string }
  | { readonly is: "list"; readonly list: string }
  | { readonly is: "letter"; readonly letter: LetterSummary }
  | { readonly is: "outcome"; readonly done: Done }
  | { readonly is: "report"; readonly report: ReportName; readonly filters?: Values }
  | { readonly is: "print-letters"; readonly letters: readonly string[] }
  /** `entries` and `id` come with a form that was begun in the sidebar and carried over to a dialog. */
  | {
      readonly is: "form";
      readonly action: ActionName;
      readonly values?: Values;
      readonly entries?: Entries;
      readonly id?: string;
      /** Submits the form without showing it. The form appears only if that fails. */
      readonly atOnce?: boolean;
    };

export type ViewOf<Is extends View["is"]> = Extract<View, { is: Is }>;

export function viewOfRequests(requests: readonly string[], ticked = true): View {
  const [request, second] = requests;
  return request && !second
    ? { is: "card", card: { kind: "request", key: request } }
    : { is: "several", requests, ticked };
}

/** A list of requests longer than this opens with nothing ticked, for the user to pick from. */
const AT_ONE_SITTING = 12;

/**
 * Null if the step needs a dialog. Inside a dialog, reports and letters open in place, because Google would
 * close this dialog to open another.
 */
export function viewOfStep(step: Step, inDialog: boolean): View | null {
  if ("report" in step) return inDialog ? { is: "report", report: step.report, filters: step.filters } : null;
  if ("print" in step) return inDialog ? { is: "print-letters", letters: step.print } : null;
  if ("action" in step) return { is: "form", action: step.action, values: step.values, atOnce: step.atOnce };
  if ("card" in step) return { is: "card", card: step.card };
  if ("scanning" in step) return { is: step.scanning };
  if ("journal" in step) return { is: "journal", code: step.journal };
  if ("requests" in step) return viewOfRequests(step.requests, step.requests.length <= AT_ONE_SITTING);
  return step.screen === "letters" ? { is: "letters" } : null;
}

/** The casts are safe: the names in `start` were type-checked where the dialog was opened. */
export function firstView({ screen, start = {} }: Start): View {
  if (screen === "set-up" || screen === "dashboard" || screen === "installation") return { is: screen };
  if (screen === "form") return { ...start, is: "form", action: textOf(start.action) as ActionName };
  if (screen !== "print") return { is: start.desk ? "desk" : "today" };
  return start.letters
    ? { is: "print-letters", letters: listOf(start.letters) }
    : { ...start, is: "report", report: textOf(start.report) as ReportName };
}
