// How much of Google's limit on cells the workbook has used.
import { total } from "../../values/lists";
import type { CallContext } from "../call-context";
import type { Tab } from "../ports";

/** Google's limit on cells in a workbook. Some accounts have double this, but we assume the lower figure. */
export const CELL_LIMIT = 10_000_000;

/** Empty cells count too. */
export function cellsOfTabs(tabs: readonly Tab[]): number {
  return total(tabs.map((tab) => tab.rowCount * tab.columnCount));
}

export function cellsInUse({ ports }: CallContext): number {
  return cellsOfTabs(ports.sheets.tabs());
}
