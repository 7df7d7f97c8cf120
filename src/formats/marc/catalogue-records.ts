// The catalogue as MARC 21: a record for each book, with a 952 field for each copy, as Koha expects.
import { splitAuthors } from "../../values/authors";
import { validIsbn } from "../../values/isbn";
import { groupBy } from "../../values/lists";
import { joined } from "../../values/text";
import type { MarcField, MarcRecord } from "./record";

const DESCRIPTION = [
  "title",
  "authors",
  "isbn",
  "edition",
  "publisher",
  "year",
  "classNumber",
  "authorMark",
] as const;

export type ShelvedCopy = Readonly<
  Partial<Record<(typeof DESCRIPTION)[number] | "accessionNumber" | "date" | "cost" | "status", string>>
>;

export interface KohaCodes {
  readonly branch: string;
  readonly itemType: string;
  /** The day on which the records are made. */
  readonly today: string;
}

/** New, a printed monograph, in Unicode, abbreviated, without ISBD's punctuation. */
const LEADER = "00000nam a22000003  4500";
/** An ISO 2709 record holds 99,999 bytes, so a class set of hundreds of copies takes several. */
const COPIES_IN_A_RECORD = 200;

function field(tag: string, indicators: string, parts: Record<string, string | undefined>): MarcField[] {
  const subfields = Object.entries(parts).flatMap(([code, text]) => (text ? [[code, text] as const] : []));
  return subfields.length > 0 ? [{ tag, indicators, subfields }] : [];
}

/** Field 008, the fixed-length data. We know only its dates. */
function fixedData({ year = "" }: ShelvedCopy, today: string): string {
  const dates = /^\d{4}$/.test(year) ? `s${year}    ` : "nuuuuuuuu";
  return `${today.replaceAll("-", "").slice(2)}${dates}xx ${"|".repeat(17)}und d`;
}

function name(tag: string, author: string | undefined): MarcField[] {
  return field(tag, author?.includes(",") ? "1 " : "0 ", { a: author });
}

function recordOf(copies: readonly ShelvedCopy[], { branch, itemType, today }: KohaCodes): MarcRecord {
  const [book = {}] = copies;
  const [author, ...others] = splitAuthors(book.authors);
  const unfiled = /^(the|an?) /i.exec(book.title ?? "")?.[0].length ?? 0;
  const isDewey = /^\d{3}(\.|$)/.test(book.classNumber ?? "");
  const callNumber = joined([book.classNumber, book.authorMark], " ");
  const item = ({ accessionNumber, date, cost, status }: ShelvedCopy): MarcField[] =>
    field("952", "  ", {
      1: status === "Lost" ? "1" : "",
      4: status === "In repair" ? "1" : "",
      a: branch,
      b: branch,
      d: date,
      g: cost,
      o: callNumber,
      p: accessionNumber,
      y: itemType,
    });
  const fields = [
    { tag: "001", text: book.accessionNumber ?? "", subfields: [] },
    { tag: "008", text: fixedData(book, today), subfields: [] },
    ...field("020", "  ", { [validIsbn(book.isbn) ? "a" : "z"]: book.isbn }),
    ...field(isDewey ? "082" : "084", isDewey ? "04" : "  ", {
      a: book.classNumber,
      b: book.classNumber && book.authorMark,
    }),
    ...name("100", author),
    ...field("245", `${author ? 1 : 0}${unfiled}`, { a: book.title }),
    ...field("250", "  ", { a: book.edition }),
    ...field("260", "  ", { b: book.publisher, c: book.year }),
    ...others.flatMap((other) => name("700", other)),
    ...field("942", "  ", { c: itemType }),
    ...copies.flatMap(item),
  ];
  return { leader: LEADER, fields };
}

export function catalogueRecords(copies: readonly ShelvedCopy[], codes: KohaCodes): MarcRecord[] {
  const books = groupBy(copies, (copy) => JSON.stringify(DESCRIPTION.map((part) => copy[part])));
  return [...books.values()].flatMap((same) =>
    Array.from({ length: Math.ceil(same.length / COPIES_IN_A_RECORD) }, (_, at) =>
      recordOf(same.slice(at * COPIES_IN_A_RECORD, (at + 1) * COPIES_IN_A_RECORD), codes),
    ),
  );
}
