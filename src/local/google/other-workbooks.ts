// The workbooks that the script has made, and who may read and write them.
import { drawOn } from "./allowances";
import { addressOf, createItem, mayView } from "./drive";
import { ApiError } from "./errors";
import type { Execution } from "./execution";
import { method, Service } from "./service";
import { newTab } from "./sheets/tab";
import type { WorkbookState } from "./state";

/** A guess, like the other timings of Drive. */
const CREATE_MS = 1500;

/** It lands at the top of the user's Drive, shared with nobody. */
export function createWorkbook(run: Execution, name: string): Service {
  run.needs("spreadsheets", "SpreadsheetApp.create");
  run.spend(CREATE_MS);
  drawOn(run, "spreadsheets create");
  const item = createItem(run, { kind: "spreadsheet", name, parent: null, content: null });
  run.google.state.others.push({ workbookId: item.id, tabs: [newTab(0, "Sheet1", 1000, 26)] });
  return new Service("Spreadsheet", {
    getId: method([], () => item.id),
    getUrl: method([], () => addressOf(item)),
  });
}

/** Rows are never changed in place, so the two workbooks can share them. */
export function copyCells(run: Execution, from: string, workbookId: string): void {
  const tabs = workbookWithId(run, from, false).tabs.map(({ rows, rowLooks, ...rest }) => ({
    ...structuredClone(rest),
    rows: [...rows],
    rowLooks: [...rowLooks],
  }));
  run.google.state.others.push({ workbookId, tabs });
}

/** Opens a workbook, checking access. Link sharing is view-only, and an owner can open a binned workbook. */
export function workbookWithId(run: Execution, id: string, toWrite: boolean): WorkbookState {
  const { state } = run.google;
  if (id === state.workbookId) return state;
  const [item, workbook] = [state.drive.items[id], state.others.find((one) => one.workbookId === id)];
  if (!item || !workbook) throw new ApiError(404, "Requested entity was not found.");
  if (item.owner !== run.user && (toWrite || item.binned || !mayView(run, item)))
    throw new ApiError(403, "The caller does not have permission");
  return workbook;
}
