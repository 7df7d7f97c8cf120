// Every title that readers may see, a line each and the new arrivals first. It is kept in the cache.
import { MustWait } from "../../../engine/auth/reader";
import { type Cached, keepText, keptText } from "../../../engine/cached-text";
import type { CallContext } from "../../../engine/call-context";
import { skim } from "../../../engine/needs";
import type { Records } from "../../../engine/records";
import { read } from "../../../engine/storage/load";
import { addDays } from "../../../values/days";
import { validIsbn } from "../../../values/isbn";
import { byNumber } from "../../../values/text";
import { lineOfTitle } from "../../../values/title-line";
import { copies, isOffTheBooks } from "../../catalogue/copies";
import { DESCRIBING } from "../../catalogue/description";
import { describe, titlesOf } from "../../catalogue/titles";

/** After this the list is made again even if Shelfward has changed no copy, so that what was typed shows. */
const OLDEST_MS = 3_600_000;
const NEW_FOR_DAYS = 180;
const MOST_ARRIVALS = 12;
const [LIST, RENEWING] = ["titles", "titles are being read"];
const RENEWING_SECONDS = 30;

const shelf = skim(copies, [...DESCRIBING, "accessionNumber", "status", "date"]);

interface Label {
  readonly at: number;
  readonly stamp: string;
  readonly titles: number;
  readonly arrivals: number;
  readonly characters: number;
}

export interface TitleList extends Label {
  readonly version: string;
  readonly lines: string[];
}

/** A title has arrived when its first copy did, but is not announced until one has been catalogued. */
function listedIn(records: Records): { line: string; arrived: string }[] {
  const since = addDays(records.today, -NEW_FOR_DAYS);
  return titlesOf(records.skim(shelf)).flatMap((title) => {
    const shown = title.copies.filter((copy) => !isOffTheBooks(copy) && copy.status !== "lost");
    if (shown.length === 0) return [];
    const [book, [{ date }]] = [describe(title), title.copies];
    const isNew = date && date >= since && shown.some(({ status }) => status !== "in-cataloguing");
    const its = shown.map(({ accessionNumber, status, details: { volume, location } }) => {
      return { number: accessionNumber, status: status === "lendable" ? "" : status, volume, location };
    });
    const line = lineOfTitle({ ...book, isbn: validIsbn(book.isbn) ?? book.isbn }, its);
    return { line, arrived: isNew ? date : "" };
  });
}

function renewed(context: CallContext, stamp: string): Cached<Label> {
  const { cache, clock } = context.ports;
  cache.putAll({ [RENEWING]: stamp }, RENEWING_SECONDS);
  // Of those that came on one day, the last in the tab is the newest.
  const all = listedIn(read(context, [shelf])).reverse();
  const arrivals = all.filter(({ arrived }) => arrived).sort((a, b) => byNumber(b.arrived, a.arrived));
  const text = [...arrivals, ...all.filter(({ arrived }) => !arrived)]
    .map(({ line }) => `${line}\n`)
    .join("");
  const sizes = {
    titles: all.length,
    arrivals: Math.min(arrivals.length, MOST_ARRIVALS),
    characters: text.length,
  };
  return keepText(cache, LIST, { at: clock.milliseconds(), stamp, ...sizes }, text);
}

function opened(cached: Cached<Label> | undefined, pieces?: number): TitleList | undefined {
  const lines = cached?.text(pieces)?.split("\n").slice(0, -1);
  return cached && lines && { ...cached.label, version: cached.version, lines };
}

/**
 * `stamp` is the Catalogue's. An older list serves while another visit renews it, or the visitors' reads are used
 * up. With `pieces`, only the lines in so many pieces of the cache are fetched.
 */
export function titleList(context: CallContext, stamp: string, pieces?: number): TitleList {
  const { cache, clock } = context.ports;
  const cached = keptText<Label>(cache, LIST);
  const isCurrent =
    cached?.label.stamp === stamp && Math.abs(clock.milliseconds() - cached.label.at) < OLDEST_MS;
  const kept = (isCurrent || cache.getAll([RENEWING])[RENEWING] === stamp) && opened(cached, pieces);
  try {
    return kept || (opened(renewed(context, stamp), pieces) as TitleList);
  } catch (error) {
    const older = error instanceof MustWait && opened(cached, pieces);
    if (older) return older;
    throw error;
  }
}
