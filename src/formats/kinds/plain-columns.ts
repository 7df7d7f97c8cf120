// Columns, and ways of reading them, that several kinds share.
import { isEmail } from "../../values/email";
import { present } from "../../values/lists";
import { codeIn, roundingOf } from "../cells/codes";
import { countIn } from "../cells/counts";
import { signIn } from "../cells/currency-signs";
import { priceReader } from "../cells/prices";
import { isPlaceholder, quoted, westernDigits } from "../cells/text";
import { textIn } from "../kind";
import { asValue, cellByCell, NOTHING, type PlainColumn, type ReadColumn } from "./plain-kind";
import { column, CURRENCY_COLUMN } from "./request-columns";

export const asCount = asValue(countIn);

export const asCode = cellByCell((cell) => ({ value: codeIn(cell), fault: roundingOf(cell, "number") }));

/** For a column in which "Not available" is an answer, and not an empty cell. */
export function asAnswer(read: (cell: string) => string): ReadColumn {
  return (name, cells) => ({
    notes: [],
    read(record) {
      const cell = cells.at(record, name);
      return isPlaceholder(cell) && !/^not available$/i.test(cell)
        ? NOTHING
        : { values: { [name]: read(cell) }, notes: [] };
    },
  });
}

/** Reads percentages. Text that is not a number is passed on for the field's check to refuse. */
const percentCells = cellByCell((cell) => {
  const value = westernDigits(cell).replace(/^(\d+),(\d{1,2}) ?(%?)$/, "$1.$2$3");
  const mayBeFraction = /^0?\.\d*[1-9]\d*$/.test(value);
  const fault = `${quoted(cell)} may be a fraction or a percentage. Write it with its sign, as in 15%.`;
  return { value: value.replace(/ ?%$/, ""), fault: mayBeFraction ? fault : undefined };
});

export const asPercent: ReadColumn = (name, cells, conventions) => {
  const heading = cells.heading(name);
  const isSaid = /%|percent|pct/i.test(heading) || cells.down(name).every((cell) => !Number(cell));
  return {
    ...percentCells(name, cells, conventions),
    notes: isSaid ? [] : [`${quoted(heading)} is read as a percentage.`],
  };
};

/** An amount, and its currency if the file names one. Null is an amount that could not be read. */
export const asMoney: ReadColumn = (name, cells, { currency: home, fill }) => {
  const [prices, currencies] = [cells.down(name), cells.down("currency")];
  const heading = cells.heading(name);
  const headingSign = signIn(heading);
  const reader = priceReader({ prices, currencies, heading, usual: textIn(fill, "currency") ?? home });
  return {
    notes: reader.notes.filter((note) => !note.includes("name no currency")),
    read(record) {
      const cell = prices[record] ?? "";
      if (isPlaceholder(cell)) return NOTHING;
      const { value, note } = reader.read(record);
      const isNamed = headingSign || !isPlaceholder(currencies[record] ?? "") || signIn(cell);
      const currency = isNamed || value.currency !== home ? value.currency : undefined;
      return { values: { [name]: value.price, currency }, notes: present([note]) };
    },
  };
};

export const CURRENCY: PlainColumn = {
  ...CURRENCY_COLUMN,
  // Nothing to read here: `asMoney` reads the currency column along with each amount.
  read: () => ({ notes: [], read: () => NOTHING }),
};

export const EMAIL: PlainColumn = {
  ...column("email", "E-mail", "(order|contact|primary|work)?e?mail(address|id|1)? courriel"),
  read: cellByCell((cell) => {
    const [first, ...others] = cell.split(/[\s,;/<>]+|^mailto:/).filter(isEmail);
    const note = others.length > 0 ? `Of several addresses, ${first ?? ""} is kept.` : undefined;
    return { value: first ?? cell, note };
  }),
};

export const AGENT = column(
  "agent",
  "Agent",
  "(agent|vendor|supplier|bookseller)(code|id)",
  "(name)?(subscription)?(agent|vendor|supplier|bookseller|dealer|firm|party)(name)?",
);

export const DISCOUNT: PlainColumn = {
  ...column(
    "discount",
    "Discount %",
    "(usual|default|trade|standard)?(discount|disc)(percent|pct|rate|offered)? rabatt remise",
  ),
  read: asPercent,
};

export const DELIVERY: PlainColumn = {
  ...column("deliveryDays", "Delivery days", "(delivery|supply|lead)(time|period)?(days|weeks)? days"),
  read(name, cells, conventions) {
    const inWeeks = /week/i.test(cells.heading(name));
    return asValue((cell) => {
      const [, count, unit = inWeeks ? "w" : "d"] =
        /^(\d{1,3})(?:\.0+)? ?(?:([dwm])(?:ay|eek|k|onth)s?)?$/i.exec(cell) ?? [];
      return count ? Number(count) * ({ w: 7, m: 30 }[unit.toLowerCase()] ?? 1) : cell;
    })(name, cells, conventions);
  },
};
