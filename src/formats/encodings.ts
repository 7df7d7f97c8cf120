// Decodes bytes to text: by the byte-order mark if any, else as UTF-16 or UTF-8 if it fits, else
// Windows-1252.
import type { Grid } from "./grid";
import { giveUp } from "./unreadable-file";

export interface Decoded {
  readonly text: string;
  readonly encoding: string;
  readonly isAssumed?: boolean;
  readonly notes: readonly string[];
}

/** Encodings that the user may choose, since they cannot be told apart from a file's content. */
export const OTHER_ENCODINGS: Readonly<Record<string, string>> = {
  "windows-1252": "Western European",
  "windows-1250": "Central European",
  "windows-1251": "Cyrillic",
  "windows-1253": "Greek",
  "windows-1254": "Turkish",
  "windows-1255": "Hebrew",
  "windows-1256": "Arabic",
  "windows-874": "Thai",
  macintosh: "Western European, from an old Mac",
  gb18030: "Simplified Chinese",
  big5: "Traditional Chinese",
  shift_jis: "Japanese",
  "euc-kr": "Korean",
};

const RESAVE = "save it as CSV UTF-8";

/** Decodes as a stream, since otherwise Node 20 reads Windows-1252 as Latin-1, losing € and curly quotes. */
export function decodeAs(encoding: string, bytes: Uint8Array): string {
  const decoder = new TextDecoder(encoding);
  return decoder.decode(bytes, { stream: true }) + decoder.decode();
}

/** Null if the bytes are not in that encoding. */
export function strictly(encoding: string, bytes: Uint8Array): string | null {
  try {
    return new TextDecoder(encoding, { fatal: true }).decode(bytes);
  } catch {
    return null;
  }
}

/** Detects UTF-16. With no byte-order mark, look for the zero bytes of ASCII, all at odd or even offsets. */
export function utf16Of(bytes: Uint8Array): "utf-16le" | "utf-16be" | null {
  if (bytes[0] === 0xff && bytes[1] === 0xfe) return "utf-16le";
  if (bytes[0] === 0xfe && bytes[1] === 0xff) return "utf-16be";
  const start = bytes.subarray(0, 2000);
  const zeros = (side: number): number => start.filter((byte, at) => byte === 0 && at % 2 === side).length;
  const [even, odd] = [zeros(0), zeros(1)];
  if (Math.max(even, odd) < start.length / 20 || Math.min(even, odd) * 4 >= Math.max(even, odd)) return null;
  return odd > even ? "utf-16le" : "utf-16be";
}

function cutShort(): never {
  return giveUp("The file stops in the middle of a character, so it has been cut short. Get a whole copy.");
}

/** Text that is partly UTF-8 has been damaged, and would be garbled further by another encoding. */
function refuseIfPartlyUtf8(bytes: Uint8Array): void {
  const text = decodeAs("utf-8", bytes);
  const at = text.indexOf("\ufffd");
  const [good, bad] = [/[\u0080-\ufffc]/g, /\ufffd/g].map((letters) => text.match(letters)?.length ?? 0);
  if (bytes[0] !== 0xef && (good ?? 0) < (bad ?? 0)) return;
  if (at === text.length - 1) cutShort();
  const line = text.slice(0, at).split(/\r\n?|\n/).length;
  giveUp(`The file is UTF-8, but line ${line} is in another encoding. Retype its accents, and ${RESAVE}.`);
}

function asWindows1252(bytes: Uint8Array): Decoded {
  refuseIfPartlyUtf8(bytes);
  const text = decodeAs("windows-1252", bytes);
  const [example = ""] = /[^\s,;"]{0,15}[\u0080-\uffff][^\s,;"]{0,15}/.exec(text) ?? [];
  const note = `The file does not name its encoding. If “${example}” looks wrong, choose another, or ${RESAVE}.`;
  return { text, encoding: "Windows-1252", isAssumed: true, notes: [note] };
}

export function decode(bytes: Uint8Array, chosen?: string): Decoded {
  if (chosen) {
    const names = Object.keys(OTHER_ENCODINGS);
    if (!names.includes(chosen)) giveUp(`The encoding must be one of ${names.join(", ")}.`);
    return { text: decodeAs(chosen, bytes), encoding: chosen, isAssumed: true, notes: [] };
  }
  const utf16 = utf16Of(bytes);
  if (utf16) return { text: strictly(utf16, bytes) ?? cutShort(), encoding: "UTF-16", notes: [] };
  const text = strictly("utf-8", bytes);
  return text === null ? asWindows1252(bytes) : { text, encoding: "UTF-8", notes: [] };
}

/** What the preview says of a file that is text in some format. */
export function aboutText(
  format: string,
  { encoding, isAssumed, notes }: Decoded,
): Pick<Grid, "format" | "assumedEncoding" | "notes"> {
  return {
    format: `${format}, in ${encoding}`,
    assumedEncoding: isAssumed ? encoding.toLowerCase() : undefined,
    notes,
  };
}
