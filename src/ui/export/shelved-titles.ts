// The Catalogue tab as it is exported: a row for each copy in a table, or the copies of each title for MARC.
import type { Listing } from "../../formats/listing";
import type { ShelvedCopy, ShelvedTitle } from "../../formats/marc/catalogue-records";
import type { TableCells } from "../../library/app/table-cells";
import type { Day } from "../../values/days";
import { mapValues } from "../../values/lists";
import { type Period, within } from "../../values/period";
import { REQUEST_DETAILS } from "../../values/request-details";
import { tableListing } from "./table-listing";

/** Void and returned copies are not in the catalogue, and would come back as real ones if the file were imported. */
const GONE = ["Void", "Returned to the agent"];

const { volume, ...ofTheTitle } = mapValues(REQUEST_DETAILS, ({ label }) => label);

/** The headings of what has no column on the tab. The importer knows each of them. */
const MORE_COLUMNS = Object.entries({
  volume,
  location: "Location",
  source: "Source",
  place: "Place",
  pages: "Pages",
  ...ofTheTitle,
  keywords: "Keywords",
  note: "Public note",
});

function copyAt({ columns, rows }: TableCells, row: number): ShelvedCopy {
  return Object.fromEntries(columns.map(({ name }, at) => [name, String(rows[row]?.[0][at] ?? "")]));
}

function isWanted({ status = "", date }: ShelvedCopy, period: Period): boolean {
  return !GONE.includes(status) && within(period, (date || null) as Day | null);
}

/** A title has its whole description, even if only some of its copies are of the period. */
export function shelvedTitles(table: TableCells, period: Period): ShelvedTitle[] {
  return (table.titles ?? [])
    .map(({ description, copies }) => ({
      description,
      copies: copies
        .map((own) => ({ ...copyAt(table, own.row), ...own }))
        .filter((copy) => isWanted(copy, period)),
    }))
    .filter(({ copies }) => copies.length > 0);
}

/** The further cells of each copy, by its row. */
function moreCells({ titles = [] }: TableCells): Map<number, string[]> {
  const cells = new Map<number, string[]>();
  for (const { description, copies } of titles)
    for (const { row, ...own } of copies) {
      const parts: Readonly<Record<string, string | undefined>> = { ...description, ...own };
      cells.set(
        row,
        MORE_COLUMNS.map(([name]) => parts[name] ?? ""),
      );
    }
  return cells;
}

/** The further columns follow even those that staff have added, so that no column of the tab changes its place. */
export function catalogueListing(table: TableCells, period: Period): Listing {
  const wanted = [...table.rows.entries()].filter(([row]) => isWanted(copyAt(table, row), period));
  const { title, columns, rows } = tableListing("Catalogue", {
    ...table,
    rows: wanted.map(([, cells]) => cells),
  });
  const more = moreCells(table);
  return {
    title,
    columns: [...columns, ...MORE_COLUMNS.map(([, label]) => ({ label, kind: "text" }))],
    rows: wanted.map(([row], at) => [...(rows[at] ?? []), ...(more.get(row) ?? [])]),
  };
}
