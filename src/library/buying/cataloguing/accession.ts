// How a request's copies enter the catalogue, and stay in step with it.
import type { Draft } from "../../../engine/draft";
import { nextAccessionNumber } from "../../catalogue/accession-numbers";
import { copies, copiesOf, type Copy } from "../../catalogue/copies";
import { authorOf, titleWithVolume } from "../../common/book-words";
import { type Billed, costsOfCopies } from "../bills/copy-costs";
import type { Request } from "../requests/requests";

function description(request: Request): Partial<Copy> {
  const { edition, publisher, year, isbn, classNumber, authorMark, matchKey } = request;
  const status = request.cataloguedDate ? "lendable" : "in-cataloguing";
  return {
    title: titleWithVolume(request),
    authors: authorOf(request),
    edition,
    publisher,
    year,
    isbn,
    classNumber,
    authorMark,
    matchKey,
    status,
  };
}

/** Adds `count` copies of a request to the catalogue, and returns their accession numbers. */
export function accession(draft: Draft, request: Request, count: number): string[] {
  return Array.from(
    { length: count },
    () =>
      draft.add(copies, {
        ...description(request),
        accessionNumber: nextAccessionNumber(draft),
        date: draft.today,
        request: request.number,
      }).accessionNumber,
  );
}

export function redescribeCopies(draft: Draft, request: Request): void {
  for (const copy of copiesOf(draft, request.number)) {
    const isAway = copy.status === "in-repair" || copy.status === "lost";
    draft.update(copies, copy, { ...description(request), ...(isAway ? { status: copy.status } : {}) });
  }
}

export function voidCopies(draft: Draft, numbers: readonly string[]): void {
  for (const number of numbers)
    draft.update(copies, draft.get(copies, number), { status: "void", cost: null });
}

export function priceCopies(draft: Draft, request: Billed): void {
  const costs = costsOfCopies(draft, request);
  copiesOf(draft, request.number).forEach((copy, index) =>
    draft.update(copies, copy, { cost: costs[index] ?? null }),
  );
}
