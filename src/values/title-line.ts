// A title as the readers' catalogue keeps and sends it: one line, with tabs between its cells. The description
// comes first, and then four cells for each copy. What is not named here cannot reach a reader.

// prettier-ignore
const PARTS = [
  "title", "authors", "corporateAuthor", "otherTitle", "keywords", "series", "classNumber", "authorMark", "isbn",
  "publisher", "year", "edition", "place", "pages", "conference", "reportNumber", "language", "medium", "material",
  "note", "holdings",
] as const;

const CELLS_A_COPY = 4;

export type ListedPart = (typeof PARTS)[number];

export interface ListedCopy {
  readonly number: string;
  /** Empty if it is lendable, as nearly all are. */
  readonly status: string;
  readonly volume: string;
  readonly location: string;
}

/** A journal has `holdings` and no copies, and its ISSN in `isbn`. A part that a title lacks is empty. */
export type ListedTitle = Readonly<Record<ListedPart, string>> & { readonly copies: readonly ListedCopy[] };

export function lineOfTitle(
  description: Partial<Record<ListedPart, string | null>>,
  copies: readonly Partial<ListedCopy>[],
): string {
  return [
    ...PARTS.map((part) => description[part]),
    ...copies.flatMap(({ number, status, volume, location }) => [number, status, volume, location]),
  ]
    .map((cell) => cell?.replace(/[\t\n]/g, " "))
    .join("\t");
}

/** The accession numbers in a line. */
export function numbersIn(line: string): string[] {
  return line
    .split("\t")
    .slice(PARTS.length)
    .filter((_, at) => at % CELLS_A_COPY === 0);
}

export function titleInLine(line: string): ListedTitle {
  const cells = line.split("\t");
  const copies: ListedCopy[] = [];
  for (let at = PARTS.length; at < cells.length; at += CELLS_A_COPY) {
    const [number = "", status = "", volume = "", location = ""] = cells.slice(at, at + CELLS_A_COPY);
    copies.push({ number, status, volume, location });
  }
  const parts = Object.fromEntries(PARTS.map((part, at) => [part, cells[at] ?? ""]));
  return { ...(parts as Record<ListedPart, string>), copies };
}
