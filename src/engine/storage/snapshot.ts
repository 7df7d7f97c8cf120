// The cells that were read, turned into rows only when somebody asks for them.
import { type Day, dayOfMoment, type Moment } from "../../values/days";
import { unique } from "../../values/lists";
import { codeKey, shortened } from "../../values/text";
import type { CallContext } from "../call-context";
import { librarySettings } from "../library-settings";
import type { FirstRead, Need, Skim } from "../needs";
import type { Cell, Span } from "../ports";
import type { Fault, Grid, Loaded, Seat, Source, StaffCell } from "../records";
import { type LibrarySettings, readSettings, type SettingGroup, settings } from "../settings";
import { BadCell, columnOf, type Conventions, keyText, readRow, type Row, type Table } from "../table";
import { columnLetters, type Layout, type Place, positionOf } from "./layout";

/** What has been read of one tab. */
export class TabCells {
  isWhole = false;
  private readonly needs: Need[] = [];
  private readonly columns = new Map<number, readonly Cell[]>();
  private readonly rows = new Map<number, readonly Cell[]>();
  private picked = new Set<number>();
  private length = 0;
  private asGrid: Grid | undefined;

  constructor(
    readonly table: Table,
    readonly place: Place,
    private readonly headers: readonly Cell[],
  ) {}

  ask(needs: readonly Need[]): void {
    this.needs.push(...needs);
    this.isWhole = this.needs.some((need) => need.columns === "all");
  }

  get hasRows(): boolean {
    return this.isWhole || this.needs.some((need) => need.pick);
  }

  takeColumns(first: number, columns: readonly Cell[][]): void {
    columns.forEach((cells, index) => {
      this.columns.set(first + index, cells);
      this.length = Math.max(this.length, cells.length);
    });
  }

  pickRows(first: FirstRead): number[] {
    this.picked = new Set(this.isWhole ? [] : this.needs.flatMap((need) => need.pick?.(first) ?? []));
    return [...this.picked].sort((a, b) => a - b);
  }

  /** Stores rows from the second call. False if one differs from what the first call read in it. */
  takeRows([first, last]: Span, rows: readonly Cell[][]): boolean {
    for (let row = first; row <= last; row++) {
      if (!this.picked.has(row)) continue;
      const cells = rows[row - first] ?? [];
      if ([...this.columns].some(([position, column]) => (column[row] ?? "") !== (cells[position] ?? "")))
        return false;
      this.rows.set(row, cells);
    }
    return true;
  }

  holdsColumn(position: number): boolean {
    return this.columns.has(position);
  }

  hasColumn(name: string): boolean {
    return this.holdsColumn(positionOf(this.place, name));
  }

  /** The position of the staff's own column that has this heading or, if it has none, these letters. */
  staffPosition(heading: string): number {
    const ours = Object.values(this.place.at);
    return this.headers.findIndex(
      (cell, position) => !ours.includes(position) && (String(cell) || columnLetters(position)) === heading,
    );
  }

  column(name: string): readonly Cell[] {
    const cells = this.columns.get(positionOf(this.place, name));
    if (!cells) throw new Error(`No need asked for ${this.table.name}.${name}`);
    return cells;
  }

  cell(row: number, name: string): Cell {
    const position = positionOf(this.place, name);
    return this.rows.get(row)?.[position] ?? this.columns.get(position)?.[row] ?? "";
  }

  /** The rows that have something in one of these columns. */
  filled(names: readonly string[]): number[] {
    const columns = names.map((name) => this.column(name));
    const rows: number[] = [];
    for (let row = 1; row < this.length; row++)
      if (columns.some((cells) => (cells[row] ?? "") !== "")) rows.push(row);
    return rows;
  }

  /** The rows that were read in full. */
  inFull(): number[] {
    return this.isWhole ? this.filled(Object.keys(this.table.columns)) : [...this.rows.keys()];
  }

  staffCells(row: number): StaffCell[] {
    const ours = Object.values(this.place.at);
    const cells = (this.rows.get(row) ?? []).map((cell, position) => ({ cell, position }));
    return cells
      .filter(({ cell, position }) => cell !== "" && !ours.includes(position))
      .map(({ cell, position }) => [String(this.headers[position] ?? "") || columnLetters(position), cell]);
  }

  address(row: number, column: string): string {
    return `Cell ${columnLetters(positionOf(this.place, column))}${row + 1} of the ${this.place.title} tab`;
  }

  grid(): Grid {
    if (this.asGrid) return this.asGrid;
    const columns = Object.keys(this.table.columns).filter((name) => this.hasColumn(name));
    return (this.asGrid = {
      columns,
      rows: this.filled(columns),
      cell: (row, name) => this.cell(row, name),
      address: (row, name) => this.address(row, name),
    });
  }

