// The copies of a full library, each described as the actions describe one.
import { copies, type Copy } from "../../library/catalogue/copies";
import { cellsOf, merged } from "../../library/catalogue/description";
import { addDays } from "../../values/days";
import { madeUpBook, madeUpDetails } from "./made-up-books";
import type { SampleRows } from "./sample-rows";

const LOCATIONS = ["Main stacks", "Main stacks", "Main stacks", "Reading room", "Annexe"];
/** The step that is taken to have added them all. */
const STEP = "1";

/** The cells that describe a copy of the nth made-up book. `first` is the number of the title's first copy. */
export function describedCopy(n: number, first: string, classNumber: string | null): Partial<Copy> {
  const book = merged({ ...madeUpBook(n), ...madeUpDetails(n), classNumber });
  // One title in eleven has not been given a location.
  const location = n % 11 === 0 ? null : LOCATIONS[n % LOCATIONS.length];
  return cellsOf(book, { of: `${first};${STEP}`, since: STEP }, { location });
}

/** Every third old copy is a further copy of a title that came a little earlier. Copies count from 1. */
function firstCopyOf(copy: number): number {
  return copy % 3 === 0 ? Math.max(2, copy - 1 - 3 * (copy % 7)) : copy;
}

/** Which made-up book the copy OLD-n is. */
export function bookOfOldCopy(n: number): number {
  return 999_999 + firstCopyOf(n);
}

/** Adds pre-Shelfward copies, with no request. They go first, so every column ends on the last row. */
export function addOldCopies(rows: SampleRows): void {
  const bought = rows.byTable.get(copies) ?? [];
  const date = addDays(rows.today, -400);
  const old = Array.from({ length: rows.size("copies") - bought.length }, (_, at) =>
    rows.filled(copies, {
      ...describedCopy(bookOfOldCopy(at + 1), `OLD-${firstCopyOf(at + 1)}`, "500"),
      accessionNumber: `OLD-${at + 1}`,
      date,
      status: "lendable",
      request: null,
      cost: null,
    }),
  );
  rows.byTable.set(copies, [...old, ...bought]);
}
