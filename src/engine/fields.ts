// The kinds of field. One definition gives the form its control, the server its check, and the command
// line and the reference their help.
import { allCountries, countryCode } from "../values/countries";
import { currencyCodes, isCurrency } from "../values/currencies";
import { type Day, parseDay } from "../values/days";
import type { Decimal } from "../values/decimal";
import { isEmail } from "../values/email";
import { codeKey, listed, quoted } from "../values/text";
import { readAmount, readPercent, readRate, readWhole } from "../values/typed-figures";
import type { Field, Fields, InputOf, Optional, Options, RecordOptions } from "./field-types";
import { accepted, MOST_AT_ONCE, parseRows } from "./input";
import type { Control, FieldFacts } from "./protocol";
import { refuse } from "./refusal";

export type { Field, Fields, InputOf, Optional, Options, RecordOptions };

type Facts = Omit<FieldFacts, "control" | "label">;

export function required<T>(field: Optional<T>): Field<T> {
  return { ...field, required: "always" } as Field<T>;
}

export function optional<T>(field: Field<T>): Optional<T> {
  return { ...field, required: undefined };
}

export function without<F extends Fields, K extends keyof F & string>(fields: F, ...names: K[]): Omit<F, K> {
  return Object.fromEntries(Object.entries(fields).filter(([name]) => !names.includes(name as K))) as Omit<
    F,
    K
  >;
}

function textOf(label: string, sent: unknown): string {
  if (typeof sent !== "string" && typeof sent !== "number") refuse(`${label} must be text.`);
  if (!/[^ -~]/.test(String(sent))) return String(sent).trim();
  const unprintable = /[^\t\n\r -~\u00a0-\uffff]|[\u200b\ufeff]/g;
  return String(sent)
    .replace(unprintable, "")
    .normalize("NFC")
    .replace(/\r\n?|[\u2028\u2029]/g, "\n")
    .trim();
}

function typed<T>(
  control: Control,
  label: string,
  facts: Facts | undefined,
  read: (text: string) => NonNullable<T>,
): Optional<T> {
  return { ...facts, control, label, parse: (sent) => read(textOf(label, sent)) };
}

function notBlank(label: string, value: string, most: number): string {
  if (value.length > most)
    refuse(`${label} is too long. Keep it to ${most} characters; it has ${value.length}.`);
  return value || refuse(`${label} has nothing in it that can be printed. Type it again.`);
}

export function text(
  label: string,
  { most = 300, ...facts }: Facts & { most?: number } = {},
): Optional<string> {
  return typed("text", label, { short: most <= 60, ...facts }, (value) =>
    notBlank(label, value.replace(/\s*[\t\n]\s*/g, " "), most),
  );
}

export function lines(
  label: string,
  { most = 2000, ...facts }: Facts & { most?: number } = {},
): Optional<string> {
  return typed("lines", label, facts, (value) => notBlank(label, value, most));
}

/** A record's number or code. */
export function code(label: string, facts?: Facts): Optional<string> {
  return typed("text", label, { short: true, ...facts }, (value) => {
    if (/[;\t\n]/.test(value)) refuse(`${label} cannot hold a semicolon or a line break.`);
    return notBlank(label, value, 40);
  });
}

export function email(label: string, facts?: Facts): Optional<string> {
  return typed("email", label, facts, (value) =>
    isEmail(value) && value.length <= 254
      ? value
      : refuse(`${label} must be one address, like name@example.org. ${quoted(value)} is not.`),
  );
}

export function whole(
  label: string,
  { least = 0, most, ...facts }: Facts & { least?: number; most?: number } = {},
): Optional<number> {
  return typed("whole", label, facts, (value) => accepted(label, readWhole(value, least, most)));
}

/** An amount, not negative. `amountIn` converts it to `Money` once the currency is known. */
export function amount(label: string, facts?: Facts): Optional<Decimal> {
  return typed("decimal", label, facts, (value) => accepted(label, readAmount(value)));
}

