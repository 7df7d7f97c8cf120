// Each row is a book, usually with one copy. With several copies, a cell may have one line for each.
import { mapValues, present, unique } from "../../values/lists";
import { counted, joined } from "../../values/text";
import { accessionNumbersIn, highestNumbers } from "../cells/accession-numbers";
import { roundingOf } from "../cells/codes";
import { countIn } from "../cells/counts";
import { dateReader } from "../cells/dates";
import { priceReader } from "../cells/prices";
import { isPlaceholder, oneLine } from "../cells/text";
import { withIsbnTitles } from "../isbn-list";
import {
  type Cells,
  type Conventions,
  type Kind,
  type Reading,
  type RecordReader,
  type RecordReading,
  type RecordValues,
  textIn,
} from "../kind";
import { COPY_COLUMNS } from "./copy-columns";
import { descriptionIn, OWN_PARTS, volumeEnding } from "./copy-details";
import { linesOf, lookAlikeCopies } from "./look-alike-copies";
import { fillIn, requestKind } from "./requests";

interface Holding extends Reading<readonly string[]> {
  readonly copies: string | number | undefined;
  readonly fault?: string;
}

function holdingIn(cells: Cells, record: number): Holding {
  const [cell, count] = [cells.at(record, "accessionNumber"), cells.at(record, "copies")];
  const copies = isPlaceholder(count) ? undefined : countIn(count);
  const fault = roundingOf(cell, "accession number");
  if (fault) return { value: [""], copies, fault };
  const { value, note } = accessionNumbersIn(cell, Number(copies));
  if (value.length === 0) return { value, copies };
  const fewer = `The row gives ${count} copies and ${counted(value.length, "accession number")}. A copy is added for each number.`;
  return { value, copies: value.length, note: Number(copies) > value.length ? fewer : note };
}

/** Splits a cell into a value per copy if it has a line for each. Otherwise one value serves them all. */
function perCopy(cell: string, { value: numbers }: Holding): string[] {
  const lines = cell.split("\n").map((line) => (line === "-" ? "" : line));
  return numbers.length > 1 && lines.length === numbers.length ? lines : [oneLine(cell)];
}

function asLines(values: readonly (string | null | undefined)[]): string | null | undefined {
  return unique(values).length > 1 ? values.map((value) => value ?? "").join("\n") : values[0];
}

/** Flattens a column to one cell per copy. `places` has each record's indexes in the result. */
function spread(
  cells: readonly string[],
  holdings: readonly Holding[],
): { cells: string[]; places: number[][] } {
  const all: string[] = [];
  const places = holdings.map((holding, at) =>
    perCopy(cells[at] ?? "", holding).map((cell) => all.push(cell) - 1),
  );
  return { cells: all, places };
}

/** A copy's own parts, which differ from line to line if the record has several copies. */
function ownParts(cells: Cells, record: number, holding: Holding, fill: RecordValues): RecordReading {
  const parts = mapValues(OWN_PARTS, (read, name) => perCopy(cells.at(record, name), holding).map(read));
  return {
    values: mapValues(parts, (each, name) =>
      asLines(each.map(({ value }) => value ?? textIn(fill, name) ?? undefined)),
    ),
    notes: present(Object.values(parts).flatMap((each) => each.map(({ note }) => note))),
  };
}

function reader(cells: Cells, { currency, dateOrder, fill }: Conventions): RecordReader {
  const titles = cells.down("title");
  const holdings = titles.map((_, record) => holdingIn(cells, record));
  const [days, costs] = [spread(cells.down("date"), holdings), spread(cells.down("price"), holdings)];
  const dates = dateReader(days.cells, dateOrder);
  const prices = priceReader({
    prices: costs.cells,
    currencies: costs.places.flatMap((places, record) => places.map(() => cells.at(record, "currency"))),
    heading: cells.heading("price"),
    usual: textIn(fill, "currency") ?? currency,
  });
  const isUnnumbered = ({ value }: Holding): boolean => value.length === 0 || value.includes("");
  const unnumbered = holdings.filter((holding, at) => titles[at] && isUnnumbered(holding)).length;
  const highest =
    unnumbered > 0 ? highestNumbers(holdings.flatMap(({ value }, at) => (titles[at] ? value : []))) : [];
  const numbering = `Copies that have no accession number are given the next ones. That is so in ${counted(unnumbered, "record")}.`;
  return {
    notes: present([...prices.notes, ...dates.notes, unnumbered > 0 && numbering]),
    read(record) {
      const holding = holdings[record] ?? { value: [], copies: undefined };
      const [book, own] = [descriptionIn(cells, record), ownParts(cells, record, holding, fill)];
      const paid = (costs.places[record] ?? []).map((at) => prices.read(at));
      const classes = perCopy(cells.at(record, "classNumber"), holding);
      const values = { ...(fill.price != null && { currency }), ...fill };
      fillIn(values, book.values);
      fillIn(values, {
        ...own.values,
        accessionNumber: holding.value.join("\n"),
        copies: holding.copies,
        highest: isUnnumbered(holding) ? highest.join("\n") : undefined,
        classNumber: asLines(classes.map((cell) => (isPlaceholder(cell) ? undefined : cell))),
        date: asLines((days.places[record] ?? []).map((at) => dates.read(at).value)),
        price: asLines(paid.map(({ value }) => value.price)),
        currency: asLines(paid.map(({ value }) => value.currency)),
      });
      return {
        values,
        notes: unique(present([...book.notes, ...own.notes, holding.note, ...paid.map(({ note }) => note)])),
        fault: holding.fault,
      };
    },
  };
}

/** As the Catalogue tab will have it, unless the record has several volumes. */
function titleShown(values: RecordValues): string | null {
  const [title, volume] = [textIn(values, "title"), textIn(values, "volume")];
  return title && volume && !volume.includes("\n") ? title + volumeEnding(volume) : title;
}

export const copyKind: Kind = {
  name: "copies",
  noun: "book",
  nouns: "books",
  about:
    "An accession register or a catalogue of the books that the library already has, as a table, MARC 21, RIS, BibTeX or a list of ISBNs. A copy that has no accession number is given the next one.",
  usuallyLacks: ["date", "currency"],
  columns: COPY_COLUMNS,
  reshape: (grid) => withIsbnTitles(grid, copyKind),
  reader,
  summary(values) {
    const [[price], [currency], [date]] = [
      linesOf(values, "price"),
      linesOf(values, "currency"),
      linesOf(values, "date"),
    ];
    return {
      accessionNumber: joined(linesOf(values, "accessionNumber"), "; ") || null,
      ...requestKind.summary({
        ...values,
        title: titleShown(values),
        authors: values.authors ?? values.corporateAuthor ?? values.conference,
        price,
        currency,
      }),
      date: date && /^\d{4}-\d\d-\d\d$/.test(date) ? date : null,
    };
  },
  lookAlikes: lookAlikeCopies,
};
