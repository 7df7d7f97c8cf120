// The menus, sidebar, dialog and selection that the user sees. None of this is saved.
import type { Span } from "../../engine/ports";

export interface HtmlOutput {
  html: string;
  title: string;
  width: number;
  height: number;
}

export interface Menu {
  readonly title: string;
  /** Null is a line between groups. */
  readonly items: readonly ({ readonly label: string; readonly entryPoint: string } | null)[];
}

/** Each showing has an id of its own, since it loads the page afresh. */
export type Shown = Readonly<HtmlOutput & { id: string }>;

export interface Windows {
  menus: Menu[];
  sidebar: Shown | null;
  dialog: Shown | null;
  /** Rows count from 0. With none, the cursor is in the first cell of the first tab. */
  selection: { readonly tabId: number; readonly rows: readonly Span[] } | null;
  /** For each tab that has a filter, the rows that it hides. */
  readonly filters: Map<number, ReadonlySet<number>>;
}

export function newWindows(): Windows {
  return { menus: [], sidebar: null, dialog: null, selection: null, filters: new Map() };
}
