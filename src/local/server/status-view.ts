// The status sheet as a requester sees it: any of its tabs, with a filter that affects nobody else.
import { fileIdIn } from "../../engine/letters/tables";
import { groupBy } from "../../values/lists";
import { filledRows, type Tab } from "../google/sheets/tab";
import type { PracticeCopy } from "../practice-copy";
import { granted } from "../set-up-copy";
import { type GridView, gridView } from "./grid-view";

export type Filter = Readonly<Record<string, string>>;

const FILTERED_BY = ["Requester", "Section"];

export interface StatusView {
  readonly name: string;
  readonly tabs: readonly { readonly id: number; readonly title: string }[];
  readonly grid: GridView;
  /** The values that each column can be filtered by. Only the list tab has filters. */
  readonly choices: readonly { readonly heading: string; readonly values: readonly string[] }[];
  readonly shown: number;
  readonly all: number;
}

function tabView(tab: Tab, filter: Filter, page: number): Omit<StatusView, "name" | "tabs"> {
  const [headings = []] = tab.rows;
  const under = (heading: string, row: number): string =>
    String(tab.rows[row]?.[headings.indexOf(heading)] ?? "");
  const all = [...new Array<undefined>(filledRows(tab)).keys()].slice(tab.frozenRows);
  const offered = FILTERED_BY.filter((heading) => headings.includes(heading));
  const shown = all.filter((row) => offered.every((one) => !filter[one] || under(one, row) === filter[one]));
  const choices = offered.map((heading) => ({
    heading,
    values: [...groupBy(all, (row) => under(heading, row)).keys()]
      .filter(Boolean)
      .sort((a, b) => a.localeCompare(b)),
  }));
  const grid = gridView(tab, page, shown.length < all.length ? shown : undefined);
  return { grid, choices, shown: shown.length, all: all.length };
}

/** Triggers never fire by themselves here, so viewing the sheet first fires the one that updates it. */
export function statusView(
  copy: PracticeCopy,
  { tabId, filter, page }: { tabId?: number; filter: Filter; page: number },
): StatusView | null {
  const id = fileIdIn(granted(copy.call("statusSheet", {})).url);
  const file = copy.drive.files("spreadsheet").find((one) => one.id === id);
  if (!file) return null;
  copy.fire("runOutbox");
  const tabs = copy.google.state.others.find(({ workbookId }) => workbookId === file.id)?.tabs ?? [];
  const open = tabs.find(({ id }) => id === tabId) ?? tabs[0];
  if (!open) return null;
  return {
    name: file.name,
    tabs: tabs.map(({ id, title }) => ({ id, title })),
    ...tabView(open, filter, page),
  };
}
