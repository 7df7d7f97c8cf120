// Parses and checks what a form or a script sent, to make an action's input.
import type { Decimal } from "../values/decimal";
import type { Money } from "../values/money";
import { joined, listed } from "../values/text";
import { asMoney, type Figure } from "../values/typed-figures";
import type { Field, Fields, InputOf } from "./field-types";
import type { Values } from "./protocol";
import { eachOrRefuse, refuse, unlessRefused } from "./refusal";

/** The most rows or records in one submission. More would exceed the size limit of a single write. */
export const MOST_AT_ONCE = 500;

/** What a half-filled form has so far. */
export type Partly<I> = {
  readonly [K in keyof I]?: NonNullable<I[K]> extends readonly (infer R extends object)[]
    ? Partial<R>[]
    : I[K];
};

function isValues(sent: unknown): sent is Values {
  return typeof sent === "object" && sent !== null && !Array.isArray(sent);
}

function isBlank(sent: unknown): boolean {
  return sent === undefined || sent === null || (typeof sent === "string" && sent.trim() === "");
}

function missing(field: Field<unknown>): string {
  const cure = { rows: "Add at least one", pick: "Choose one", choice: "Choose one" }[
    field.control as string
  ];
  return `${field.label} ${field.fields ? "are" : "is"} needed. ${cure ?? "Fill it in"}.`;
}

/**
 * Expands the shorthand for `flat` rows, where one row's fields are sent at the top level with no list. The
 * plural of the row's first field (`requests` for `request`) repeats that row for each record named.
 */
function gatherFlatRows(fields: Fields, sent: Values): Values {
  const name = Object.keys(fields).find((one) => fields[one]?.flat);
  const inner = (name && fields[name]?.fields) || {};
  const [subject] = Object.keys(inner);
  if (name === undefined || subject === undefined || name in sent) return sent;
  const { [`${subject}s`]: several, ...entries } = sent;
  const row = Object.fromEntries(Object.entries(entries).filter(([key]) => key in inner));
  if (!fields[name]?.required && several === undefined && Object.keys(row).length === 0) return sent;
  const rest = Object.fromEntries(Object.entries(entries).filter(([key]) => !(key in inner)));
  const subjects: unknown[] = Array.isArray(several) ? several : [several ?? row[subject]];
  return { ...rest, [name]: subjects.map((one) => ({ ...row, [subject]: one })) };
}

function parseField(field: Field<unknown>, sent: unknown): unknown {
  const hasNoRows = field.fields !== undefined && Array.isArray(sent) && sent.length === 0;
  if (!isBlank(sent) && !hasNoRows) return field.parse(sent);
  if (field.required === "always") refuse(missing(field));
  return sent === undefined ? undefined : null;
}

export function parseInput<F extends Fields>(fields: F, input: unknown): InputOf<F> {
  if (!isValues(input)) refuse("The input must be a set of named fields.");
  const sent = gatherFlatRows(fields, input);
  const names = Object.keys(fields);
  const stray = Object.keys(sent).filter((name) => !names.includes(name) && sent[name] !== undefined);
  if (stray.length > 0) {
    const known = names.length > 0 ? `The fields are ${listed(names, "and", 60)}.` : "There are no fields.";
    refuse(`There is no field called ${listed(stray, "or")} here. ${known}`);
  }
  const parsed: Record<string, unknown> = {};
  eachOrRefuse(
    names,
    (name) => (parsed[name] = parseField(fields[name] as Field<unknown>, sent[name])),
    (problem, name) => ({ ...problem, field: joined([name, problem.field], ".") }),
  );
  return parsed as InputOf<F>;
}

export function parseRows<F extends Fields>(label: string, fields: F, sent: unknown): InputOf<F>[] {
  if (!Array.isArray(sent)) refuse(`${label} must be a list.`);
  if (sent.length > MOST_AT_ONCE)
    refuse(`${label}: ${sent.length} is too many at once. Send up to ${MOST_AT_ONCE}.`);
  return eachOrRefuse(
    sent,
    (row) => parseInput(fields, row),
    ({ field, message }, _, index) => ({
      field: joined([String(index), field], "."),
      message: sent.length > 1 ? `Row ${index + 1}: ${message}` : message,
    }),
  );
}

/** Takes what can be understood of a half-filled form, and leaves the rest out. */
export function parsePartly<F extends Fields>(fields: F, input: unknown): Partly<InputOf<F>> {
  const sent = isValues(input) ? gatherFlatRows(fields, input) : {};
  const understood = Object.entries(fields).map(([name, field]): [string, unknown] => {
    const { fields: inner } = field;
    const value = sent[name];
    if (isBlank(value)) return [name, undefined];
    if (inner && Array.isArray(value)) {
      const [subject = ""] = Object.keys(inner);
      return [name, value.map((row) => parsePartly(inner, row)).filter((row) => row[subject] !== undefined)];
    }
    return [name, unlessRefused(() => field.parse(value))];
  });
  return Object.fromEntries(understood) as Partly<InputOf<F>>;
}

/** Drops the fields that were not sent, so that spreading the result over a record leaves those alone. */
export function given<T extends object>(input: T): { [K in keyof T]?: Exclude<T[K], undefined> } {
  return Object.fromEntries(Object.entries(input).filter(([, value]) => value !== undefined)) as never;
}

/** Returns the value, or refuses if it is missing. For fields that only a new record has to send. */
export function demand<T, F extends Fields>(
  value: T | null | undefined,
  fields: F,
  name: keyof F & string,
): T {
  return value ?? refuse(missing(fields[name] as Field<unknown>), name);
}

/** The figure, or a refusal that says what is wrong with it. */
export function accepted<T>(label: string, figure: Figure<T>, field?: string): T {
  return figure.flaw === undefined ? figure.value : refuse(`${label} ${figure.flaw}`, field);
}

/** A typed amount as money, once its currency is known. */
export function amountIn(currency: string, amount: Decimal, label: string, field: string): Money {
  return accepted(label, asMoney(amount, currency), field);
}
