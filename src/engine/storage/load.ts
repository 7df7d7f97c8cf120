// Meets a list of needs in two calls to the workbook.
import { groupBy, runsOf, unique } from "../../values/lists";
import { type Need, whole } from "../needs";
import { type CellRange, RangeGone, type Cell, type Span } from "../ports";
import { Records } from "../records";
import { refuse } from "../refusal";
import { settings } from "../settings";
import { FORMAT_VERSION, system } from "../system";
import { columnOf, type Table } from "../table";
import type { CallContext } from "../call-context";
import {
  discoverLayout,
  isWhole,
  type Layout,
  NeedsSetUp,
  placeFrom,
  placeOf,
  positionOf,
  rememberedLayout,
  rememberLayout,
} from "./layout";
import { Snapshot, TabCells } from "./snapshot";

/** A read's ranges go in its URL, whose length is limited. Above this many, nearby ranges are merged. */
const MOST_RANGES = 90;
const TRIES = 4;

function withPrerequisites(needs: readonly Need[]): Need[] {
  return needs.flatMap((need) => [need, ...withPrerequisites(need.after ?? [])]);
}

function rangesFor(layout: Layout, table: Table, needs: readonly Need[]): CellRange[] {
  const place = placeOf(layout, table);
  if (needs.some((need) => need.columns === "all")) return [{ tab: place.title }];
  const names = needs
    .flatMap((need) => need.columns)
    .flatMap((name) => [name, columnOf(table, name).currencyIn ?? name]);
  const positions = unique(names.map((name) => positionOf(place, name))).sort((a, b) => a - b);
  return runsOf(positions).map((columns) => ({ tab: place.title, columns }));
}

/** Reads the headers and the needed columns. If columns have moved, caches the layout and returns null. */
function firstCall(
  context: CallContext,
  layout: Layout,
  needs: ReadonlyMap<Table, Need[]>,
): Map<Table, TabCells> | null {
  const placed = context.tables.flatMap((table) => {
    const place = layout[table.name];
    return place ? [{ table, place }] : [];
  });
  const wanted = [...needs].flatMap(([table, its]) =>
    rangesFor(layout, table, its).map((range) => ({ table, range })),
  );
  const headerRanges = placed.map(({ place }): CellRange => ({ tab: place.title, rows: [0, 0] }));
  const answers = context.ports.sheets.read(
    [...headerRanges, ...wanted.map(({ range }) => range)],
    "columns",
  );

  const headers = (table: Table): Cell[] =>
    (answers[placed.findIndex((one) => one.table === table)] ?? []).map(([cell]) => cell ?? "");
  const seen = Object.fromEntries(
    placed.map(({ table, place }) => [table.name, placeFrom(table, place, headers(table))]),
  );
  if (JSON.stringify(seen) !== JSON.stringify(layout)) {
    rememberLayout(context, seen);
    return null;
  }
  const tabs = new Map(
    [...needs].map(([table, its]) => [
      table,
      new TabCells(table, placeOf(layout, table), headers(table), its),
    ]),
  );
  wanted.forEach(({ table, range }, index) =>
    tabs.get(table)?.takeColumns(range.columns?.[0] ?? 0, answers[placed.length + index] ?? []),
  );
  return tabs;
}

interface Wanted {
  readonly tab: TabCells;
  readonly span: Span;
}

/** Merges the closest row ranges within each tab, until at most `MOST_RANGES` are left in all. */
function fewEnough(runs: readonly Wanted[]): Wanted[] {
  const gaps = runs.map(({ tab, span }, index) => {
    const before = runs[index - 1];
    return { index, size: before?.tab === tab ? span[0] - before.span[1] : Number.MAX_SAFE_INTEGER };
  });
  const widest = gaps.sort((a, b) => b.size - a.size).slice(0, MOST_RANGES);
  const starts = new Set(widest.map((gap) => gap.index));
  const joined: Wanted[] = [];
  runs.forEach(({ tab, span }, index) => {
    const open = starts.has(index) ? undefined : joined.pop();
    joined.push({ tab, span: [open?.span[0] ?? span[0], span[1]] });
  });
  return joined;
}

/** Reads the picked rows. Returns false if they have moved or changed since the first call. */
function secondCall(context: CallContext, snapshot: Snapshot, tabs: readonly TabCells[]): boolean {
  const wanted = fewEnough(
    tabs.flatMap((tab) => runsOf(tab.pickRows(snapshot)).map((span) => ({ tab, span }))),
  );
  if (wanted.length === 0) return true;
  const answers = context.ports.sheets.read(
    wanted.map(({ tab, span }) => ({ tab: tab.place.title, rows: span })),
    "rows",
  );
  return wanted.every(({ tab, span }, index) => tab.takeRows(span, answers[index] ?? []));
}

function tryLoad(context: CallContext, layout: Layout, needs: ReadonlyMap<Table, Need[]>): Snapshot | null {
  const tabs = firstCall(context, layout, needs);
  if (!tabs) return null;
  const snapshot = new Snapshot(layout, tabs, context.ports.clock);
  return secondCall(context, snapshot, [...tabs.values()]) ? snapshot : null;
}

/** Like `load`, but without checking the format version or whether the workbook is a copy. For set-up. */
export function loadUnchecked(context: CallContext, needs: readonly Need[]): Snapshot {
  const byTable = groupBy(
    withPrerequisites([whole(settings), whole(system), ...needs]),
    (need) => need.table,
  );
  for (let tried = 0, lost = false; tried < TRIES; tried++) {
    const known = lost ? null : rememberedLayout(context);
    // A tab or column that was missing last time may have been put back since.
    const layout =
      known && context.tables.every((table) => isWhole(known, table)) ? known : discoverLayout(context);
    try {
      const snapshot = tryLoad(context, layout, byTable);
      if (snapshot) return snapshot;
      lost = false;
    } catch (error) {
      if (!(error instanceof RangeGone)) throw error;
      lost = true;
    }
  }
  return refuse("Somebody is rearranging the workbook. Nothing was changed. Try again in a moment.");
}

export function refuseIfNewer(version: number): void {
  if (version > FORMAT_VERSION)
    refuse("This workbook was last set up by a newer Shelfward. Update the script before using it.");
}

export function load(context: CallContext, needs: readonly Need[]): Snapshot {
  const snapshot = loadUnchecked(context, needs);
  const version = Number(snapshot.valueIn(system, "formatVersion"));
  refuseIfNewer(version);
  if (version !== FORMAT_VERSION) throw new NeedsSetUp("This workbook's set-up is not finished.");
  // A copy's cells still name the original's folders and templates, and its letters may already have gone.
  if (snapshot.valueIn(system, "workbookId") !== context.ports.sheets.id()) {
    throw new NeedsSetUp("This workbook is a copy, and needs letter templates and a morning run of its own.");
  }
  return snapshot;
}

/** Reads without the lock, for work that changes nothing. */
export function read(context: CallContext, needs: readonly Need[]): Records {
  return new Records(load(context, needs));
}
