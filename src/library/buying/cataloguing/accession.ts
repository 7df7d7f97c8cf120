// How a request's copies enter the catalogue, and stay in step with it.
import type { Draft } from "../../../engine/draft";
import type { Records } from "../../../engine/records";
import { refuse } from "../../../engine/refusal";
import { validIsbn } from "../../../values/isbn";
import { groupBy } from "../../../values/lists";
import { shareEqually } from "../../../values/money";
import { nextAccessionNumber } from "../../catalogue/accession-numbers";
import { copies, type Copy, inAccessionOrder, isVoid, VOIDED } from "../../catalogue/copies";
import { addToTitle, titleOnFile } from "../../catalogue/new-copy";
import { refuseIfOnLoan } from "../../catalogue/on-loan";
import { describe, titlesOf } from "../../catalogue/titles";
import { awaitsReplacement, type Billed, type Portion, portionsByCopy } from "../bills/copy-costs";
import { returns } from "../receipts/returns";
import type { Request } from "../requests/requests";
import { bookOf, isSet, ownCopies } from "./request-book";

const MOST_AT_A_TIME = 1000;

type Volume = Pick<Copy, "accessionNumber" | "status" | "details">;

/**
 * What was ordered, billed or returned as one copy: a book, or the volumes of a set. Void ones are left out.
 * Bills and returns know a set by its first volume's number, which is its key here.
 */
export function wholeCopies<C extends Volume>(all: readonly C[]): Map<string, C[]> {
  const real = inAccessionOrder(all.filter((copy) => !isVoid(copy)));
  return groupBy(real, ({ details, accessionNumber }) => details.set ?? accessionNumber);
}

/** Adds `count` copies of a request to the catalogue, and returns their accession numbers. `scanned` is the ISBN on them. */
export function accession(draft: Draft, request: Request, count: number, scanned?: string | null): string[] {
  const size = request.volumes ?? 1;
  if (size > 1 && count * size > MOST_AT_A_TIME)
    refuse(`That is ${count * size} volumes. Receive up to ${MOST_AT_A_TIME} at a time.`, "copies");
  // Later deliveries follow the first, whatever has been corrected since.
  const earlier = ownCopies(draft, request.number);
  const book = earlier ? describe(earlier) : { ...bookOf(request), isbn: request.isbn ?? validIsbn(scanned) };
  let title = earlier ?? titleOnFile(draft, book);
  const own = {
    status: request.cataloguedDate ? "lendable" : "in-cataloguing",
    date: draft.today,
    request: request.number,
  } as const;
  const numbers = Array.from({ length: count * size }, () => nextAccessionNumber(draft));
  numbers.forEach((accessionNumber, at) => {
    const place = isSet(request)
      ? { volume: String((at % size) + 1), set: numbers[at - (at % size)] }
      : { volume: request.volume };
    const { location, corrected } = earlier?.copies[0].details ?? {};
    const added = addToTitle(
      draft,
      title,
      book,
      { ...own, accessionNumber },
      { ...place, location, corrected },
    );
    title ??= titlesOf([added])[0];
  });
  return numbers;
}

/** Makes new copies the replacements of any that went back to be replaced. */
export function replaceReturned(draft: Draft, request: Request, numbers: readonly string[]): void {
  draft
    .where(returns, "request", request.number)
    .filter((returned) => awaitsReplacement(returned, request))
    .forEach((returned, at) =>
      draft.update(returns, returned, { replacement: numbers[at * (request.volumes ?? 1)] }),
    );
}

export function voidCopies(draft: Draft, request: Request, numbers: readonly string[]): void {
  for (const number of numbers) {
    refuseIfOnLoan(draft, number, "request");
    if (draft.get(copies, number).status === "withdrawn")
      refuse(`Copy ${number} has been withdrawn. Put it back in stock first, from its card.`, "request");
    draft.update(copies, draft.get(copies, number), VOIDED);
  }
  for (const returned of draft.where(returns, "request", request.number))
    if (numbers.includes(returned.replacement ?? "")) draft.update(returns, returned, { replacement: null });
}

/** Each volume's part of the bills. `its` are all the request's copies. The volumes of a set share its cost equally. */
export function portionsOfVolumes(
  records: Records,
  request: Billed,
  its: readonly Volume[],
): Map<string, Portion> {
  const whole = wholeCopies(its);
  return new Map(
    [...portionsByCopy(records, request, [...whole.keys()])].flatMap(([first, portion]) => {
      const volumes = whole.get(first) ?? [];
      return shareEqually(portion.cost, volumes.length).map(
        (cost, at) => [volumes[at]?.accessionNumber ?? "", { ...portion, cost }] as const,
      );
    }),
  );
}

/** Each whole copy's part of the bills. */
export function portionsOfCopies(records: Records, request: Billed): Map<string, Portion> {
  return portionsByCopy(records, request, [
    ...wholeCopies(records.where(copies, "request", request.number)).keys(),
  ]);
}

export function priceCopies(draft: Draft, request: Billed): void {
  const its = draft.where(copies, "request", request.number);
  const portions = portionsOfVolumes(draft, request, its);
  for (const copy of its)
    draft.update(copies, copy, { cost: portions.get(copy.accessionNumber)?.cost ?? null });
}