export function percent(label: string, facts?: Facts): Optional<Decimal> {
  return typed("decimal", label, { unit: "%", ...facts }, (value) => accepted(label, readPercent(value)));
}

export function rate(label: string, facts?: Facts): Optional<Decimal> {
  return typed("decimal", label, facts, (value) => accepted(label, readRate(value)));
}

export function day(label: string, facts?: Facts): Optional<Day> {
  return typed(
    "day",
    label,
    facts,
    (value) =>
      parseDay(value) ??
      refuse(`${label} must be a date in the calendar, like 2026-06-30. ${quoted(value)} is not.`),
  );
}

export function flag(label: string, facts?: Facts): Optional<boolean> {
  const parse = (sent: unknown): boolean => {
    const word = typeof sent === "boolean" ? String(sent) : textOf(label, sent);
    return (
      /^(yes|true)$/i.test(word) ||
      (/^(no|false)$/i.test(word) ? false : refuse(`${label} must be yes or no.`))
    );
  };
  return { ...facts, control: "flag", label, parse };
}

export function choice<T extends string | number>(
  label: string,
  labels: ReadonlyMap<T, string>,
  facts?: Facts,
): Optional<T> {
  const options = [...labels].map(([value, name]) => ({ value: String(value), label: name }));
  const values = options.map((option) => option.value);
  const field = typed<T>("choice", label, { values, ...facts }, (sent) => {
    const found = [...labels].find((entry) => entry.some((name) => codeKey(String(name)) === codeKey(sent)));
    return (
      found?.[0] ??
      refuse(`${label} must be ${listed(values, "or", 20)}. ${quoted(sent)} is not one of them.`)
    );
  });
  return { ...field, options: () => options };
}

/** The code of a record on file. The field does not check that the record exists; the action must. */
export function pick(label: string, options: Options, facts?: Facts): Optional<string> {
  return { ...code(label, { short: false, ...facts }), control: "pick", options };
}

/** Several codes. */
export function picks(label: string, options: Options, facts?: Facts): Optional<string[]> {
  const one = code(label);
  const parse = (sent: unknown): string[] =>
    (Array.isArray(sent) ? sent : [sent]).map((item) => one.parse(item));
  return { ...facts, control: "picks", label, options, parse };
}

/** A list of short codes. Scripts send an array, and people type them with commas or new lines between. */
export function list(
  label: string,
  { most = MOST_AT_ONCE, ...facts }: Facts & { most?: number } = {},
): Optional<string[]> {
  const one = code(label);
  function parse(sent: unknown): string[] {
    const items: unknown[] = Array.isArray(sent)
      ? sent
      : textOf(label, sent)
          .split(/[,;\n]/)
          .filter((item) => item.trim());
    return items.length <= most
      ? items.map((item) => one.parse(item))
      : refuse(`${label}: send up to ${most} at once.`);
  }
  return { ...facts, control: "text", label, parse };
}

export function currency(label = "Currency", facts?: Facts): Optional<string> {
  const field = typed<string>("pick", label, { short: true, ...facts }, (value) =>
    isCurrency(codeKey(value))
      ? codeKey(value)
      : refuse(`${label} must be a three-letter code, like INR or USD. ${quoted(value)} is not one.`),
  );
  return { ...field, options: () => currencyCodes().map((value) => ({ value, label: value })) };
}

export function country(label = "Country", facts?: Facts): Optional<string> {
  const field = typed<string>("pick", label, facts, (value) => {
    return (
      countryCode(value) ??
      refuse(`${label} must be a country's name or two-letter code, like IN or GB. ${quoted(value)} is not.`)
    );
  });
  return { ...field, options: () => allCountries().map(({ code: value, name }) => ({ value, label: name })) };
}

/** Rows of fields, such as a bill's lines. The first field says what the row is about. */
export function rows<F extends Fields>(label: string, fields: F, facts?: Facts): Field<InputOf<F>[]> {
  return {
    ...facts,
    control: "rows",
    required: "always",
    label,
    fields,
    parse: (sent) => parseRows(label, fields, sent),
  };
}
