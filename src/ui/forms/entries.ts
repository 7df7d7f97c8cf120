// What a form holds, in two layers: what the user typed, over what the script suggests.
// Each is kept by path: "agent", "lines" (the rows' keys, in order) and "lines.R-12.price".
import type { Filling, FormField, Values } from "../../engine/protocol";
import type { BillFacts } from "../../library/common/protocol";
import { listOf, textOf } from "../fields/control";

export type Said = Readonly<Record<string, readonly string[]>>;

export interface Entries {
  readonly typed: Values;
  readonly suggested: Values;
  readonly notes: Said;
  /** The names of the fields whose values were passed in by the button that opened the form. */
  readonly carried: readonly string[];
  readonly onFile: boolean;
  readonly bill?: BillFacts;
  readonly preview?: Filling["preview"];
}

type Fields = readonly FormField[];

export function pathOf(...parts: readonly string[]): string {
  return parts.filter(Boolean).join(".");
}

export function shownAt({ typed, suggested }: Entries, path: string): unknown {
  return typed[path] ?? suggested[path] ?? undefined;
}

function byPath(fields: Fields, values: Values, within = ""): [string, unknown][] {
  return fields.flatMap(({ name, fields: [subject, ...cells] = [] }): [string, unknown][] => {
    const value = values[name];
    if (value === undefined) return [];
    if (!subject || !Array.isArray(value)) return [[pathOf(within, name), value]];
    const rows = (value as Values[]).map((row) => ({ key: textOf(row[subject.name]), row }));
    return [
      [name, rows.map(({ key }) => key)],
      ...rows.flatMap(({ key, row }) => byPath(cells, row, pathOf(name, key))),
    ];
  });
}

/** The reverse of `byPath`. A field for which `valueAt` has nothing is left out. */
function nested(fields: Fields, valueAt: (path: string, field: FormField) => unknown, within = ""): Values {
  const entries = fields.map((field): [string, unknown] => {
    const { name, fields: [subject, ...cells] = [] } = field;
    const value = valueAt(pathOf(within, name), field);
    if (!subject || value === undefined) return [name, value];
    return [
      name,
      listOf(value).map((key) => ({ [subject.name]: key, ...nested(cells, valueAt, pathOf(name, key)) })),
    ];
  });
  return Object.fromEntries(entries.filter(([, value]) => value !== undefined));
}

export function withFilling(
  fields: Fields,
  entries: Entries,
  { values = {}, notes, onFile, bill, preview }: Filling,
): Entries {
  return {
    ...entries,
    suggested: { ...entries.suggested, ...Object.fromEntries(byPath(fields, values)) },
    notes: { ...entries.notes, ...notes },
    onFile: onFile ?? entries.onFile,
    bill: bill ?? entries.bill,
    preview: preview ?? entries.preview,
  };
}

/** Whether the opening button gave this field a value. Flat rows may be given as `request` or `requests`. */
function isCarried({ name, flat, fields: [subject] = [] }: FormField, carried: Values): boolean {
  const names = flat && subject ? [name, subject.name, `${subject.name}s`] : [name];
  return names.some((one) => carried[one] != null);
}

/**
 * Carried values count as suggestions, not typing, so a refill can replace them: choosing a new requester
 * then replaces the last one's e-mail.
 */
export function openingEntries(fields: Fields, filling: Filling, carried: Values = {}): Entries {
  const names = fields.filter((field) => isCarried(field, carried)).map((field) => field.name);
  return withFilling(fields, { typed: {}, suggested: {}, notes: {}, carried: names, onFile: false }, filling);
}

export function withTyping(entries: Entries, path: string, value: unknown): Entries {
  return { ...entries, typed: { ...entries.typed, [path]: value } };
}

/** Once the user has removed every row, a change to another field may suggest rows afresh. */
export function openToRows(fields: Fields, entries: Entries, changed: string): Entries {
  const emptied = fields
    .filter(({ name, control }) => control === "rows" && name !== changed)
    .filter(({ name }) => entries.typed[name] !== undefined && listOf(entries.typed[name]).length === 0)
    .map(({ name }) => name);
  const each = (value: unknown): Values => Object.fromEntries(emptied.map((name) => [name, value]));
  return {
    ...entries,
    typed: { ...entries.typed, ...each(undefined) },
    suggested: { ...entries.suggested, ...each([]) },
    carried: entries.carried.filter((name) => !emptied.includes(name)),
  };
}

/** True once the user has typed in a `refills` field of any row. The rows then count as typed. */
function hasTypedRows({ name, fields: cells = [] }: FormField, entries: Entries): boolean {
  return listOf(shownAt(entries, name)).some((key) =>
    cells.some((cell) => cell.refills && entries.typed[pathOf(name, key, cell.name)] !== undefined),
  );
}

/** The values to send for a refill. Old suggestions are left out, or the script could never change them. */
export function refillValues(fields: Fields, entries: Entries, changed: string): Values {
  return nested(fields, (path, field) =>
    path === changed || entries.carried.includes(path) || hasTypedRows(field, entries)
      ? shownAt(entries, path)
      : entries.typed[path],
  );
}

/** The values to submit. For a record on file: only the identifying, required and changed fields. */
export function inputOf(fields: Fields, entries: Entries): Values {
  return nested(fields, (path, { identifies, required, notOnFile }) => {
    const shown = shownAt(entries, path);
    const isAsFiled = entries.onFile && plain(shown) === plain(entries.suggested[path]);
    return isAsFiled && !identifies && !notOnFile && required !== "always" ? undefined : shown;
  });
}

function plain(value: unknown): string {
  return typeof value === "object" && value ? JSON.stringify(value) : value === true ? "yes" : textOf(value);
}
