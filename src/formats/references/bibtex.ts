import { joined } from "../../values/text";
import { bookGrid, type BookRecord, demandBooks } from "../book-grid";
import { aboutText, decode } from "../encodings";
import type { Reader } from "../grid";
import { startOf } from "../other-formats";
import { entriesIn, type Entry } from "./bibtex-entries";
import { fromTex } from "./tex";

/** "and" parts names, except inside braces: {Hill and Sons}. */
function namesIn(tex: string): string {
  let depth = 0;
  const parted = tex.replace(/\s+/g, " ").replace(/[{}]| and /gi, (mark) => {
    depth += Number(mark === "{") - Number(mark === "}");
    return mark.length > 1 && depth === 0 ? "; " : mark;
  });
  return fromTex(parted).replace(/; others$/, "");
}

function bookOf({ type, key, fields }: Entry, parent: Entry | undefined): BookRecord {
  const own = (name: string): string => fromTex(fields.get(name) ?? "");
  const raw = (...names: string[]): string =>
    [fields, parent?.fields].flatMap((from) => names.map((name) => from?.get(name))).find(Boolean) ?? "";
  const first = (...names: string[]): string => fromTex(raw(...names));
  const isPart = type === "article" || type.startsWith("in");
  const within = isPart && first("booktitle", "journaltitle", "journal");
  const cells = {
    Title: joined([own("title") || (isPart ? "" : own("booktitle")), own("subtitle")], ": "),
    Authors: namesIn(raw("author", "editor")),
    ISBN: first("isbn"),
    Edition: first("edition"),
    Volume: type === "article" ? "" : first("volume"),
    Place: namesIn(raw("address", "location")),
    Publisher: first("publisher", "institution", "school", "organization"),
    Year: /\d{4}/.exec(first("year", "date"))?.[0],
    Series: type === "article" ? "" : first("series"),
    // In a price, $ is a dollar sign. Escape it, or it would be read as the start of a TeX formula.
    Price: fromTex(raw("price").replace(/(?<!\\)\$/g, "\\$")),
    "Type of reference": type,
    "Citation key": key,
  };
  return { cells, note: within ? `This is a part of “${within}”.` : undefined };
}

/** A long preamble of comments may come before the first entry. */
const LOOKED_AT = 60_000;
const FIRST_ENTRY =
  /^[ \t]*@(string|preamble|comment)\s*[{(]|^[ \t]*@[a-z]+\s*[{(][^,\n]{0,200},\s*[\w-]+\s*=/im;

export const bibtex: Reader = {
  recognises: (bytes) => FIRST_ENTRY.test(startOf(bytes, LOOKED_AT)),
  read(bytes, hints) {
    demandBooks("BibTeX", hints);
    const decoded = decode(bytes, hints.encoding);
    const entries = entriesIn(decoded.text);
    const byKey = new Map(entries.map((entry) => [entry.key.toLowerCase(), entry]));
    const parentOf = ({ fields }: Entry): Entry | undefined =>
      fields.has("crossref") ? byKey.get(fields.get("crossref")?.toLowerCase() ?? "") : undefined;
    return bookGrid(
      entries.map((entry) => bookOf(entry, parentOf(entry))),
      aboutText("BibTeX", decoded),
    );
  },
};
