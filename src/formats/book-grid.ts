// Records of books, as a catalogue or a reference manager keeps them, laid out as the rows of a list.
import { present } from "../values/lists";
import { shortened } from "../values/text";
import type { Grid, GridRow, Hints } from "./grid";
import { giveUp, MOST_RECORDS, tooManyRecords } from "./unreadable-file";

/**
 * Each heading, and the most characters that the workbook accepts in that column. Those that only a list of copies
 * has are cut later, by `kinds/copy-details.ts`.
 */
const HEADINGS = {
  Title: 500,
  Authors: 500,
  "Corporate author": 300,
  ISBN: Infinity,
  Edition: 60,
  Volume: 60,
  Place: 100,
  Publisher: 200,
  Year: 20,
  Series: 300,
  Conference: Infinity,
  "Other title": Infinity,
  Pages: Infinity,
  "Report number": Infinity,
  Language: Infinity,
  Medium: Infinity,
  "Type of material": Infinity,
  Keywords: Infinity,
  "Public note": Infinity,
  Copies: Infinity,
  Price: Infinity,
  "Accession number": Infinity,
  "Date acquired": Infinity,
  Status: Infinity,
  "Volume or part": Infinity,
  Location: Infinity,
  Source: Infinity,
  "Class number": Infinity,
  "Author mark": 30,
  "Vendor's fund": Infinity,
  "Type of reference": Infinity,
  "Citation key": Infinity,
};

type Heading = keyof typeof HEADINGS;

export interface BookRecord extends Pick<GridRow, "note" | "fault"> {
  readonly cells: Readonly<Partial<Record<Heading, string>>>;
}

export function demandBooks(format: string, hints: Hints): void {
  if (!["requests", "copies"].includes(hints.kind))
    giveUp(`This file is ${format}, which lists books. Import it as requests or copies.`);
}

function rowOf({ cells, note, fault }: BookRecord, number: number, headings: readonly Heading[]): GridRow {
  const long = headings.filter((heading) => (cells[heading]?.length ?? 0) > HEADINGS[heading]);
  const cut = long.map((heading) => `${heading} is cut to ${HEADINGS[heading]} letters.`);
  return {
    number,
    cells: headings.map((heading) =>
      long.includes(heading) ? shortened(cells[heading] ?? "", HEADINGS[heading]) : (cells[heading] ?? ""),
    ),
    width: headings.length,
    note: present([note, ...cut]).join(" ") || undefined,
    fault,
  };
}

/** A row's number is its record's place in the file. Columns that no record fills are left out. */
export function bookGrid(
  records: readonly BookRecord[],
  about: Pick<Grid, "format" | "notes" | "assumedEncoding">,
): Grid {
  if (records.length === 0) giveUp(`This file is ${about.format}, but it has no records: the list is empty.`);
  if (records.length > MOST_RECORDS) tooManyRecords();
  const headings = (Object.keys(HEADINGS) as Heading[]).filter(
    (heading) => heading === "Title" || records.some(({ cells }) => cells[heading]),
  );
  const rows = records.map((record, at) => rowOf(record, at + 1, headings));
  return {
    ...about,
    rows: [{ number: 0, cells: headings, width: headings.length }, ...rows],
    endsMidLine: false,
    isAllRecords: true,
  };
}
