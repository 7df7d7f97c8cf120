// The importer for a kind of record that one `save-` action enters. It only ever adds: what is on file stays.
import type { Action } from "../../../engine/action";
import type { Fields, InputOf } from "../../../engine/fields";
import { parseInput } from "../../../engine/input";
import { whole } from "../../../engine/needs";
import type { Records } from "../../../engine/records";
import { refuse } from "../../../engine/refusal";
import { keyOf, type Table } from "../../../engine/table";
import { present } from "../../../values/lists";
import { codeKey } from "../../../values/text";
import type { Importer } from "./importer";
import { rowBytes } from "./row-bytes";

interface List<F extends Fields, R> {
  readonly name: string;
  readonly action: Action<F>;
  readonly table: Table<R>;
  /** Two records are duplicates if they have any of these keys in common. */
  keys(record: InputOf<F> | R, records: Records): readonly (string | null | undefined)[];
  /** Names the record on file, in the note on its duplicate. */
  describe(record: R): string;
  /** Two records with the same name are also duplicates, unless both have a `mark`, such as an ISSN. */
  namesake?(record: InputOf<F> | R): { readonly name: string; readonly mark?: string | null };
  /** Where a row gives another record by name, replaces the name with that record's code. */
  coded?(records: Records): (input: InputOf<F>) => InputOf<F>;
  /** The bytes that the action writes to other tabs for this row. */
  moreBytes?(input: InputOf<F>): number;
}

export function listImporter<F extends Fields, R>(list: List<F, R>): Importer<InputOf<F>> {
  const { name, action, table } = list;
  return {
    name,
    noun: table.noun,
    role: action.role,
    fields: action.fields,
    parse: (values) => parseInput(action.fields, values),
    bytes: (input) => rowBytes(table, input) + (list.moreBytes?.(input) ?? 0),
    // Only new records are saved, so the action's reads for the first row serve for every row.
    reads: (all) => [whole(table), ...all.slice(0, 1).flatMap((one) => action.reads(one))],
    intake(draft) {
      const [twins, coded] = [new Map<string, string>(), list.coded?.(draft)];
      const keysOf = (record: InputOf<F> | R): Record<"sought" | "known", string[]> => {
        const { name, mark } = list.namesake?.(record) ?? {};
        const keys = present(list.keys(record, draft)).map(codeKey);
        if (!name) return { sought: keys, known: keys };
        const [any, unmarked] = [`any ${name}`, `unmarked ${name}`];
        return {
          sought: [...keys, mark ? unmarked : any],
          known: [...keys, any, ...(mark ? [] : [unmarked])],
        };
      };
      for (const record of draft.readable(table))
        for (const key of keysOf(record).known)
          twins.set(key, `${list.describe(record)} is on file already.`);
      return {
        take(input, row) {
          const { sought, known } = keysOf(input);
          const notes = present(sought.map((key) => twins.get(key))).slice(0, 1);
          if (notes.length > 0) return { status: "duplicate", notes };
          const key = keyOf(table, input);
          if (draft.find(table, key))
            refuse(`${key.join(" ")} has been given to an earlier row. Give this one another, or none.`);
          action.decide(coded?.(input) ?? input, draft);
          for (const one of known) twins.set(one, `Repeats row ${row}.`);
          return { status: "new" };
        },
      };
    },
  };
}
