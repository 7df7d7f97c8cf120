// The catalogue on the readers' page. The browser does the searching: this hands it the titles to search.
import { NotKnown, type Reader } from "../../../engine/auth/reader";
import type { CallContext } from "../../../engine/call-context";
import { codeKey, words } from "../../../values/text";
import { numbersIn } from "../../../values/title-line";
import { type DeskState, deskState, isRevoked } from "./desk-state";
import { titleList } from "./title-list";

/** A longer list is too much for a phone to fetch and index. */
const MOST_CHARACTERS_SENT = 6_000_000;
const MOST_CANDIDATES = 200;
const MOST_PROBES = 30;

/** With nothing, it asks for the new arrivals. */
export interface Browsing {
  /** Asks for every title, if the catalogue is not large. */
  readonly all?: boolean;
  /** The `version` that the page already has whole, of which it needs only the `uses`. */
  readonly has?: string;
  /** Asks for the titles that have most of these in their `words`, each word having a space on either side. */
  readonly probes?: readonly string[];
}

export interface Browsed extends Pick<DeskState, "library" | "uses"> {
  /** They came with neither an account nor a link. */
  readonly isStranger: boolean;
  /** How many the library has, journals included. */
  readonly titles: number;
  readonly isLarge: boolean;
  readonly version: string;
  /** See `title-line.ts`. */
  readonly lines: readonly string[];
}

/** Among equals, a short title that has the first probe early goes first. */
function candidates(lines: readonly string[], sent: readonly unknown[]): string[] {
  const probes = sent.slice(0, MOST_PROBES).filter((probe) => typeof probe === "string");
  return lines
    .flatMap((line) => {
      const text = ` ${words(line).join(" ")} `;
      const hits = probes.filter((probe) => text.includes(probe)).length;
      return hits > 0 ? { line, hits, distance: text.indexOf(probes[0] ?? "") + line.indexOf("\t") } : [];
    })
    .sort((a, b) => b.hits - a.hits || a.distance - b.distance)
    .slice(0, MOST_CANDIDATES)
    .map(({ line }) => line);
}

/** `reader` is null for a stranger. */
export function browse(context: CallContext, reader: Reader | null, { all, has, probes }: Browsing): Browsed {
  const state = deskState(context);
  if (!state.isPublic && (!reader || (reader.link && isRevoked(state, reader.link)))) throw new NotKnown();
  const list = titleList(context, state.catalogueStamp, all || probes ? undefined : 1);
  const isLarge = list.characters > MOST_CHARACTERS_SENT;
  const every = [...state.journals.lines, ...list.lines];
  const isWhole = all && !isLarge;
  const lines = Array.isArray(probes)
    ? candidates(every, probes)
    : isWhole
      ? every
      : list.lines.slice(0, list.arrivals);
  const shown = new Set(lines.flatMap(numbersIn).map(codeKey));
  return {
    library: state.library,
    isStranger: !reader,
    titles: list.titles + state.journals.lines.length,
    isLarge,
    version: list.version,
    lines: isWhole && has === list.version ? [] : lines,
    uses: state.uses.filter(([copy]) => shown.has(copy)),
  };
}
