// Turns changes into one write. The lock keeps out other scripts but not people, who may sort a tab between
// our read and our write. To detect that, the write also returns (echoes) the keys of the rows that it
// touched.
import { groupBy, runsOf } from "../../values/lists";
import type { Amendment, Change } from "../changes";
import { changedColumns } from "../history";
import type { CellRange, Cell, Edit, Written } from "../ports";
import { columnOf, type Key, keyText, landmarksOf, readRow, type Row, type Table } from "../table";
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
  | { readonly is: "removal"; readonly spared: readonly Key[]; readonly lost: readonly Key[] }
  | { readonly is: "columns-moved" | "unknown" }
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
): Extract<Edit, { is: "set" }>[] {
  const names = new Map(columns.map((name) => [positionOf(place, name), name]));
  return runsOf([...names.keys()].sort((a, b) => a - b)).map(([first, last]) => ({
    is: "set",
    tabId: place.id,
    row,
    column: first,
    cells: Array.from({ length: last - first + 1 }, (_, offset) => valueOf(names.get(first + offset) ?? "")),
  }));
}

/** Updates run first but the echo is read last, so `afterwards` allows for the rows that come and go. */
function planUpdates(
  snapshot: Snapshot,
  table: Table,
  pairs: readonly (readonly [Row, Row])[],
  afterwards: (number: number) => number,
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
  const runs = runsOf(updates.map((update) => afterwards(update.number)));
  return {
    // A column at a time, so that the port can join the edits of neighbouring rows.
    edits: updates
      .flatMap(({ number, after, columns }) =>
        setCells(place, number, columns, (name) => written(table, after, name)),
      )
      .sort((a, b) => a.column - b.column || a.row - b.row),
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

function newCells(snapshot: Snapshot, { table, after, seat }: Change): (Written | undefined)[] {
  const cells: (Written | undefined)[] = [];
  for (const [name, position] of Object.entries(placeOf(snapshot.layout, table).at)) {
    const cell = written(table, after ?? {}, name);
    // Empty cells that staff may type in keep their text format, or a typed ISBN would become a number.
    const mayBeTypedIn = !table.guarded && !columnOf(table, name).guarded;
    if (cell.value !== "" || (mayBeTypedIn && cell.format?.type === "TEXT")) cells[position] = cell;
  }
  for (const [heading, value] of seat?.staffCells ?? []) {
    const position = snapshot.staffPosition(table, heading);
    if (position >= 0) cells[position] = { value };
  }
  return cells;
}

/**
 * Rows that are being put back go where they stood, if the tab still reaches that far. Returns them with their
 * places, top first, and the rest, which go at the end.
 */
function seated(
  snapshot: Snapshot,
  added: readonly Change[],
  removed: number,
): [[Change, number][], Change[]] {
  const rowOf = (change: Change): number => change.seat?.row ?? Infinity;
  const back = added.filter((change) => change.seat?.row).sort((a, b) => rowOf(a) - rowOf(b));
  const [first] = back;
  const length = first ? snapshot.cells(first.table, landmarksOf(first.table)[0] ?? "").length - removed : 0;
  const within = back.filter((change, index) => rowOf(change) < length + index);
  return [
    within.map((change) => [change, rowOf(change)]),
    [...back.slice(within.length), ...added.filter((change) => !change.seat?.row)],
  ];
}

/** The cells that tell each row from the others. If the work did not ask for them, they are read now. */
function landmarkCells({ ports }: CallContext, snapshot: Snapshot, table: Table): Cell[][] {
  const [names, place] = [landmarksOf(table), placeOf(snapshot.layout, table)];
  const columns = names.every((name) => snapshot.hasColumn(table, name))
    ? names.map((name) => snapshot.cells(table, name))
    : ports.sheets
        .read(
          names.map((name) => ({
            tab: place.title,
            columns: [positionOf(place, name), positionOf(place, name)],
          })),
          "columns",
        )
        .map(([cells = []]) => cells);
  return (columns[0] ?? []).map((_, row) => columns.map((cells) => cells[row] ?? ""));
}

/** Removed rows cannot be echoed, so the key columns are, and are compared with those read earlier. */
function planRemovals(
  context: CallContext,
  snapshot: Snapshot,
  table: Table,
  numbers: readonly number[],
): Plan {
  if (numbers.length === 0) return { edits: [], echo: [], conflicts: () => [] };
  const place = placeOf(snapshot.layout, table);
  const positions = landmarksOf(table).map((name) => positionOf(place, name));
  const left = Math.min(...positions);
  const keys = landmarkCells(context, snapshot, table).map((cells) => cells.map(String));
  const gone = new Set(numbers);
  const staying = keys.filter(([first], row) => row > 0 && first && !gone.has(row));
  return {
    edits: runsOf(numbers)
      .reverse()
      .map((rows) => ({ is: "remove", tabId: place.id, rows })),
    echo: [{ tab: place.title, columns: [left, Math.max(...positions)] }],
    conflicts([rows = []]) {
      const found = groupBy(rows, (cells) => keyText(positions.map((at) => String(cells[at - left] ?? ""))));
      const lost = staying.filter((key) => !found.get(keyText(key))?.pop());
      if (table.key.length === 0) return lost.length > 0 ? [{ is: "unknown", table }] : [];
      const spared = keys.filter((key, row) => gone.has(row) && found.get(keyText(key))?.length);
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
        : [{ is: "unknown", table }],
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
  const added = changes.filter(({ before, after }) => !before && after);
  const gone = changes
    .flatMap(({ before, after }) => (before && !after ? [snapshot.origin(table, before).number] : []))
    .sort((a, b) => a - b);
  const [inserted, appended] = seated(snapshot, added, gone.length);
  const afterwards = (number: number): number =>
    inserted.reduce(
      (moved, [, row]) => (row <= moved ? moved + 1 : moved),
      number - gone.filter((one) => one < number).length,
    );
  const tabId = placeOf(snapshot.layout, table).id;
  const rows = appended.map((change) => newCells(snapshot, change));
  const additions: Edit[] = [
    ...inserted.map(([change, row]): Edit => ({
      is: "insert",
      tabId,
      row,
      cells: newCells(snapshot, change),
    })),
    ...(rows.length > 0 ? [{ is: "append", tabId, rows } as const] : []),
  ];
  const plans = [
    planUpdates(snapshot, table, updated, afterwards),
    planRemovals(context, snapshot, table, gone),
    { edits: additions, echo: [], conflicts: () => [] },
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
