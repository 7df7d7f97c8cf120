// Builds a kind from just a list of columns, for imports in which each column can be read by itself.
import { present, unique } from "../../values/lists";
import { folded, listed } from "../../values/text";
import { dateReader } from "../cells/dates";
import { isPlaceholder } from "../cells/text";
import {
  type Cells,
  type Column,
  type Conventions,
  type Kind,
  type LookAlikes,
  type RecordReader,
  type RecordReading,
  type RecordValues,
  textIn,
} from "../kind";

/** Reads the column that has this name, into one field or several. */
export type ReadColumn = (name: string, cells: Cells, conventions: Conventions) => RecordReader;

export interface PlainColumn extends Column {
  /** By default the column is read as text. */
  readonly read?: ReadColumn;
}

export const NOTHING: RecordReading = { values: {}, notes: [] };

/** A column reader for cells that can each be read alone. Empty cells are skipped. */
export function cellByCell(
  read: (cell: string) => { value: RecordValues[string]; note?: string; fault?: string },
): ReadColumn {
  return (name, cells) => ({
    notes: [],
    read(record) {
      const cell = cells.at(record, name);
      if (isPlaceholder(cell)) return NOTHING;
      const { value, note, fault } = read(cell);
      return { values: { [name]: value }, notes: present([note]), fault };
    },
  });
}

export function asValue(read: (cell: string) => string | number): ReadColumn {
  return cellByCell((cell) => ({ value: read(cell) }));
}

export const asDate: ReadColumn = (name, cells, { dateOrder }) => {
  const dates = dateReader(cells.down(name), dateOrder);
  return { notes: dates.notes, read: (at) => ({ values: { [name]: dates.read(at).value }, notes: [] }) };
};

export function plainReader(
  columns: readonly PlainColumn[],
  cells: Cells,
  conventions: Conventions,
): RecordReader {
  const readers = columns.map(({ name, read = asValue(String) }) => read(name, cells, conventions));
  return {
    notes: unique(readers.flatMap(({ notes }) => notes)),
    read(record) {
      const readings = readers.map((reader) => reader.read(record));
      const own = readings.flatMap(({ values }) => Object.entries(values));
      const currencies = unique(present(readings.map(({ values }) => textIn(values, "currency"))));
      const mixed =
        currencies.length > 1
          ? `Its amounts are in ${listed(currencies)}. Leave out the columns that are not in the currency to be paid.`
          : undefined;
      return {
        values: {
          ...conventions.fill,
          ...Object.fromEntries(own.filter(([, value]) => value !== undefined)),
        },
        notes: readings.flatMap(({ notes }) => notes),
        fault: readings.find(({ fault }) => fault)?.fault ?? mixed,
      };
    },
  };
}

/** Records are possible duplicates if they match in all the fields of any one set, such as "code year". */
export function alikeIn(...sets: readonly string[]): Kind["lookAlikes"] {
  const keysOf = (values: RecordValues): string[] =>
    sets.flatMap((set) => {
      const parts = set.split(" ").map((name) => folded(textIn(values, name) ?? ""));
      return parts[0] ? [[set, ...parts].join(" ")] : [];
    });
  return <T>(): LookAlikes<T> => {
    const items = new Map<string, T>();
    return {
      add: (values, item) => keysOf(values).forEach((key) => items.set(key, item)),
      of: (values) => present(keysOf(values).map((key) => items.get(key))),
    };
  };
}

export function showing(...names: readonly string[]): Kind["summary"] {
  return (values) => Object.fromEntries(names.map((name) => [name, values[name] ?? null]));
}

interface Plain extends Omit<Kind, "columns" | "reader"> {
  readonly columns: readonly [PlainColumn, ...PlainColumn[]];
  /** A last step, for checks and changes that need the whole record. */
  finish?(reading: RecordReading, conventions: Conventions): RecordReading;
}

export function plainKind(kind: Plain): Kind {
  return {
    ...kind,
    reader(cells, conventions) {
      const reader = plainReader(kind.columns, cells, conventions);
      return {
        notes: reader.notes,
        read(record) {
          const reading = reader.read(record);
          return kind.finish?.(reading, conventions) ?? reading;
        },
      };
    },
  };
}
