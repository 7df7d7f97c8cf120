// Books that were on the shelf before Shelfward: they have no request, and can be lent at once.
import { defineAction } from "../../engine/action";
import type { Draft } from "../../engine/draft";
import * as field from "../../engine/fields";
import { rowsWith } from "../../engine/needs";
import { refuse } from "../../engine/refusal";
import { matchKey } from "../../values/book-match";
import { type Money, rounded } from "../../values/money";
import { detailFields, warnIfIsbnMistyped } from "../common/book-fields";
import { cardStep } from "../common/cards";
import { keepClearOf, looksLikeIsbn, nextAccessionNumber } from "./accession-numbers";
import { copies, type Copy, SHELF_STATUSES } from "./copies";
import { descriptionFields } from "./description";
import { addToTitle, titleOnFile } from "./new-copy";
import { describe, joiningReads, type Title } from "./titles";

export const copyField = field.required(field.code("Accession number", { short: false }));

export const ownFields = {
  volume: { ...detailFields.volume, fold: undefined },
  location: field.code("Location", { help: "The room or collection." }),
  source: field.text("Source", { most: 100, help: "The seller or donor." }),
  date: field.day("Accessioned on"),
  price: field.amount("Cost"),
};

export const copyFields = {
  accessionNumber: field.code("Accession number", { help: "Left empty, the next one." }),
  ...descriptionFields,
  title: field.required(descriptionFields.title),
  ...ownFields,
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

/** Adds a copy to the catalogue. The caller checks that its number is free, and reads `joiningReads`. */
export function shelve(draft: Draft, copy: ShelvedCopy): { added: Copy; joined: Title | undefined } {
  const accessionNumber = copy.accessionNumber ?? nextAccessionNumber(draft);
  if (copy.accessionNumber) keepClearOf(draft, { accessionNumber });
  warnIfIsbnAsNumber(draft, copy);
  const { volume, location, source, date } = copy;
  const own = { accessionNumber, date, status: copy.status ?? undefined, cost: costOf(draft, copy) };
  const joined = titleOnFile(draft, copy);
  return { added: addToTitle(draft, joined, copy, own, { volume, location, source }), joined };
}

export const addCopy = defineAction({
  name: "add-copy",
  title: "Add a book on the shelf",
  summary: "Puts a copy that the library already owns into the catalogue. It can be lent at once.",
  role: "desk",
  instead: "Correct it, or withdraw it, from the copy's card.",
  fields: copyFields,
  reads: (copy) => [
    rowsWith(copies, "accessionNumber", [copy.accessionNumber]),
    joiningReads([matchKey(copy)]),
  ],
  decide(input, draft) {
    const held = input.accessionNumber && draft.find(copies, input.accessionNumber);
    if (held)
      refuse(
        `Accession number ${held.accessionNumber} belongs to “${held.title}”. Give another.`,
        "accessionNumber",
      );
    warnIfIsbnMistyped(draft, input.isbn);
    const { added, joined } = shelve(draft, input);
    const company = joined
      ? ` It joins ${joined.copies[0].accessionNumber} “${describe(joined).title}”.`
      : "";
    return {
      message: `“${input.title}” is in the catalogue as ${added.accessionNumber}.${company}`,
      next: [
        { label: "Add another", action: "add-copy", values: { location: input.location } },
        cardStep("Open its card", "copy", added.accessionNumber),
      ],
    };
  },
});
