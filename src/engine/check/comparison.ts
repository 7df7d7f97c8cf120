// One tab laid beside History's copy of it, and the amendments that make either agree with the other.
import { codeKey, listed, shortened } from "../../values/text";
import type { Amendment, Cells, RowsChanged } from "../changes";
import type { Cell } from "../ports";
import type { Grid, Records } from "../records";
import { isTotals } from "../storage/stray-rows";
import { columnOf, recordName, type Table, withoutBlanks } from "../table";
import type { Story, TableCopy } from "./history-copy";
import { type Columns, differences, type Pairing, pairUp } from "./pairing";
import { type Plain, plainReader, UNREADABLE } from "./plain-cells";

/** A row as the tab holds it. */
export interface Held {
  readonly row: number;
  readonly values: readonly Cell[];
}

/** A record as History tells it. A cell that History does not know is undefined. */
export interface Told extends Story {
  readonly values: readonly (Cell | undefined)[];
}

export type Pair = readonly [Held, Told];

export const BY_HAND = "Changed by hand";
export const PUT_BACK = "Put back from History";

export function shown(cell: Cell | undefined): string {
  return cell === "" || cell === undefined ? "nothing" : `“${shortened(String(cell), 40)}”`;
}

export class Comparison {
  readonly grid: Grid;
  readonly names: readonly string[];
  readonly held: readonly Held[];
  readonly told: readonly Told[];
  readonly pairing: Pairing<Held, Told>;
  /** The rows of totals, which take no part. */
  readonly totals: readonly number[];
  private readonly readers: readonly (readonly [string, Plain])[];
  private readonly accepted = new Map<Held, Amendment>();

  constructor(
    readonly records: Records,
    readonly table: Table,
    readonly copy: TableCopy,
  ) {
    this.grid = records.grid(table);
    this.names = Object.keys(table.columns);
    this.readers = this.names.map((name) => [name, plainReader(columnOf(table, name), records.library)]);
    this.held = this.grid.rows.map((row) => ({
      row,
      values: this.plain((name) => this.grid.cell(row, name)),
    }));
    this.told = copy.stories.map((story) => this.tell(story));
    const { pairs, strays, lost } = pairUp(this.held, this.told, this.columns());
    const isTotal = ({ row, values }: Held): boolean =>
      isTotals(table, this.names, (name) => this.grid.cell(row, name), !values.includes(UNREADABLE));
    this.totals = strays.filter(isTotal).map(({ row }) => row);
    this.pairing = { pairs, lost, strays: strays.filter((one) => !isTotal(one)) };
  }

  /** Whether only actions should change the column. */
  isOurs(name: string): boolean {
    const { table } = this;
    return (
      Boolean(table.guarded ?? table.watched ?? columnOf(table, name).guarded) || table.key.includes(name)
    );
  }

  /** The positions of the cells that differ from History, in whichever order its old lines are taken. */
  changed([held, told]: Pair): number[] {
    const { otherwise } = told;
    return differences(held, told).filter(
      (at) => !otherwise || String(otherwise[this.names[at] ?? ""] ?? "") !== String(held.values[at]),
    );
  }

  /** A record's key, or nothing for a row of a log. */
  keyWords({ record }: Pick<Story, "record">): string {
    return record.slice(this.table.name.length + 1);
  }

  keyHeadings(): string {
    return listed(this.table.key.map((name) => `“${columnOf(this.table, name).header}”`));
  }

  /** Whether only actions should add a record. */
  hasOurKey(): boolean {
    return this.table.key.some((name) => columnOf(this.table, name).guarded);
  }

  nameOf({ values }: Held): string {
    const key = this.table.key.map((name) => String(values[this.names.indexOf(name)]));
    return key.length > 0 ? recordName(this.table, key) : this.table.name;
  }

  cellsOf(values: readonly (Cell | undefined)[], positions = [...this.names.keys()]): Cells {
    return Object.fromEntries(positions.map((at) => [this.names[at] ?? "", values[at] ?? ""]));
  }

  /** Tells History of a row that it does not have. */
  added(values: readonly (Cell | undefined)[]): RowsChanged {
    const cells = withoutBlanks(this.cellsOf(values));
    return { table: this.table, is: "added", cells, note: "As found on the tab" };
  }

