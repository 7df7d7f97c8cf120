// Makes the tabs and columns that are missing. What is there, and whatever staff have added, is left alone.
import { total } from "../../values/lists";
import type { Column } from "../columns";
import type { Cell, ColumnLook, Shaping, Tab } from "../ports";
import { positionsOf, rememberedLayout, tabOf } from "../storage/layout";
import { system } from "../system";
import type { Table } from "../table";
import type { CallContext } from "../call-context";
import { cellsOfTabs } from "../upkeep/room";
import { demandRoomForColumns } from "./room-to-update";

export type StartPage = Extract<Shaping, { is: "write-page" }>["lines"];

const START = { id: 7100, title: "Start" };

function lookOf(column: Column<unknown>, position: number, table: Table): ColumnLook {
  const { header, note, format, choices, colours, width = 120, hidden = false, wrapped = false } = column;
  return {
    position,
    header,
    note,
    format,
    choices,
    colours,
    width,
    hidden,
    wrapped,
    guarded: !table.guarded && (column.guarded ?? false),
  };
}

function formatTab(table: Table, tabId: number, isEmpty: boolean): Shaping {
  return {
    is: "format-tab",
    tabId,
    frozenColumns: table.frozenColumns ?? 0,
    hidden: table.hidden ?? (isEmpty && table.hiddenUntilUsed === true),
    guarded: table.guarded ?? false,
  };
}

function newTab(table: Table, index: number): Shaping[] {
  const columns = Object.values(table.columns);
  return [
    { is: "add-tab", tabId: table.id, title: table.name, index, columnCount: columns.length },
    formatTab(table, table.id, true),
    ...columns.map((column, position): Shaping => ({
      is: "format-column",
      tabId: table.id,
      column: lookOf(column, position, table),
    })),
  ];
}

/** Adds missing columns after the tab's last column, since a column with no heading may hold staff notes. */
function repairedTab(table: Table, tab: Tab, headers: readonly Cell[]): Shaping[] {
  let edge = tab.columnCount;
  const looks = Object.values(table.columns).flatMap((column) => {
    const [position] = positionsOf(column.header, headers);
    if (position === undefined) return [lookOf(column, edge++, table)];
    return tab.isFormatted ? [] : [lookOf(column, position, table)];
  });
  const widening: Shaping[] =
    edge > tab.columnCount ? [{ is: "widen", tabId: tab.id, by: edge - tab.columnCount }] : [];
  return [
    ...widening,
    ...(tab.isFormatted ? [] : [formatTab(table, tab.id, false)]),
    ...looks.map((column): Shaping => ({ is: "format-column", tabId: tab.id, column })),
  ];
}

function startTab(tabs: readonly Tab[], lines?: StartPage): Shaping[] {
  if (
    !lines ||
    tabs.some((tab) => tab.id === START.id || tab.title.toLowerCase() === START.title.toLowerCase())
  )
    return [];
  return [
    { is: "add-tab", tabId: START.id, title: START.title, index: 0, columnCount: 1 },
    { is: "write-page", tabId: START.id, lines },
  ];
}

/** Removes the empty tab that a new workbook comes with. */
function blankFirstTab(context: CallContext, tabs: readonly Tab[]): Shaping[] {
  const [only, second] = tabs;
  if (!only || second || context.tables.some((table) => tabOf(table, tabs, null))) return [];
  const [cells = []] = context.ports.sheets.read([{ tab: only.title }], "rows");
  return cells.length === 0 && only.id !== START.id ? [{ is: "remove-tab", tabId: only.id }] : [];
}

/** The workbook's format version, or 0. Column positions are not known yet, so the whole row is searched. */
export function storedFormatVersion(context: CallContext, tabs: readonly Tab[]): number {
  const tab = tabOf(system, tabs, rememberedLayout(context));
  const [rows = []] = tab ? context.ports.sheets.read([{ tab: tab.title }], "rows") : [];
  return Number(
    rows.find((row) => row.includes("formatVersion"))?.find((cell) => /^\d+$/.test(String(cell))) ?? 0,
  );
}

function cellsAdded(tabs: readonly Tab[], change: Shaping): number {
  return change.is === "widen" ? change.by * (tabs.find(({ id }) => id === change.tabId)?.rowCount ?? 0) : 0;
}

export function shapeTabs(
  context: CallContext,
  tabs: readonly Tab[],
  startPage?: StartPage,
  isUpdate = false,
): void {
  const { sheets } = context.ports;
  const known = rememberedLayout(context);
  const found = context.tables.map((table) => tabOf(table, tabs, known));
  const present = tabs.filter((tab) => found.includes(tab));
  const headers =
    present.length > 0
      ? sheets.read(
          present.map((tab) => ({ tab: tab.title, rows: [0, 0] })),
          "rows",
        )
      : [];
  const start = startTab(tabs, startPage);
  let count = tabs.length + (start.length > 0 ? 1 : 0);
  const changes = context.tables.flatMap((table, index) => {
    const tab = found[index];
    return tab ? repairedTab(table, tab, headers[present.indexOf(tab)]?.[0] ?? []) : newTab(table, count++);
  });
  const added = total(changes.map((change) => cellsAdded(tabs, change)));
  if (isUpdate && added > 0) demandRoomForColumns(cellsOfTabs(tabs), added);
  const all = [...start, ...changes, ...blankFirstTab(context, tabs)];
  if (all.length > 0) sheets.shape(all);
}
