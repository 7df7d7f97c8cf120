// Selecting rows as in Sheets: Shift extends from the last row clicked, and Ctrl or ⌘ toggles one row.

export interface Selection {
  readonly anchor: number;
  /** The row that the arrow keys move from. */
  readonly cursor: number;
  readonly rows: ReadonlySet<number>;
}

export const NO_SELECTION: Selection = { anchor: 0, cursor: 0, rows: new Set() };

export type Keys = Pick<MouseEvent, "shiftKey" | "ctrlKey" | "metaKey">;

export function selecting(old: Selection, row: number, { shiftKey, ctrlKey, metaKey }: Keys): Selection {
  if (shiftKey && old.rows.size > 0) {
    const [first, length] = [Math.min(old.anchor, row), Math.abs(old.anchor - row) + 1];
    return { ...old, cursor: row, rows: new Set(Array.from({ length }, (_, offset) => first + offset)) };
  }
  const rows = new Set(ctrlKey || metaKey ? old.rows : []);
  if (!rows.delete(row)) rows.add(row);
  return { anchor: row, cursor: row, rows };
}
