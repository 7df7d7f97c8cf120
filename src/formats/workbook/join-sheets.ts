// Joins a workbook's sheets into one list. Each has its own headings, so columns are matched by meaning.
import { listed } from "../../values/text";
import { signIn, withoutCurrency } from "../cells/currency-signs";
import { type Grid, type GridRow, gridRow, usualWidth } from "../grid";
import { headingKey, type Layout, rowsBelow } from "../headings";
import type { Kind } from "../kind";

export interface Sheet {
  readonly name: string;
  readonly grid: Grid;
  readonly layout: Layout;
}

function names(sheets: readonly Sheet[]): string {
  return listed(sheets.map(({ name }) => `“${name}”`));
}

/** Keys that line columns up across sheets. Repeats are numbered, so a second ISBN matches a second ISBN. */
function keysOf({ columns }: Layout): string[] {
  const keys = columns.map(({ holds, heading }) => holds ?? `?${headingKey(heading)}`);
  return keys.map((key, at) => `${key} ${keys.slice(0, at).filter((other) => other === key).length}`);
}

/** A sheet with no headings goes on from the one before it, if it is as wide. */
function continued(sheets: readonly Sheet[]): Sheet[] {
  let before: Sheet | undefined;
  return sheets.map((sheet) => {
    const isMore =
      before && !sheet.layout.headingRow && usualWidth(sheet.grid.rows) === before.layout.columns.length;
    return (before = before && isMore ? { ...sheet, layout: { ...before.layout, headingRow: null } } : sheet);
  });
}

function joinedRows(sheets: readonly Sheet[], step: number): GridRow[] {
  const headings = new Map<string, string[]>();
  for (const { layout } of sheets)
    keysOf(layout).forEach((key, at) =>
      headings.set(key, [...(headings.get(key) ?? []), layout.columns[at]?.heading ?? ""]),
    );
  const keys = [...headings.keys()];
  // Under "Price (Rs)" on one sheet and "Price ($)" on another, each figure must carry its own sign.
  const isMixed = [...headings.values()].map((all) => new Set(all.map(signIn)).size > 1);
  const rows = sheets.flatMap(({ grid, layout }, index) => {
    const own = keysOf(layout);
    const places = keys.map((key) => own.indexOf(key));
    const signs = places.map((place, at) =>
      isMixed[at] ? signIn(layout.columns[place]?.heading ?? "") : "",
    );
    const signed = (cell: string, at: number): string =>
      signs[at] && /^[\d.,]+$/.test(cell) ? `${signs[at]} ${cell}` : cell;
    return rowsBelow(grid, layout.headingRow).map(({ number, cells, note }) => ({
      ...gridRow(
        (index + 1) * step + number,
        places.map((place, at) => signed(cells[place] ?? "", at)),
      ),
      note,
    }));
  });
  const top = [...headings.values()].map(([heading = ""], at) =>
    isMixed[at] ? withoutCurrency(heading) : heading,
  );
  return top.some(Boolean) ? [gridRow(0, top), ...rows] : rows;
}

export function joinSheets(all: readonly Sheet[], kind: Kind): Pick<Grid, "rows" | "notes"> {
  const filled = continued(all).filter(({ grid, layout }) => rowsBelow(grid, layout.headingRow).length > 0);
  const lists = filled.filter(({ layout }) =>
    layout.columns.some(({ holds }) => holds === kind.columns[0].name),
  );
  const used = lists.length > 0 ? lists : filled;
  const others = filled.filter((sheet) => !used.includes(sheet));
  const essential = kind.columns[0].label;
  const notes =
    others.length > 0
      ? [`Left out for having no column headed “${essential}” or the like: the sheet ${names(others)}.`]
      : [];
  const [first = all[0], second] = used;
  if (!second) return { rows: first?.grid.rows ?? [], notes };
  const step = 10 ** Math.max(3, ...used.map(({ grid }) => String(grid.rows.at(-1)?.number).length));
  const numbering = `The sheets ${names(used)} are read as one list, in which row ${2 * step + 5} is row 5 of the second.`;
  return { rows: joinedRows(used, step), notes: [numbering, ...notes] };
}