  fault(row: number, { column, wanted }: BadCell, conventions: Conventions): Fault {
    const cell = this.cell(row, column);
    const holds = cell === "" ? "is empty" : `holds “${shortened(String(cell), 40)}”`;
    const address = this.address(row, column);
    return {
      address,
      key: keyText(this.table.key.map((name) => String(this.cell(row, name)))),
      message: `${address} (${columnOf(this.table, column).header}) ${holds}, but should hold ${wanted}. Correct it there.`,
      valueIn: (name) => {
        const part = decode(this, row, [name], conventions);
        return part instanceof BadCell ? undefined : part[name];
      },
    };
  }
}

export class Snapshot implements Source, FirstRead {
  readonly library: LibrarySettings;
  readonly now: Moment;
  readonly today: Day;
  readonly user: string;
  private readonly decoded = new Map<Table | Skim<unknown>, Loaded>();
  private readonly groups = new Map<SettingGroup, unknown>();
  private readonly codes = new Map<readonly Cell[], Set<string>>();
  private readonly rowNumbers = new Map<Row, number>();

  constructor(
    readonly layout: Layout,
    private readonly tabs: ReadonlyMap<Table, TabCells>,
    { ports: { clock }, user }: CallContext,
  ) {
    this.user = user;
    this.library = this.settings(librarySettings);
    this.now = clock.now(this.library.zone);
    this.today = dayOfMoment(this.now);
  }

  settings<S>(group: SettingGroup<S>): S {
    if (!this.groups.has(group))
      this.groups.set(
        group,
        readSettings(group, (name) => this.valueIn(settings, name)),
      );
    return this.groups.get(group) as S;
  }

  /** A raw value from the Settings or System tab. It needs no settings, so it can be used to load them. */
  valueIn(table: Table, name: string): string {
    return String(this.cells(table, "value")[this.cells(table, "name").indexOf(name)] ?? "").trim();
  }

  cells(table: Table, column: string): readonly Cell[] {
    return this.tab(table).column(column);
  }

  hasColumn(table: Table, column: string): boolean {
    return this.tab(table).hasColumn(column);
  }

  rowsPassing(table: Table, columns: readonly string[], test: (row: never) => boolean): number[] {
    const tab = this.tab(table);
    return tab.filled(columns).filter((number) => {
      const row = decode(tab, number, columns, this.library);
      return !(row instanceof BadCell) && test(row as never);
    });
  }

  grid(table: Table): Grid {
    return this.tab(table).grid();
  }

  wasAsked(table: Table): boolean {
    return this.tabs.get(table)?.hasRows ?? false;
  }

  loaded(table: Table): Loaded {
    if (!this.wasAsked(table)) throw new Error(`No need asked for rows of ${table.name}`);
    return this.decodeOnce(table, table, Object.keys(table.columns), (tab) => tab.inFull());
  }

  skimmed(skim: Skim<unknown>): Loaded {
    return this.decodeOnce(skim, skim.table, skim.columns, (tab) => tab.filled(skim.columns));
  }

  holds(table: Table, column: string, code: string): boolean {
    const cells = this.cells(table, column);
    const codes =
      this.codes.get(cells) ?? new Set(unique(cells.slice(1)).map((cell) => codeKey(String(cell))));
    this.codes.set(cells, codes);
    return codes.has(codeKey(code));
  }

  seatOf(table: Table, row: unknown): Seat {
    const { number } = this.origin(table, row as Row);
    return { row: number, staffCells: this.tab(table).staffCells(number) };
  }

  staffPosition(table: Table, heading: string): number {
    return this.tab(table).staffPosition(heading);
  }

  /** Where a row that was loaded stands in its tab, and the key cells that it has there. */
  origin(table: Table, row: Row): { number: number; key: Cell[] } {
    const number = this.rowNumbers.get(row);
    if (number === undefined) throw new Error(`That row of ${table.name} was not loaded`);
    return { number, key: table.key.map((name) => this.tab(table).cell(number, name)) };
  }

  private tab(table: Table): TabCells {
    const tab = this.tabs.get(table);
    if (!tab) throw new Error(`No need asked for ${table.name}`);
    return tab;
  }

  private decodeOnce(
    asked: Table | Skim<unknown>,
    table: Table,
    columns: readonly string[],
    numbers: (tab: TabCells) => number[],
  ): Loaded {
    const known = this.decoded.get(asked);
    if (known) return known;
    const tab = this.tab(table);
    const loaded = { rows: [] as Row[], faults: [] as Fault[] };
    for (const number of numbers(tab)) {
      const row = decode(tab, number, columns, this.library);
      if (row instanceof BadCell) loaded.faults.push(tab.fault(number, row, this.library));
      else {
        loaded.rows.push(row);
        if (asked === table) this.rowNumbers.set(row, number);
      }
    }
    this.decoded.set(asked, loaded);
    return loaded;
  }
}

function decode(
  tab: TabCells,
  number: number,
  columns: readonly string[],
  conventions: Conventions,
): Row | BadCell {
  try {
    return readRow(tab.table, columns, (name) => tab.cell(number, name), conventions);
  } catch (error) {
    if (error instanceof BadCell) return error;
    throw error;
  }
}
