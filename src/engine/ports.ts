// All that the engine asks of the world. src/google fills these in with Google's services.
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
  | { readonly is: "remove"; readonly rows: Span }
  | { readonly is: "show" }
);

export interface Tab {
  readonly id: number;
  readonly title: string;
  readonly rowCount: number;
  readonly columnCount: number;
  /** Whether set-up has already given it its look. */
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
  /** One call. Each range comes back as its rows or its columns, without the empty cells at their ends. */
  read(ranges: readonly CellRange[], as: "rows" | "columns"): Cell[][][];
  /** One call, applied whole or not at all. Answers with the rows of the `echo` ranges as it left them. */
  write(edits: readonly Edit[], echo: readonly CellRange[]): Cell[][][];
  shape(changes: readonly Shaping[]): void;
}

/** A few short texts that belong to this copy of the script, outside the workbook. */
export interface ScriptProperties {
  get(key: string): string | null;
  set(key: string, value: string): void;
  forget(key: string): void;
  keys(): string[];
}

export interface Lock {
  /** Does the work while nobody else can, or refuses if the wait is too long. */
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

/** One of Google's allowances is used up. Nothing was done, and later it will work. */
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
  /** `atLastMoment` is called when all is ready. Until it has returned, nothing has gone. */
  send(email: Email, atLastMoment: () => void): void;
}

export interface DriveFile {
  readonly id: string;
  readonly url: string;
}

export interface Documents {
  /** False also for a file in the bin, or one that this user may not see. Throws if Drive is not answering. */
  exists(id: string, kind: "file" | "folder"): boolean;
  createFolder(name: string, parent?: string): DriveFile;
  createTemplate(name: string, folder: string, blocks: readonly Block[], paper: "A4" | "Letter"): DriveFile;
  /** Null if the document cannot be opened. */
  readTemplate(id: string): Block[] | null;
  /** Merges a copy of the template and files it as a PDF. */
  fileLetter(
    template: string,
    data: MergeData,
    name: string,
    folder: string,
  ): { pdf: DriveFile; blocks: Block[] };
}

export interface OtherWorkbooks {
  /** With no folder it is at the top of the user's Drive, where it takes on nobody's sharing. */
  create(name: string, folder?: string): DriveFile;
  /** Of any file. A workbook's copy has its script, but not its triggers. */
  copy(id: string, name: string, folder: string): DriveFile;
  /** Only a file's owner can. */
  bin(id: string): void;
  open(id: string): Sheets;
  /** Lets those who have the link read it. False if the account has no domain, or its administrator forbids it. */
  letView(id: string, audience: "domain" | "anyone"): boolean;
}

/** Files that last only as long as Check installation. */
export interface Scratch {
  folder(): string;
  workbook(): Sheets;
  /** With a page header, as staff may give their own. */
  template(header: string, blocks: readonly Block[]): string;
  sizeOf(id: string): number;
  /** Tries every file, even if one cannot be binned. */
  binAll(): void;
}

export type Job = "morning" | "outbox";

export interface Triggers {
  /** The ids of the current user's triggers. Other people's cannot be seen. */
  mine(): string[];
  /** Replaces the current user's triggers with one for each job, and answers with their ids. */
  install(zone: string, morningHour: number, everyMinutes: number): Record<Job, string>;
  removeMine(): void;
}

export interface Web {
  /** The status is 0 if nothing answered. There is JSON only with a good answer. */
  get(url: string): { status: number; json?: unknown };
}

export type Screen = "form" | "print" | "import" | "export" | "set-up" | "dashboard" | "installation";

/** What a dialog opens on. */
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
  readonly lock: Lock;
  readonly signer: Signer;
  readonly clock: Clock;
  readonly mail: Mail;
  readonly documents: Documents;
  readonly triggers: Triggers;
  readonly web: Web;
  readonly windows: Windows;
}

/** No run lasts this long, so whoever left an older mark or claim is gone. */
export const OUTLASTS_A_RUN_MS = 7 * 60_000;
