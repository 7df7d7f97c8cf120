// The interfaces through which the engine reaches the outside world. src/google implements them.
import type { Moment } from "../values/days";
import type { Block, MergeData } from "./letters/merge";
import type { ActionName, ReportName } from "./names";

/** What a cell holds. An empty cell is "". */
export type Cell = string | number | boolean;

export type CellFormat =
  { readonly type: "TEXT" | "DATE" | "DATE_TIME" } | { readonly type: "NUMBER"; readonly decimals: number };

export interface Written {
  readonly value: Cell;
  readonly format?: CellFormat;
}

/** Rows and columns count from 0, and a span includes both its ends. */
export type Span = readonly [first: number, last: number];

export interface CellRange {
  readonly tab: string;
  readonly rows?: Span;
  readonly columns?: Span;
}

export type Edit = { readonly tabId: number } & (
  | { readonly is: "set"; readonly row: number; readonly column: number; readonly cells: readonly Written[] }
  | { readonly is: "append"; readonly rows: readonly (readonly (Written | undefined)[])[] }
  /** Pushes down the rows from `row` on, of which there must be at least one. */
  | { readonly is: "insert"; readonly row: number; readonly cells: readonly (Written | undefined)[] }
  | { readonly is: "remove"; readonly rows: Span }
  | { readonly is: "show" }
);

export interface Tab {
  readonly id: number;
  readonly title: string;
  readonly rowCount: number;
  readonly columnCount: number;
  /** Whether set-up has already formatted the tab. */
  readonly isFormatted: boolean;
}

export interface ColumnLook {
  readonly position: number;
  readonly header: string;
  readonly note?: string;
  readonly width: number;
  readonly format?: CellFormat;
  readonly guarded: boolean;
  readonly hidden: boolean;
  readonly wrapped: boolean;
  /** The values offered in a drop-down. */
  readonly choices?: readonly string[];
  /** A background for each value that has one. */
  readonly colours?: Readonly<Record<string, string>>;
}

/** A change that set-up makes to the workbook's shape. */
export type Shaping =
  | {
      readonly is: "add-tab";
      readonly tabId: number;
      readonly title: string;
      readonly index: number;
      readonly columnCount: number;
    }
  | { readonly is: "set-locale"; readonly locale: string }
  | { readonly is: "remove-tab"; readonly tabId: number }
  | { readonly is: "freeze-header"; readonly tabId: number }
  | { readonly is: "widen"; readonly tabId: number; readonly by: number }
  | {
      readonly is: "format-tab";
      readonly tabId: number;
      readonly frozenColumns: number;
      readonly hidden: boolean;
      readonly guarded: boolean;
    }
  | { readonly is: "format-column"; readonly tabId: number; readonly column: ColumnLook }
  | {
      readonly is: "write-page";
      readonly tabId: number;
      readonly lines: readonly { text: string; style?: "title" | "heading" }[];
    };

/** A read named a tab or a column that is no longer there. */
export class RangeGone extends Error {}

export interface Sheets {
  id(): string;
  tabs(): Tab[];
  /** Such as en_GB. It decides how Sheets reads what is typed in a cell. */
  locale(): string;
  /** One call. Each range comes back as its rows or its columns, without the empty cells at their ends. */
  read(ranges: readonly CellRange[], as: "rows" | "columns"): Cell[][][];
  /** One call, applied whole or not at all. Returns the rows of the `echo` ranges after the write. */
  write(edits: readonly Edit[], echo: readonly CellRange[]): Cell[][][];
  shape(changes: readonly Shaping[]): void;
}

/** A few short texts that belong to this copy of the script, outside the workbook. */
export interface ScriptProperties {
  get(key: string): string | null;
  set(key: string, value: string): void;
  /** Sets several in one call. */
  setAll(values: Readonly<Record<string, string>>): void;
  forget(key: string): void;
  keys(): string[];
}

/** Texts of up to 100,000 bytes, shared by all runs. Any of them may be gone at any time, and no call fails. */
export interface Cache {
  getAll(keys: string[]): Readonly<Record<string, string | null | undefined>>;
  putAll(values: Readonly<Record<string, string>>, seconds: number): void;
}

export interface Lock {
  /** Runs the work while holding the script lock, which it may hold already. Refuses if the wait is too long. */
  holding<T>(work: () => T): T;
}

export interface Signer {
  /** A signature that only this copy of the script can make. */
  sign(text: string): string;
}

export interface Clock {
  milliseconds(): number;
  now(zone: string): Moment;
}

export interface Email {
  readonly to: string;
  readonly subject: string;
  readonly body: string;
  readonly senderName: string;
  readonly replyTo: string | null;
  /** The id of a file in Drive. */
  readonly attachment: string | null;
}

/** A Google quota is used up. The call did nothing, and can be retried later. */
export class QuotaSpent extends Error {
  constructor(
    readonly allowance: "documents" | "e-mails",
    message: string,
  ) {
    super(message);
  }
}

