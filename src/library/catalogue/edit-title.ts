// Corrections to a title: its description, and which copies belong to it.
import { type Decision, defineAction } from "../../engine/action";
import type { Draft } from "../../engine/draft";
import * as field from "../../engine/fields";
import { changedColumns } from "../../engine/history";
import { demand } from "../../engine/input";
import { linked, type Need, rowsWith } from "../../engine/needs";
import type { Records } from "../../engine/records";
import { refuse } from "../../engine/refusal";
import { matchKey } from "../../values/book-match";
import { present } from "../../values/lists";
import { isDescribedAlike } from "../../values/same-title";
import { joined, listed, sameCode } from "../../values/text";
import { warnIfIsbnMistyped } from "../common/book-fields";
import { authorOf, copiesIn, editionOf } from "../common/book-words";
import { cardStep } from "../common/cards";
import { copyField } from "./add-copy";
import { copies, type Copy, copyName, copyOnFile, isVoid } from "./copies";
import {
  cellsOf,
  type Description,
  descriptionFields,
  descriptionOf,
  merged,
  withCorrection,
} from "./description";
import { loans } from "./on-loan";
import { describe, joiningReads, newTitleKey, type Title, titleOfCopy, titleReads, titlesOf } from "./titles";

const COPIES_A_WRITE = 300;

/** A loan shows its book's title, so it is read with the book. */
export function titleAndLoanReads(numbers: readonly (string | null | undefined)[]): Need[] {
  const title = titleReads(numbers);
  return [title, rowsWith(loans, "copy", linked(title, "accessionNumber"))];
}

/** Changes a copy's row, and the title that its loan shows. */
export function rewrite(draft: Draft, copy: Copy, cells: Partial<Copy>, note: string): Copy {
  const now = draft.update(copies, copy, cells, note);
  for (const loan of now.title === copy.title ? [] : draft.where(loans, "copy", copy.accessionNumber))
    draft.update(loans, loan, { title: now.title });
  return now;
}

/** Gives copies their new descriptions, as many as one write holds. Returns whether any is left for another. */
function redescribe(
  draft: Draft,
  some: readonly Copy[],
  to: (copy: Copy) => Description,
  note: string,
  of?: string,
): boolean {
  const cells = (copy: Copy): Partial<Copy> =>
    cellsOf(to(copy), copy.details, { of, corrected: copy.status === "in-cataloguing" ? "yes" : undefined });
  const differing = some.filter(
    (copy) => changedColumns(copies, copy, { ...copy, ...cells(copy) }).length > 0,
  );
  const now = differing.slice(0, draft.asManyAsFit(COPIES_A_WRITE));
  for (const copy of now) rewrite(draft, copy, cells(copy), note);
  return differing.length > now.length;
}

function realTitle(records: Records, number: string, name = "copy"): Title {
  const title = titleOfCopy(records, number, name);
  return isVoid(title.copies[0]) ? refuse(`Accession number ${number} is void: it is no book.`, name) : title;
}

function inFull(title: Title): string {
  const book = describe(title);
  return joined([`“${book.title}”`, authorOf(book), editionOf(book), book.publisher, book.year, book.isbn]);
}

function whatItIs(records: Records, number: string | null | undefined): string[] {
  if (!number) return [];
  if (!records.find(copies, number)) return ["No book has this accession number."];
  const title = titleOfCopy(records, number);
  return [`${inFull(title)}: ${copiesIn(title.copies.length)}`];
}

function changed(message: string, copy: string, more: boolean): Decision {
  return more ? { message: "", more } : { message, next: [cardStep("Open the title", "title", copy)] };
}

const ANY_COPY = { ...copyField, refills: true, identifies: true };

const fields = {
  copy: { ...ANY_COPY, help: "Of any of its copies." },
  ...descriptionFields,
  title: { ...descriptionFields.title, required: "new" as const },
};

