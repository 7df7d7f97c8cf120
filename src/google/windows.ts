// The menu, the sidebar and the dialogs.
import type { Screen, Windows } from "../engine/ports";

/** Each screen's HTML page and dialog size. Only the import page has the file readers and writers. */
const DIALOGS: Readonly<Record<Screen, { page: string; width: number; height: number }>> = {
  "set-up": { page: "sidebar", width: 480, height: 600 },
  form: { page: "sidebar", width: 860, height: 620 },
  print: { page: "sidebar", width: 1000, height: 640 },
  dashboard: { page: "sidebar", width: 1000, height: 640 },
  installation: { page: "sidebar", width: 760, height: 600 },
  import: { page: "import", width: 1000, height: 640 },
  export: { page: "import", width: 560, height: 360 },
};

/** Serves an HTML file as it is, never as a template. The start data is passed in an appended attribute. */
function page(
  name: string,
  screen: Screen | "sidebar" | "requester",
  start: unknown,
): GoogleAppsScript.HTML.HtmlOutput {
  const attribute = encodeURIComponent(JSON.stringify({ screen, start }));
  return HtmlService.createHtmlOutputFromFile(name).append(
    `<div id="start" hidden data-start="${attribute}"></div>`,
  );
}

export function showSidebar(start: unknown): void {
  SpreadsheetApp.getUi().showSidebar(page("sidebar", "sidebar", start).setTitle("Shelfward"));
}

/** The HTML holds no library data. The page fetches that afterwards, and the visitor is identified then. */
export function requesterPage(key: string): GoogleAppsScript.HTML.HtmlOutput {
  return page("requester", "requester", { key })
    .setTitle("The library")
    .addMetaTag("viewport", "width=device-width, initial-scale=1");
}

/** Each item is a label and the name of a top-level function. Null is a line between groups. */
export function addMenu(items: readonly (readonly [label: string, entryPoint: string] | null)[]): void {
  const menu = SpreadsheetApp.getUi().createMenu("Shelfward");
  for (const item of items) {
    if (item) menu.addItem(...item);
    else menu.addSeparator();
  }
  menu.addToUi();
}

export const googleWindows: Windows = {
  openDialog(screen, title, start) {
    const { page: name, width, height } = DIALOGS[screen];
    SpreadsheetApp.getUi().showModalDialog(
      page(name, screen, start).setWidth(width).setHeight(height),
      title,
    );
  },
  selection(most) {
    const sheet = SpreadsheetApp.getActiveSheet();
    const rows = new Set<number>();
    for (const range of sheet.getActiveRangeList()?.getRanges() ?? []) {
      const [first, count] = [range.getRow(), range.getNumRows()];
      for (let row = first; row < first + count && rows.size <= most; row++) rows.add(row);
    }
    // A selection dragged over a filtered tab takes in the rows that the filter hides.
    const filtered = rows.size > 1 && rows.size <= most && sheet.getFilter() !== null;
    const seen = [...rows].filter((row) => !filtered || !sheet.isRowHiddenByFilter(row));
    return { tabId: sheet.getSheetId(), rows: seen.map((row) => row - 1) };
  },
};
