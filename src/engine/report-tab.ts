// Puts a report in a new tab of the workbook, in cells that can be sorted and added up.
import { type Day, toSerial } from "../values/days";
import { total } from "../values/lists";
import { counted, sameCode, shortened } from "../values/text";
import type { Shaping, Tab, Written } from "./ports";
import type { ReportColumn, ReportPage } from "./protocol";
import { refuse } from "./refusal";
import type { CallContext } from "./call-context";

/** More would take minutes to write, and slow the workbook for everyone. */
const MOST_CELLS = 250_000;
/** Google allows a workbook ten million cells. The last million are kept for the library's own records. */
const FULL_WORKBOOK = 9_000_000;
/** Google refuses a cell of over 50,000 characters, and some characters count as two. */
const LONGEST_TEXT = 24_000;
/** A write must stay under 2 MB. Each cell adds up to 140 bytes of JSON, and each character up to 6. */
const WRITE_BYTES = 1_900_000;

function cellOf({ kind }: ReportColumn, value: unknown, shown: string): Written | undefined {
  if (shown === "") return undefined;
  if (kind === "day") return { value: toSerial(value as Day), format: { type: "DATE" } };
  if (kind === "number") return { value: Number(value) };
  if (kind === "money")
    return {
      value: Number(value),
      format: { type: "NUMBER", decimals: (value as string).split(".")[1]?.length ?? 0 },
    };
  return { value: shortened(shown, LONGEST_TEXT), format: { type: "TEXT" } };
}

function inWrites(rows: readonly (Written | undefined)[][]): (Written | undefined)[][][] {
  const writes: (Written | undefined)[][][] = [];
  let room = 0;
  for (const row of rows) {
    const bytes = total(row.map((cell) => (cell ? 140 + 6 * String(cell.value).length : 20)));
    if (bytes > room) {
      writes.push([]);
      room = WRITE_BYTES;
    }
    writes[writes.length - 1]?.push(row);
    room -= bytes;
  }
  return writes;
}

/** An unused tab title. It includes the date, so it is never mistaken for one of the library's own tabs. */
function freeTitle(tabs: readonly Tab[], { title, date }: ReportPage): string {
  for (let count = 1; ; count++) {
    const name = `${title}, ${date}${count > 1 ? ` (${count})` : ""}`;
    if (!tabs.some((tab) => sameCode(tab.title, name))) return name;
  }
}

function newTab(tabId: number, title: string, index: number, { columns, asked }: ReportPage): Shaping[] {
  return [
    { is: "add-tab", tabId, title, index, columnCount: columns.length },
    { is: "freeze-header", tabId },
    ...columns.map(({ label, kind }, position): Shaping => ({
      is: "format-column",
      tabId,
      column: {
        position,
        header: label,
        note: position === 0 && asked.length > 0 ? asked.join("\n") : undefined,
        width: kind === "text" ? 170 : 105,
        guarded: false,
        hidden: false,
        wrapped: false,
      },
    })),
  ];
}

/** The caller chooses the new tab's id, so that a call which is sent twice makes only one tab. */
export function putInTab({ ports }: CallContext, page: ReportPage, tabId: number): { message: string } {
  const { columns, rows, shown = [] } = page;
  const cells = (rows.length + 1) * columns.length;
  if (!Number.isInteger(tabId) || tabId < 1e9 || tabId >= 2e9)
    refuse("A report's tab needs an id of its own.");
  if (rows.length === 0) refuse("The report has no rows to put in a tab.");
  if (cells > MOST_CELLS)
    refuse(
      `${counted(rows.length, "row")} are too many for a tab. Choose a shorter period, or save it as CSV.`,
    );

  const { title, isNew } = ports.lock.holding(() => {
    const tabs = ports.sheets.tabs();
    const made = tabs.find((tab) => tab.id === tabId);
    if (made) return { title: made.title, isNew: false };
    if (cells + total(tabs.map((tab) => tab.rowCount * tab.columnCount)) > FULL_WORKBOOK)
      refuse(
        "The workbook is too near Google's limit on cells. Delete old reports' tabs, or save it as CSV.",
      );
    const free = freeTitle(tabs, page);
    ports.sheets.shape(newTab(tabId, free, tabs.length, page));
    return { title: free, isNew: true };
  });
  if (!isNew) return { message: `It is already in the tab “${title}”.` };

  const written = rows.map((row, at) =>
    columns.map((column, place) => cellOf(column, row[column.name], shown[at]?.[place] ?? "")),
  );
  try {
    for (const part of inWrites(written)) ports.sheets.write([{ is: "append", tabId, rows: part }], []);
  } catch (error) {
    // Remove the tab, since a partly written report would look complete.
    ports.sheets.shape([{ is: "remove-tab", tabId }]);
    throw error;
  }
  return { message: `It is in the new tab “${title}”.` };
}
