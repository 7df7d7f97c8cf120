import type { JSX } from "preact";
import type { ReportPage } from "../../engine/protocol";

const MOST_IN_PORTRAIT = 7;
const MOST_AT_FULL_SIZE = 9;
/** Matches a number, a reference or an amount, which must not wrap across lines. */
const FIGURE = /^([A-Z]{3} )?\S{1,20}$/;

export function isWide({ columns }: ReportPage): boolean {
  return columns.filter((column) => !column.unprinted).length > MOST_IN_PORTRAIT;
}

/** A minimum column width. Without it, a browser favours the longest cell and squeezes the other columns. */
function leastWidth(rows: readonly (readonly string[])[], at: number): string | undefined {
  const hasLine = (long: RegExp): boolean => rows.some((row) => long.test(row[at] ?? ""));
  return hasLine(/.{24}/) ? "9em" : hasLine(/.{12}/) ? "6em" : undefined;
}

function Lines({ text }: { text: string }): JSX.Element {
  return (
    <>
      {text.split("\n").map((line) => (
        <div class={FIGURE.test(line) ? "unbroken" : undefined}>{line}</div>
      ))}
    </>
  );
}

type Row = readonly string[];

/** Runs of rows that agree in these columns. With no such column, all are one run. */
function runsAlike(rows: readonly Row[], columns: readonly number[]): Row[][] {
  const runs: Row[][] = [];
  for (const row of rows) {
    const run = runs.at(-1);
    if (run && columns.every((at) => run[0]?.[at] === row[at])) run.push(row);
    else runs.push([row]);
  }
  return runs;
}

export function ReportTable({
  page,
  rows,
}: {
  page: ReportPage;
  rows: readonly (readonly string[])[];
}): JSX.Element {
  const printed = page.columns.map((column, at) => ({ ...column, at })).filter((column) => !column.unprinted);
  const { totals } = page;
  const label = rows.length < page.rows.length ? "Total of all parts" : "Total";
  const grouping = printed.filter((column) => column.groups).map(({ at }) => at);
  const isMarked = (row: Row): boolean => printed.some(({ at, marks }) => marks && row[at]);
  return (
    <table class={printed.length > MOST_AT_FULL_SIZE ? "report wide" : "report"} aria-label={page.title}>
      <thead>
        <tr>
          {printed.map(({ at, label, kind }) => (
            <th scope="col" class={`of-${kind}`} style={{ minWidth: leastWidth(rows, at) }}>
              {label}
            </th>
          ))}
        </tr>
      </thead>
      {runsAlike(rows, grouping).map((run) => (
        <tbody class={grouping.length > 0 ? "group" : undefined}>
          {run.map((row, index) => (
            <tr class={isMarked(row) ? "marked" : undefined}>
              {printed
                .filter(({ groups }) => !groups || index === 0)
                .map(({ at, kind, groups }) => (
                  <td class={`of-${kind}`} rowSpan={groups ? run.length : undefined}>
                    <Lines text={row[at] ?? ""} />
                  </td>
                ))}
            </tr>
          ))}
        </tbody>
      ))}
      {totals && (
        // Not a tfoot, which a browser would repeat on every page as if it were that page's total.
        <tbody class="totals">
          <tr>
            {printed.map(({ at, kind }, place) => (
              <td class={`of-${kind} unbroken`}>{place === 0 ? label : totals[at]}</td>
            ))}
          </tr>
        </tbody>
      )}
    </table>
  );
}
