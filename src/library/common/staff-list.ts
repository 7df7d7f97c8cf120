// The short lists that staff keep, each row a button that opens its card or its form.
import type { CallContext } from "../../engine/call-context";
import type { ActionName } from "../../engine/names";
import { whole } from "../../engine/needs";
import type { Step } from "../../engine/protocol";
import type { Records } from "../../engine/records";
import { read } from "../../engine/storage/load";
import type { Table } from "../../engine/table";
import type { CardName } from "./protocol";

export interface List {
  readonly title: string;
  readonly empty: string;
  readonly add?: Step;
  /** Each row is labelled with its `step.label`. */
  readonly rows: readonly { readonly step: Step; readonly detail: string }[];
}

interface ListOf<R> {
  readonly name: string;
  readonly table: Table<R>;
  readonly title: string;
  readonly empty: string;
  readonly action: ActionName;
  readonly order: (a: R, b: R) => number;
  readonly row: (
    row: R,
    records: Records,
  ) => { label: string; detail: string } & ({ values: Record<string, string> } | { card: CardName });
}

export interface StaffList {
  readonly name: string;
  readonly title: string;
  show(context: CallContext): List;
}

export function defineList<R>({ name, table, title, empty, action, order, row }: ListOf<R>): StaffList {
  return {
    name,
    title,
    show(context) {
      const records = read(context, [whole(table)]);
      const rows = records
        .readable(table)
        .sort(order)
        .map((one) => row(one, records));
      const add = { label: `Add ${/^[aeiou]/.test(table.noun) ? "an" : "a"} ${table.noun}`, action };
      return {
        title,
        empty,
        add,
        rows: rows.map(({ detail, ...to }) => ({ detail, step: "card" in to ? to : { ...to, action } })),
      };
    },
  };
}
