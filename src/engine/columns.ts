// The kinds of column: how each turns a cell into a value and back. People type in these cells, so reading
// is forgiving (a date typed as text is a date) and writing is exact.
import { decimalsOf, isCurrency } from "../values/currencies";
import {
  type DateOrder,
  type Day,
  dayOfMoment,
  type Moment,
  momentOfSerial,
  parseDay,
  toSerial,
} from "../values/days";
import { type Decimal, parseDecimal } from "../values/decimal";
import { type Money, plainAmount, rounded, zero } from "../values/money";
import { codeKey, listed } from "../values/text";
import type { Cell, CellFormat, Written } from "./ports";

export interface Reading {
  readonly currency: string;
  readonly dateOrder: DateOrder;
  /** Returns another cell of the same row, by column name. */
  beside(name: string): Cell;
}

export interface ColumnOptions {
  readonly note?: string;
  readonly width?: number;
  /** Only actions should change it, so the sheet warns whoever types there. */
  readonly guarded?: boolean;
  readonly hidden?: boolean;
  readonly wrapped?: boolean;
  readonly colours?: Readonly<Record<string, string>>;
  /**
   * Undo normally gives a cell its old value. "subtract" is for a running total that many steps add to, and
   * takes off only this step's share. "leave" is for a cell that something else keeps right.
   */
  readonly onUndo?: "subtract" | "leave";
  /** Though the column is guarded, a later step that merely looks the record up does not rest on it. */
  readonly incidental?: boolean;
}

export interface Column<T> extends ColumnOptions {
  readonly header: string;
  readonly format?: CellFormat;
  readonly choices?: readonly string[];
  /** The column that says what currency this one is in. */
  readonly currencyIn?: string;
  /** Throws `Unreadable`. */
  read(cell: Cell, reading: Reading): T;
  write(value: T): Written;
  /** The value as History stores it: readable by people, and accepted by `read`. */
  plain(value: T): Cell;
  /** For a cell that holds several things: those that mean something to staff, by their labels. */
  parts?(value: T): Readonly<Record<string, string | undefined>>;
}

/** Its message completes "The cell should hold...". */
export class Unreadable extends Error {}

function expected(what: string): never {
  throw new Unreadable(what);
}

interface Kind<T> extends Pick<Column<T>, "format" | "choices" | "currencyIn" | "width"> {
  read: (cell: Cell, reading: Reading) => T;
  plain: (value: T) => Cell;
  write?: (value: T) => Written;
}

/** Builds a column of the given kind. An empty cell reads as null. */
function column<T>(header: string, options: ColumnOptions | undefined, kind: Kind<T>): Column<T | null> {
  const write = kind.write ?? ((value: T): Written => ({ value: kind.plain(value), format: kind.format }));
  return {
    ...kind,
    ...options,
    header,
    read: (cell, reading) =>
      cell === "" || (typeof cell === "string" && !cell.trim()) ? null : kind.read(cell, reading),
    write: (value) => (value === null ? { value: "", format: kind.format } : write(value)),
    plain: (value) => (value === null ? "" : kind.plain(value)),
  };
}

/** An empty cell reads as the given value. */
export function orElse<T>(base: Column<T | null>, blank: NoInfer<T>): Column<T> {
  return whenEmpty(base, () => blank);
}

function whenEmpty<T>(base: Column<T | null>, blank: (reading: Reading) => T): Column<T> {
  return { ...base, read: (cell, reading) => base.read(cell, reading) ?? blank(reading) };
}

export function required<T>(base: Column<T | null>): Column<T> {
  return whenEmpty<T>(base, () => expected("a value"));
}

export function text(header: string, options?: ColumnOptions): Column<string | null> {
  return column(header, options, {
    width: 160,
    read: (cell) => String(cell).trim(),
    plain: (value) => value,
  });
}

/** Text that a sheet would mangle if it were typed into an ordinary cell: 007, 3/4, an ISBN. */
export function code(header: string, options?: ColumnOptions): Column<string | null> {
  const read = (cell: Cell): string => String(cell).trim();
  return column(header, options, { width: 100, format: { type: "TEXT" }, read, plain: (value) => value });
}

/** Text for the script's own use, stored and read exactly, without trimming. */
export function data(header: string, options?: ColumnOptions): Column<string> {
  return { header, ...options, read: String, write: (value) => ({ value }), plain: (value) => value };
}

export function whole(header: string, options?: ColumnOptions): Column<number | null> {
  const read = (cell: Cell): number =>
    /^\d{1,15}$/.test(String(cell).trim()) ? Number(cell) : expected("a whole number");
  return column(header, options, { width: 80, read, plain: (value) => value });
}

