import type { Listing } from "../../formats/listing";
import type { TableCells } from "../../library/app/table-cells";
import { unique } from "../../values/lists";

/** The columns that staff have added come last. A match key is of no use outside the workbook. */
export function tableListing(title: string, { columns, rows }: TableCells): Listing {
  const isKept = (_: unknown, at: number): boolean => columns[at]?.name !== "matchKey";
  const added = unique(rows.flatMap(([, theirs]) => theirs.map(([heading]) => heading)));
  return {
    title,
    columns: [...columns.filter(isKept), ...added.map((label) => ({ label, kind: "text" }))],
    rows: rows.map(([ours, theirs]) =>
      [...ours.filter(isKept), ...added.map((label) => new Map(theirs).get(label) ?? "")].map(String),
    ),
  };
}
