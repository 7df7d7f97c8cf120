// History has a line for each change to a record, holding the cells that changed. Replaying a record's lines
// from the first rebuilds the record.
import type { Change } from "./changes";
import type { Cell } from "./ports";
import { history } from "./system";
import { keyOf, plainRow, recordName, type Row, type RowOf, type Table, withoutBlanks } from "./table";

export type HistoryLine = RowOf<typeof history>;

export function changedColumns(table: Table, before: Row, after: Row): string[] {
  const differs = ([name, column]: [string, Table["columns"][string]]): boolean =>
    before[name] !== after[name] && column.plain(before[name]) !== column.plain(after[name]);
  return Object.entries(table.columns)
    .filter(differs)
    .map(([name]) => name);
}

/**
 * Which step made a line. It goes in with the line's cells, since a column of its own on the longest tab would
 * take a large library too near Google's limit on cells.
 */
export interface StepMark {
  readonly step: number;
  readonly undoes?: number;
}

function cellsOf(table: Table, row: Row | null, other: Row | null, mark?: StepMark): string | null {
  if (!row) return null;
  const plain = plainRow(table, row);
  const cells = other
    ? Object.fromEntries(changedColumns(table, row, other).map((name) => [name, plain[name]]))
    : withoutBlanks(plain);
  return JSON.stringify({ ...cells, ...mark });
}

/** History lines for a change, one per milestone. Edits after the last milestone join its line. */
export function historyLines(
  change: Change,
  stamp: Pick<HistoryLine, "when" | "who" | "action">,
  step?: StepMark,
): HistoryLine[] {
  const { table, before, after, milestones } = change;
  const isNotedEdit = before && after && milestones.length > 0;
  if ((table.unrecorded && !isNotedEdit) || table.key.length === 0) return [];
  if (milestones.length === 0 && before && after && changedColumns(table, before, after).length === 0)
    return [];
  const record = recordName(table, keyOf(table, after ?? before));
  const states = [before, ...milestones.slice(0, -1).map((milestone) => milestone.row), after];
  return states.slice(1).map((row, index) => {
    const earlier = states[index] ?? null;
    return {
      ...stamp,
      record,
      note: milestones[index]?.note ?? null,
      before: cellsOf(table, earlier, row, row ? undefined : step),
      after: cellsOf(table, row, earlier, step),
    };
  });
}

/** The cells that a line set. */
export function cellsAfter(line: Pick<HistoryLine, "after">): Readonly<Record<string, Cell>> {
  return cellsIn(line.after);
}

/** Parses a line's Before or After cell. Returns no cells if somebody has typed over the JSON. */
export function cellsIn(text: string | null): Readonly<Record<string, Cell>> {
  try {
    return { ...(JSON.parse(text ?? "{}") as Record<string, Cell>) };
  } catch {
    return {};
  }
}

/** Oldest first, even if somebody has sorted the tab. */
export function inOrder<L extends Pick<HistoryLine, "when">>(lines: readonly L[]): L[] {
  return [...lines].sort((a, b) => (a.when < b.when ? -1 : Number(a.when > b.when)));
}

/** Rebuilds a record's cells from its lines. Null if the line that created the record is missing. */
export function replay(lines: readonly HistoryLine[]): Record<string, Cell> | null {
  return inOrder(lines).reduce<Record<string, Cell> | null>((cells, line) => {
    if (line.before === null) return cellsAfter(line);
    return cells && { ...cells, ...cellsAfter(line) };
  }, null);
}

export interface Fate {
  /** Null for work that is older than Undo, or is no step, such as set-up. */
  readonly step: number | null;
  readonly isUndoing: boolean;
  readonly isUndone: boolean;
}

/** Says of each of these lines whether it has been undone. They must be all the lines of their records. */
export function withFates<L extends Pick<HistoryLine, "before" | "after">>(
  lines: readonly L[],
): (L & Fate)[] {
  const numbered = lines.map((line) => {
    const { step = 0, undoes = 0 } = cellsIn(line.after ?? line.before);
    return { line, step: Number(step), undoes: Number(undoes) };
  });
  // The latest first, since an undoing that has itself been undone no longer counts.
  const undone = new Set<number>();
  for (const { step, undoes } of numbered.filter((one) => one.undoes).sort((a, b) => b.step - a.step))
    if (!undone.has(step)) undone.add(undoes);
  return numbered.map(({ line, step, undoes }) => ({
    ...line,
    step: step || null,
    isUndoing: undoes > 0,
    isUndone: undone.has(step),
  }));
}

export function stands({ isUndoing, isUndone }: Fate): boolean {
  return !isUndoing && !isUndone;
}
