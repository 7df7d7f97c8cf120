// Reshapes a table with a column per currency, like the European Central Bank's, to have a row per rate.
import { unitsIn } from "./cells/currency-signs";
import { cleanCell, isPlaceholder, quoted } from "./cells/text";
import type { Grid, GridRow } from "./grid";
import { giveUp, MOST_RECORDS } from "./unreadable-file";

export interface DayRate {
  readonly row: number;
  readonly cells: readonly [date: string, currency: string, rate: string];
}

export const PER_EURO = "Units for one euro";

export function rateRows(heading: string, rates: readonly DayRate[], headingRow = 0): GridRow[] {
  if (rates.length > MOST_RECORDS)
    giveUp(
      "The file has over 100,000 rates, which is too many. Keep only the days that you need, or take the bank's file of the last 90 days.",
    );
  const all = [{ row: headingRow, cells: ["Date", "Currency", heading] }, ...rates];
  return all.map(({ row, cells }) => ({ number: row, cells, width: cells.length }));
}

function headingsOf({ cells }: GridRow): string[] {
  return cells.map((cell) => cleanCell(cell).toUpperCase());
}

function isWide(row: GridRow): boolean {
  const headings = headingsOf(row);
  return headings.includes("DATE") && headings.some(unitsIn) && !headings.some((one) => /^CURR/.test(one));
}

/** Detects rates per euro, which the ECB's table does not state: it lists no euro, and a dollar near 1. */
function isPerEuro(rates: readonly DayRate[]): boolean {
  const figures = rates.map(({ cells: [, currency, rate] }) => ({
    currency: unitsIn(currency)?.currency,
    rate: Number(rate.replace(",", ".")),
  }));
  if (figures.some(({ currency }) => currency === "EUR")) return false;
  if (!figures.some(({ currency, rate }) => currency === "USD" && rate > 0.7 && rate < 1.8)) return false;
  return (
    figures.some(({ rate }) => rate > 5) ||
    giveUp(
      `These rates may be for one euro, or in the library's currency. Give them a row each, under the headings Date, Currency and either Rate or ${PER_EURO}.`,
    )
  );
}

export function withRowForEachRate(grid: Grid): Grid {
  const headings = grid.rows.slice(0, 40).find(isWide);
  if (!headings) return grid;
  const codes = headingsOf(headings);
  const isRate = codes.map((code) => /^[A-Z]{3}$/.test(code) || unitsIn(code) !== null);
  const others = codes.filter((code, at) => code && code !== "DATE" && !isRate[at]);
  const notes = others.map(
    (heading) => `${quoted(heading)} is not known as a currency, so its column is left out.`,
  );
  const days = grid.rows
    .slice(grid.rows.indexOf(headings) + 1)
    .filter((row) => row.cells.some((cell) => /\d/.test(cell)));
  const rates = days.flatMap(({ number, cells, width }) => {
    // A cell lost or gained would give each later currency its neighbour's rate.
    if (cells.length > codes.length || (width < codes.length && /text/.test(grid.format)))
      giveUp(
        `Row ${number} does not have a cell for each currency, so the file is damaged or cut short. Get a whole copy.`,
      );
    const date = cleanCell(cells[codes.indexOf("DATE")] ?? "");
    return codes.flatMap((code, at): DayRate[] => {
      const rate = cleanCell(cells[at] ?? "");
      return isRate[at] && !isPlaceholder(rate) ? [{ row: number, cells: [date, code, rate] }] : [];
    });
  });
  const rows = rateRows(isPerEuro(rates) ? PER_EURO : "Rate", rates, headings.number);
  return {
    ...grid,
    format: `${grid.format} and a column for each currency`,
    rows,
    notes: [...grid.notes, ...notes],
    endsMidLine: false,
  };
}
