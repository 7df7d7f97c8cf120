// Which row holds the headings, and what each column is likely to hold.
import { words } from "../values/text";
import { cleanCell, isPlaceholder, oneLine } from "./cells/text";
import { currenciesOf, signIn, withoutCurrency } from "./cells/currency-signs";
import { type Grid, type GridRow, likeliestHeadings, usualWidth } from "./grid";
import type { Column, Kind } from "./kind";

export interface Layout {
  /** Null if the records start at once. */
  readonly headingRow: GridRow | null;
  /** `holds` is the name of one of the kind's columns, or null for a column that is left out. */
  readonly columns: readonly { readonly heading: string; readonly holds: string | null }[];
}

const SMALL_WORDS = new Set(["of", "the", "s", "in", "if", "any", "known", "optional", "required"]);

/** "Name of the Author(s)", "name_author" and "NameAuthor" are all "nameauthor". */
export function headingKey(heading: string): string {
  const spaced = heading.slice(0, 80).replace(/([a-z])([A-Z])/g, "$1 $2");
  const key = words(withoutCurrency(spaced))
    .filter((word) => !SMALL_WORDS.has(word))
    .join("");
  // "Discount (Rs.)" is an amount, so it must not get the key of the percentage column.
  return /^(disc(ount)?|tax|vat|i?gst)$/.test(key) && signIn(spaced) ? `${key}amount` : key;
}

/**
 * A heading's keys, with and without its bracketed remark, so that "Price (approx.)" matches "Price". "Price
 * (total)" keeps its remark, since it is not a unit price.
 */
function keysOf(heading: string): string[] {
  const [, bare = "", remark = ""] = /^([^([]*)(.*)/s.exec(heading.slice(0, 200)) ?? [];
  const isOfLine = /price|cost|rate/i.test(bare) && /total|all copies/i.test(remark);
  return [headingKey(heading), headingKey(isOfLine ? heading : `${bare} ${signIn(remark)}`)];
}

export function headingsIn(kind: Kind, cells: readonly string[]): number {
  const keys = cells.slice(0, 200).flatMap(keysOf);
  return kind.columns.filter(({ headings }) => headings.some((one) => keys.some((key) => one.test(key))))
    .length;
}

/** A line of units under the headings, such as "(Rs.)", is part of them. */
function unitsUnder(grid: Grid, headingRow: GridRow | null): readonly string[] {
  const cells = (headingRow && grid.rows[grid.rows.indexOf(headingRow) + 1]?.cells.map(cleanCell)) ?? [];
  const isSign = (cell: string): boolean => currenciesOf(cell.replace(/^\W*in |[[\]]/gi, "")).length > 0;
  const isMeasure = (cell: string): boolean =>
    isSign(cell) || /^[([]?(%|days|weeks|nos\.?)[)\]]?$/i.test(cell);
  const isUnit = (cell: string): boolean => /^(-?|[([].*[)\]])$/.test(cell) || isMeasure(cell);
  return cells[0] !== undefined && !isMeasure(cells[0]) && cells.some(isMeasure) && cells.every(isUnit)
    ? cells
    : [];
}

export function rowsBelow(grid: Grid, headingRow: GridRow | null): readonly GridRow[] {
  if (!headingRow) return grid.rows;
  return grid.rows.slice(grid.rows.indexOf(headingRow) + (unitsUnder(grid, headingRow).length > 0 ? 2 : 1));
}

/** With no heading that we know, the first full row is taken for headings unless it has figures in it. */
function guessHeadingRow(grid: Grid, kind: Kind): GridRow | null {
  const top = grid.rows.slice(0, 40);
  const isWords = ({ cells }: GridRow): boolean =>
    !cells.some((cell) => /^\W*\d[\d\W]*$/.test(cell.slice(0, 40)));
  const found = likeliestHeadings(top, (cells) => headingsIn(kind, cells));
  if (found && (found.known > 1 || isWords(found.row))) return found.row;
  const first = top.find(({ cells }) => cells.length > Math.max(1, usualWidth(top) / 2));
  return first && isWords(first) ? first : null;
}

interface Candidate {
  readonly heading: string;
  readonly keys: readonly string[];
  readonly samples: readonly string[];
  holds: string | null;
}

function claim(candidates: readonly Candidate[], { name, fits }: Column, headings: readonly RegExp[]): void {
  if (candidates.some(({ holds }) => holds === name)) return;
  const free = candidates.filter(
    ({ holds, samples }) => !holds && (!fits || !samples[0] || samples.some(fits)),
  );
  const named = [0, 1].flatMap((key) =>
    headings.flatMap((one) => free.filter(({ keys }) => one.test(keys[key] ?? ""))),
  );
  const best = named.find(({ samples }) => samples.length > 0) ?? named[0];
  if (best) best.holds = name;
}

function claimTheRest(candidates: readonly Candidate[], column: Column): void {
  const { name, otherwise, also, shows } = column;
  const has = (wanted: string): boolean => candidates.some(({ holds }) => holds === wanted);
  if (otherwise && !has(otherwise.unless)) claim(candidates, column, [otherwise.headings]);
  for (const one of candidates.filter(({ holds }) => !holds)) {
    const isShown = shows && !has(name) && one.samples.filter(shows).length > one.samples.length / 2;
    if (isShown || one.keys.some((key) => also?.test(key))) one.holds = name;
  }
}

export function guessLayout(grid: Grid, kind: Kind, headingRow = guessHeadingRow(grid, kind)): Layout {
  const [below, units] = [rowsBelow(grid, headingRow), unitsUnder(grid, headingRow)];
  const top = below.slice(0, 200);
  const filled = below.reduce(
    (most, { cells }) => Math.max(most, cells.length),
    headingRow?.cells.length ?? 0,
  );
  const candidates = Array.from({ length: filled }, (_, at): Candidate => {
    const heading = oneLine(cleanCell(`${headingRow?.cells[at] ?? ""} ${units[at] ?? ""}`));
    const samples = top.map(({ cells }) => cleanCell(cells[at] ?? ""));
    return {
      heading,
      keys: keysOf(heading),
      samples: samples.filter((one) => !isPlaceholder(one)),
      holds: null,
    };
  });
  for (const column of kind.columns) claim(candidates, column, column.headings);
  for (const column of kind.columns) claimTheRest(candidates, column);
  return { headingRow, columns: candidates.map(({ heading, holds }) => ({ heading, holds })) };
}

/** Applies the user's choice for a column, unassigning any other that held it unless several may. */
export function withColumn(layout: Layout, kind: Kind, place: number, holds: string | null): Layout {
  const isShared = kind.columns.some(({ name, also }) => name === holds && also);
  const columns = layout.columns.map((column, at) => {
    if (at === place) return { ...column, holds };
    return column.holds === holds && !isShared ? { ...column, holds: null } : column;
  });
  return { ...layout, columns };
}

/** A column by its heading, or by its place if it has none. */
export function columnName({ columns }: Layout, at: number): string {
  return columns[at]?.heading || `Column ${at + 1}`;
}
