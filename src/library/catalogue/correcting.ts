// What the corrections to a title have in common.
import type { Decision } from "../../engine/action";
import type { Draft } from "../../engine/draft";
import { changedColumns } from "../../engine/history";
import { linked, type Need, rowsWith } from "../../engine/needs";
import type { Records } from "../../engine/records";
import { refuse } from "../../engine/refusal";
import { unique } from "../../values/lists";
import { joined } from "../../values/text";
import { authorOf, copiesIn, editionOf } from "../common/book-words";
import { cardStep } from "../common/cards";
import { copyField } from "./add-copy";
import { copies, type Copy, isVoid } from "./copies";
import { cellsOf, type Description } from "./description";
import type { DetailChanges } from "./details";
import { loans } from "./on-loan";
import { describe, descriptionTopic, type Title, titleKey, titleOfCopy, titleReads } from "./titles";

const COPIES_A_WRITE = 300;

/** A loan shows its book's title, so it is read with the book. */
export function titleAndLoanReads(numbers: readonly (string | null | undefined)[]): Need[] {
  const title = titleReads(numbers);
  return [title, rowsWith(loans, "copy", linked(title, "accessionNumber"))];
}

/** Changes a copy's row, and the title that its loan shows. */
export function rewrite(draft: Draft, copy: Copy, cells: Partial<Copy>, note?: string): Copy {
  const now = draft.update(copies, copy, cells, note);
  for (const loan of now.title === copy.title ? [] : draft.where(loans, "copy", copy.accessionNumber))
    draft.update(loans, loan, { title: now.title });
  return now;
}

/** Gives copies their new descriptions, as many as one write holds. Returns whether any is left for another. */
export function redescribe(
  draft: Draft,
  some: readonly Copy[],
  to: (copy: Copy) => Description,
  note: string,
  marks: DetailChanges = {},
): boolean {
  const cells = (copy: Copy): Partial<Copy> =>
    cellsOf(to(copy), copy.details, {
      ...marks,
      corrected: copy.status === "in-cataloguing" ? "yes" : undefined,
    });
  const differing = some.filter(
    (copy) => changedColumns(copies, copy, { ...copy, ...cells(copy) }).length > 0,
  );
  const now = differing.slice(0, draft.asManyAsFit(COPIES_A_WRITE));
  const keys = now.map((copy) => titleKey(rewrite(draft, copy, cells(copy), note)));
  for (const key of unique(keys)) draft.affects(descriptionTopic(key));
  return differing.length > now.length;
}

export function realTitle(records: Records, number: string, name = "copy"): Title {
  const title = titleOfCopy(records, number, name);
  return isVoid(title.copies[0]) ? refuse(`Accession number ${number} is void: it is no book.`, name) : title;
}

export function inFull(title: Title): string {
  const book = describe(title);
  return joined([`“${book.title}”`, authorOf(book), editionOf(book), book.publisher, book.year, book.isbn]);
}

export function whatItIs(records: Records, number: string | null | undefined): string[] {
  if (!number) return [];
  if (!records.find(copies, number)) return ["No book has this accession number."];
  const title = titleOfCopy(records, number);
  return [`${inFull(title)}: ${copiesIn(title.copies.length)}`];
}

export function changed(message: string, copy: string, more: boolean): Decision {
  return more ? { message: "", more } : { message, next: [cardStep("Open the title", "title", copy)] };
}

export const ANY_COPY = { ...copyField, refills: true, identifies: true };
