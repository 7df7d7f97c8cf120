import { type Day, parseDay } from "../values/days";
import type { Decimal } from "../values/decimal";
import { present, total, unique } from "../values/lists";
import { type Money, plainAmount, showAmount, sum } from "../values/money";
import { listed } from "../values/text";
import type { CallContext } from "./call-context";
import type { Fields, InputOf } from "./field-types";
import { parseInput } from "./input";
import type { ReportName } from "./names";
import type { Need } from "./needs";
import type { ReportColumn, ReportPage, Step } from "./protocol";
import type { Records } from "./records";
import { checkPeriod, filtersInWords, namingReads } from "./report-filters";
import { read } from "./storage/load";
import { files } from "./upkeep/files";

type Value = string | number | boolean | Money | null;

export interface Heading<R> extends Omit<ReportColumn, "name"> {
  value(row: R): Value;
  /** What people see in place of each value. */
  readonly labels?: ReadonlyMap<Value, string>;
}

type Extra = Pick<ReportColumn, "unprinted" | "groups" | "marks">;

type Maker<R, T> = (label: string, value: (row: R) => T | null | undefined, extra?: Extra) => Heading<R>;

/** The kinds of column that a report can have. */
export interface Shows<R> {
  readonly text: Maker<R, string>;
  readonly number: Maker<R, number | Decimal>;
  readonly money: Maker<R, Money>;
  readonly day: Maker<R, Day>;
  readonly flag: Maker<R, boolean>;
  /** Scripts get the value, and people its label. */
  choice<T extends string | number>(
    label: string,
    labels: ReadonlyMap<T, string>,
    value: (row: R) => T | null,
  ): Heading<R>;
}

function maker(kind: ReportColumn["kind"]): Maker<unknown, Value> {
  return (label, value, extra) => ({ ...extra, kind, label, value: (row) => value(row) ?? null });
}

const SHOWS: Shows<unknown> = {
  text: maker("text"),
  number: maker("number"),
  money: maker("money"),
  day: maker("day"),
  flag: maker("flag"),
  choice: (label, labels, value) => ({ ...maker("text")(label, value), labels }),
};

export function headingsOf(report: Report): [name: string, heading: Heading<unknown>][] {
  return Object.entries(report.columns(SHOWS));
}

export interface Report<F extends Fields = Fields, R = unknown> {
  /** The name that scripts use: "funds". */
  readonly name: ReportName;
  readonly title: string;
  readonly summary: string;
  /** What to say, and do next, when there are no rows. */
  readonly empty: string;
  readonly layout?: ReportPage["layout"];
  /** It is about how things stand now, so it lacks nothing when closed years have been moved out. */
  readonly isOfToday?: boolean;
  /** Who signs it, if it is a paper to be signed. */
  readonly signatures?: readonly string[];
  readonly filters: F;
  reads(filters: InputOf<F>): readonly Need[];
  /** `context` is for reports that look at something outside the workbook. */
  rows(records: Records, filters: InputOf<F>, context: CallContext): readonly R[];
  notes?(records: Records, rows: readonly R[], filters: InputOf<F>, context: CallContext): readonly string[];
  /** The notes are worth reading even if there are no rows. */
  readonly notesIfEmpty?: boolean;
  steps?(rows: readonly R[], filters: InputOf<F>): readonly Step[];
  /** The columns that are worth adding up: counts, and amounts in the library's currency. */
  readonly totals?: readonly string[];
  /** Return false to omit the totals, as for funds of different years. By default they are shown. */
  addsUp?(rows: readonly R[]): boolean;
  columns(shows: Shows<R>): Readonly<Record<string, Heading<R>>>;
}

export function defineReport<F extends Fields, R>(report: Report<F, R>): Report {
  return report;
}

function shown(value: Value, { kind, labels }: Heading<unknown>, records: Records): string {
  if (value === null || value === false) return "";
  if (value === true) return "Yes";
  if (typeof value === "object") return showAmount(value);
  return kind === "day" ? records.show(value as Day) : (labels?.get(value) ?? String(value));
}

function totalOf(heading: Heading<unknown>, rows: readonly unknown[], records: Records): string {
  const values = present(rows.map((row) => heading.value(row)));
  return heading.kind === "money"
    ? showAmount(sum(values as Money[], records.library.currency))
    : String(total(values.map(Number)));
}

/** A report that reads the list of linked workbooks looks in them itself. Any other says what it leaves out. */
function movedOutNote(records: Records, needs: readonly Need[], { from }: { from?: unknown }): string | null {
  const before = parseDay(records.fact("movedBefore") ?? "");
  const tables = needs.map(({ table }) => table);
  const moved = unique(tables.filter(({ movesOut }) => movesOut).map(({ name }) => name));
  if (!before || moved.length === 0 || tables.includes(files) || (typeof from === "string" && from >= before))
    return null;
  return `Closed years have been moved out, so this may lack what ${listed(moved)} had from before ${records.show(before)}. The Backups tab links to the workbook of earlier years.`;
}

export function runReport(
  context: CallContext,
  report: Report,
  sent: unknown,
  forPeople: boolean,
): ReportPage {
  const filters = parseInput(report.filters, sent);
  checkPeriod(filters);
  const needs = report.reads(filters);
  const records = read(context, [...needs, ...namingReads(report.filters, filters)]);
  const asked = filtersInWords(records, report.filters, filters);
  const headings = headingsOf(report);
  const found = report.rows(records, filters, context);
  const rows = found.map((row) =>
    headings.map(([name, column]) => [name, column.value(row), column] as const),
  );
  const plain = (value: Value): unknown => (typeof value === "object" && value ? plainAmount(value) : value);
  const hasAmounts = headings.some(([name, { kind }]) => kind === "money" && report.totals?.includes(name));
  const unit =
    forPeople && hasAmounts && `Amounts are in ${records.library.currency}, unless marked otherwise.`;
  return {
    title: report.title,
    library: records.library.name,
    date: records.show(records.today),
    asked,
    totals:
      forPeople && report.totals && report.addsUp?.(found) !== false
        ? headings.map(([name, column]) =>
            report.totals?.includes(name) ? totalOf(column, found, records) : "",
          )
        : undefined,
    layout: report.layout ?? "table",
    empty: report.empty,
    notes: present([
      ...((found.length > 0 || report.notesIfEmpty
        ? report.notes?.(records, found, filters, context)
        : undefined) ?? []),
      found.length > 0 && unit,
      !report.isOfToday && movedOutNote(records, needs, filters),
    ]),
    signatures: report.signatures,
    steps: report.steps?.(found, filters) ?? [],
    columns: headings.map(([name, { label, kind, unprinted, groups, marks }]) => ({
      name,
      label,
      kind,
      unprinted,
      groups,
      marks,
    })),
    rows: rows.map((cells) => Object.fromEntries(cells.map(([name, value]) => [name, plain(value)]))),
    shown: forPeople
      ? rows.map((cells) => cells.map(([, value, column]) => shown(value, column, records)))
      : undefined,
  };
}
