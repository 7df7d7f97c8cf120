// Books that were on the shelf before Shelfward: they have no request, and can be lent at once.
import { defineAction } from "../../engine/action";
import type { Draft } from "../../engine/draft";
import * as field from "../../engine/fields";
import { rowsWith } from "../../engine/needs";
import { refuse } from "../../engine/refusal";
import { matchKey } from "../../values/book-match";
import { type Money, rounded } from "../../values/money";
import { bookFields, isbnField, warnIfIsbnMistyped } from "../common/book-fields";
import { keepClearOf, looksLikeIsbn, nextAccessionNumber } from "./accession-numbers";
import { copies, SHELF_STATUSES } from "./copies";

export const copyFields = {
  accessionNumber: field.code("Accession number", { help: "Left empty, the next one." }),
  title: field.required(bookFields.title),
  authors: bookFields.authors,
  isbn: isbnField("ISBN", {}),
  classNumber: bookFields.classNumber,
  authorMark: bookFields.authorMark,
  edition: bookFields.edition,
  publisher: bookFields.publisher,
  year: bookFields.year,
  date: field.day("Accessioned on"),
  price: field.amount("Cost"),
  currency: field.currency(),
  status: field.choice("Status", SHELF_STATUSES, { help: "Left empty, lendable." }),
};

export type ShelvedCopy = field.InputOf<typeof copyFields>;

export function costOf(draft: Draft, { price, currency }: ShelvedCopy): Money | null {
  const home = draft.library.currency;
  if (!price) return null;
  if ((currency ?? home) === home) return rounded(price, home);
  draft.warn(`The catalogue keeps costs in ${home}, so ${currency} ${price} is left out.`, "price");
  return null;
}

export function warnIfIsbnAsNumber(draft: Draft, { accessionNumber }: ShelvedCopy): void {
  if (accessionNumber && looksLikeIsbn(accessionNumber))
    draft.warn(
      `The accession number ${accessionNumber} is an ISBN. It may have been put in the wrong box.`,
      "accessionNumber",
    );
}

/** Adds a copy to the catalogue and returns its accession number. The caller checks that it is free. */
export function shelve(draft: Draft, copy: ShelvedCopy, key: string): string {
  const accessionNumber = copy.accessionNumber ?? nextAccessionNumber(draft);
  if (copy.accessionNumber) keepClearOf(draft, { accessionNumber });
  warnIfIsbnAsNumber(draft, copy);
  const described = { ...copy, price: undefined, currency: undefined, status: copy.status ?? undefined };
  draft.add(copies, { ...described, accessionNumber, cost: costOf(draft, copy), matchKey: key });
  return accessionNumber;
}

export const addCopy = defineAction({
  name: "add-copy",
  title: "Add a book on the shelf",
  summary: "Puts a copy that the library already owns into the catalogue. It can be lent at once.",
  role: "desk",
  instead: "Correct its description on the Catalogue tab, or mark it lost.",
  fields: copyFields,
  reads: ({ accessionNumber }) => [rowsWith(copies, "accessionNumber", [accessionNumber])],
  decide(input, draft) {
    const held = input.accessionNumber && draft.find(copies, input.accessionNumber);
    if (held)
      refuse(
        `Accession number ${held.accessionNumber} belongs to “${held.title}”. Give another.`,
        "accessionNumber",
      );
    warnIfIsbnMistyped(draft, input.isbn);
    return { message: `“${input.title}” is in the catalogue as ${shelve(draft, input, matchKey(input))}.` };
  },
});