/** A count that only actions change. An empty cell reads as 0. */
export function tally(header: string, options?: ColumnOptions): Column<number> {
  return orElse(whole(header, { guarded: true, ...options }), 0);
}

function readDecimal(cell: Cell): Decimal {
  return parseDecimal(typeof cell === "number" ? cell : String(cell)) ?? expected("a number");
}

export function decimal(header: string, options?: ColumnOptions): Column<Decimal | null> {
  return column<Decimal>(header, options, {
    width: 90,
    read: readDecimal,
    plain: (value) => value,
    write: (value) => ({ value: Number(value) }),
  });
}

/** An amount in the library's currency, or in the one that the column `currencyIn` names. */
export function money(
  header: string,
  options?: ColumnOptions & { currencyIn?: string },
): Column<Money | null> {
  return column<Money>(header, options, {
    width: 105,
    read(cell, reading) {
      const currency =
        codeKey(String(options?.currencyIn ? reading.beside(options.currencyIn) : "")) || reading.currency;
      if (!isCurrency(currency)) expected(`an amount in a known currency, which ${currency} is not`);
      const amount = readDecimal(cell);
      return Math.abs(Number(amount)) < 1e15 / 10 ** decimalsOf(currency)
        ? rounded(amount, currency)
        : expected("a smaller amount");
    },
    plain: plainAmount,
    write: (value) => ({
      value: Number(plainAmount(value)),
      format: { type: "NUMBER", decimals: decimalsOf(value.currency) },
    }),
  });
}

/** An amount in the library's currency that only actions change. An empty cell reads as 0. */
export function balance(header: string, options?: ColumnOptions): Column<Money> {
  return whenEmpty(money(header, { guarded: true, ...options }), (reading) => zero(reading.currency));
}

export function day(header: string, options?: ColumnOptions): Column<Day | null> {
  return column<Day>(header, options, {
    width: 100,
    format: { type: "DATE" },
    read(cell, { dateOrder }) {
      if (typeof cell !== "number") return parseDay(String(cell), dateOrder) ?? expected("a date");
      return dayOfMoment(momentOfSerial(cell) ?? expected("a date"));
    },
    plain: (value) => value,
    write: (value) => ({ value: toSerial(value), format: { type: "DATE" } }),
  });
}

export function moment(header: string, options?: ColumnOptions): Column<Moment | null> {
  return column<Moment>(header, options, {
    width: 135,
    format: { type: "DATE_TIME" },
    read: (cell) =>
      momentOfSerial(typeof cell === "number" ? cell : toSerial(String(cell) as Moment)) ??
      expected("a date and time"),
    plain: (value) => value,
    write: (value) => ({ value: toSerial(value), format: { type: "DATE_TIME" } }),
  });
}

/** One of a few values, each shown in the sheet by its label. */
export function choice<T extends string | number>(
  header: string,
  labels: ReadonlyMap<T, string>,
  options?: ColumnOptions,
): Column<T | null> {
  const values = new Map(
    [...labels].flatMap(([value, label]) =>
      [label, String(value)].map((name) => [codeKey(name), value] as const),
    ),
  );
  return column<T>(header, options, {
    width: 120,
    choices: [...labels.values()],
    read: (cell) => values.get(codeKey(String(cell))) ?? expected(listed([...labels.values()], "or", 20)),
    plain: (value) => labels.get(value) ?? value,
  });
}

/** "Yes", or an empty cell. */
export function flag(header: string, options?: ColumnOptions): Column<boolean> {
  const read = (cell: Cell): boolean =>
    /^(y|yes|true)$/i.test(String(cell).trim()) ||
    (/^(n|no|false)$/i.test(String(cell).trim()) ? false : expected("Yes or nothing"));
  return orElse(column(header, options, { width: 80, read, plain: (value) => (value ? "Yes" : "") }), false);
}

/** Codes with semicolons between them, which is why no code may hold one. */
export function codes(header: string, options?: ColumnOptions): Column<readonly string[]> {
  const read = (cell: Cell): string[] =>
    String(cell)
      .split(";")
      .map((part) => part.trim())
      .filter(Boolean);
  return orElse(
    column<readonly string[]>(header, options, {
      width: 140,
      format: { type: "TEXT" },
      read,
      plain: (value) => value.join("; "),
    }),
    [],
  );
}

/** A column that stores its cells as `base` does, and converts the values to and from another type. */
export function converted<A, B>(
  base: Column<A>,
  way: { wanted: string; to: (value: B) => A; from: (value: A) => B | undefined },
): Column<B> {
  return {
    ...base,
    read: (cell, reading) => way.from(base.read(cell, reading)) ?? expected(way.wanted),
    write: (value) => base.write(way.to(value)),
    plain: (value) => base.plain(way.to(value)),
    parts: undefined,
  };
}
