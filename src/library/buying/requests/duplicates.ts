// Finding a book among the live requests and in the catalogue, by the match key that each row keeps.
import type { Draft } from "../../../engine/draft";
import type { FirstRead, Need } from "../../../engine/needs";
import type { Records } from "../../../engine/records";
import { type Book, BookIndex, hasSurname, matchKey } from "../../../values/book-match";
import { groupBy } from "../../../values/lists";
import { codeKey, joined, listed } from "../../../values/text";
import { copies, isOffTheBooks } from "../../catalogue/copies";
import { joiningReads } from "../../catalogue/titles";
import { authorOf, titleWithVolume } from "../../common/book-words";
import { requests } from "./requests";
import { STAGES } from "./stages";

function rowsWithKey(
  testFrom: (first: FirstRead) => (key: string) => boolean,
  after: readonly Need[] = [],
  most = Infinity,
): Need[] {
  return [requests, copies].map((table) => ({
    table,
    after,
    columns: ["matchKey"],
    pick(first) {
      const test = testFrom(first);
      const rows: number[] = [];
      first.cells(table, "matchKey").forEach((key, row) => {
        if (row > 0 && key !== "" && rows.length < most && test(String(key))) rows.push(row);
      });
      return rows;
    },
  }));
}

/** The rows that match any of some books' keys, and the titles that they may join. The keys may depend on the first read. */
export function duplicateReads(
  keys: readonly string[] | ((first: FirstRead) => readonly string[]),
  after?: readonly Need[],
): Need[] {
  const alike = rowsWithKey((first) => {
    const index = new BookIndex<true>();
    for (const key of typeof keys === "function" ? keys(first) : keys) index.add(key, true);
    return (key) => index.matches(key).length > 0;
  }, after);
  return [...alike, joiningReads(keys, after)];
}

export function surnameReads(surname: string): Need[] {
  return rowsWithKey(() => (key) => hasSurname(key, surname), [], 40);
}

export interface Holding {
  readonly matchKey: string;
  readonly request: string | null;
  /** The book and where it is: "“Tides” by Rao, K. S. (request R-4, Ordered)". */
  readonly text: string;
}

function describe(title: string, authors: string | null, where: string): string {
  return `${joined([`“${title}”`, authors], " by ")} (${where})`;
}

/** The requests and catalogued books that were read. Copies of a live request count as that request. */
export function holdings(records: Records): Holding[] {
  const standing = records
    .readable(requests)
    .filter((request) => request.kind !== "gift" || request.copiesReceived > 0);
  const live = standing.map((request) => ({
    matchKey: request.matchKey ?? "",
    request: request.number,
    text: describe(
      titleWithVolume(request),
      authorOf(request),
      `request ${request.number}, ${STAGES[request.stage].name}`,
    ),
  }));
  const liveNumbers = new Set(live.map(({ request }) => codeKey(request)));
  const shelved = records
    .readable(copies)
    .filter((copy) => !isOffTheBooks(copy) && !liveNumbers.has(codeKey(copy.request ?? "")));
  const books = [...groupBy(shelved, (copy) => copy.matchKey ?? "")].map(([key, same]) => {
    const where = `in the catalogue as ${listed(
      same.map((copy) => copy.accessionNumber),
      "and",
      3,
    )}`;
    return {
      matchKey: key,
      request: same[0]?.request ?? null,
      text: describe(same[0]?.title ?? "", same[0]?.authors ?? null, where),
    };
  });
  return [...live, ...books];
}

export function indexOfHoldings(records: Records): BookIndex<Holding> {
  const index = new BookIndex<Holding>();
  for (const holding of holdings(records)) index.add(holding.matchKey, holding);
  return index;
}

export function duplicateWarning(matches: readonly Holding[]): string {
  return `The library may already have this book: ${listed(
    matches.map((match) => match.text),
    "and",
    3,
  )}.`;
}

export function warnOfDuplicates(draft: Draft, book: Book): void {
  const matches = indexOfHoldings(draft).matches(matchKey(book));
  if (matches.length > 0) draft.warn(duplicateWarning(matches), "title");
}
