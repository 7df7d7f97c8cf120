// Orders as EDIFACT D.96A ORDERS, in EDItEUR's form for libraries.
import { groupBy } from "../../values/lists";
import { PIECE_LENGTH } from "./message-parts";
import { type Segment, segment, writeSegments } from "./syntax";

/** An order line's facts, named as on the Requests tab. */
export type OrderLine = Readonly<Record<string, string | undefined>> & {
  readonly number: string;
  readonly order: string;
  readonly orderDate: string;
  readonly agent: string;
  readonly copies: string;
};

export interface Envelope {
  readonly sender: string;
  /** The agent's EDI address. By default its code is used. */
  readonly recipient?: string;
  /** "2026-06-01T10:00:00". */
  readonly moment: string;
}

const DESCRIPTION = [
  ["010", "authors"],
  ["050", "title"],
  ["080", "volume"],
  ["100", "edition"],
  ["120", "publisher"],
  ["170", "year"],
] as const;

/** Replaces curly quotes and dashes, so that the file can stay in Latin-1, which every agent can read. */
function plain(text: string): string {
  return text
    .replace(/[\s\p{Cc}]+/gu, " ")
    .replace(/[‘’]/g, "'")
    .replace(/[“”]/g, '"')
    .replace(/[–—]/g, "-")
    .trim();
}

function description(code: string, text: string): Segment[] {
  const pieces: string[] = plain(text).match(new RegExp(`.{1,${PIECE_LENGTH}}`, "gu")) ?? [];
  return pieces.flatMap((piece, at) =>
    at % 2 ? [] : segment("IMD", "L", code, ["", "", "", piece, pieces[at + 1] ?? ""]),
  );
}

function lineSegments(line: OrderLine, at: number, currency: string | undefined): Segment[] {
  const { isbn, price, discount } = line;
  return [
    segment("LIN", String(at + 1), "", isbn ? [isbn, "EN"] : ""),
    ...DESCRIPTION.flatMap(([code, name]) => description(code, line[name] ?? "")),
    segment("QTY", ["21", line.copies]),
    ...(price ? [segment("PRI", ["AAB", price, "CA"])] : []),
    ...(price && line.currency !== currency ? [segment("CUX", ["2", line.currency ?? "", "9"])] : []),
    segment("RFF", ["LI", line.number]),
    ...(Number(discount) > 0 ? [segment("ALC", "A"), segment("PCD", ["3", discount ?? ""])] : []),
  ];
}

/** An EDI address of 13 digits is a GLN, and one of 7 a SAN. Any other is sent as a mutually agreed code. */
function party(address: string): { inMessage: string[]; onEnvelope: string[] } {
  const [list, qualifier] = /^\d{13}$/.test(address)
    ? ["9", "14"]
    : /^\d{6}[\dX]$/.test(address)
      ? ["31B", "31B"]
      : ["92", "ZZZ"];
  const name = plain(address).slice(0, 35);
  return { inMessage: [name, "", list], onEnvelope: [name, qualifier] };
}

function message(
  lines: readonly OrderLine[],
  reference: string,
  sender: string,
  recipient: string,
): Segment[] {
  const currency = lines.find(({ price }) => price)?.currency;
  const segments = [
    segment("UNH", reference, ["ORDERS", "D", "96A", "UN", "EAN008"]),
    segment("BGM", "220", lines[0]?.order ?? "", "9"),
    segment("DTM", ["137", lines[0]?.orderDate.replaceAll("-", "") ?? "", "102"]),
    segment("NAD", "BY", party(sender).inMessage),
    segment("NAD", "SU", party(recipient).inMessage),
    ...(currency ? [segment("CUX", ["2", currency, "9"])] : []),
    ...lines.flatMap((line, at) => lineSegments(line, at, currency)),
    segment("UNS", "S"),
    segment("CNT", ["2", String(lines.length)]),
  ];
  return [...segments, segment("UNT", String(segments.length + 1), reference)];
}

function interchanges(
  lines: readonly OrderLine[],
  { sender, recipient, moment }: Envelope,
  version: 3 | 4,
): string {
  const digits = moment.replace(/\D/g, "");
  const segments = [...groupBy(lines, ({ agent }) => agent)].flatMap(([agent, its], at) => {
    const orders = [...groupBy(its, ({ order }) => order).values()];
    const [to, reference] = [recipient || agent, `${digits.slice(3, 14)}${at + 1}`];
    const when = [digits.slice(version === 4 ? 0 : 2, 8), digits.slice(8, 12)];
    return [
      segment(
        "UNB",
        version === 4 ? ["UNOY", "4"] : ["UNOC", "3"],
        party(sender).onEnvelope,
        party(to).onEnvelope,
        when,
        reference,
        "",
        "ORDERS",
      ),
      ...orders.flatMap((order, number) => message(order, String(number + 1), sender, to)),
      segment("UNZ", String(orders.length), reference),
    ];
  });
  return (version === 3 ? "UNA:+.? '" : "") + writeSegments(segments, version);
}

/** An interchange per agent, with a message per order. In Latin-1, or in UTF-8 if the titles need it. */
export function writeOrders(lines: readonly OrderLine[], envelope: Envelope): Uint8Array {
  const text = interchanges(lines, envelope, 3);
  if (/[\u0100-\uffff]/.test(text)) return new TextEncoder().encode(interchanges(lines, envelope, 4));
  return Uint8Array.from(text, (letter) => letter.charCodeAt(0));
}
