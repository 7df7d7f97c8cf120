// The description of a book in a list of copies. No record is refused for the sake of a lesser part, such as a long
// note: that is cut to what the catalogue takes, with a note.
import { mapValues, present } from "../../values/lists";
import { REQUEST_DETAILS } from "../../values/request-details";
import { statusIn } from "../cells/copy-statuses";
import { isPlaceholder, oneLine, quoted } from "../cells/text";
import { type Cells, type Reading, type RecordReading, textIn } from "../kind";
import { bookIn } from "./requests";

type Fitted = Reading<string | undefined>;

interface Room {
  readonly label: string;
  /** How many characters its field takes. Left out, 300. */
  readonly most?: number;
}

const { volume: VOLUME, ...DETAILS } = REQUEST_DETAILS;

const LESSER_PARTS = {
  ...DETAILS,
  place: { label: "Place", most: 100 },
  pages: { label: "Pages", most: 60 },
  keywords: { label: "Keywords" },
  note: { label: "The note", most: 1000 },
} satisfies Record<string, Room>;

/** A list is cut after its last whole item, and other text anywhere but within a letter. */
function cut(text: string, most: number, isList: boolean): string {
  const end = isList ? text.lastIndexOf(";", most) : -1;
  return end > 0 ? text.slice(0, end) : `${text.slice(0, most - 1).replace(/[\ud800-\udbff]$/, "")}…`;
}

function fitted(cell: string, room: Room): Fitted {
  const { label, most = 300 } = room;
  const text =
    cell &&
    oneLine(cell)
      .replace(/\p{Cc}/gu, "")
      .trim();
  if (!text || isPlaceholder(text)) return { value: undefined };
  if (text.length <= most) return { value: text };
  const value = cut(text, most, room === LESSER_PARTS.keywords);
  return { value, note: `${label}: only the first ${value.length} of ${text.length} letters are kept.` };
}

function locationIn(cell: string): Fitted {
  const { value, note } = fitted(cell.replaceAll(";", ","), { label: "Location", most: 40 });
  const changed = cell.includes(";")
    ? `A location cannot hold a semicolon, so ${quoted(cell)} gets a comma.`
    : undefined;
  return { value, note: note ?? changed };
}

/** How to read each part that is a copy's own. */
export const OWN_PARTS = {
  status: statusIn,
  volume: (cell: string) => fitted(cell, VOLUME),
  location: locationIn,
  source: (cell: string) => fitted(cell, { label: "Source", most: 100 }),
} satisfies Record<string, (cell: string) => Fitted>;

/** What the Catalogue tab adds to the title of a volume. */
export function volumeEnding(volume: string): string {
  return /^(\d+|[ivx]+)$/i.test(volume) ? `, volume ${volume}` : `, ${volume}`;
}

/** The catalogue adds the volume to the title itself, so a title that ends in it already loses that ending. */
function withoutVolume(title: string, volume: string): string {
  const ending = volumeEnding(volume);
  // The title has lost its last full stop by now, and the volume may have had one.
  const found = volume && [ending, ending.replace(/\.$/, "")].find((one) => title.endsWith(one));
  return found ? title.slice(0, -found.length) : title;
}

/** Other programs put bars, line breaks or angle brackets between subjects. */
function keywordsIn(cell: string): string {
  return cell.replace(/^<(.*)>$/, "$1").replace(/ ?(\||\n|> ?<) ?/g, "; ");
}

export function descriptionIn(cells: Cells, record: number): RecordReading {
  const { values, notes } = bookIn(cells, record);
  const at = (column: string): string => cells.at(record, column);
  const texts = { ...values, pages: at("pages"), keywords: keywordsIn(at("keywords")) };
  const parts = mapValues(LESSER_PARTS, (room, name) => fitted(textIn(texts, name) ?? "", room));
  // In our own export, the Authors cell repeats the corporate author of a book that has no other.
  const isBody = cells.allAt(record, "authors").join() === at("corporateAuthor");
  const { isbn, publisher, year, edition, authors } = values;
  return {
    values: {
      ...mapValues(parts, ({ value }) => value),
      ...{ isbn, publisher, year, edition, authors: isBody ? undefined : authors },
      title: withoutVolume(textIn(values, "title") ?? "", at("volume")),
      authorMark: isPlaceholder(at("authorMark")) ? "" : oneLine(at("authorMark")),
    },
    notes: present([...notes, ...Object.values(parts).map(({ note }) => note)]),
  };
}
