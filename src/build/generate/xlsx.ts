// The stand-in's tabs as an .xlsx. Notes, drop-downs and edit warnings are left for set-up to add.
import writeXlsxFile, { type CellObject, type Feature, type Sheet } from "write-excel-file/node";
import type { Cell } from "../../engine/ports";
import { lookAt } from "../../local/google/sheets/looks";
import { filledRows, type Look, type Tab } from "../../local/google/sheets/tab";

type Content = Parameters<typeof writeXlsxFile>[0] extends Sheet<infer C>[] ? C : never;

const PIXELS_A_CHARACTER = 7;
const COLOURED_ROWS = 1000;

function hex(style: gapi.client.sheets.ColorStyle | undefined): string | undefined {
  if (!style?.rgbColor) return undefined;
  const { red = 0, green = 0, blue = 0 } = style.rgbColor;
  return `#${Buffer.from([red, green, blue].map((part) => Math.round(part * 255))).toString("hex")}`;
}

/** A text is given the type String, so "=SUM(A1)", "007" and "3/4" stay text. */
function cellObject(value: Cell, { userEnteredFormat: look = {} }: Look): CellObject {
  const pattern = look.numberFormat?.pattern;
  const { fontSize = 0 } = look.textFormat ?? {};
  const fits = typeof value === "number" ? pattern !== "@" : typeof value === "string" && pattern === "@";
  return {
    value,
    type: typeof value === "string" ? String : typeof value === "number" ? Number : Boolean,
    format: fits ? pattern : undefined,
    fontWeight: look.textFormat?.bold ? "bold" : undefined,
    fontSize: fontSize || undefined,
    // Not every spreadsheet program makes a row tall enough for a title.
    height: fontSize > 12 ? fontSize * 1.5 : undefined,
    textColor: hex(look.textFormat?.foregroundColorStyle),
    backgroundColor: hex(look.backgroundColorStyle),
    wrap: look.wrapStrategy === "WRAP",
    alignVertical: look.verticalAlignment === "MIDDLE" ? "center" : "top",
  };
}

function colourRules(tab: Tab): Sheet<Content>["conditionalFormatting"] {
  const rules = tab.colourRules.map(({ ranges, booleanRule }) => {
    const column = (ranges?.[0]?.startColumnIndex ?? 0) + 1;
    return {
      cellRange: { from: { row: 2, column }, to: { row: Math.max(COLOURED_ROWS, tab.rows.length), column } },
      condition: {
        operator: "=" as const,
        value: booleanRule?.condition?.values?.[0]?.userEnteredValue ?? "",
      },
      style: { backgroundColor: hex(booleanRule?.format?.backgroundColorStyle) },
    };
  });
  return rules.length > 0 ? rules : undefined;
}

function sheetOf(tab: Tab): Sheet<Content> {
  return {
    sheet: tab.title,
    data: tab.rows
      .slice(0, filledRows(tab))
      .map((cells, row) =>
        tab.columns.map((_, column) => cellObject(cells[column] ?? "", lookAt(tab, row, column))),
      ),
    columns: tab.columns.map(({ pixelSize = 100 }) => ({
      width: Math.round(pixelSize / PIXELS_A_CHARACTER),
    })),
    stickyRowsCount: tab.frozenRows,
    stickyColumnsCount: tab.frozenColumns,
    showGridLines: !tab.hideGridlines,
    conditionalFormatting: colourRules(tab),
  };
}

/** Hides tabs and columns by adding XML attributes, since the xlsx library has no option for that. */
function hiding(tabs: readonly Tab[]): Feature<Content> {
  return {
    files: {
      transform: {
        "xl/workbook.xml": {
          transformElementAttributes: (tag, attributes, index = 0) =>
            tag === "sheet" && tabs[index]?.hidden ? { ...attributes, state: "hidden" } : attributes,
        },
        "xl/worksheets/sheet{id}.xml": {
          transformElementAttributes(tag, attributes, index = 0, { sheet }) {
            const column = tag === "col" && tabs.find(({ title }) => title === sheet)?.columns[index];
            return column && column.hiddenByUser ? { ...attributes, hidden: 1 } : attributes;
          },
        },
      },
    },
  };
}

export function xlsxOf(tabs: readonly Tab[]): Promise<Buffer> {
  const options = { fontFamily: "Arial", fontSize: 10, features: [hiding(tabs)] };
  return writeXlsxFile(tabs.map(sheetOf), options).toBuffer();
}

/**
 * The checksum of each file in an .xlsx, from its zip directory. Compare these to detect a change, since the
 * zip's own bytes include the time of writing.
 */
export function partChecksums(zip: Buffer): Record<string, number> {
  const end = zip.lastIndexOf("PK\x05\x06", undefined, "latin1");
  const checksums: Record<string, number> = {};
  for (let at = end < 0 ? end : zip.readUInt32LE(end + 16); at < end;) {
    const nameEnd = at + 46 + zip.readUInt16LE(at + 28);
    checksums[zip.toString("utf8", at + 46, nameEnd)] = zip.readUInt32LE(at + 16);
    at = nameEnd + zip.readUInt16LE(at + 30) + zip.readUInt16LE(at + 32);
  }
  return checksums;
}
