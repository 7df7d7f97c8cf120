import Big from "big.js";
import { decimalOf } from "../../values/decimal";
import { groupBy, present, unique } from "../../values/lists";
import { folded, listed } from "../../values/text";
import { withDecimals } from "../cells/prices";
import { type Kind, type RecordReading, type RecordValues, textIn } from "../kind";
import { BILL_COLUMNS, CHARGE } from "./bill-columns";
import { billLine } from "./bill-line";
import { alikeIn, NOTHING, plainReader } from "./plain-kind";
import { decimalIn } from "./reckon-line";

const AMOUNTS = ["price", "amount", "netPrice", "taxAmount", "charges", "discountAmount", "total"];
const SAME_THROUGHOUT = ["date", "currency", "rate", "total"];
const CHARGE_LINE = new RegExp(`^(${CHARGE}(and)?)+(charges?)?$|^round(ed|ing)?(off|up)?$`);

/** A row with no bill number goes on with the bill above it. */
function rowsOfEachBill(rows: readonly RecordValues[]): number[][] {
  let [key, agent] = ["", ""];
  const keys = rows.map((row) => {
    agent = folded(textIn(row, "agent") ?? agent);
    const number = textIn(row, "number")?.replace(/\s/g, "").toUpperCase();
    return (key = number ? JSON.stringify([agent, number, row.message]) : key);
  });
  return [...groupBy(rows.keys(), (at) => keys[at]).values()];
}

function stated(rows: readonly RecordValues[], name: string): string[] {
  return present(rows.map((row) => textIn(row, name)));
}

function isCharge(row: RecordValues): boolean {
  return !row.request && !row.isbn && !row.issn && CHARGE_LINE.test(folded(textIn(row, "title") ?? ""));
}

/** A figure that is repeated belongs to the whole bill. Figures that differ belong to their lines. */
function onWholeBill(rows: readonly RecordValues[], name: string): string[] {
  const figures = stated(rows, name);
  return unique(figures).length === 1 ? figures.slice(0, 1) : figures;
}

function sumOf(figures: readonly string[], currency: string): string | undefined {
  const sum = figures.reduce((total, figure) => total.plus(figure), Big(0));
  return figures.length > 0 ? withDecimals(decimalOf(sum), currency) : undefined;
}

/** Treats a column headed "Total" as line amounts if it varies by row, or looks like each row's own price. */
function withLineTotals(rows: readonly RecordValues[]): readonly RecordValues[] {
  const totals = stated(rows, "total");
  const isOwnPrice = (row: RecordValues): boolean =>
    rows.length > 1
      ? !row.price || Number(row.total) <= Number(row.price) * Number(textIn(row, "copies") ?? 1)
      : !row.price && !row.charges;
  const areLines =
    totals.length === rows.length &&
    rows.every((row) => !row.amount && !row.netPrice) &&
    (unique(totals).length > 1 || rows.every(isOwnPrice));
  return areLines ? rows.map((row) => ({ ...row, amount: row.total, total: undefined })) : rows;
}

/** A discount already in a line's amount or percentage must not be taken off the bill as well. */
function withoutOwnDiscount(row: RecordValues): RecordValues {
  const [price, amount, percent, off] = ["price", "amount", "discount", "discountAmount"].map((name) =>
    decimalIn(row, name),
  );
  if (!price || !off || row.message) return row;
  const gross = Big(price).times(decimalIn(row, "copies") ?? 1);
  const allowed = present([amount && gross.minus(amount), percent && gross.times(percent).div(100)]);
  return allowed.some((one) => one.minus(off).abs().lt("0.01")) ? { ...row, discountAmount: undefined } : row;
}

function doubtsAbout(rows: readonly RecordValues[]): string[] {
  const isRepeated = (name: string): boolean =>
    stated(rows, name).length > onWholeBill(rows, name).length && Number(stated(rows, name)[0]) > 0;
  return ["charges", "discountAmount"]
    .filter(isRepeated)
    .map((name) => `“${label(name)}” is the same on several rows, and is counted once.`);
}

