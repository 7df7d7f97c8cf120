// MARC 21 records as ISO 2709 and as MARCXML, both in UTF-8.
import { FIELD_END, type MarcField, type MarcRecord, RECORD_END, SUBFIELD } from "./record";

const encoder = new TextEncoder();

/** Neither form can hold control codes or line breaks. */
function plain(text: string): string {
  return text.replace(/[\p{Cc}\ufffe\uffff]+/gu, " ");
}

function digits(number: number, width: number): string {
  const text = String(number).padStart(width, "0");
  if (text.length > width) throw new RangeError("A record is too long for ISO 2709. Export it as MARCXML.");
  return text;
}

function bodyOf({ text, indicators = "  ", subfields }: MarcField): string {
  const parts = subfields.map(([code, value]) => SUBFIELD + code + plain(value));
  return (text === undefined ? indicators + parts.join("") : plain(text)) + FIELD_END;
}

/** What a field adds to an ISO 2709 record, with its entry in the directory. */
export function bytesOf(field: MarcField): number {
  return 12 + encoder.encode(bodyOf(field)).length;
}

function iso2709({ leader, fields }: MarcRecord): string {
  const bodies = fields.map(bodyOf);
  let start = 0;
  const directory = fields.map(({ tag }, at) => {
    const { length } = encoder.encode(bodies[at]);
    start += length;
    return tag + digits(length, 4) + digits(start - length, 5);
  });
  const base = 24 + 12 * fields.length + 1;
  const head = digits(base + start + 1, 5) + leader.slice(5, 12) + digits(base, 5) + leader.slice(17);
  return head + directory.join("") + FIELD_END + bodies.join("") + RECORD_END;
}

export function writeIso2709(records: readonly MarcRecord[]): string {
  return records.map(iso2709).join("");
}

function escaped(text: string): string {
  return plain(text).replaceAll("&", "&amp;").replaceAll("<", "&lt;").replaceAll(">", "&gt;");
}

function fieldXml({ tag, text, indicators = "  ", subfields }: MarcField): string[] {
  if (text !== undefined) return [`  <controlfield tag="${tag}">${escaped(text)}</controlfield>`];
  return [
    `  <datafield tag="${tag}" ind1="${indicators.charAt(0)}" ind2="${indicators.charAt(1)}">`,
    ...subfields.map(([code, value]) => `    <subfield code="${code}">${escaped(value)}</subfield>`),
    "  </datafield>",
  ];
}

export function writeMarcXml(records: readonly MarcRecord[]): string {
  return [
    '<?xml version="1.0" encoding="UTF-8"?>',
    '<collection xmlns="http://www.loc.gov/MARC21/slim">',
    ...records.flatMap(({ leader, fields }) => [
      "<record>",
      `  <leader>${leader}</leader>`,
      ...fields.flatMap(fieldXml),
      "</record>",
    ]),
    "</collection>\n",
  ].join("\n");
}
