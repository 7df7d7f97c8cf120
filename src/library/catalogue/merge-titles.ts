// Corrections to which copies belong to a title.
import { defineAction } from "../../engine/action";
import type { Draft } from "../../engine/draft";
import * as field from "../../engine/fields";
import { refuse } from "../../engine/refusal";
import { isDescribedAlike } from "../../values/same-title";
import { listed, sameCode } from "../../values/text";
import { copiesIn } from "../common/book-words";
import { copyField } from "./add-copy";
import { type Copy, copyName, copyOnFile } from "./copies";
import { descriptionOf, merged, sharedParts } from "./description";
import { describe, newTitleKey, type Title, titleReads } from "./titles";
import { ANY_COPY, changed, inFull, realTitle, redescribe, titleAndLoanReads, whatItIs } from "./correcting";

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
    const more = redescribe(draft, all, () => book, "Two titles merged", { of: to.key });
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
    // What only this copy said of its old title stays with that title.
    const heirs = from.copies.filter((one) => one !== copy).slice(0, 1);
    redescribe(
      draft,
      heirs,
      (heir) => merged(descriptionOf(heir), sharedParts(describe(from))),
      "Description completed",
    );
    redescribe(draft, [copy], () => book, "Moved to another title", { of: key, moved: "yes" });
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
