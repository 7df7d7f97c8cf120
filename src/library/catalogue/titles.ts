// A title is the copies that share a title key. It has no tab of its own, for the reason given in `details.ts`.
import type { Draft } from "../../engine/draft";
import type { FirstRead, Need } from "../../engine/needs";
import type { Records } from "../../engine/records";
import { titleLabels } from "../../values/book-match";
import { groupBy, present } from "../../values/lists";
import { type Edition, TitleIndex } from "../../values/same-title";
import { codeKey, sameCode } from "../../values/text";
import { copies, type Copy, copyOnFile, inAccessionOrder, isVoid } from "./copies";
import { type Described, type Description, descriptionOf, merged } from "./description";
import { detailsIn } from "./details";

type Keyed = Pick<Copy, "accessionNumber" | "details">;

/** A copy that names no title, as one that was typed into the tab, starts one that goes by its own number. */
export function titleKey({ accessionNumber, details }: Keyed): string {
  return details.of ?? codeKey(accessionNumber);
}

/** The key of a title that a copy starts. No accession number can be the same, as none has a semicolon. */
export function newTitleKey(draft: Draft, accessionNumber: string): string {
  return `${accessionNumber};${draft.upcoming("step")}`;
}

/** For Undo: a copy that joins a title rests on how that title was then described. */
export function descriptionTopic(key: string): string {
  return `the description of title ${key}`;
}

export interface Title<C = Copy> {
  readonly key: string;
  /** In accession order. Void ones are left out, but not those that have been withdrawn or returned. */
  readonly copies: readonly [C, ...C[]];
}

export function titlesOf<C extends Keyed & Pick<Copy, "status">>(all: readonly C[]): Title<C>[] {
  const real = all.filter((copy) => !isVoid(copy));
  return [...groupBy(real, titleKey)].map(([key, its]) => ({
    key,
    copies: (its.length > 1 ? inAccessionOrder(its) : its) as [C, ...C[]],
  }));
}

/** Copies may have been described apart, or corrected by hand. Each part is from the first copy that has it. */
export function describe({ copies: [first, ...others] }: Pick<Title<Described>, "copies">): Description {
  return others.length > 0
    ? merged(descriptionOf(first), ...others.map(descriptionOf))
    : descriptionOf(first);
}

/** The rows of these copies, and of all the other copies of their titles. */
export function titleReads(numbers: readonly (string | null | undefined)[]): Need {
  const wanted = present(numbers).map(codeKey);
  function pick(first: FirstRead): number[] {
    const cells = first.cells(copies, "details");
    const rows = first
      .cells(copies, "accessionNumber")
      .map((number, row) => ({ row, number: codeKey(String(number)), text: String(cells[row] ?? "") }));
    const keyOf = ({ number, text }: (typeof rows)[number]): string => detailsIn(text)?.of ?? number;
    const keys = rows.filter(({ number }) => wanted.includes(number)).map(keyOf);
    // Only a cell that has the key somewhere in its text is worth parsing.
    const marks = keys.map((key) => JSON.stringify(key));
    return rows
      .filter((one) => keys.includes(one.number) || marks.some((mark) => one.text.includes(mark)))
      .filter((one) => one.row > 0 && keys.includes(keyOf(one)))
      .map(({ row }) => row);
  }
  return wanted.length > 0
    ? { table: copies, columns: ["accessionNumber", "details"], pick }
    : { table: copies, columns: [], pick: () => [] };
}

/** The title of a copy, from what `titleReads` read. A void copy is a title by itself. */
export function titleOfCopy(records: Records, number: string, field = "copy"): Title {
  const copy = copyOnFile(records, number, field);
  const title = titlesOf(records.all(copies)).find((one) =>
    one.copies.some(({ accessionNumber }) => sameCode(accessionNumber, number)),
  );
  return title ?? { key: titleKey(copy), copies: [copy] };
}

/** Tells from its match key whether a copy may be of the same title as one of these keys. */
function mayShareTitle(keys: readonly string[]): (key: string) => boolean {
  const labels = new Set(keys.flatMap(titleLabels));
  return (key) => titleLabels(key).some((label) => labels.has(label));
}

/** The copies whose titles some books may join, by the books' match keys, which may depend on the first read. */
export function joiningReads(
  keys: readonly string[] | ((first: FirstRead) => readonly string[]),
  after: readonly Need[] = [],
): Need {
  return {
    table: copies,
    after,
    columns: ["matchKey"],
    pick(first) {
      const isNear = mayShareTitle(typeof keys === "function" ? keys(first) : keys);
      return first
        .cells(copies, "matchKey")
        .flatMap((key, row) => (row > 0 && isNear(String(key)) ? row : []));
    },
  };
}

/** An import looks through the same copies for each of its rows, so their keys are taken apart only once. */
const LABELS = new WeakMap<Copy, string[]>();

function labelsOf(copy: Copy): string[] {
  const labels = LABELS.get(copy) ?? titleLabels(copy.matchKey ?? "");
  LABELS.set(copy, labels);
  return labels;
}

/** The title that a book belongs to, if these copies have it. `key` is the book's match key. */
export function titleFor(book: Edition, key: string, among: readonly Copy[]): Title | undefined {
  const labels = titleLabels(key);
  const near = among.filter((copy) => labelsOf(copy).some((label) => labels.includes(label)));
  const index = new TitleIndex<Title>();
  for (const title of titlesOf(inAccessionOrder(near)))
    for (const copy of title.copies) index.add(descriptionOf(copy), title);
  return index.find(book);
}
