import type { Contents } from "../../library/app/calls";
import { reportListing } from "../print/report-listing";
import { catalogueExport } from "./catalogue-export";
import { type Export, spreadsheetFormats } from "./export";
import { ordersExport } from "./orders-export";
import { tableListing } from "./table-listing";

/** The exports that have formats of their own, such as MARC and EDIFACT. */
const SPECIAL: readonly Export[] = [catalogueExport, ordersExport];

function tableExport(table: string): Export {
  return {
    name: table.toLowerCase().replaceAll(" ", "-"),
    title: table,
    group: "Tabs",
    formats: spreadsheetFormats(async (ask) => tableListing(table, await ask("tableCells", { table }))),
  };
}

function reportExport({ name: report, title }: Contents["reports"][number]): Export {
  return {
    name: `${report}-report`,
    title: `${title} (report)`,
    group: "Reports",
    fields: async (ask) => (await ask("reportForm", { report })).filters,
    formats: spreadsheetFormats(async (ask, filters) =>
      reportListing(await ask("report", { report, filters, forPeople: true })),
    ),
  };
}

export function exportsOf({ tables, reports }: Contents): Export[] {
  const others = tables.filter((table) => table !== catalogueExport.title);
  return [...SPECIAL, ...others.map(tableExport), ...reports.map(reportExport)];
}
