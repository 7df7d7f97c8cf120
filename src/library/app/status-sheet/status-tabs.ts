// The status sheet's two tabs: the list, and a few words for whoever opens it.
import { RangeGone, type Cell, type Shaping, type Sheets } from "../../../engine/ports";
import { sameCode } from "../../../values/text";
import { HOW_TO_FILTER, statusColumns } from "./status-columns";

export const LIST = { id: 7001, title: "Requests" };
const HELP = { id: 7002, title: "How to find yours" };

function helpTab(): Shaping[] {
  const lines = [
    { text: "Where is my book?", style: "title" as const },
    {
      text: "The Requests tab lists the books that the library has been asked to buy. It keeps itself up to date.",
    },
    { text: HOW_TO_FILTER },
    { text: "Scroll to the right for the date on which each step was taken." },
    { text: "Personal purchases are never listed, and finished requests leave the list in time." },
  ];
  return [
    { is: "add-tab", tabId: HELP.id, title: HELP.title, index: 0, columnCount: 1 },
    { is: "write-page", tabId: HELP.id, lines },
  ];
}

function listTab(): Shaping[] {
  const [columns, tabId] = [Object.values(statusColumns()), LIST.id];
  return [
    { is: "add-tab", tabId, title: LIST.title, index: 0, columnCount: columns.length },
    { is: "format-tab", tabId, frozenColumns: 2, hidden: false, guarded: true },
    ...columns.map(({ column }, position): Shaping => {
      const { header, note, format, colours, width = 120, wrapped = false } = column;
      const look = { position, header, note, format, colours, width, wrapped, hidden: false, guarded: false };
      return { is: "format-column", tabId, column: look };
    }),
  ];
}

/** Makes an empty list, in place of the old one or of the blank tab that a new workbook comes with. */
function startAfresh(sheets: Sheets): void {
  const tabs = sheets.tabs();
  const like = (ours: typeof LIST): typeof tabs =>
    tabs.filter(({ id, title }) => id === ours.id || sameCode(title, ours.title));
  const hasHelp = like(HELP).length > 0;
  const old = tabs.length === 1 && !hasHelp ? tabs : like(LIST);
  sheets.shape([
    ...(hasHelp ? [] : helpTab()),
    ...old.map(({ id }): Shaping => ({ is: "remove-tab", tabId: id })),
    ...listTab(),
  ]);
}

/** The headings, then the rows. Nothing if the tab has gone. */
export function readList(sheets: Sheets): Cell[][] {
  try {
    return sheets.read([{ tab: LIST.title }], "rows")[0] ?? [];
  } catch (error) {
    if (error instanceof RangeGone) return [];
    throw error;
  }
}

/** Returns the list's rows. If its columns have been altered, rebuilds it empty: the list is only a copy. */
export function ensureList(sheets: Sheets): Cell[][] {
  const [headings = [], ...rows] = readList(sheets);
  const ours = Object.values(statusColumns()).map(({ column }) => column.header);
  if (headings.join("\t") === ours.join("\t")) return rows;
  startAfresh(sheets);
  return [];
}
