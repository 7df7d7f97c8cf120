// The Catalogue is by far the longest tab, and each column of it takes a fiftieth of the cells that Google allows a
// large library. So all that a shelf list can do without is kept in one hidden cell.
import * as column from "../../engine/columns";
import type { REQUEST_DETAILS } from "../../values/request-details";
import { capitalised } from "../../values/text";

/** The parts of a title's description that have no column. */
export type Unlisted =
  Exclude<keyof typeof REQUEST_DETAILS, "volume"> | "place" | "pages" | "keywords" | "note";

interface OfTheCopy {
  /** Which title it is a copy of: see `titleKey`. */
  readonly of: string;
  readonly volume: string;
  /** For a volume that was bought in a set: the accession number of the set's first volume. */
  readonly set: string;
  readonly location: string;
  /** Where it came from, if it was not bought through Shelfward. */
  readonly source: string;
  /** The number of the step that added it. */
  readonly since: string;
  /** Set once its description has been corrected in the catalogue, after which its request no longer rules it. */
  readonly corrected: string;
  /** Set once it has been moved away from its title. Corrections to its request then pass it by. */
  readonly moved: string;
  /** The last day on which a look-up of its ISBN was answered. */
  readonly lookedUp: string;
}

export type Details = Partial<OfTheCopy & Readonly<Record<Unlisted, string>>>;

/** Null removes a detail, and undefined leaves it alone. */
export type DetailChanges = { readonly [K in keyof Details]?: string | null };

export function withDetails(details: Details, changes: DetailChanges): Details {
  const all: Record<string, string | null | undefined> = { ...details };
  for (const [name, value] of Object.entries<string | null | undefined>(changes))
    if (value !== undefined) all[name] = value;
  return Object.fromEntries(Object.entries(all).filter(([, value]) => value));
}

const NONE: Details = {};

/** Undefined if somebody has typed over the cell. */
export function detailsIn(text: string | null): Details | undefined {
  if (!text) return NONE;
  try {
    const details = (text.startsWith("{") ? JSON.parse(text) : undefined) as object | undefined;
    return details && Object.values(details).every((one) => typeof one === "string") ? details : undefined;
  } catch {
    return undefined;
  }
}

const packed = column.converted(
  column.text("Details", {
    guarded: true,
    hidden: true,
    incidental: true,
    note: "The rest of the description, and the copy's volume and location. Change them from the copy's card.",
  }),
  {
    wanted: "what Shelfward wrote there",
    from: detailsIn,
    to: (details: Details) => (Object.keys(details).length > 0 ? JSON.stringify(details) : null),
  },
);

const OWN_MARKS: readonly string[] = [
  "of",
  "set",
  "since",
  "corrected",
  "moved",
  "lookedUp",
] satisfies (keyof Details)[];

/** "otherTitle" is "Other title". */
function labelOf(name: string): string {
  return capitalised(name.replace(/[A-Z]/g, (letter) => ` ${letter.toLowerCase()}`));
}

export const detailsColumn: column.Column<Details> = {
  ...packed,
  parts: (details) =>
    Object.fromEntries(
      Object.entries(details).flatMap(([name, text]) =>
        OWN_MARKS.includes(name) ? [] : [[labelOf(name), text]],
      ),
    ),
};
