// The tabs as History has them.
import { groupBy } from "../../values/lists";
import { codeKey } from "../../values/text";
import type { Cells, RowsChanged } from "../changes";
import { cellsIn } from "../history";
import type { Records } from "../records";
import { recordName, type Table } from "../table";
import { type Line, linesOf, Playback, type Played, type Slip } from "./history-lines";

/** What History says of one record, or of one row of a log. */
export interface Story extends Played {
  /** Its name in History. For a log's row, the table's name. */
  readonly record: string;
  /**
   * Lines from before format 4 have no numbers, and their order is in doubt if the tab has been sorted or a clock
   * put back. This is the record by the other order, if that differs: null if it would be gone.
   */
  readonly otherwise?: Cells | null;
}

export interface TableCopy {
  /** In the order in which they were added. */
  readonly stories: readonly Story[];
  /** The names, as `codeKey` gives them, of the records that were taken off the tab. */
  readonly removed: ReadonlySet<string>;
  readonly slips: readonly Slip[];
}

function rowsIn({ after }: Line, list: RowsChanged["is"]): Cells[] {
  const rows: unknown = typeof after === "string" && after.startsWith(`{"${list}"`) && cellsIn(after)[list];
  return Array.isArray(rows) ? rows.map((cells) => ({ ...(cells as Cells) })) : [];
}

/** The story by the order of time and, if the lines stand in another order, by that too. */
function storyOf(lines: readonly Line[], played: Played | null): Story | null {
  const record = lines[lines.length - 1]?.record ?? "";
  if (lines.every(({ number, row }, at) => number > 0 || row >= (lines[at - 1]?.row ?? 0)))
    return played && { ...played, record };
  const other = new Playback([...lines].sort((a, b) => a.number - b.number || a.row - b.row)).record;
  return played
    ? { ...played, record, otherwise: other?.cells ?? null }
    : other && { ...other, record, otherwise: null };
}

function copyOfRecords(table: Table, lines: readonly Line[]): TableCopy {
  const nameOf = (cells: Cells): string =>
    recordName(
      table,
      table.key.map((name) => String(cells[name] ?? "")),
    );
  const single = lines.flatMap((line) =>
    line.record === table.name
      ? [
          ...rowsIn(line, "added").map((after) => ({ ...line, record: nameOf(after), after })),
          ...rowsIn(line, "changed").map((after) => ({
            ...line,
            record: nameOf(after),
            before: "{}",
            after,
          })),
        ]
      : line,
  );
  const [stories, removed, slips] = [[] as [Story, number][], new Set<string>(), [] as Slip[]];
  const places = new Map(single.map((line, at) => [line, at]));
  for (const [name, its] of groupBy(single, ({ record }) => codeKey(record))) {
    // An update writes a cell of whatever row it finds. That is no proof that the row, or its key, is genuine.
    if (its.every(({ before, after }) => before && after && typeof after !== "string")) continue;
    const played = new Playback(its);
    const [story, created] = [storyOf(its, played.record), its.filter(({ before }) => !before).pop()];
    // If History's own columns have been sorted, a line may hold another record's cells.
    const isAnother = story?.isWhole && codeKey(nameOf(story.cells)) !== name;
    const place = (created && places.get(created)) ?? -1;
    if (story) stories.push([isAnother ? { ...story, cells: {}, isWhole: false } : story, place]);
    else removed.add(name);
    if (story?.otherwise === undefined) slips.push(...played.slips);
  }
  return { stories: stories.sort(([, a], [, b]) => a - b).map(([story]) => story), removed, slips };
}

function copyOfLog(table: Table, lines: readonly Line[]): TableCopy {
  const added = lines.flatMap((line) => rowsIn(line, "added"));
  const removed = groupBy(
    lines.flatMap((line) => rowsIn(line, "removed")),
    (cells) => JSON.stringify(cells),
  );
  // Of two rows that are alike, Undo takes off the later.
  const left = added
    .reverse()
    .filter((cells) => removed.size === 0 || !removed.get(JSON.stringify(cells))?.pop());
  return {
    stories: left.reverse().map((cells) => ({ record: table.name, cells, isWhole: true })),
    removed: new Set(),
    slips: [],
  };
}

/** The table that a line's record belongs to. A table's name has one word or two. */
function tableFinder(tables: readonly Table[]): (record: string) => Table | undefined {
  const named = new Map(tables.map((table) => [table.name, table]));
  return (record) => {
    const [first = "", second] = record.split(" ", 2);
    return named.get(`${first} ${second ?? ""}`) ?? named.get(first);
  };
}

/** `records` must have the whole of History. Each table is worked out when it is asked for, to save memory. */
export function historyCopy(records: Records, tables: readonly Table[]): (table: Table) => TableCopy {
  const tableOf = tableFinder(tables);
  const byTable = groupBy(linesOf(records), ({ record }) => tableOf(record));
  return (table) => (table.key.length > 0 ? copyOfRecords : copyOfLog)(table, byTable.get(table) ?? []);
}
