// How what a request says of its book reaches the catalogue, when the book is catalogued or the request corrected.
import type { Draft } from "../../../engine/draft";
import { type FirstRead, type Need, peek, rowsWith } from "../../../engine/needs";
import type { Records } from "../../../engine/records";
import { type Book, matchKey } from "../../../values/book-match";
import { isDescribedAlike } from "../../../values/same-title";
import { codeKey, sameCode } from "../../../values/text";
import { copies, copiesOf, type Copy } from "../../catalogue/copies";
import {
  cellsOf,
  type Correction,
  type Description,
  descriptionOf,
  merged,
  PARTS,
  partsOf,
  withCorrection,
} from "../../catalogue/description";
import { describe, joiningReads, newTitleKey, titleFor, titlesOf } from "../../catalogue/titles";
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

/** A request's book as the catalogue now has it, or as it was asked for if no copy has come. */
export function bookOnShelf(records: Records, request: Request): Description {
  const [first, ...others] = copiesOf(records, request.number);
  if (!first) return bookOf(request);
  const shelved = describe({ copies: [first, ...others] });
  return first.status !== "in-cataloguing" || first.details.corrected
    ? shelved
    : merged(bookOf(request), shelved);
}

type Named = Correction & { readonly request: string };

const NAMING = ["number", "title", "isbn"] as const;

/**
 * The copies of the titles that some requests' books belong to, before and after the corrections that come with
 * them. The Archive is read, in a call of its own, only if a request is not live.
 */
export function shelfMateReads(lines: readonly Named[]): Need {
  const wanted = new Map(lines.map((line) => [codeKey(line.request), line]));
  const numbers = [...wanted.keys()];
  const named = <R extends { number: string }>(rows: readonly R[]): R[] =>
    rows.filter(({ number }) => wanted.has(codeKey(number)));
  const lacksAny = (first: FirstRead): boolean =>
    named(peek(first, requests, ["number"])).length < wanted.size;
  function keys(first: FirstRead): string[] {
    const books = [
      ...peek(first, requests, NAMING),
      ...(lacksAny(first) ? peek(first, archived, NAMING) : []),
    ];
    return named(books).flatMap((book) => {
      const { title, isbn } = wanted.get(codeKey(book.number)) ?? {};
      return [book, { title: title ?? book.title, isbn } satisfies Book].map(matchKey);
    });
  }
  return {
    ...joiningReads(keys, [{ ...rowsWith(requests, "number", numbers), columns: NAMING }]),
    further: (first) => (lacksAny(first) ? [{ table: archived, columns: NAMING }] : []),
  };
}

function differences(old: Description, now: Description): Correction {
  return Object.fromEntries(PARTS.filter((part) => old[part] !== now[part]).map((part) => [part, now[part]]));
}

/**
 * Corrects a request's copies, and with them the other copies of their title. But if the correction shows that they
 * are another book, they alone change, and go to that book's title. `volume` is given only if it has changed.
 * Returns how many other copies have changed. `shelfMateReads` must have been read.
 */
export function redescribeCopies(
  draft: Draft,
  request: Request,
  correction: Correction,
  volume?: string | null,
): number {
  const isOurs = (copy: Copy): boolean => sameCode(copy.request, request.number);
  let others = 0;
  for (const title of titlesOf(copiesOf(draft, request.number))) {
    const old = describe(title);
    const now = withCorrection(old, correction);
    const strangers = draft.readable(copies).filter((copy) => !isOurs(copy));
    const found = isDescribedAlike(old, now) ? title : titleFor(now, matchKey(now), strangers);
    const of = found?.key ?? newTitleKey(draft, title.copies[0].accessionNumber);
    for (const copy of title.copies) {
      const own = withCorrection(descriptionOf(copy), correction);
      const book = found && of !== title.key ? merged(own, describe(found)) : own;
      const place = { of: of === title.key ? undefined : of, volume: copy.details.set ? undefined : volume };
      draft.update(copies, copy, cellsOf(book, copy.details, place));
    }
    const changes = differences(old, now);
    const mates = titlesOf(strangers).find(({ key }) => key === title.key && key === of)?.copies ?? [];
    for (const copy of Object.keys(changes).length > 0 ? mates : []) {
      const cells = cellsOf(withCorrection(descriptionOf(copy), changes), copy.details);
      draft.update(copies, copy, cells, `Description corrected, with request ${request.number}`);
      others++;
    }
  }
  return others;
}
