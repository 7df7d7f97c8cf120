import type { Draft } from "../../../engine/draft";
import * as field from "../../../engine/fields";
import { parseInput } from "../../../engine/input";
import { rowsWith, skim } from "../../../engine/needs";
import type { Values } from "../../../engine/protocol";
import { refuse } from "../../../engine/refusal";
import { BookIndex, matchKey } from "../../../values/book-match";
import { mapValues, present } from "../../../values/lists";
import { codeKey, folded, listed } from "../../../values/text";
import { duplicateReads } from "../../buying/requests/duplicates";
import { details } from "../../buying/requests/entry-fields";
import { highestInSeries, numberAfter } from "../../catalogue/accession-numbers";
import { copyFields, costOf, shelve, type ShelvedCopy, warnIfIsbnAsNumber } from "../../catalogue/add-copy";
import { copies, isOffTheBooks } from "../../catalogue/copies";
import { joiningReads } from "../../catalogue/titles";
import type { Importer, Intake, Verdict } from "./importer";
import { rowBytes } from "./row-bytes";

/** A record of a register or a catalogue: one book, and its copies. */
interface Listed {
  readonly book: ShelvedCopy;
  readonly each: readonly ShelvedCopy[];
  /** The accession numbers that the file gives them. */
  readonly given: readonly string[];
  readonly key: () => string;
  /** The highest accession numbers in the whole file. Copies without a number are numbered after these. */
  readonly highest: readonly string[];
}

type Edition = Pick<ShelvedCopy, "isbn" | "edition" | "year">;

const numbers = skim(copies, ["accessionNumber"]);
const extras = { copies: details.copies, highest: field.lines("Highest numbers") };

/** The fields of one copy in a record. A value with several lines holds one line for each copy. */
function copyAt(values: Values, at: number): ShelvedCopy {
  const its = mapValues(values, (value, name) => {
    if (name in extras) return undefined;
    return typeof value === "string" && value.includes("\n") ? value.split("\n")[at] : value;
  });
  return parseInput(copyFields, its);
}

function parse(values: Values): Listed {
  const { copies: count, highest } = parseInput(extras, { copies: values.copies, highest: values.highest });
  const book = copyAt(values, 0);
  const lines = String(values.accessionNumber).split("\n").length;
  const each = Array.from({ length: count ?? 1 }, (_, at) =>
    at > 0 && at < lines ? copyAt(values, at) : book,
  );
  const given = present(each.map(({ accessionNumber }) => accessionNumber));
  if (given.length > 1 && new Set(given.map(codeKey)).size < given.length)
    refuse("Two copies of this book have one accession number.");
  let key: string | undefined;
  return { book, each, given, key: () => (key ??= matchKey(book)), highest: highest?.split("\n") ?? [] };
}

/** Another edition of a title is not a duplicate. An edition or year that is missing matches any. */
function isSameEdition(a: Edition, b: Edition): boolean {
  if (a.isbn && b.isbn) return a.isbn === b.isbn;
  return (["edition", "year"] as const).every(
    (part) => !a[part] || !b[part] || folded(a[part]) === folded(b[part]),
  );
}

function intake(draft: Draft, isPreview: boolean): Intake<Listed> {
  const books = new BookIndex<{ edition: Edition; note: string }>();
  for (const copy of draft.readable(copies).filter((one) => !isOffTheBooks(one)))
    books.add(copy.matchKey ?? "", {
      edition: copy,
      note: `The catalogue has this book as ${copy.accessionNumber}.`,
    });
  // If no number on file is in the library's series, continue from the file's digits: "A-106", then 107.
  const hasSeries = highestInSeries(draft, draft.skim(numbers)) > 0;
  const highestOf = (all: readonly string[]): number =>
    highestInSeries(
      draft,
      all.map((accessionNumber) => ({ accessionNumber })),
    ) ||
    (hasSeries ? 0 : Math.max(0, ...all.map((number) => Number(/\D(\d{1,15})$/.exec(number)?.[1] ?? 0))));

  const titles = new Map<string, string>();
  const holderOf = (number: string): string | undefined =>
    titles.get(codeKey(number)) ?? draft.find(copies, number)?.title;
  // Earlier rows are indexed only when a row without an accession number needs comparing, which is rare.
  const waiting: [Listed, number][] = [];
  const repeatOf = ({ book, key }: Listed): string | undefined => {
    for (const [earlier, row] of waiting.splice(0))
      books.add(earlier.key(), { edition: earlier.book, note: `Repeats row ${row}.` });
    return books.matches(key()).find(({ edition }) => isSameEdition(edition, book))?.note;
  };

  const take = (entry: Listed, row: number): Verdict => {
    const { book, each, given, highest } = entry;
    const held = given.filter(holderOf);
    const notes = held.map((number) => `Accession number ${number} belongs to “${holderOf(number)}”.`);
    const repeat = given.length === 0 && repeatOf(entry);
    if (repeat) return { status: "duplicate", notes: [`${repeat} Give it a number if it is another copy.`] };
    const wanted = each.filter(({ accessionNumber }) =>
      accessionNumber ? !held.includes(accessionNumber) : held.length === 0,
    );
    if (wanted.length === 0) return { status: "duplicate", notes };
    waiting.push([entry, row]);
    for (const number of given) titles.set(codeKey(number), holderOf(number) ?? book.title);
    if (isPreview) {
      for (const copy of wanted) {
        costOf(draft, copy);
        warnIfIsbnAsNumber(draft, copy);
      }
      return { status: "new", notes };
    }
    numberAfter(draft, highestOf([...given, ...highest]));
    return {
      status: "new",
      number: listed(
        wanted.map((copy) => shelve(draft, copy).added.accessionNumber),
        "and",
        3,
      ),
      notes,
    };
  };
  return { take };
}

export const copyImporter: Importer<Listed> = {
  name: "copies",
  noun: "copy",
  fields: copyFields,
  parse,
  bytes: ({ book, each }) => each.length * rowBytes(copies, book, `${book.title} ${book.authors ?? ""}`),
  reads(all) {
    const unnumbered = all.filter(({ given }) => given.length === 0).map(({ key }) => key());
    const alike = unnumbered.length > 0 ? duplicateReads(unnumbered) : [];
    return [
      numbers,
      joiningReads(all.map(({ key }) => key())),
      rowsWith(
        copies,
        "accessionNumber",
        all.flatMap(({ given }) => given),
      ),
      ...alike.filter(({ table }) => table === copies),
    ];
  },
  intake,
};
