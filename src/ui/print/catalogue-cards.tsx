import type { JSX } from "preact";
import type { ReportColumn } from "../../engine/protocol";

interface Props {
  readonly columns: readonly ReportColumn[];
  readonly rows: readonly (readonly string[])[];
  /** True to print each card as its own page. Otherwise several share a sheet, with lines to cut along. */
  readonly onStock: boolean;
}

/** [most characters, font size in points]. A card cannot grow, so a long entry is set smaller. */
const SIZES = [
  [380, 10],
  [560, 8.5],
  [900, 7],
] as const;

function Card({ cell }: { cell: (name: string) => string }): JSX.Element {
  const length = (cell("heading") + cell("body") + cell("tracings")).length;
  const [, points = 5.5] = SIZES.find(([most]) => length <= most) ?? [];
  return (
    <li class="catalogue-card" style={{ fontSize: `${points}pt` }}>
      <p class="class-mark">{cell("classMark")}</p>
      <div>
        <h2>{cell("heading")}</h2>
        {cell("body")
          .split("\n")
          .map((paragraph) => (
            <p>{paragraph}</p>
          ))}
        <p class="tracings">{cell("tracings")}</p>
      </div>
    </li>
  );
}

export function CatalogueCards({ columns, rows, onStock }: Props): JSX.Element {
  return (
    <ul class={onStock ? "catalogue-cards on-stock" : "catalogue-cards"}>
      {rows.map((row) => (
        <Card cell={(name) => row[columns.findIndex((column) => column.name === name)] ?? ""} />
      ))}
    </ul>
  );
}
