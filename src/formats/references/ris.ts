// RIS, as reference managers and databases export it: a tag on each line, from TY to ER.
import { joined } from "../../values/text";
import { bookGrid, type BookRecord, demandBooks } from "../book-grid";
import { aboutText, decode } from "../encodings";
import type { Reader } from "../grid";
import { startOf } from "../other-formats";
import { giveUp } from "../unreadable-file";

type Reference = Map<string, string[]>;

const LINE = /^\ufeff?([A-Z][A-Z\d]) {1,2}-(?: (.*))?$/s;

function referencesIn(text: string): Reference[] {
  const all: Reference[] = [];
  let open: Reference | null = null;
  let last: string[] = [];
  for (const line of text.split(/\r\n?|\n/)) {
    const [, tag, value = ""] = LINE.exec(line.trim()) ?? [];
    if (tag === "TY") all.push((open = new Map<string, string[]>()));
    if (tag === "ER") open = null;
    else if (tag && !open)
      giveUp(`Reference ${all.length + 1} does not begin with a TY line, so the file is damaged.`);
    else if (tag && open) {
      open.set(tag, (last = open.get(tag) ?? []));
      last.push(value.trim());
    } else if (open && line.trim()) last.push(`${last.pop() ?? ""} ${line.trim()}`);
  }
  return open
    ? giveUp(
        `Reference ${all.length} has no ER line to end it, so the file has been cut short. Get a whole copy.`,
      )
    : all;
}

function bookOf(reference: Reference): BookRecord {
  const all = (...tags: string[]): string[] =>
    tags.flatMap((tag) => reference.get(tag) ?? []).filter(Boolean);
  const first = (...tags: string[]): string => all(...tags)[0] ?? "";
  const isBook = /^(E?BOOK|EDBOOK)$/.test(first("TY"));
  const within = isBook ? "" : first("T2", "BT", "JF", "JO");
  const cells = {
    Title: first("TI", "T1", ...(isBook ? ["BT", "CT"] : [])),
    Authors: joined(all("AU", "A1"), "; ") || joined(all("ED", "A2", "A3"), "; "),
    // SN also holds ISSNs. Remove them, as eight digits could pass for an ISBN that has lost its zeros.
    ISBN: joined(
      all("SN").map((number) =>
        number.replace(/(?<![\d-])\d{4}-?\d{3}[\dX](?![\d-])( \([^()]*\))?/gi, "").trim(),
      ),
      "; ",
    ),
    Edition: first("ET"),
    Volume: isBook ? first("VL") : "",
    Place: first("CY", "PP"),
    Publisher: first("PB"),
    Year: /\d{4}/.exec(first("PY", "Y1", "DA"))?.[0],
    Series: isBook ? first("T3", "T2") : "",
    "Class number": first("CN"),
    "Type of reference": first("TY"),
  };
  return { cells, note: within ? `This is a part of “${within}”.` : undefined };
}

export const ris: Reader = {
  recognises: (bytes) => /^TY {1,2}- \w+\s*^[A-Z][A-Z\d] {1,2}-|^TY {2}- /m.test(startOf(bytes)),
  read(bytes, hints) {
    demandBooks("RIS", hints);
    const decoded = decode(bytes, hints.encoding);
    return bookGrid(referencesIn(decoded.text).map(bookOf), aboutText("RIS", decoded));
  },
};
