// What is asked about a book, whether it is being requested or is already on the shelf.
import { Draft } from "../../engine/draft";
import * as field from "../../engine/fields";
import { refuse } from "../../engine/refusal";
import { readIsbn, validIsbn } from "../../values/isbn";
import { mapValues } from "../../values/lists";
import { REQUEST_DETAILS } from "../../values/request-details";

/** Stored as 13 digits. A wrong check digit is accepted here, and `warnIfIsbnMistyped` warns of it later. */
export function isbnField(
  label: string,
  facts: { help?: string; refills?: boolean; fold?: string },
): field.Optional<string> {
  const text = field.text(label, { most: 40, short: false, ...facts });
  return {
    ...text,
    parse(sent) {
      const reading = readIsbn(text.parse(sent));
      return reading.is === "no-isbn"
        ? refuse(`${label} must have 10 or 13 digits. Check it, or leave it empty.`)
        : reading.isbn;
    },
  };
}

export function warnIfIsbnMistyped(draft: Draft, isbn: string | null | undefined): void {
  if (isbn && !validIsbn(isbn))
    draft.warn(`The ISBN ${isbn} has a wrong check digit, so it is probably mistyped.`, "isbn");
}

export const ABOUT_THE_BOOK = { fold: "More about the book" };

export const bookFields = {
  title: field.text("Title", { most: 500 }),
  authors: field.text("Authors", {
    most: 500,
    refills: true,
    help: "With a semicolon between names: Rao, K. S.; Iyer, P.",
  }),
  publisher: field.text("Publisher", { most: 200 }),
  year: field.text("Year", { most: 20 }),
  edition: field.text("Edition", { most: 60, ...ABOUT_THE_BOOK }),
  place: field.text("Place", { most: 100, ...ABOUT_THE_BOOK }),
  classNumber: field.text("Class number", { most: 60, fold: "Cataloguing" }),
  authorMark: field.text("Author mark", { most: 30, fold: "Cataloguing" }),
  pages: field.text("Pages", { most: 60, fold: "Cataloguing" }),
  keywords: field.text("Keywords", { help: "With a semicolon between them.", fold: "Cataloguing" }),
};

export const detailFields = mapValues(REQUEST_DETAILS, ({ label, most, help }) =>
  field.text(label, { most, help, ...ABOUT_THE_BOOK }),
);
