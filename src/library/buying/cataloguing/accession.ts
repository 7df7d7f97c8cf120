// How a request's copies enter the catalogue, and stay in step with it.
import type { Draft } from "../../../engine/draft";
import type { Records } from "../../../engine/records";
import { nextAccessionNumber } from "../../catalogue/accession-numbers";
import { copies, copiesOf, type Copy, inAccessionOrder, isVoid, VOIDED } from "../../catalogue/copies";
import { refuseIfOnLoan } from "../../catalogue/on-loan";
import { authorOf, titleWithVolume } from "../../common/book-words";
import { awaitsReplacement, type Billed, type Portion, portionsByCopy } from "../bills/copy-costs";
import { returns } from "../receipts/returns";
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
  const numbers = Array.from({ length: count }, () => nextAccessionNumber(draft));
  for (const accessionNumber of numbers)
    draft.add(copies, {
      ...description(request),
      accessionNumber,
      date: draft.today,
      request: request.number,
    });
  return numbers;
}

/** Makes new copies the replacements of any that went back to be replaced. */
export function replaceReturned(draft: Draft, request: Request, numbers: readonly string[]): void {
  draft
    .where(returns, "request", request.number)
    .filter((returned) => awaitsReplacement(returned, request))
    .forEach((returned, at) => draft.update(returns, returned, { replacement: numbers[at] }));
}

export function redescribeCopies(draft: Draft, request: Request): void {
  for (const copy of copiesOf(draft, request.number)) {
    const isAway = copy.status === "in-repair" || copy.status === "lost";
    draft.update(copies, copy, { ...description(request), ...(isAway ? { status: copy.status } : {}) });
  }
}

export function voidCopies(draft: Draft, request: Request, numbers: readonly string[]): void {
  for (const number of numbers) {
    refuseIfOnLoan(draft, number, "request");
    draft.update(copies, draft.get(copies, number), VOIDED);
  }
  for (const returned of draft.where(returns, "request", request.number))
    if (numbers.includes(returned.replacement ?? "")) draft.update(returns, returned, { replacement: null });
}

/** The accession numbers of those that are not void, in order. */
export function numbersGiven(all: readonly Pick<Copy, "accessionNumber" | "status">[]): string[] {
  return inAccessionOrder(all.filter((copy) => !isVoid(copy))).map((copy) => copy.accessionNumber);
}

export function portionsOfCopies(records: Records, request: Billed): Map<string, Portion> {
  return portionsByCopy(records, request, numbersGiven(records.where(copies, "request", request.number)));
}

export function priceCopies(draft: Draft, request: Billed): void {
  const portions = portionsOfCopies(draft, request);
  for (const copy of draft.where(copies, "request", request.number))
    draft.update(copies, copy, { cost: portions.get(copy.accessionNumber)?.cost ?? null });
}