export interface Mail {
  remainingToday(): number;
  /** Calls `atLastMoment` just before handing the mail to Google. If that throws, nothing is sent. */
  send(email: Email, atLastMoment: () => void): void;
}

export interface DriveFile {
  readonly id: string;
  readonly url: string;
}

export interface Documents {
  /** False also for a binned file, or one that this user may not see. Throws if Drive is not answering. */
  exists(id: string, kind: "file" | "folder"): boolean;
  /** One that is not in the bin, by its exact name, in a folder or else at the top of the user's Drive. */
  find(name: string, kind: "file" | "folder", folder?: string): DriveFile | null;
  /** Does nothing unless it is still called `from`. */
  rename(id: string, kind: "file" | "folder", from: string, to: string): void;
  createFolder(name: string, parent?: string): DriveFile;
  /** Writes the document at the top of the user's Drive, and moves it to the folder only when it is whole. */
  createTemplate(name: string, folder: string, blocks: readonly Block[], paper: "A4" | "Letter"): DriveFile;
  /** Null if the document cannot be opened. */
  readTemplate(id: string): Block[] | null;
  /** Whether anybody has changed a file since it was made, if only to add a picture or change a font. */
  wasEdited(id: string): boolean;
  /** Merges a copy of the template and files it as a PDF. `text` is the letter as Docs had it. */
  fileLetter(
    template: string,
    data: MergeData,
    name: string,
    folder: string,
  ): { pdf: DriveFile; text: string };
}

/** Who may read a file if they have its link. */
export type Audience = "organisation" | "anyone";

export interface OtherWorkbooks {
  /** With no folder, the workbook goes in the root of the user's Drive, where it inherits no sharing. */
  create(name: string, folder?: string): DriveFile;
  /** Copies any Drive file. A workbook's copy includes its script, but not its triggers. */
  copy(id: string, name: string, folder: string): DriveFile;
  /** Moves a file to the bin, which only its owner can do. */
  bin(id: string): void;
  open(id: string): Sheets;
  /** Shares by view-only link. Throws if the account has no organisation, or its administrator forbids this. */
  letView(id: string, audience: Audience): void;
}

/** A tab of the scratch workbook. */
export interface ScratchPlace {
  readonly sheets: Sheets;
  readonly id: number;
  readonly title: string;
}

/** Temporary files, which Check installation creates and then bins. */
export interface Scratch {
  folder(): string;
  workbook(): Sheets;
  /** Creates a letter template with a page header, since staff may add headers to their templates. */
  template(header: string, blocks: readonly Block[]): string;
  sizeOf(id: string): number;
  /** Reads the first cell of a tab so many times in one call, which is never split. */
  readAtOnce(tab: ScratchPlace, times: number): void;
  /** Of the first cell in a row. */
  lookOf(tab: ScratchPlace, row: number): { hasDropDown: boolean; isColoured: boolean };
  /** Puts text under the first heading, to be understood as typing is. */
  type(tab: ScratchPlace, text: string): void;
  /** Does as Format > Convert to table, with a text, a date and a number as the first three columns. */
  convertToTable(tab: ScratchPlace): void;
  /** Tries every file, even if one cannot be binned. */
  binAll(): void;
}

export type Job = "morning" | "outbox";

export interface Triggers {
  /** The ids of the current user's triggers. Other people's cannot be seen. */
  mine(): string[];
  /** Replaces the current user's triggers with one for each job, and returns their ids. */
  install(zone: string, morningHour: number, everyMinutes: number): Record<Job, string>;
  removeMine(): void;
}

export interface Web {
  /** `status` is 0 if the request failed altogether. `json` is set only with status 200. */
  get(url: string): { status: number; json?: unknown };
}

export type Screen = "form" | "print" | "import" | "export" | "set-up" | "dashboard" | "installation";

/** The initial state passed to a dialog. */
export interface DialogStart {
  readonly action?: ActionName;
  readonly report?: ReportName;
  readonly [other: string]: unknown;
}

export interface Windows {
  /** The rows that the user has selected and can see, on the tab that is showing. */
  selection(most: number): { tabId: number; rows: number[] } | null;
  openDialog(screen: Screen, title: string, start: DialogStart | undefined): void;
}

export interface Ports {
  readonly sheets: Sheets;
  readonly others: OtherWorkbooks;
  readonly scratch: Scratch;
  readonly properties: ScriptProperties;
  readonly cache: Cache;
  readonly lock: Lock;
  readonly signer: Signer;
  readonly clock: Clock;
  readonly mail: Mail;
  readonly documents: Documents;
  readonly triggers: Triggers;
  readonly web: Web;
  readonly windows: Windows;
}

/** Longer than any run can last, so a marker or claim older than this was left by a run that died. */
export const OUTLASTS_A_RUN_MS = 7 * 60_000;
