// Turns changes into one write. The lock keeps out other scripts but not people, who may sort a tab between
// our read and our write. To detect that, the write also returns (echoes) the keys of the rows that it
// touched.
import { groupBy, runsOf, unique } from "../../values/lists";
import { codeKey } from "../../values/text";
import type { Amendment, Change } from "../draft";
import { changedColumns } from "../history";
import type { CellRange, Cell, Edit, Written } from "../ports";
import { columnOf, keyOf, readRow, type Row, type Table } from "../table";
import type { CallContext } from "../call-context";
import { type Place, placeFrom, placeOf, positionOf } from "./layout";
import type { Snapshot } from "./snapshot";

/** A write that did not land where it was meant to. */
export type WriteConflict = { readonly table: Table } & (
  | {
      readonly is: "set";
      readonly meant: Row;
      readonly columns: readonly string[];
      readonly row: number;
      readonly hit: readonly Cell[];
    }
  | { readonly is: "removal"; readonly spared: readonly string[]; readonly lost: readonly string[] }
  | { readonly is: "columns-moved" | "amendment" }
);

/** Edits, the ranges to read back with the write, and a check of those ranges for misplaced edits. */
export interface Plan {
  readonly edits: readonly Edit[];
  readonly echo: readonly CellRange[];
  readonly conflicts: (echoed: readonly Cell[][][]) => WriteConflict[];
}

function written(table: Table, row: Row, name: string): Written {
  return columnOf(table, name).write(row[name]);
}

/** Sets some columns of one row, leaving alone the cells between them. */
export function setCells(
  place: Place,
  row: number,
  columns: readonly string[],
  valueOf: (name: string) => Written,
): Edit[] {
  const names = new Map(columns.map((name) => [positionOf(place, name), name]));
  return runsOf([...names.keys()].sort((a, b) => a - b)).map(([first, last]) => ({
    is: "set",
    tabId: place.id,
    row,
    column: first,
    cells: Array.from({ length: last - first + 1 }, (_, offset) => valueOf(names.get(first + offset) ?? "")),
  }));
}

/** Updates run before removals but the echo is read after both, so its row numbers allow for removed rows. */
function planUpdates(
  snapshot: Snapshot,
  table: Table,
  pairs: readonly (readonly [Row, Row])[],
  removed: readonly Row[],
): Plan {
  const place = placeOf(snapshot.layout, table);
  const updates = pairs
    .map(([before, after]) => ({
      ...snapshot.origin(table, before),
      after,
      columns: changedColumns(table, before, after),
    }))
    .filter(({ columns }) => columns.length > 0)
    .sort((a, b) => a.number - b.number);
  const keyPositions = table.key.map((name) => positionOf(place, name));
  const [left, right] = [Math.min(...keyPositions), Math.max(...keyPositions)];
  const gone = removed.map((row) => snapshot.origin(table, row).number);
  const afterwards = (number: number): number => number - gone.filter((one) => one < number).length;
  const runs = runsOf(updates.map((update) => afterwards(update.number)));
  return {
    edits: updates.flatMap(({ number, after, columns }) =>
      setCells(place, number, columns, (name) => written(table, after, name)),
    ),
    echo: runs.map((rows) => ({ tab: place.title, rows, columns: [left, right] })),
    conflicts(echoed) {
      const rows = runs.flatMap(([first, last], index) =>
        Array.from({ length: last - first + 1 }, (_, offset) => echoed[index]?.[offset] ?? []),
      );
      return updates.flatMap(({ number, key, after, columns }, index) => {
        const hit = keyPositions.map((position) => rows[index]?.[position - left] ?? "");
        return hit.every((cell, part) => cell === key[part])
          ? []
          : [{ is: "set", table, meant: after, columns, row: afterwards(number), hit }];
      });
    },
  };
}

function planAdditions(snapshot: Snapshot, table: Table, added: readonly Row[]): Plan {
  const place = placeOf(snapshot.layout, table);
  const rows = added.map((row) => {
    const cells: (Written | undefined)[] = [];
    for (const [name, position] of Object.entries(place.at)) {
      const cell = written(table, row, name);
      // Empty cells that staff may type in keep their text format, or a typed ISBN would become a number.
      const mayBeTypedIn = !table.guarded && !columnOf(table, name).guarded;
      if (cell.value !== "" || (mayBeTypedIn && cell.format?.type === "TEXT")) cells[position] = cell;
    }
    return cells;
  });
  return {
    edits: rows.length > 0 ? [{ is: "append", tabId: place.id, rows }] : [],
    echo: [],
    conflicts: () => [],
  };
}