function label(name: string): string {
  return BILL_COLUMNS.find((one) => one.name === name)?.label ?? name;
}

function faultOf(rows: readonly RecordValues[]): string | undefined {
  const [document] = stated(rows, "document").filter((type) => /credit|pro.?forma|cancel/i.test(type));
  if (document) return `This is a ${document.toLowerCase()}, not a bill. Enter it in the sidebar.`;
  const unread = AMOUNTS.find((name) => rows.some((row) => row[name] === null));
  if (unread) return `“${label(unread)}” cannot be read.`;
  const mixed = SAME_THROUGHOUT.find((name) => unique(stated(rows, name)).length > 1);
  return (
    mixed &&
    `The rows of this bill differ in “${label(mixed)}”: ${listed(unique(stated(rows, mixed)), "and", 4)}.`
  );
}

function billOf(readings: readonly RecordReading[], home: string): RecordReading {
  const rows = withLineTotals(readings.map(({ values }) => values)).map(withoutOwnDiscount);
  const head = Object.fromEntries(
    ["agent", "sender", "number", ...SAME_THROUGHOUT].map((name) => [name, stated(rows, name)[0]]),
  );
  const currency = head.currency ?? home;
  const lines = rows.filter((row) => !isCharge(row)).map((row) => billLine(row, currency));
  const chargeLines = present(
    rows.filter(isCharge).map((row) => decimalIn(row, "amount") ?? decimalIn(row, "price")),
  );
  const reductions = chargeLines.filter((figure) => Number(figure) < 0).map((figure) => figure.slice(1));
  const ofLine = (at: number, text: string): string => `Line ${at + 1}: ${text}`;
  const values = {
    ...head,
    lines: lines.map((line) => line.values),
    charges: sumOf(
      [...onWholeBill(rows, "charges"), ...chargeLines.filter((figure) => Number(figure) > 0)],
      currency,
    ),
    discountAmount: sumOf([...onWholeBill(rows, "discountAmount"), ...reductions], currency),
  };
  const said = (part: (reading: RecordReading) => readonly (string | undefined)[]): string[] =>
    [readings, lines].flatMap((each) =>
      each.flatMap((one, at) => present(part(one)).map((text) => ofLine(at, text))),
    );
  return {
    values,
    notes: [...doubtsAbout(rows), ...said(({ notes }) => notes)].slice(0, 10),
    fault: faultOf(rows) ?? said(({ fault }) => [fault])[0],
  };
}

export const billKind: Kind = {
  name: "bills",
  noun: "bill",
  about:
    "An agent's bills: EDIFACT invoices, or a table with a row for each line, giving your request number or the ISBN, and the price.",
  usuallyLacks: ["agent", "number", "date", "currency", "charges", "total"],
  columns: BILL_COLUMNS,
  reader(cells, conventions) {
    const { fill } = conventions;
    const reader = plainReader(BILL_COLUMNS, cells, { ...conventions, fill: { currency: fill.currency } });
    const rows = cells.down("number").map((_, at) => reader.read(at));
    const groups = rowsOfEachBill(rows.map(({ values }) => values));
    const byFirstRow = new Map(groups.map((group) => [group[0], group]));
    return {
      notes: reader.notes,
      groups,
      read(first) {
        const bill = billOf(
          (byFirstRow.get(first) ?? []).map((at) => rows[at] ?? NOTHING),
          conventions.currency,
        );
        const own = Object.entries(bill.values).filter(([, value]) => value !== undefined);
        return { ...bill, values: { ...fill, ...Object.fromEntries(own) } };
      },
    };
  },
  summary: (values) => ({
    agent: values.agent ?? null,
    number: values.number ?? null,
    date: values.date ?? null,
    lines: values.lines ?? [],
    currency: values.currency ?? null,
    total: values.total ?? null,
  }),
  lookAlikes: alikeIn("number"),
};