export const editTitle = defineAction({
  name: "edit-title",
  title: "Edit a title",
  summary: "Corrects the description of a book in the catalogue, for all its copies.",
  submit: "Save the changes",
  instead: "Edit the title again.",
  fields,
  reads: ({ copy, isbn }) => [
    ...titleAndLoanReads([copy]),
    ...(isbn ? [joiningReads([matchKey({ title: "", isbn })])] : []),
  ],
  decide({ copy, ...correction }, draft) {
    const title = realTitle(draft, copy);
    const old = describe(title);
    const now = withCorrection(old, correction);
    if (correction.title === null) demand(null, fields, "title");
    if (now.isbn !== old.isbn) warnIfIsbnMistyped(draft, now.isbn);
    const twin = titlesOf(draft.readable(copies)).find(
      (other) => other.key !== title.key && correction.isbn && describe(other).isbn === correction.isbn,
    );
    const to = (one: Copy): Description => withCorrection(descriptionOf(one), correction);
    const more = redescribe(draft, title.copies, to, "Description corrected");
    const isReclassed =
      old.classNumber && (now.classNumber !== old.classNumber || now.authorMark !== old.authorMark);
    const words = [
      `“${now.title}” is corrected, for ${copiesIn(title.copies.length)}.`,
      isReclassed && "Its spine labels are now out of date.",
      twin && `${copyName(twin.copies[0])} has the same ISBN.`,
    ];
    const done = changed(joined(words, " "), copy, more);
    const values = { copy, into: twin?.copies[0].accessionNumber };
    const merge = twin && !more && ({ label: "Merge the two", action: "merge-titles", values } as const);
    return { ...done, next: present([merge, ...(done.next ?? [])]) };
  },
  form: {
    reads: ({ copy }) => [titleReads([copy])],
    fill: ({ copy }, records) => ({
      values: copy && records.find(copies, copy) ? describe(titleOfCopy(records, copy)) : undefined,
      notes: { copy: whatItIs(records, copy) },
      onFile: true,
    }),
  },
});

function warnIfUnlike(draft: Draft, from: Title, to: Title): void {
  const name = (title: Title): { title: string } => ({ title: describe(title).title });
  const [ours, theirs] = [describe(from).isbn, describe(to).isbn];
  if (!isDescribedAlike(name(from), name(to)) || (ours && theirs && ours !== theirs))
    draft.warn(`${inFull(from)} will become ${inFull(to)}.`);
}

export const mergeTitles = defineAction({
  name: "merge-titles",
  title: "Merge two titles",
  summary:
    "Makes one title of two. It keeps the second one's description, and fills its gaps from the first.",
  submit: "Merge them",
  instead: "Move each copy to its own title, from its card.",
  fields: {
    copy: { ...ANY_COPY, label: "A copy of the title that goes" },
    into: {
      ...copyField,
      label: "A copy of the title that stays",
      refills: true,
      help: "Its accession number.",
    },
  },
  reads: ({ copy, into }) => titleAndLoanReads([copy, into]),
  decide({ copy, into }, draft) {
    const [from, to] = [realTitle(draft, copy), realTitle(draft, into, "into")];
    if (from.key === to.key) refuse(`${copy} and ${into} are copies of one title already.`, "into");
    warnIfUnlike(draft, from, to);
    const book = merged(describe(to), describe(from));
    // The copy that was named goes last, so that another write can still find the title by it.
    const isNamed = (one: Copy): number => Number(sameCode(one.accessionNumber, copy));
    const all = [...to.copies, ...[...from.copies].sort((a, b) => isNamed(a) - isNamed(b))];
    const more = redescribe(draft, all, () => book, "Two titles merged", to.key);
    return changed(`“${book.title}” is now one title, with ${copiesIn(all.length)}.`, into, more);
  },
  form: {
    reads: ({ copy, into }) => [titleReads([copy, into])],
    fill: ({ copy, into }, records) => ({
      notes: { copy: whatItIs(records, copy), into: whatItIs(records, into) },
    }),
  },
});

export const moveCopy = defineAction({
  name: "move-copy",
  title: "Move a copy to another title",
  summary: "For a copy that is under the wrong title. It takes the other title's description.",
  submit: "Move it",
  instead: "Move the copy back.",
  fields: {
    copy: ANY_COPY,
    to: field.code("A copy of the right title", {
      short: false,
      refills: true,
      help: "Its accession number. Left empty, the copy becomes a title of its own, which you can then edit.",
    }),
  },
  reads: ({ copy, to }) => titleAndLoanReads([copy, to]),
  decide({ copy: number, to }, draft) {
    const [from, copy] = [realTitle(draft, number), copyOnFile(draft, number)];
    const title = to ? realTitle(draft, to, "to") : undefined;
    if (title?.key === from.key)
      refuse(`${listed([number, to ?? ""])} are copies of one title already.`, "to");
    if (!title && from.copies.length === 1) refuse(`${copyName(copy)} is a title of its own already.`, "to");
    if (title) warnIfUnlike(draft, from, title);
    const book = title ? describe(title) : merged(descriptionOf(copy), describe(from));
    const key = title?.key ?? newTitleKey(draft, copy.accessionNumber);
    redescribe(draft, [copy], () => book, "Moved to another title", key);
    const edit = { label: "Edit its description", action: "edit-title", values: { copy: number } } as const;
    return title
      ? changed(`${copy.accessionNumber} is now a copy of “${book.title}”.`, number, false)
      : { message: `${copyName(copy)} is now a title of its own.`, next: [edit] };
  },
  form: {
    reads: ({ copy, to }) => [titleReads([copy, to])],
    fill: ({ copy, to }, records) => ({
      notes: { copy: whatItIs(records, copy), to: whatItIs(records, to) },
    }),
  },
});
