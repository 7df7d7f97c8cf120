// A request's book: as it was asked for, and as the catalogue has it once copies have come.
import { type FirstRead, type Need, peek, rowsWith } from "../../../engine/needs";
import type { Records } from "../../../engine/records";
import { type Book, matchKey } from "../../../values/book-match";
import { codeKey } from "../../../values/text";
import { copies, copiesOf } from "../../catalogue/copies";
import { type Correction, type Description, merged, partsOf } from "../../catalogue/description";
import { describe, joiningReads, type Title, titlesOf } from "../../catalogue/titles";
import { archived } from "../archive/archived";
import { type Request, requests } from "../requests/requests";

export function isSet({ volumes }: Pick<Request, "volumes">): boolean {
  return (volumes ?? 1) > 1;
}

/** The parts of a description among a request's values. Its note is for staff alone, so it is not one. */
export function describedIn(values: Correction): Correction {
  return partsOf({ ...values, note: undefined });
}

export function bookOf(request: Request): Description {
  return merged({ ...describedIn(request), title: request.title });
}

/** A request's own copies of its title. Any that staff have moved to another title are left out, unless all have been. */
export function ownCopies(records: Records, request: string): Title | undefined {
  const titles = titlesOf(copiesOf(records, request));
  return titles.find((title) => title.copies.some(({ details }) => !details.moved)) ?? titles[0];
}

/** A request's book as the catalogue now has it, or as it was asked for if no copy has come. */
export function bookOnShelf(records: Records, request: Request): Description {
  const own = ownCopies(records, request.number);
  if (!own) return bookOf(request);
  const [[first], shelved] = [own.copies, describe(own)];
  return first.status !== "in-cataloguing" || first.details.corrected
    ? shelved
    : merged(bookOf(request), shelved);
}

type Named = Correction & { readonly request: string; readonly volume?: string | null };

const NAMING = ["number", "title", "isbn"] as const;

/**
 * The copies of the titles that some requests' books belong to, before and after the corrections that come with
 * them. The Archive is read, in a call of its own, only if a request is not live.
 */
export function shelfMateReads(lines: readonly Named[]): Need {
  const wanted = new Map(lines.map((line) => [codeKey(line.request), line]));
  const numbers = [...wanted.keys()];
  const theirs = rowsWith(copies, "request", numbers);
  const named = <R extends { number: string }>(rows: readonly R[]): R[] =>
    rows.filter(({ number }) => wanted.has(codeKey(number)));
  const lacksAny = (first: FirstRead): boolean =>
    named(peek(first, requests, ["number"])).length < wanted.size;
  function keys(first: FirstRead): string[] {
    const books = [
      ...peek(first, requests, NAMING),
      ...(lacksAny(first) ? peek(first, archived, NAMING) : []),
    ];
    const asked = named(books).flatMap((book) => {
      const { title, isbn } = wanted.get(codeKey(book.number)) ?? {};
      return [book, { title: title ?? book.title, isbn } satisfies Book].map(matchKey);
    });
    // The catalogue may have been corrected since the book was asked for.
    const shelved = first.cells(copies, "matchKey");
    return [...asked, ...(theirs.pick?.(first) ?? []).map((row) => String(shelved[row] ?? ""))];
  }
  return {
    ...joiningReads(keys, [theirs, { ...rowsWith(requests, "number", numbers), columns: NAMING }]),
    further: (first) => (lacksAny(first) ? [{ table: archived, columns: NAMING }] : []),
  };
}
