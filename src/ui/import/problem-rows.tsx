import type { JSX } from "preact";
import { columnName } from "../../formats/headings";
import { downloadCsv } from "../download";
import type { Judged } from "./chunks";
import type { OpenedList } from "./opened-list";

/** The rows keep their own cells and headings, so that the download can be corrected and imported. */
function download({ name, layout }: OpenedList, problems: readonly Judged[]): void {
  const headings = [
    "Row",
    "Problem",
    ...layout.columns.slice(0, layout.headingRow?.width).map((_, at) => columnName(layout, at)),
  ];
  const rows = problems.flatMap(({ record: { row, moreRows = [] }, notes }) =>
    [row, ...moreRows].map((one) => [String(one.number), one === row ? notes.join(" ") : "", ...one.cells]),
  );
  downloadCsv(`${name.replace(/\.\w+$/, "")} - problems`, [headings, ...rows]);
}

export function ProblemRows({
  list,
  judged,
}: {
  list: OpenedList;
  judged: readonly Judged[];
}): JSX.Element | null {
  const problems = judged.filter(({ status }) => status === "problem");
  return problems.length > 0 ? (
    <button onClick={() => download(list, problems)}>Download the problem rows</button>
  ) : null;
}