/** A table's first key column. If the work did not ask for it, it is read now. */
function keyCells({ ports }: CallContext, snapshot: Snapshot, table: Table): readonly Cell[] {
  const [name = ""] = table.key;
  if (snapshot.hasColumn(table, name)) return snapshot.cells(table, name);
  const place = placeOf(snapshot.layout, table);
  const position = positionOf(place, name);
  return ports.sheets.read([{ tab: place.title, columns: [position, position] }], "columns")[0]?.[0] ?? [];
}

/** Removed rows cannot be echoed, so the whole key column is, and is compared with the one read earlier. */
function planRemovals(context: CallContext, snapshot: Snapshot, table: Table, removed: readonly Row[]): Plan {
  if (removed.length === 0) return { edits: [], echo: [], conflicts: () => [] };
  const place = placeOf(snapshot.layout, table);
  const [keyName = ""] = table.key;
  const position = positionOf(place, keyName);
  const numbers = removed.map((row) => snapshot.origin(table, row).number).sort((a, b) => a - b);
  const meant = new Set(removed.flatMap((row) => keyOf(table, row)).map(codeKey));
  const before = unique(keyCells(context, snapshot, table).slice(1).map(String)).filter(Boolean);
  return {
    edits: runsOf(numbers)
      .reverse()
      .map((rows) => ({ is: "remove", tabId: place.id, rows })),
    echo: [{ tab: place.title, columns: [position, position] }],
    conflicts([rows = []]) {
      const left = new Set(rows.map(([cell]) => codeKey(String(cell ?? ""))));
      const spared = [...meant].filter((key) => left.has(key));
      const lost = before.filter((key) => !left.has(codeKey(key)) && !meant.has(codeKey(key)));
      return spared.length + lost.length > 0 ? [{ is: "removal", table, spared, lost }] : [];
    },
  };
}

/** An amended row may have no key, so its title is also compared to check that the right row was written. */
export function planAmendment(snapshot: Snapshot, { table, row, after }: Amendment): Plan {
  if (row === undefined || !after) return { edits: [], echo: [], conflicts: () => [] };
  const [place, grid] = [placeOf(snapshot.layout, table), snapshot.grid(table)];
  const names = Object.keys(after);
  const meant = readRow(table, names, (name) => after[name] ?? grid.cell(row, name), snapshot.library);
  const changed = names.filter((name) => written(table, meant, name).value !== grid.cell(row, name));
  const witnesses = grid.columns.filter(
    (name) => (table.key.includes(name) || name === "title") && !changed.includes(name),
  );
  return {
    edits: setCells(place, row, changed, (name) => written(table, meant, name)),
    echo: [{ tab: place.title, rows: [row, row] }],
    conflicts: ([[cells = []] = []]) =>
      witnesses.every((name) => (cells[positionOf(place, name)] ?? "") === grid.cell(row, name))
        ? []
        : [{ is: "amendment", table }],
  };
}

function planHeaderCheck(snapshot: Snapshot, table: Table): Plan {
  const place = placeOf(snapshot.layout, table);
  const moved = (headers: readonly Cell[]): boolean =>
    JSON.stringify(placeFrom(table, place, headers)) !== JSON.stringify(place);
  return {
    edits: [],
    echo: [{ tab: place.title, rows: [0, 0] }],
    conflicts: ([rows]) => (moved(rows?.[0] ?? []) ? [{ is: "columns-moved", table }] : []),
  };
}

function plansFor(
  context: CallContext,
  snapshot: Snapshot,
  table: Table,
  changes: readonly Change[],
): Plan[] {
  const updated = changes.flatMap(({ before, after }) => (before && after ? [[before, after] as const] : []));
  const added = changes.flatMap(({ before, after }) => (!before && after ? [after] : []));
  const removed = changes.flatMap(({ before, after }) => (before && !after ? [before] : []));
  const plans = [
    planUpdates(snapshot, table, updated, removed),
    planAdditions(snapshot, table, added),
    planRemovals(context, snapshot, table, removed),
  ];
  return plans.some((plan) => plan.edits.length > 0) ? [...plans, planHeaderCheck(snapshot, table)] : [];
}

/** Writes the changes and any `extra` plans in one call. Returns the conflicts: nearly always none. */
export function save(
  context: CallContext,
  snapshot: Snapshot,
  changes: readonly Change[],
  extra: readonly Plan[] = [],
): WriteConflict[] {
  const byTable = [...groupBy(changes, (change) => change.table)];
  const plans = [...extra, ...byTable.flatMap(([table, its]) => plansFor(context, snapshot, table, its))];
  const edits = plans.flatMap((plan) => plan.edits);
  if (edits.length === 0) return [];
  const echoed = context.ports.sheets.write(
    edits,
    plans.flatMap((plan) => plan.echo),
  );
  return plans.flatMap((plan) => plan.conflicts(echoed.splice(0, plan.echo.length)));
}
