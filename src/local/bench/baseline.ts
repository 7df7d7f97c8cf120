// A baseline written the usual Apps Script way: read each tab whole, and write row by row. It runs on the
// same stand-in, reading the tabs that Shelfward read and writing as many rows as Shelfward wrote.
import { submissions } from "../../engine/system";
import { scriptFrom } from "../built-script";
import { newTab } from "../google/sheets/tab";
import { StandIn } from "../google/stand-in";
import { LIBRARIAN, type PracticeCopy } from "../practice-copy";

const SCRATCH = 1;

const CODE = `function usualWay(id, tabs, widths) {
  for (const tab of tabs) Sheets.Spreadsheets.Values.batchGet(id, { ranges: [tab], valueRenderOption: "UNFORMATTED_VALUE" });
  for (const width of widths) {
    const values = Array(width).fill({ userEnteredValue: { stringValue: "x" } });
    const start = { sheetId: ${SCRATCH}, rowIndex: 0, columnIndex: 0 };
    Sheets.Spreadsheets.batchUpdate({ requests: [{ updateCells: { start, rows: [{ values }], fields: "userEnteredValue" } }] }, id);
  }
}`;

type Request = gapi.client.sheets.Request;

/** Records the tabs read and the rows written, except Submissions, which a plain script would not need. */
export class Touched {
  private readonly tabs = new Set<string>();
  /** The width of each row written, by where it is. */
  private readonly rows = new Map<string, number>();

  constructor(private readonly copy: PracticeCopy) {
    const { hooks, state } = copy.google;
    const always = { times: Infinity };
    hooks.before(
      "Sheets.Spreadsheets.Values.batchGet",
      ([id, options]) => {
        const { ranges } = options as { ranges: string[] };
        for (const range of id === state.workbookId ? ranges : [])
          if (!range.endsWith("!1:1") && !range.includes(submissions.name))
            this.tabs.add(range.replace(/![^']*$/, ""));
      },
      always,
    );
    hooks.before(
      "Sheets.Spreadsheets.batchUpdate",
      ([body, id]) => {
        if (id === state.workbookId)
          for (const request of (body as { requests: Request[] }).requests) this.note(request);
      },
      always,
    );
  }

  /** The baseline script's modelled time. Infinity if it would pass Google's six-minute limit. */
  baselineMs(): number {
    const manifest = JSON.stringify(this.copy.google.script.manifest);
    const google = new StandIn(scriptFrom((name) => (name === "Code.js" ? CODE : manifest)));
    const { state } = this.copy.google;
    google.state = { ...state, tabs: [...state.tabs, newTab(SCRATCH, "Scratch", 1, 200)] };
    // The usual way goes through SpreadsheetApp, which has no limit of calls a minute.
    google.hooks.before("*", () => google.recentCalls.clear(), { times: Infinity });
    try {
      google.run(LIBRARIAN, "usualWay", [state.workbookId, [...this.tabs], [...this.rows.values()]]);
      return google.last.usage.modelledMs;
    } catch (error) {
      if (google.last.ended?.message.includes("maximum execution time")) return Infinity;
      throw error;
    }
  }

  private note({ updateCells, appendCells, deleteDimension }: Request): void {
    const id = updateCells?.start?.sheetId ?? appendCells?.sheetId ?? deleteDimension?.range?.sheetId;
    const width = this.copy.google.state.tabs.find((tab) => tab.id === id)?.columns.length;
    if (width === undefined || id === submissions.id) return;
    if (updateCells) this.rows.set(`${id} ${updateCells.start?.rowIndex}`, width);
    const { startIndex = 0, endIndex = appendCells?.rows?.length ?? 0 } = deleteDimension?.range ?? {};
    for (let row = startIndex; row < endIndex; row++)
      this.rows.set(String(this.rows.size), appendCells ? width : 1);
  }
}
