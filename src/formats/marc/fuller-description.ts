// What the catalogue keeps of a MARC 21 record, beyond what a request takes from it.
import { present, unique } from "../../values/lists";
import { joined } from "../../values/text";
import type { BookRecord } from "../book-grid";
import { withoutTrailingMarks } from "../cells/text";
import { bare, namesIn, titleOf } from "./field-text";
import { languageCodes, languageName } from "./languages";
import { allIn, fieldsOf, firstIn, type MarcField, type MarcRecord } from "./record";

/** The main entry, or else the added ones. One with a $5 is about some library's own copy, such as its donor. */
function bodiesIn(record: MarcRecord, main: string, added: string): string {
  const others = fieldsOf(record, added).filter((field) => !firstIn(field, "5"));
  return namesIn(fieldsOf(record, main), "ab") || namesIn(others, "ab");
}

/** A language note is taken if it only names what the codes do, or if there are none. It may be a whole sentence. */
function languageOf(record: MarcRecord): string {
  const listed = fieldsOf(record, "041").flatMap(
    (field) =>
      allIn(field, "a")
        .join(" ")
        .match(/[a-z]{3}/g) ?? [],
  );
  const codes = listed.length > 0 ? listed : [fieldsOf(record, "008")[0]?.text?.slice(35, 38) ?? ""];
  const names = unique(present(codes.map(languageName))).join("; ");
  const note = firstIn(fieldsOf(record, "546")[0], "a");
  return languageCodes(note).join() === codes.join() ? note || names : names || note;
}

/** "Tides -- India". Each term of a 653 is a keyword by itself. */
function keywordsIn(field: MarcField): string[] {
  return field.tag === "653" ? allIn(field, "a").map(bare) : [allIn(field, "abtvxyz").map(bare).join(" -- ")];
}

function pagesOf(field: MarcField | undefined): string {
  const unit = firstIn(field, "f");
  return withoutTrailingMarks(
    joined([firstIn(field, "a"), unit !== "pages" && unit], " ").replace(/ \+$/, ""),
  );
}

/** Only the general notes (500) are taken. The local ones (59X), and those on a copy, may be for staff alone. */
export function fullerCells(record: MarcRecord): BookRecord["cells"] {
  const first = (tag: string): string => bare(firstIn(fieldsOf(record, tag)[0], "a"));
  const subjects = fieldsOf(record, "650", "651", "600", "610", "611", "630", "653");
  return {
    "Corporate author": bodiesIn(record, "110", "710"),
    Conference: bodiesIn(record, "111", "711"),
    "Other title": titleOf(fieldsOf(record, "246")[0]),
    Pages: pagesOf(fieldsOf(record, "300")[0]),
    "Report number": first("088") || first("027"),
    Language: languageOf(record),
    Medium: first("340"),
    "Type of material": first("380"),
    Keywords: joined(unique(subjects.flatMap(keywordsIn)), "; "),
    "Public note": fieldsOf(record, "500")
      .flatMap((field) => allIn(field, "a"))
      .join(" "),
  };
}
