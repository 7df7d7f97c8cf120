// Says what undoing will change, from the draft in which it has been tried.
import type { Day } from "../../values/days";
import { groupBy } from "../../values/lists";
import { type Money, showAmount } from "../../values/money";
import { capitalised, joined, shortened } from "../../values/text";
import type { Change } from "../changes";
import type { Draft } from "../draft";
import { changedColumns } from "../history";
import { type Letter, letters } from "../letters/tables";
import { columnOf, keyOf, type Row, type Table } from "../table";

const RECORDS_OF_A_TAB = 4;
const CELLS_OF_A_RECORD = 4;

function shown(draft: Draft, table: Table, name: string, value: unknown): string {
  const column = columnOf(table, name);
  if (value === false) return "No";
  if (column.plain(value) === "") return "empty";
  if (column.format?.type === "DATE") return draft.show(value as Day);
  const isMoney = typeof value === "object" && value !== null && "units" in value;
  return isMoney ? showAmount(value as Money) : shortened(String(column.plain(value)), 40);
}

function nameOf(table: Table, row: Row): string {
  const name = [row.label, row.title, row.name, row.number].find((one) => typeof one === "string");
  const key = row.label ? "" : keyOf(table, row).join(" ");
  return joined([capitalised(table.noun), key, name && name !== key && `“${shortened(name, 40)}”`], " ");
}

function changesIn(draft: Draft, table: Table, name: string, before: unknown, after: unknown): string[] {
  const column = columnOf(table, name);
  const [was, now] = [before, after].map(
    (value) =>
      column.parts?.(value) ?? (column.hidden ? {} : { [column.header]: shown(draft, table, name, value) }),
  );
  return Object.keys({ ...was, ...now })
    .filter((label) => !column.parts || was?.[label] !== now?.[label])
    .map(
      (label) => `${label} ${[was, now].map((one) => shortened(one?.[label] ?? "empty", 40)).join(" → ")}`,
    );
}

function describe(draft: Draft, { table, before, after }: Change): string[] {
  if (!before) return after ? [`${nameOf(table, after)} goes on the ${table.name} tab again.`] : [];
  if (!after) return [`${nameOf(table, before)} leaves the ${table.name} tab.`];
  if (table === letters) {
    const { reference, subject, id, name } = after as Letter;
    const letter = joined([reference ?? subject ?? id, name], ", to ");
    if (before.status === after.status) return [];
    return [
      `${letter}: ${after.status === "withdrawn" ? "withdrawn before it goes" : shown(draft, table, "status", after.status)}.`,
    ];
  }
  const cells = changedColumns(table, before, after)
    .flatMap((name) => changesIn(draft, table, name, before[name], after[name]))
    .slice(0, CELLS_OF_A_RECORD);
  return cells.length > 0 ? [`${nameOf(table, before)}: ${cells.join("; ")}.`] : [];
}

/** A line for each record, up to a few of each tab. Logs and the engine's own tabs follow from the rest. */
export function describeChanges(draft: Draft): string[] {
  const changes = draft.changes().filter(({ table }) => table.key.length > 0 && !table.hidden);
  return [...groupBy(changes, ({ table }) => table)].flatMap(([table, its]) => {
    const lines = its.flatMap((change) => describe(draft, change));
    const more = lines.length - RECORDS_OF_A_TAB;
    return more > 1
      ? [...lines.slice(0, RECORDS_OF_A_TAB), `And ${more} more on the ${table.name} tab.`]
      : lines;
  });
}
