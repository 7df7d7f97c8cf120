// A practice copy on disk. Each tab, Drive and the mail have a file of their own, written under a new name
// when it changes. The index of those files is replaced last, so a reader never sees a half-saved copy.
import { randomUUID } from "node:crypto";
import { existsSync, mkdirSync, readdirSync, readFileSync, renameSync, rmSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { messageOf, Refusal, refuse } from "../../engine/refusal";
import type { Revised } from "../google/revised";
import type { Tab } from "../google/sheets/tab";
import type { Drive, GoogleState, Mailbox, WorkbookState } from "../google/state";
import { holdingLock } from "./folder-lock";

export const FOLDER_FORMAT = 1;
export const INDEX_FILE = "practice-copy.json";
const PART_FILE = /^part-[\da-f-]{36}\.json$/;

/** What a practice copy knows of itself. */
export interface CopyFacts {
  /** How far its date has been moved on from the real one. */
  aheadMs: number;
  sample: string | null;
}

export interface Kept {
  readonly state: GoogleState;
  readonly facts: CopyFacts;
}

interface Index {
  readonly format: number;
  readonly facts: CopyFacts;
  readonly state: Omit<GoogleState, "tabs" | "others" | "drive" | "mailbox">;
  readonly files: {
    readonly tabs: readonly string[];
    readonly others?: readonly { readonly workbookId: string; readonly tabs: readonly string[] }[];
    readonly drive: string;
    readonly mailbox: string;
  };
}

export class DataFolder {
  /** The index as this process last read or wrote it. */
  private index: string | undefined;
  private saved = new Map<Revised, { readonly file: string; readonly revision: number }>();
  private readonly unread = new WeakMap<WorkbookState, readonly string[]>();

  constructor(readonly path: string) {
    try {
      mkdirSync(path, { recursive: true });
    } catch (error) {
      refuse(`${path} cannot be used as a data folder (${messageOf(error)}). Name another with --data.`);
    }
  }

  holding<T>(work: () => T): T {
    return holdingLock(join(this.path, "practice-copy.lock"), work);
  }

  /** Loads the copy. Undefined if the folder is empty, or unchanged since this process last used it. */
  readIfChanged(): Kept | undefined {
    const path = join(this.path, INDEX_FILE);
    const text = existsSync(path) ? readFileSync(path, "utf8") : undefined;
    if (text === undefined) this.forget();
    if (text === undefined || text === this.index) return undefined;
    try {
      const kept = this.read(JSON.parse(text) as Index);
      this.index = text;
      return kept;
    } catch (error) {
      if (error instanceof Refusal) throw error;
      return refuse(
        `The practice copy in ${this.path} is damaged (${messageOf(error)}). Delete the folder, or name another with --data.`,
      );
    }
  }

  write({ state: { tabs, others, drive, mailbox, ...state }, facts }: Kept): void {
    const files = {
      tabs: tabs.map((tab) => this.fileOf(tab)),
      others: others.map((other) => ({
        workbookId: other.workbookId,
        tabs: this.unread.get(other) ?? other.tabs.map((tab) => this.fileOf(tab)),
      })),
      drive: this.fileOf(drive),
      mailbox: this.fileOf(mailbox),
    };
    const text = JSON.stringify({ format: FOLDER_FORMAT, facts, state, files } satisfies Index, null, 1);
    if (text === this.index) return;
    const path = join(this.path, INDEX_FILE);
    writeFileSync(`${path}.new`, text, { flush: true });
    renameSync(`${path}.new`, path);
    this.index = text;
    this.keepOnly(files);
    for (const file of readdirSync(this.path))
      if (PART_FILE.test(file) && !text.includes(file)) rmSync(join(this.path, file));
  }

  /** Clears the cache, so that everything is read again. */
  forget(): void {
    this.index = undefined;
    this.saved.clear();
  }

  private read({ format, facts, state, files }: Index): Kept {
    if (format > FOLDER_FORMAT)
      refuse(
        `The practice copy in ${this.path} was made by a newer Shelfward. Update this one, or name another folder with --data.`,
      );
    this.keepOnly(files);
    const tabsIn = (names: readonly string[]): Tab[] => names.map((file) => this.partIn(file) as Tab);
    const others = (files.others ?? []).map(({ workbookId, tabs }) =>
      this.readLater(workbookId, tabs, tabsIn),
    );
    const [drive, mailbox] = [this.partIn(files.drive) as Drive, this.partIn(files.mailbox) as Mailbox];
    return { facts, state: { ...state, tabs: tabsIn(files.tabs), others, drive, mailbox } };
  }

  /** Loads another workbook's tabs lazily: backups are large, and most commands open none of them. */
  private readLater(
    workbookId: string,
    files: readonly string[],
    tabsIn: (files: readonly string[]) => Tab[],
  ): WorkbookState {
    const { unread } = this;
    let tabs: Tab[] | undefined;
    const other: WorkbookState = {
      workbookId,
      get tabs() {
        unread.delete(other);
        return (tabs ??= tabsIn(files));
      },
      set tabs(changed) {
        unread.delete(other);
        tabs = changed;
      },
    };
    unread.set(other, files);
    return other;
  }

  private keepOnly({ tabs, others = [], drive, mailbox }: Index["files"]): void {
    const named = [...tabs, ...others.flatMap((other) => other.tabs), drive, mailbox];
    this.saved = new Map([...this.saved].filter(([, { file }]) => named.includes(file)));
  }

  private partIn(file: string): Revised {
    for (const [part, saved] of this.saved)
      if (saved.file === file && saved.revision === part.revision) return part;
    const part = JSON.parse(readFileSync(join(this.path, file), "utf8")) as Revised;
    this.saved.set(part, { file, revision: part.revision });
    return part;
  }

  private fileOf(part: Revised): string {
    const saved = this.saved.get(part);
    if (saved?.revision === part.revision) return saved.file;
    const file = `part-${randomUUID()}.json`;
    writeFileSync(join(this.path, file), JSON.stringify(part), { flush: true });
    this.saved.set(part, { file, revision: part.revision });
    return file;
  }
}