  /** Tells History that a record has gone. */
  dropped(story: Story): Amendment {
    const [{ table }, { record, cells }, note] = [this, story, "Deleted by hand"];
    return table.key.length > 0
      ? { remark: { record, note, before: cells, after: null }, alters: this.keyOf(story) }
      : { rows: [{ table, is: "removed", cells, note }] };
  }

  /** Tells History of a row as it now is, but for any cell that cannot be read. */
  accept(pair: Pair): Amendment {
    const [held, told] = pair;
    const values = held.values.map((cell, at) => (cell === UNREADABLE ? told.values[at] : cell));
    const changed = this.changed(pair).filter((at) => held.values[at] !== UNREADABLE);
    const [before, after] = [this.cellsOf(told.values, changed), this.cellsOf(values, changed)];
    const isSame = this.table.key.length > 0 && codeKey(this.nameOf(held)) === codeKey(told.record);
    const gone = isSame ? {} : this.dropped(told);
    const amendment = this.accepted.get(held) ?? {
      ...(isSame && told.isWhole
        ? { remark: { record: told.record, note: BY_HAND, before, after } }
        : { ...gone, rows: [...(gone.rows ?? []), this.added(values)] }),
      alters: this.keyOf(told),
    };
    this.accepted.set(held, amendment);
    return amendment;
  }

  /** Writes History's value into a cell. What the cell held goes to History, unless it `isElsewhere`. */
  restore([{ row }, told]: Pair, at: number, isElsewhere = false): Amendment {
    const name = this.names[at] ?? "";
    const [held, cells] = [this.grid.cell(row, name), this.cellsOf(told.values, [at])];
    const remark = { record: told.record, note: PUT_BACK, before: { [name]: held }, after: {} };
    return { patch: { table: this.table, is: "set", row, cells }, remark: isElsewhere ? undefined : remark };
  }

  /** "Cell C2 of the Members tab (E-mail of M1) holds …, but History has …." */
  cellInWords([{ row, values }, told]: Pair, at: number): string {
    const name = this.names[at] ?? "";
    const held = values[at] === UNREADABLE ? this.grid.cell(row, name) : values[at];
    const what = columnOf(this.table, name).header + (this.keyWords(told) && ` of ${this.keyWords(told)}`);
    return `${this.grid.address(row, name)} (${what}) holds ${shown(held)}, but History has ${shown(told.values[at])}.`;
  }

  private plain(cellOf: (name: string) => Cell): Cell[] {
    return this.readers.map(([name, read]) => read(cellOf(name), cellOf));
  }

  private tell(story: Story): Told {
    const cells = story.isWhole ? story.cells : { ...this.keyIn(story.record), ...story.cells };
    const values = this.plain((name) => cells[name] ?? "").map((cell, at) => {
      const name = this.names[at] ?? "";
      const isKnown = cell !== UNREADABLE && (story.isWhole || name in cells);
      return isKnown || this.table.key.includes(name) ? cell : undefined;
    });
    return { ...story, values };
  }

  /** Without its key, a record is told by its title or name, and by the cells that nobody should have typed in. */
  private columns(): Columns {
    const { names, table } = this;
    const positions = (test: (name: string) => boolean): number[] =>
      names.flatMap((name, at) => (test(name) ? at : []));
    const isName = (name: string): boolean => name === "title" || name === "name";
    // A hidden cell of this kind may have been filled in since the key was typed over.
    const isDerived = (name: string): boolean =>
      Boolean(columnOf(table, name).hidden && columnOf(table, name).incidental);
    const isTelling = (name: string): boolean =>
      !table.key.includes(name) && !isDerived(name) && (this.isOurs(name) || isName(name));
    return {
      count: names.length,
      key: positions((name) => table.key.includes(name)),
      telling: names.some(isName) ? positions(isTelling) : [],
    };
  }

  private keyOf({ record }: Story): Amendment["alters"] {
    return this.table.key.length > 0
      ? [this.table, Object.values(this.keyIn(record)).map(String)]
      : undefined;
  }

  /** A record whose first lines have been moved out is known by its name alone. Only the first part has spaces. */
  private keyIn(record: string): Cells {
    const words = record.slice(this.table.name.length + 1).split(" ");
    const parts = [words.splice(0, words.length - this.table.key.length + 1).join(" "), ...words];
    return Object.fromEntries(this.table.key.map((name, at) => [name, parts[at] ?? ""]));
  }
}
