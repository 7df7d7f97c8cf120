import type { DraftLetter } from "./letters/draft-letter";
import type { Cell } from "./ports";
import { type Entry, Records } from "./records";
import type { Problem } from "./refusal";
import { type Fact, system } from "./system";
import { keyOf, readRow, recordName, type Row, type Table } from "./table";

/** A record's state partway through an action, with a note. Each gets its own line in History. */
export interface Milestone {
  readonly note: string;
  readonly row: Row | null;
}

export interface Change {
  readonly table: Table;
  readonly before: Row | null;
  readonly after: Row | null;
  readonly milestones: readonly Milestone[];
}

/**
 * A History line given as raw cells, so that it can describe an unreadable row. If `row` is set, the cells in
 * `after` are also written to that row.
 */
export interface Amendment {
  readonly table: Table;
  readonly record: string;
  readonly note: string;
  readonly row?: number;
  readonly before: Readonly<Record<string, Cell>> | null;
  readonly after: Readonly<Record<string, Cell>> | null;
}

/**
 * The records as an action would leave them. Nothing reaches the workbook until the action has finished
 * without refusing, and then all of it does. Steps that share a draft see each other's changes.
 */
export class Draft extends Records {
  readonly warnings: Problem[] = [];
  readonly letters: DraftLetter[] = [];
  readonly amendments: Amendment[] = [];
  private readonly touched = new Map<Entry, { table: Table; milestones: Milestone[] }>();
  private readonly removed = new Map<string, Entry>();
  private undoings: (() => void)[] | null = null;

  /** Runs work that may fail alone, such as one row of an import. If it throws, its changes are undone. */
  attempt<T>(work: () => T): T {
    const [letters, warnings] = [this.letters.length, this.warnings.length];
    this.undoings = [];
    try {
      return work();
    } catch (error) {
      for (const undo of this.undoings.reverse()) undo();
      [this.letters.length, this.warnings.length] = [letters, warnings];
      throw error;
    } finally {
      this.undoings = null;
    }
  }

  /** Adds a row. Omitted columns start empty. The caller must check that the key is not already in use. */
  add<R>(table: Table<R>, values: Partial<NoInfer<R>>, note?: string): R {
    const sent = values as Row;
    const rest = Object.keys(table.columns).filter((name) => sent[name] === undefined);
    const now: Record<string, unknown> = readRow(table, rest, () => "", this.library);
    for (const name in sent) if (sent[name] !== undefined) now[name] = sent[name];
    // Adding a key that this draft has removed reuses the removed row, so it is saved as an update.
    const gone = this.removed.size > 0 ? this.removed.get(recordName(table, keyOf(table, now))) : undefined;
    if (gone?.now === null) {
      gone.now = now;
      this.noteChange(table, gone, Object.keys(table.columns));
      return this.touch(table, gone, null, note) as R;
    }
    const entry: Entry = { before: null, now };
    if (this.source.wasAsked(table)) this.entries(table);
    this.noteChange(table, entry, "added");
    return this.touch(table, entry, null, note) as R;
  }

  /** Returns the updated row. A note gives the change its own line in History. */
  update<R>(table: Table<R>, row: NoInfer<R>, changes: Partial<NoInfer<R>>, note?: string): R {
    const entry = this.existing(table, row);
    const sent = Object.fromEntries(
      Object.entries(changes).filter(([name, value]) => value !== undefined && value !== entry.now?.[name]),
    );
    const was = entry.now;
    entry.now = { ...was, ...sent };
    this.noteChange(table, entry, Object.keys(sent));
    return this.touch(table, entry, was, note) as R;
  }

  /** Updates the row that has these values' key, or adds one. */
  save<R>(table: Table<R>, values: Partial<NoInfer<R>>, note?: string): R {
    const row = this.find(table, keyOf(table, values));
    if (!row) return this.add(table, values, note);
    const changes = Object.entries(values).filter(([name]) => !table.key.includes(name));
    return this.update(table, row, Object.fromEntries(changes) as Partial<R>, note);
  }

  remove<R>(table: Table<R>, row: NoInfer<R>, note: string): void {
    const entry = this.existing(table, row);
    const was = entry.now;
    entry.now = null;
    this.removed.set(recordName(table, keyOf(table, row)), entry);
    this.touch(table, entry, was, note);
  }

  /** A row as it was read, before this draft changed it. Null if this draft added it. */
  original<R>(table: Table<R>, row: NoInfer<R>): R | null {
    return this.existing(table, row).before as R | null;
  }

  amend(amendment: Amendment): void {
    this.amendments.push(amendment);
  }

  /** Stops the action until the user confirms it. */
  warn(message: string, field?: string): void {
    if (!this.warnings.some((warning) => warning.message === message)) this.warnings.push({ message, field });
  }

  /** Takes the next number of a series. */
  take(series: string): number {
    const number = this.upcoming(series);
    this.restart(series, number + 1);
    return number;
  }

  restart(series: string, next: number): void {
    this.save(system, { name: `next ${series}`, value: String(next) });
  }

  setFact(name: Fact, value: string): void {
    this.save(system, { name, value });
  }

  changes(): Change[] {
    return [...this.touched]
      .filter(([{ before, now }]) => before ?? now)
      .map(([{ before, now }, { table, milestones }]) => ({
        table,
        before,
        after: now,
        milestones,
      }));
  }

  private existing(table: Table, row: unknown): Entry {
    const entry = this.entryOf(table, row);
    if (!entry) throw new Error(`${table.name} ${keyOf(table, row).join(" ")} was not read`);
    return entry;
  }

  private touch(table: Table, entry: Entry, was: Row | null, note: string | undefined): Row | null {
    const story = this.touched.get(entry);
    const milestones = [...(story?.milestones ?? []), ...(note ? [{ note, row: entry.now }] : [])];
    this.touched.set(entry, { table, milestones });
    this.undoings?.push(() => {
      entry.now = was;
      if (story) this.touched.set(entry, story);
      else this.touched.delete(entry);
      if (was) this.noteChange(table, entry, Object.keys(was));
    });
    return entry.now;
  }
}
