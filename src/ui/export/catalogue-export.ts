import type { FormField, Values } from "../../engine/protocol";
import { catalogueRecords } from "../../formats/marc/catalogue-records";
import type { MarcRecord } from "../../formats/marc/record";
import { writeIso2709, writeMarcXml } from "../../formats/marc/write-marc";
import { giveUp } from "../../formats/unreadable-file";
import type { TableCells } from "../../library/app/table-cells";
import { type Day, parseDay } from "../../values/days";
import { total } from "../../values/lists";
import { BACKWARDS, isBackwards, type Period } from "../../values/period";
import { counted } from "../../values/text";
import { textOf } from "../fields/control";
import { type Ask, type Export, type Format, spreadsheetFormats } from "./export";
import { catalogueListing, shelvedTitles } from "./shelved-titles";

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

async function catalogueFor(ask: Ask, filters: Values): Promise<[TableCells, Period]> {
  const period = { from: dayOf(filters.from), to: dayOf(filters.to) };
  if (isBackwards(period)) giveUp(BACKWARDS);
  return [await ask("tableCells", { table: "Catalogue" }), period];
}

function marc(facts: Omit<Format, "write">, write: (records: MarcRecord[]) => string): Format {
  return {
    ...facts,
    fields: KOHA_CODES,
    async write(ask, filters) {
      const [table, period] = await catalogueFor(ask, filters);
      const titles = shelvedTitles(table, period);
      const copies = total(titles.map((title) => title.copies.length));
      const [branch, itemType] = [
        textOf(filters.branch).trim() || "MAIN",
        textOf(filters.itemType).trim() || "BK",
      ];
      const records = catalogueRecords(titles, { branch, itemType, today: table.today });
      return {
        content: write(records),
        holds: `${counted(records.length, "record")} with ${counted(copies, "copy", "copies")}`,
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
    ...spreadsheetFormats(async (ask, filters) => catalogueListing(...(await catalogueFor(ask, filters)))),
    marc({ name: "marc", label: "MARC 21 (ISO 2709)", extension: "mrc" }, writeIso2709),
    marc({ name: "marcxml", label: "MARCXML", extension: "xml" }, writeMarcXml),
  ],
};
