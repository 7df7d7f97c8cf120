// What passes between the script and its callers: the screens and the command line. All of it is JSON.
import type { Block } from "./letters/merge";
import type { ActionName, ReportName } from "./names";
import type { Problem } from "./refusal";

export type Values = Readonly<Record<string, unknown>>;

export type Control =
  "text" | "lines" | "email" | "whole" | "decimal" | "day" | "flag" | "choice" | "pick" | "picks" | "rows";

export interface Option {
  readonly value: string;
  readonly label: string;
  /** A second line, which is searched too. */
  readonly detail?: string;
  /** A third line, which is not searched. */
  readonly aside?: string;
  /** Not shown, but scanning it picks the option. */
  readonly barcode?: string;
}

export interface FieldFacts {
  readonly control: Control;
  readonly label: string;
  readonly help?: string;
  /** "new": required for a new record; if omitted for an existing one, the saved value stays. */
  readonly required?: "always" | "new";
  /** Shown after the control: "%", "days". */
  readonly unit?: string;
  /** Its text is short enough for half a line. */
  readonly short?: boolean;
  /** Puts the field in a collapsed section with this heading. */
  readonly fold?: string;
  /** When it changes, the form asks for fresh suggestions. */
  readonly refills?: boolean;
  /** The field names the form's record, so it is read-only if the form opens with a value in it. */
  readonly identifies?: boolean;
  /** It is about this submission and is not stored, so a form for a record on file always sends it. */
  readonly notOnFile?: boolean;
  /** Only scripts and buttons can set the field; the form does not show it. */
  readonly scriptsOnly?: boolean;
  /** The values that a choice takes. */
  readonly values?: readonly string[];
  /** For rows: one row's fields may be sent at the top level instead. */
  readonly flat?: boolean;
}

export interface FormField extends FieldFacts {
  readonly name: string;
  readonly options?: readonly Option[];
  readonly fields?: readonly FormField[];
}

/** What the script suggests for a form. The screen shows a suggestion wherever the user has typed nothing. */
export interface Filling {
  /** Null withdraws an earlier suggestion. Rows are matched by their first field. */
  readonly values?: Values;
  /** Facts to show beside a field ("authors"), a row ("lines.R-12") or the whole form (""). */
  readonly notes?: Readonly<Record<string, readonly string[]>>;
  /** `values` are the saved ones. The form sends only what the user changes, to keep colleagues' edits. */
  readonly onFile?: boolean;
  /** What submitting the form will change, a line for each thing. */
  readonly effects?: readonly string[];
  /** Why the form cannot be submitted at all. The screen shows this in its place. */
  readonly barred?: string;
  /** What can be done about that. */
  readonly instead?: readonly Step[];
}

export interface Form extends Filling {
  readonly action: string;
  readonly title: string;
  readonly summary: string;
  readonly submit: string;
  readonly fields: readonly FormField[];
  /** The action writes letters, so the form can offer a preview. */
  readonly writesLetters: boolean;
  /** The form opens in a dialog instead of the sidebar. */
  readonly wide?: boolean;
}

/** Where a button can lead. The library adds places of its own. */
export interface Destinations {
  /** With `atOnce`, the click runs the action with these values instead of showing its form. */
  form: { readonly action: ActionName; readonly values?: Values; readonly atOnce?: boolean };
  report: { readonly report: ReportName; readonly filters?: Values };
  /** Letters to print, by id. */
  print: { readonly print: readonly string[] };
  screen: { readonly screen: "letters" | "import" | "export" | "set-up" | "dashboard" };
}

/** A button and its destination. A `rare` button may be collapsed when there are many. */
export type Step = { readonly label: string; readonly rare?: boolean } & Destinations[keyof Destinations];

export type FormStep = Extract<Step, Destinations["form"]>;

/** An action's result. If the action takes several writes, their messages and lists are joined. */
export interface Outcome {
  readonly message: string;
  /** Buttons for the likely next steps. */
  readonly next?: readonly Step[];
}

export interface LetterPage {
  readonly title: string;
  readonly to: string | null;
  readonly subject: string;
  readonly blocks: readonly Block[];
  /** How many copies to print, including the office copy. */
  readonly copies: number;
  /** For the envelope. Null for a notice, which only goes by e-mail. */
  readonly addressLabel: string | null;
  /** The letter stays within the institution, and needs no envelope. */
  readonly internal?: boolean;
  /** It has been taken back, and must not be printed. */
  readonly isWithdrawn?: boolean;
}

export interface Done extends Outcome {
  /** How many letters the action left in the outbox, ready to send. */
  readonly lettersWaiting: number;
  /** The step's number, by which it can be undone. Absent if it changed nothing, or cannot be undone. */
  readonly step?: number;
  /** The step was an undoing. */
  readonly isUndoing?: boolean;
  /** This submission id was seen before, so this is the stored result and nothing has changed. */
  readonly repeated?: boolean;
  /** For a preview, which changes nothing: the letters that it would write. */
  readonly previews?: readonly LetterPage[];
}

export interface ReportColumn {
  readonly name: string;
  readonly label: string;
  readonly kind: "text" | "number" | "money" | "day" | "flag";
  /** For scripts only. */
  readonly unprinted?: boolean;
  /** Adjacent rows that match in every `groups` column form a group, which shows those cells once. */
  readonly groups?: boolean;
  /** A row that has something in this column stands out. */
  readonly marks?: boolean;
}

export interface ReportPage {
  readonly title: string;
  readonly library: string;
  readonly date: string;
  /** The filters that it was run with: "Agent: Near Books". */
  readonly asked: readonly string[];
  /** The totals row, formatted for display, with one entry per column. */
  readonly totals?: readonly string[];
  /**
   * "cards" prints a 5 × 3 inch card per row, from the columns `heading`, `classMark`, `body` and `tracings`.
   * "list" prints a paragraph per row, grouped by `heading`. The label layouts print the column `label`.
   */
  readonly layout: "table" | "cards" | "list" | "address-labels" | "spine-labels" | "barcode-labels";
  readonly columns: readonly ReportColumn[];
  /** Raw values, for scripts: "105000.00", "2026-06-01", null. */
  readonly rows: readonly Values[];
  /** The same cells formatted for display, in column order. Present only when asked for. */
  readonly shown?: readonly (readonly string[])[];
  /** Lines for under the title. */
  readonly notes: readonly string[];
  /** A line to sign on is printed over each of these. */
  readonly signatures?: readonly string[];
  /** Buttons that act on the report's rows. */
  readonly steps: readonly Step[];
  /** What to say when there are no rows. */
  readonly empty: string;
}

export interface Failure {
  readonly ok: false;
  readonly error: string;
  readonly problems: readonly Problem[];
  readonly needsConfirmation?: true;
  readonly needsSetUp?: true;
  /** On the requester page: the same call will work in a minute or so. */
  readonly mustWait?: true;
}

export type Answer<T> = ({ readonly ok: true } & T) | Failure;
