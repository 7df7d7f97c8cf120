// How what a request says of its book reaches the catalogue, when the book is catalogued or the request corrected.
import type { Draft } from "../../../engine/draft";
import { changedColumns } from "../../../engine/history";
import { linked, type Need, rowsWith } from "../../../engine/needs";
import type { Records } from "../../../engine/records";
import { matchKey } from "../../../values/book-match";
import { isDescribedAlike } from "../../../values/same-title";
import { sameCode } from "../../../values/text";
import { copies, type Copy } from "../../catalogue/copies";
import { rewrite } from "../../catalogue/correcting";
import {
  cellsOf,
  type Correction,
  type Description,
  descriptionOf,
  merged,
  PARTS,
  sharedParts,
  withCorrection,
} from "../../catalogue/description";
import { loans } from "../../catalogue/on-loan";
import {
  describe,
  descriptionTopic,
  newTitleKey,
  type Title,
  titleFor,
  titlesOf,
} from "../../catalogue/titles";
import type { Request } from "../requests/requests";
import { ownCopies, shelfMateReads } from "./request-book";

export function redescriptionReads(lines: Parameters<typeof shelfMateReads>[0]): Need[] {
  const mates = shelfMateReads(lines);
  // Only a new title or volume shows on a loan, and finding the loans takes one more long column.
  const isRenamed = lines.some((line) => line.title !== undefined || line.volume !== undefined);
  return [mates, rowsWith(loans, "copy", isRenamed ? linked(mates, "accessionNumber") : [])];
}

function strangersTo(records: Records, { number }: Request): Copy[] {
  return records.readable(copies).filter((copy) => !sameCode(copy.request, number));
}

/** The copies of a request's title that came in some other way. */
export function shelfMates(records: Records, request: Request): Title | undefined {
  const key = ownCopies(records, request.number)?.key;
  return titlesOf(strangersTo(records, request)).find((title) => title.key === key);
}

function differences(old: Description, now: Description): Correction {
  return Object.fromEntries(PARTS.filter((part) => old[part] !== now[part]).map((part) => [part, now[part]]));
}

/** Only an ISBN makes it certain enough that they are the same book for their title or year to change too. */
function correctMates(
  draft: Draft,
  mates: Title,
  [old, now]: [Description, Description],
  note: string,
): number {
  const changes = differences(old, now);
  return mates.copies.filter((copy) => {
    const its = now.isbn && now.isbn === copy.isbn ? changes : sharedParts(changes);
    const cells = cellsOf(withCorrection(descriptionOf(copy), its), copy.details);
    const isChanged = changedColumns(copies, copy, { ...copy, ...cells, matchKey: copy.matchKey }).length > 0;
    return isChanged && rewrite(draft, copy, cells, note);
  }).length;
}

/**
 * Corrects a request's copies, and with them the other copies of their title. But if the correction shows that they
 * are another book, they alone change, and go to that book's title. `volume` is given only if it has changed.
 * Returns how many other copies have changed. `redescriptionReads` must have been read.
 */
export function redescribeCopies(
  draft: Draft,
  request: Request,
  correction: Correction,
  volume?: string | null,
): number {
  const own = ownCopies(draft, request.number);
  if (!own || (Object.keys(correction).length === 0 && volume === undefined)) return 0;
  const old = describe(own);
  const now = withCorrection(old, correction);
  const isSame = isDescribedAlike(old, now);
  const mates = isSame
    ? shelfMates(draft, request)
    : titleFor(now, matchKey(now), strangersTo(draft, request));
  const key = mates?.key ?? (isSame ? own.key : newTitleKey(draft, own.copies[0].accessionNumber));
  if (!isSame) draft.affects(descriptionTopic(key));
  const note = `Description corrected, with request ${request.number}`;
  const others = mates?.key === own.key ? correctMates(draft, mates, [old, now], note) : 0;
  const taken = mates && key !== own.key ? sharedParts(describe(mates)) : {};
  for (const copy of own.copies) {
    const place = { of: key === own.key ? undefined : key, volume: copy.details.set ? undefined : volume };
    rewrite(
      draft,
      copy,
      cellsOf(merged(withCorrection(descriptionOf(copy), correction), taken), copy.details, place),
    );
  }
  return others;
}
