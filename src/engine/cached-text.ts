// A long text in the cache, in pieces, under a short label that can be fetched alone.
import type { Cache } from "./ports";

const LIFE_SECONDS = 6 * 3600;
const PIECE_BYTES = 99_000;
/** The cache holds 1,000 entries, and must keep room for the count of the visitors' reads. */
const MOST_PIECES = 800;

export interface Cached<L> {
  readonly label: L;
  /** Differs each time that the text is stored. */
  readonly version: string;
  /** The text, or its first so many pieces. Undefined if one has been dropped or replaced. */
  text(pieces?: number): string | undefined;
}

/** A character outside ASCII takes up to three bytes. The two halves of an emoji stay together. */
function piecesOf(text: string): string[] {
  const pieces: string[] = [];
  for (let start = 0; start < text.length;) {
    const wide = text.slice(start, start + PIECE_BYTES).replace(/[\t-~]+/g, "").length;
    let end = start + Math.max(PIECE_BYTES / 3, PIECE_BYTES - 2 * wide);
    if (/[\ud800-\udbff]/.test(text.charAt(end - 1))) end--;
    pieces.push(text.slice(start, end));
    start = end;
  }
  return pieces;
}

/** Each piece begins with the version, since two runs may store the same name at once. */
export function keepText<L>(cache: Cache, name: string, label: L, text: string): Cached<L> {
  const [version, pieces] = [Math.random().toFixed(12), piecesOf(text)];
  const entries = { [name]: JSON.stringify([label, version, pieces.length]) };
  pieces.forEach((piece, at) => (entries[`${name} ${at}`] = version + piece));
  if (pieces.length <= MOST_PIECES) cache.putAll(entries, LIFE_SECONDS);
  return { label, version, text: (most) => pieces.slice(0, most).join("") };
}

export function keptText<L>(cache: Cache, name: string): Cached<L> | undefined {
  const head = cache.getAll([name])[name];
  if (!head) return undefined;
  const [label, version, count] = JSON.parse(head) as [L, string, number];
  function text(most = count): string | undefined {
    const keys = Array.from({ length: Math.min(most, count) }, (_, at) => `${name} ${at}`);
    const found = cache.getAll(keys);
    const pieces = keys.map((key) => found[key] ?? "");
    return pieces.every((piece) => piece.startsWith(version))
      ? pieces.map((piece) => piece.slice(version.length)).join("")
      : undefined;
  }
  return { label, version, text };
}
