// A title's description as the fields of a MARC 21 record. `describe.ts` reads them back.
import { splitAuthors } from "../../values/authors";
import { validIsbn } from "../../values/isbn";
import type { REQUEST_DETAILS } from "../../values/request-details";
import { languageCodes } from "./languages";
import { filledField as field, type MarcField } from "./record";

type Part =
  | ("title" | "authors" | "isbn" | "classNumber" | "authorMark" | "edition")
  | ("place" | "publisher" | "year" | "pages" | "keywords" | "note")
  | Exclude<keyof typeof REQUEST_DETAILS, "volume">;

export type Described = Readonly<Partial<Record<Part, string>>>;

/** Field 008, the fixed-length data. We know only its dates and its language. */
function fixedData({ year = "" }: Described, today: string, language = "und"): MarcField {
  const dates = /^\d{4}$/.test(year) ? `s${year}    ` : "nuuuuuuuu";
  const text = `${today.replaceAll("-", "").slice(2)}${dates}xx ${"|".repeat(17)}${language} d`;
  return { tag: "008", text, subfields: [] };
}

/** A record has one main entry (1XX): the first author, or else the body, or else the conference. The rest are 7XX. */
function nameFields({ authors, corporateAuthor, conference }: Described): MarcField[] {
  return [
    ...splitAuthors(authors).flatMap((name) => field("700", name.includes(",") ? "1 " : "0 ", { a: name })),
    ...field("710", "2 ", { a: corporateAuthor }),
    ...field("711", "2 ", { a: conference }),
  ].map((name, at) => (at === 0 ? { ...name, tag: `1${name.tag.slice(1)}` } : name));
}

function classField({ classNumber, authorMark }: Described): MarcField[] {
  const parts = { a: classNumber, b: classNumber && authorMark };
  return /^\d{3}(\.|$)/.test(classNumber ?? "") ? field("082", "04", parts) : field("084", "  ", parts);
}

/** 546 has the language as it was typed, and 041 its codes if they are known. */
function languageFields({ language }: Described, codes: readonly string[]): MarcField[] {
  const coded = { tag: "041", indicators: "  ", subfields: codes.map((code) => ["a", code] as const) };
  return [...(codes.length > 0 ? [coded] : []), ...field("546", "  ", { a: language })];
}

/** In the order of their tags. Keywords come from no thesaurus, so they are in 653 and not in 650. */
export function descriptionFields(book: Described, today: string): MarcField[] {
  const [names, languages] = [nameFields(book), languageCodes(book.language)];
  const unfiled = /^(the|an?) /i.exec(book.title ?? "")?.[0].length ?? 0;
  return [
    fixedData(book, today, languages[0]),
    ...names,
    ...classField(book),
    ...languageFields(book, languages),
    ...field("020", "  ", { [validIsbn(book.isbn) ? "a" : "z"]: book.isbn }),
    ...field("088", "  ", { a: book.reportNumber }),
    ...field("245", `${names.length > 0 ? 1 : 0}${unfiled}`, { a: book.title }),
    ...field("246", "3 ", { a: book.otherTitle }),
    ...field("250", "  ", { a: book.edition }),
    ...field("260", "  ", { a: book.place, b: book.publisher, c: book.year }),
    ...field("300", "  ", { a: book.pages, f: /^([ivxlc]+, ?)?\d+$/i.test(book.pages ?? "") && "pages" }),
    ...field("340", "  ", { a: book.medium }),
    ...field("380", "  ", { a: book.material }),
    ...field("490", "0 ", { a: book.series }),
    ...field("500", "  ", { a: book.note }),
    ...(book.keywords ?? "").split(";").flatMap((keyword) => field("653", "  ", { a: keyword.trim() })),
  ].sort((a, b) => Number(a.tag) - Number(b.tag));
}
