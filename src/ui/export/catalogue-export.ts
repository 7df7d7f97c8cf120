import type { FormField, Values } from "../../engine/protocol";
import { catalogueRecords } from "../../formats/marc/catalogue-records";
import type { MarcRecord } from "../../formats/marc/record";
import { writeIso2709, writeMarcXml } from "../../formats/marc/write-marc";
import { giveUp } from "../../formats/unreadable-file";
import type { TableCells } from "../../library/app/table-cells";
import { type Day, parseDay } from "../../values/days";
import { BACKWARDS, isBackwards, within } from "../../values/period";
import { counted } from "../../values/text";
import { textOf } from "../fields/control";
import { type Ask, type Export, type Format, spreadsheetFormats } from "./export";
import { tableListing } from "./table-listing";

const PERIOD: readonly FormField[] = [
  { name: "from", control: "day", label: "Accessioned from", help: "Left empty, the whole catalogue." },
  { name: "to", control: "day", label: "To" },
];

const KOHA_CODES: readonly FormField[] = [
  { name: "branch", control: "text", short: true, label: "Library code in Koha", help: "Left empty, MAIN." },
  { name: "itemType", control: "text", short: true, label: "Item type in Koha", help: "Left empty, BK." },
];

function dayOf(filter: unknown): Day | null {
  const text = textOf(filter);
  if (!text) return null;
  const day = /^\d{4}-/.test(text) ? parseDay(text, "day-first") : null;
  return day ?? giveUp(`“${text}” is not a date. Write it like 2026-04-01.`);
}

const GONE = ["Void", "Returned to the agent"];

/** Void and returned copies are not in the catalogue, and would come back as real ones if the file were imported. */
async function shelved(ask: Ask, filters: Values): Promise<TableCells> {
  const period = { from: dayOf(filters.from), to: dayOf(filters.to) };
  if (isBackwards(period)) giveUp(BACKWARDS);
  const table = await ask("tableCells", { table: "Catalogue" });
  const names = table.columns.map(({ name }) => name);
  const [status, date] = [names.indexOf("status"), names.indexOf("date")];
  const rows = table.rows.filter(
    ([cells]) => !GONE.includes(String(cells[status])) && within(period, (cells[date] || null) as Day | null),
  );
  return { ...table, rows };
}

function marc(facts: Omit<Format, "write">, write: (records: MarcRecord[]) => string): Format {
  return {
    ...facts,
    fields: KOHA_CODES,
    async write(ask, filters) {
      const { columns, rows, today } = await shelved(ask, filters);
      const copies = rows.map(([cells]) =>
        Object.fromEntries(columns.map(({ name }, at) => [name, textOf(cells[at])])),
      );
      const [branch, itemType] = [
        textOf(filters.branch).trim() || "MAIN",
        textOf(filters.itemType).trim() || "BK",
      ];
      const records = catalogueRecords(copies, { branch, itemType, today });
      return {
        content: write(records),
        holds: `${counted(records.length, "record")} with ${counted(copies.length, "copy", "copies")}`,
      };
    },
  };
}

export const catalogueExport: Export = {
  name: "copies",
  title: "Catalogue",
  group: "For another system",
  fields: () => Promise.resolve(PERIOD),
  formats: [
    ...spreadsheetFormats(async (ask, filters) => tableListing("Catalogue", await shelved(ask, filters))),
    marc({ name: "marc", label: "MARC 21 (ISO 2709)", extension: "mrc" }, writeIso2709),
    marc({ name: "marcxml", label: "MARCXML", extension: "xml" }, writeMarcXml),
  ],
};
