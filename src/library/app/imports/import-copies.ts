import type { Draft } from "../../../engine/draft";
import * as field from "../../../engine/fields";
import { parseInput } from "../../../engine/input";
import { rowsWith, skim } from "../../../engine/needs";
import type { Values } from "../../../engine/protocol";
import { refuse } from "../../../engine/refusal";
import { mapValues, present, unique } from "../../../values/lists";
import { codeKey, listed } from "../../../values/text";
import { duplicateReads } from "../../buying/requests/duplicates";
import { details } from "../../buying/requests/entry-fields";
import { highestInSeries, numberAfter } from "../../catalogue/accession-numbers";
import { copyFields, costOf, type ShelvedCopy, warnIfIsbnAsNumber } from "../../catalogue/add-copy";
import { copies, SHELF_STATUSES } from "../../catalogue/copies";
import { joiningReads } from "../../catalogue/titles";
import type { Importer, Intake, Verdict } from "./importer";
import { keyOf, knownBooks } from "./known-books";
import { copiesBytes, shelver } from "./shelve-copies";

/** A record of a register or a catalogue: one book, and its copies. */
interface Listed {
  readonly book: ShelvedCopy;
  readonly each: readonly ShelvedCopy[];
  /** The accession numbers that the file gives them. */
  readonly given: readonly string[];
  /** The highest accession numbers in the whole file. Copies without a number are numbered after these. */
  readonly highest: readonly string[];
}

/** A register keeps the lines of copies that were withdrawn long ago, though nobody would type one in. */
const STATUSES = new Map(SHELF_STATUSES).set("withdrawn", "Withdrawn");
const fields = { ...copyFields, status: field.choice("Status", STATUSES) };

const numbers = skim(copies, ["accessionNumber"]);
const extras = { copies: details.copies, highest: field.lines("Highest numbers") };

/** The fields of one copy in a record. A value with several lines holds one line for each copy. */
function copyAt(values: Values, at: number): ShelvedCopy {
  const its = mapValues(values, (value, name) => {
    if (name in extras) return undefined;
    return typeof value === "string" && value.includes("\n") ? value.split("\n")[at] : value;
  });
  return parseInput(fields, its);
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
  return { book, each, given, highest: highest?.split("\n") ?? [] };
}

function intake(draft: Draft, isPreview: boolean): Intake<Listed> {
  const [known, shelveAll] = [knownBooks(draft), shelver(draft)];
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

  const take = ({ book, each, given, highest }: Listed, row: number): Verdict => {
    const held = given.filter(holderOf);
    const notes = held.map((number) => `Accession number ${number} belongs to “${holderOf(number)}”.`);
    const repeats = given.length === 0 ? each.map(known.repeatOf) : [];
    for (const repeat of unique(present(repeats)))
      notes.push(`${repeat} Give it a number if it is another copy.`);
    const wanted = each.filter(({ accessionNumber }, at) =>
      accessionNumber ? !held.includes(accessionNumber) : held.length === 0 && !repeats[at],
    );
    if (wanted.length === 0) return { status: "duplicate", notes };
    known.add(wanted, row);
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
      number: listed(shelveAll(wanted), "and", 3),
      notes,
    };
  };
  return { take };
}

export const copyImporter: Importer<Listed> = {
  name: "copies",
  noun: "copy",
  fields,
  parse,
  bytes: ({ book, each }) => copiesBytes(book, each.length),
  reads(all) {
    const unnumbered = all
      .filter(({ given }) => given.length === 0)
      .flatMap(({ each }) => unique(each.map(keyOf)));
    const alike = unnumbered.length > 0 ? duplicateReads(unnumbered) : [];
    return [
      numbers,
      joiningReads(all.map(({ book }) => keyOf(book))),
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
