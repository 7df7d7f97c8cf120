// Binary MARC 21 (ISO 2709). Its stated lengths are often wrong, so we split at the terminator bytes instead.
import { decode, decodeAs, strictly } from "../encodings";
import { giveUp } from "../unreadable-file";
import { decodeMarc8, isLikelierWindows1252 } from "./marc8";
import {
  dataField,
  FIELD_END,
  isControl,
  type MarcFile,
  type MarcRecord,
  RECORD_END,
  SUBFIELD,
} from "./record";

type Decoder = (bytes: Uint8Array) => string;

const latin = new TextDecoder("latin1");
const utf8 = new TextDecoder();

/** The last part is what follows the last mark. */
function partsOf(bytes: Uint8Array, mark: string): Uint8Array[] {
  const parts: Uint8Array[] = [];
  let start = 0;
  for (let end; (end = bytes.indexOf(mark.charCodeAt(0), start)) >= 0; start = end + 1)
    parts.push(bytes.subarray(start, end));
  return [...parts, bytes.subarray(start)];
}

/** Line breaks, padding or a byte-order mark may stand between records. */
function trimmed(bytes: Uint8Array): Uint8Array {
  const start = bytes.findIndex((byte) => byte > 0x20 && byte < 0x80);
  return bytes.subarray(start < 0 ? bytes.length : start);
}

/** The leader often gives the wrong encoding, so a record counts as UTF-8 if its bytes are valid UTF-8. */
function isUtf8(record: Uint8Array): boolean {
  if (record.some((byte) => byte >= 0x80)) return strictly("utf-8", record) !== null;
  return !record.includes(0x1b) && !latin.decode(record).includes("&#x");
}

function recordOf(bytes: Uint8Array, decodeField: Decoder): MarcRecord {
  const [first, ...bodies] = partsOf(bytes, FIELD_END);
  const head = latin.decode(first);
  const [leader, directory] = [head.slice(0, 24), head.slice(24)];
  if (bodies.at(-1)?.length === 0) bodies.pop();
  const entries = directory.match(/.{3}\d{9}/g) ?? [];
  if (entries.length * 12 !== directory.length || entries.length !== bodies.length || bodies.length === 0)
    return {
      leader,
      fields: [],
      fault: "This record is damaged: its directory does not match its fields. Export it again.",
    };
  const stored = [...entries].sort((a, b) => Number(a.slice(7)) - Number(b.slice(7)));
  const fields = stored.map((entry, at) => {
    const [tag, text] = [entry.slice(0, 3), decodeField(bodies[at] ?? new Uint8Array())];
    return isControl(tag) ? { tag, text, subfields: [] } : dataField(tag, text.split(SUBFIELD));
  });
  return { leader, fields };
}

export function readIso2709(bytes: Uint8Array, chosen?: string): MarcFile {
  const parts = partsOf(bytes, RECORD_END).map(trimmed);
  if (parts.pop()?.length)
    giveUp(
      `The file stops part of the way through record ${parts.length + 1}, so it has been cut short. Get a whole copy.`,
    );
  const all = parts.filter((part) => part.length > 0);
  const others = new Set(all.filter((part) => !isUtf8(part)));
  const isMislabelled = others.size > 0 && isLikelierWindows1252([...others].slice(0, 500));
  const assumed = chosen
    ? decode(new Uint8Array(), chosen).encoding
    : isMislabelled
      ? "windows-1252"
      : undefined;
  const other: Decoder = assumed ? (field) => decodeAs(assumed, field) : decodeMarc8;
  return {
    format: `MARC 21 (ISO 2709), in ${others.size > 0 ? (assumed ?? "MARC-8") : "UTF-8"}`,
    assumedEncoding: assumed,
    notes:
      assumed && !chosen
        ? ["The file is in neither UTF-8 nor MARC-8. If its accents look wrong, choose another encoding."]
        : [],
    each(take) {
      for (const part of all) take(recordOf(part, others.has(part) ? other : (field) => utf8.decode(field)));
    },
  };
}
