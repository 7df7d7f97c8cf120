import Big from "big.js";
import { type Decimal, decimalOf, parseDecimal } from "../../values/decimal";
import { present, unique } from "../../values/lists";
import { amountWith, markShownBy } from "../cells/amounts";
import { currenciesOf, unitsIn } from "../cells/currency-signs";
import { quoted, westernDigits } from "../cells/text";
import { type Kind, type RecordReading, type RecordValues, textIn } from "../kind";
import { PER_EURO, withRowForEachRate } from "../rate-tables";
import { giveUp } from "../unreadable-file";
import { asCount } from "./plain-columns";
import { alikeIn, asDate, cellByCell, type PlainColumn, plainReader, type ReadColumn } from "./plain-kind";
import { column } from "./request-columns";

/** Unlike a price, a rate often has three decimals. So 1.250 is not thousands, and 1,250 is in doubt. */
export const asRate: ReadColumn = (name, cells, conventions) => {
  const figureIn = (cell: string): string => {
    const [, sign = "", figure = cell] =
      /^(\D*?) ?(\d[\d., ]*)$/.exec(westernDigits(cell.slice(0, 60))) ?? [];
    return !sign || currenciesOf(sign).includes(conventions.currency) ? figure : cell;
  };
  const marks = unique(present(cells.down(name).map((cell) => markShownBy(figureIn(cell)))));
  return cellByCell((cell) => {
    const figure = figureIn(cell);
    const mark = markShownBy(figure) ?? (marks.length === 1 ? marks[0] : undefined);
    if (mark || !/^\d+,\d{3}$/.test(figure)) return { value: amountWith(mark ?? ".", figure) ?? cell };
    return {
      value: null,
      fault: `The rate ${quoted(cell)} can be read in two ways. Write it with a decimal point.`,
    };
  })(name, cells, conventions);
};

/** How many units the rate is for may stand beside the currency, or in the heading: "Rate (per 100)". */
const asUnits: ReadColumn = (name, cells) => {
  const headed = /\b10{1,4}\b/.exec(cells.heading("rate"))?.[0];
  return {
    notes: [],
    read(record) {
      const cell = cells.at(record, name);
      const { currency = cell || undefined, per = headed && Number(headed) } = unitsIn(cell) ?? {};
      return { values: { currency, per }, notes: [] };
    },
  };
};

const COLUMNS: readonly [PlainColumn, ...PlainColumn[]] = [
  {
    ...column(
      "currency",
      "Currency",
      "(currency|iso)code",
      "(foreign)?currency code curr? ccy wahrung devise moneda",
    ),
    read: asUnits,
  },
  {
    ...column(
      "rate",
      "Rate",
      "(exchange|conversion|goc|bank)?rates?((per|for)10*(units?)?)? rateexchange kurs taux",
      "sellingrate value",
    ),
    or: ["perEuro"],
    read: asRate,
  },
  { ...column("perEuro", PER_EURO, "units?(forone|per)"), read: asRate },
  { ...column("per", "Per", "per units? perunits?"), read: asCount },
  {
    ...column("date", "From", "(rate|effective)?date (effective|valid)?from wef ason datum day"),
    read: asDate,
  },
  column("source", "Source", "source bank"),
];

function figureOf(values: RecordValues, name: string): Decimal | null {
  const figure = parseDecimal(textIn(values, name) ?? "");
  return figure && Number(figure) > 0 ? figure : null;
}

/** Converts per-euro rates to the library's currency. That currency's own row becomes the euro's rate. */
function crossed(all: readonly RecordReading[], home: string): RecordReading[] {
  const own = all.filter(({ values }) => values.currency === home);
  const euroOn = new Map(own.map(({ values }) => [values.date, figureOf(values, "perEuro")]));
  if (home !== "EUR" && own.length === 0)
    giveUp(
      `These rates are for one euro, and have none for ${home}, so they cannot be turned into the library's currency.`,
    );
  return all.map(({ values: { perEuro, ...values }, notes, fault }) => {
    const [units, euro] = [figureOf({ perEuro }, "perEuro"), home === "EUR" ? "1" : euroOn.get(values.date)];
    if (!units || !euro)
      return {
        values,
        notes,
        fault: fault ?? (units ? `That day has no rate for ${home}.` : "The rate is not a number above 0."),
      };
    const isEuro = values.currency === home;
    const rate = decimalOf(
      Big(euro)
        .div(isEuro ? 1 : units)
        .prec(8)
        .round(10),
    );
    return {
      values: {
        source: "European Central Bank",
        ...values,
        ...(isEuro && { currency: "EUR" }),
        rate,
        per: 1,
      },
      notes,
    };
  });
}

function inHomeCurrency(all: readonly RecordReading[], home: string): readonly RecordReading[] {
  const own = all.find(
    ({ values }) => values.currency === home && Number(figureOf(values, "rate") ?? 1) !== 1,
  );
  return own
    ? giveUp(
        `The file gives a rate for ${home} itself, so its rates are not in ${home}. Give what each currency costs in ${home}.`,
      )
    : all;
}

export const rateKind: Kind = {
  name: "rates",
  noun: "rate",
  about: "A table of exchange rates, or the European Central Bank's CSV or XML file.",
  usuallyLacks: ["date", "source"],
  columns: COLUMNS,
  reshape: withRowForEachRate,
  reader(cells, conventions) {
    const reader = plainReader(COLUMNS, cells, conventions);
    const typed = cells.down("currency").map((_, record) => reader.read(record));
    const [home, isPerEuro] = [conventions.currency, typed.some(({ values }) => "perEuro" in values)];
    const all = (isPerEuro ? crossed : inHomeCurrency)(typed, home);
    const how = isPerEuro
      ? `The rates are for one euro, and are turned into ${home}.`
      : `The rates are taken to be in ${home}.`;
    return { notes: [how, ...reader.notes], read: (record) => all[record] ?? reader.read(record) };
  },
  summary: (values) => ({
    currency: textIn(values, "currency"),
    date: textIn(values, "date"),
    rate: figureOf(values, "rate"),
    per: values.per ?? 1,
  }),
  lookAlikes: alikeIn("currency date"),
};
