import { parseDecimal } from "../../values/decimal";
import { validIsbn } from "../../values/isbn";
import { present } from "../../values/lists";
import { joined } from "../../values/text";
import { authorsIn } from "../cells/authors";
import { dateReader } from "../cells/dates";
import { isbnIn } from "../cells/isbns";
import { priceReader, withDecimals } from "../cells/prices";
import { bareTitle, isPlaceholder, isSpreadsheetError, oneLine, withoutTrailingMarks } from "../cells/text";
import { withIsbnTitles } from "../isbn-list";
import { type Cells, type Kind, type RecordReading, type RecordValues, textIn } from "../kind";
import { lookAlikes } from "./look-alike-requests";
import { REQUEST_COLUMNS } from "./request-columns";

function titleOf(title: string, subtitle: string): string {
  if (!title || isSpreadsheetError(title)) return "";
  return oneLine(joined([title, subtitle].map(bareTitle), ": "));
}

/** "Pune: Hill Press, 2019". With no colon, it is all the publisher. */
function imprintOf(cell: string): RecordValues {
  const [, place, publisher, year] =
    /^(?:([^:]*):)?(.*?)(?:(?: ?[,/;] ?| \()c?(\d{4})\)?)?$/.exec(withoutTrailingMarks(oneLine(cell))) ?? [];
  return { place: place?.trim(), publisher: publisher?.trim(), year };
}

/** Copies `more` into `values`, skipping the blank ones. */
export function fillIn(values: Record<string, RecordValues[string]>, more: RecordValues): void {
  for (const name in more) if (more[name] !== undefined && more[name] !== "") values[name] = more[name];
}

function plainValues(cells: Cells, record: number): RecordValues {
  const text = (column: string): string => {
    const cell = cells.at(record, column);
    return cell && !isPlaceholder(cell) ? cell : "";
  };
  const values = { ...(text("imprint") && imprintOf(text("imprint"))) };
  for (const { name, read = String } of REQUEST_COLUMNS)
    if (read !== "with others" && text(name)) values[name] = read(text(name));
  values.title = titleOf(cells.at(record, "title"), text("subtitle"));
  values.note = cells.allAt(record, "note").join("\n");
  return values;
}

function authorCells(cells: Cells, record: number): string[] {
  const [first, ...others] = cells.allAt(record, "authors").filter((cell) => !isPlaceholder(cell));
  return [joined([first, cells.at(record, "forenames")]), ...others];
}

/** What can be read of a record without the rest of its column. */
export function bookIn(cells: Cells, record: number): RecordReading {
  const [isbn, authors] = [isbnIn(cells.allAt(record, "isbn")), authorsIn(authorCells(cells, record))];
  const values = Object.assign(plainValues(cells, record), { isbn: isbn.value, authors: authors.value });
  return { values, notes: present([isbn.note, authors.note]) };
}

export const requestKind: Kind = {
  name: "requests",
  noun: "request",
  about:
    "A list of books that are wanted, as a table, MARC 21, RIS, BibTeX or a list of ISBNs. Only the title is needed.",
  usuallyLacks: ["requester", "section", "email", "fund", "currency"],
  columns: REQUEST_COLUMNS,
  reshape: (grid) => withIsbnTitles(grid, requestKind),
  reader(cells, { currency, dateOrder, fill }) {
    const usual = textIn(fill, "currency") ?? currency;
    const prices = priceReader({
      prices: cells.down("price"),
      currencies: cells.down("currency"),
      heading: cells.heading("price"),
      usual,
    });
    const dates = dateReader(cells.down("date"), dateOrder);
    return {
      notes: [...prices.notes, ...dates.notes],
      read(record) {
        const [book, price] = [bookIn(cells, record), prices.read(record)];
        const values = { ...(fill.price != null && { currency }), ...fill };
        fillIn(values, book.values);
        fillIn(values, { ...price.value, date: dates.read(record).value });
        return { values, notes: present([...book.notes, price.note]) };
      },
    };
  },
  summary(values) {
    const [price, currency] = [parseDecimal(textIn(values, "price") ?? ""), textIn(values, "currency")];
    const copies = values.copies ?? 1;
    return {
      title: textIn(values, "title"),
      authors: textIn(values, "authors"),
      isbn: validIsbn(textIn(values, "isbn")),
      copies: typeof copies === "number" ? copies : null,
      price: price && currency && withDecimals(price, currency),
      currency,
    };
  },
  lookAlikes,
};
