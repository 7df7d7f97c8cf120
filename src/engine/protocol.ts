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
  /** A third line, which is not. */
  readonly aside?: string;
  /** Not shown, but scanning it picks the option. */
  readonly barcode?: string;
}

export interface FieldFacts {
  readonly control: Control;
  readonly label: string;
  readonly help?: string;
  /** "new": needed for a new record, and left as it is on an old one. */
  readonly required?: "always" | "new";
  /** Shown after the control: "%", "days". */
  readonly unit?: string;
  /** Its text is short enough for half a line. */
  readonly short?: boolean;
  /** The heading under which the form folds it away until it is wanted. */
  readonly fold?: string;
  /** When it changes, the form asks for fresh suggestions. */
  readonly refills?: boolean;
  /** It says which record the form is about: once the form opens with a value, it cannot be changed. */
  readonly identifies?: boolean;
  /** The form leaves it out. */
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
  /** Null takes back an earlier suggestion. Rows are told apart by their first field. */
  readonly values?: Values;
  /** Facts to show beside a field ("authors"), a row ("lines.R-12") or the whole form (""). */
  readonly notes?: Readonly<Record<string, readonly string[]>>;
  /** The values are what is saved now. Only what the user changes is sent, so a colleague's edit survives. */
  readonly onFile?: boolean;
}

export interface Form extends Filling {
  readonly action: string;
  readonly title: string;
  readonly summary: string;
  readonly submit: string;
  readonly fields: readonly FormField[];
  /** It writes letters, which can be previewed. */
  readonly writesLetters: boolean;
  /** It belongs in a dialog. */
  readonly wide?: boolean;
}

/** Where a button can lead. The library adds places of its own. */
export interface Destinations {
  /** `atOnce`: the values are all that it needs, and the click does it. */
  form: { readonly action: ActionName; readonly values?: Values; readonly atOnce?: boolean };
  report: { readonly report: ReportName; readonly filters?: Values };
  /** Letters to print, by id. */
  print: { readonly print: readonly string[] };
  screen: { readonly screen: "letters" | "import" | "export" | "set-up" | "dashboard" };
}

/** A button: where it leads, and with what. A `rare` one may be folded away among many. */
export type Step = { readonly label: string; readonly rare?: boolean } & Destinations[keyof Destinations];

export type FormStep = Extract<Step, Destinations["form"]>;

/** What an action answers. When it takes several writes, their messages and lists are joined. */
export interface Outcome {
  readonly message: string;
  /** What is likely to be wanted next. */
  readonly next?: readonly Step[];
}

export interface LetterPage {
  readonly title: string;
  readonly to: string | null;
  readonly subject: string;
  readonly blocks: readonly Block[];
  /** How many to print, the office's included. */
  readonly copies: number;
  /** For the envelope. Null for a notice, which only goes by e-mail. */
  readonly addressLabel: string | null;
  /** It stays within the institution, and needs no envelope. */
  readonly internal?: boolean;
}

export interface Done extends Outcome {
  /** How many letters it left in the outbox, ready to go. */
  readonly lettersWaiting: number;
  /** The submission had been seen before. This is its first answer, and nothing has changed. */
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
  /** Neighbouring rows that agree in all such columns are a group, and these cells are shown once for it. */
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
  /** The line under the rows, column by column, for people. */
  readonly totals?: readonly string[];
  /**
   * "cards" has a 5 × 3 inch card for each row, from its columns heading, classMark, body and tracings.
   * "list" has a paragraph for each, under its column heading. Each kind of label has its column label.
   */
  readonly layout: "table" | "cards" | "list" | "address-labels" | "spine-labels" | "barcode-labels";
  readonly columns: readonly ReportColumn[];
  /** As scripts want them: "105000.00", "2026-06-01", null. */
  readonly rows: readonly Values[];
  /** The same cells as people want them, column by column. Only when asked for. */
  readonly shown?: readonly (readonly string[])[];
  /** Lines for under the title. */
  readonly notes: readonly string[];
  /** What can be done about its rows. */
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
}

export type Answer<T> = ({ readonly ok: true } & T) | Failure;
