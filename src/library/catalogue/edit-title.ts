import { defineAction } from "../../engine/action";
import { demand } from "../../engine/input";
import { untitled } from "../../values/isbn";
import { matchKey } from "../../values/book-match";
import { present } from "../../values/lists";
import { joined } from "../../values/text";
import { warnIfIsbnMistyped } from "../common/book-fields";
import { copiesIn } from "../common/book-words";
import { copies, type Copy, copyName } from "./copies";
import { type Description, descriptionFields, descriptionOf, withCorrection } from "./description";
import { describe, joiningReads, titleOfCopy, titleReads, titlesOf } from "./titles";
import { ANY_COPY, changed, realTitle, redescribe, titleAndLoanReads, whatItIs } from "./correcting";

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
    fill({ copy }, records) {
      const book = copy && records.find(copies, copy) ? describe(titleOfCopy(records, copy)) : undefined;
      const values = book && { ...book, title: book.title === untitled(book.isbn) ? null : book.title };
      return { values, notes: { copy: whatItIs(records, copy) }, onFile: true };
    },
  },
});
