// Turns an agent's EDIFACT messages into a table with a row per line item, imported like any other table.
import { present, unique } from "../../values/lists";
import { counted, listed } from "../../values/text";
import { decode } from "../encodings";
import type { Grid, GridRow, Hints, Reader } from "../grid";
import { giveUp, OtherKind } from "../unreadable-file";
import { invoiceLines } from "./invoices";
import { type Cells, type Parts, partsOf, qualified } from "./message-parts";
import { quotedBooks, quotedOffers } from "./quotes";
import { responseLines } from "./responses";
import { type Message, readMessages, valueAt } from "./syntax";

interface Use {
  readonly kind: string;
  readonly type: string;
  readonly noun: string;
  rows(parts: Parts, message: number): Cells[];
}

const USES: readonly Use[] = [
  { kind: "quotations", type: "QUOTES", noun: "quotation", rows: quotedOffers },
  { kind: "requests", type: "QUOTES", noun: "quotation", rows: quotedBooks },
  { kind: "replies", type: "ORDRSP", noun: "order response", rows: responseLines },
  { kind: "bills", type: "INVOIC", noun: "invoice", rows: invoiceLines },
];

const ALPHABETS: Readonly<Record<string, string>> = {
  C: "windows-1252",
  D: "iso-8859-2",
  E: "iso-8859-5",
  F: "iso-8859-7",
};

/** Many files are UTF-8 whatever they declare, so the declared encoding is used only when they are not. */
function textOf(
  bytes: Uint8Array,
  chosen?: string,
): Pick<Grid, "notes" | "assumedEncoding"> & { text: string } {
  const { text, encoding, isAssumed, notes } = decode(bytes, chosen);
  const declared = isAssumed && !chosen && ALPHABETS[/UNB.UNO(.)/.exec(text.slice(0, 200))?.[1] ?? ""];
  if (!declared) return { text, notes, assumedEncoding: isAssumed ? encoding.toLowerCase() : undefined };
  return {
    text: declared === encoding.toLowerCase() ? text : new TextDecoder(declared).decode(bytes),
    notes: [],
  };
}

function useFor(kind: string, types: readonly string[]): Use {
  const possible = USES.filter(({ type }) => types.includes(type));
  const [wanted, other] = [possible.find((use) => use.kind === kind), possible[0]];
  if (wanted) return wanted;
  if (other) throw new OtherKind(`an EDIFACT ${other.noun} (${other.type})`, other.kind);
  return giveUp(
    `This EDIFACT file holds ${listed(types) || "no messages"}. Shelfward imports QUOTES, ORDRSP and INVOIC.`,
  );
}

/** Checks a message's own counts. Real files are often out by a segment or two, so this only warns. */
function doubtAbout({ segments }: Message, { lines, summary }: Parts, number: number): string | false {
  if (lines.length === 0) return `Message ${number} has no lines.`;
  const [statedLines, stated] = [Number(qualified(summary, "CNT", "2")), Number(valueAt(segments.at(-1), 0))];
  const what =
    statedLines > lines.length
      ? `${statedLines} lines, and has ${lines.length}`
      : `${stated} segments, and has ${segments.length}`;
  return (
    (statedLines > lines.length || stated > segments.length) &&
    `Message ${number} says that it has ${what}. Part of it may be missing.`
  );
}

function tableOf(records: readonly Cells[]): GridRow[] {
  const headings = Object.keys(records[0] ?? {}).filter(
    (heading, at) => at === 0 || records.some((one) => one[heading]),
  );
  const rows = [headings, ...records.map((one) => headings.map((heading) => one[heading] ?? ""))];
  return rows.map((cells, number) => ({ number, cells, width: cells.length }));
}

function read(bytes: Uint8Array, { kind, encoding }: Hints): Grid {
  const { text, notes, assumedEncoding } = textOf(bytes, encoding);
  const messages = readMessages(text);
  const use = useFor(kind, unique(messages.map(({ type }) => type)));
  const wanted = messages
    .filter(({ type }) => type === use.type)
    .map((message) => ({ message, parts: partsOf(message) }));
  const records = wanted.flatMap(({ parts }, at) => use.rows(parts, at + 1));
  if (records.length === 0) giveUp(`This EDIFACT ${use.noun} has no lines, so there is nothing to import.`);
  const others = unique(messages.map(({ type }) => type)).filter((type) => type !== use.type);
  const doubts = present(wanted.map(({ message, parts }, at) => doubtAbout(message, parts, at + 1))).slice(
    0,
    5,
  );
  return {
    format: `EDIFACT, with ${counted(wanted.length, use.noun)}`,
    assumedEncoding,
    rows: tableOf(records),
    notes: present([
      ...notes,
      ...doubts,
      others.length > 0 && `Its ${listed(others)} messages are left out. Import the file again for those.`,
    ]),
    endsMidLine: false,
    isAllRecords: true,
  };
}

export const edifact: Reader = {
  recognises(bytes) {
    const start = String.fromCharCode(...bytes.subarray(0, 400)).replace(
      /^(\u00ef\u00bb\u00bf|\u00ff\u00fe|\u00fe\u00ff)|\0/g,
      "",
    );
    return /^\s*(UNA[^\w]{2}[.,]|UN[BH]\+)/.test(start);
  },
  read,
};
