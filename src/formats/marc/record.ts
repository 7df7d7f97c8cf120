import type { Grid } from "../grid";

export type Subfield = readonly [code: string, text: string];

/** A control field, 001 to 009, has only `text`. The others have indicators and subfields. */
export interface MarcField {
  readonly tag: string;
  readonly text?: string;
  readonly indicators?: string;
  readonly subfields: readonly Subfield[];
}

export interface MarcRecord {
  readonly leader: string;
  readonly fields: readonly MarcField[];
  /** Why its fields could not be read. */
  readonly fault?: string;
}

export const [RECORD_END, FIELD_END, SUBFIELD] = ["\x1d", "\x1e", "\x1f"];

export function isControl(tag: string): boolean {
  return tag.startsWith("00");
}

export function fieldsOf({ fields }: MarcRecord, ...tags: string[]): MarcField[] {
  return tags.flatMap((wanted) => fields.filter(({ tag }) => tag === wanted));
}

/** The texts of the subfields that have any of the codes, in the field's order. */
export function allIn(field: MarcField | undefined, codes: string): string[] {
  return (field?.subfields ?? []).flatMap(
    ([code, text]) => (code && codes.includes(code) && text.trim()) || [],
  );
}

/** The text of the first of the codes that the field has. */
export function firstIn(field: MarcField | undefined, codes: string): string {
  return [...codes].flatMap((code) => allIn(field, code))[0] ?? "";
}

/** Builds a field from its indicators and its subfields, each of which starts with its code. */
export function dataField(tag: string, [indicators = "", ...parts]: readonly string[]): MarcField {
  return { tag, indicators, subfields: parts.map((part) => [part.charAt(0), part.slice(1)]) };
}

/** A field with those of the subfields that have text, as a list that is empty if none has. */
export function filledField(
  tag: string,
  indicators: string,
  parts: Readonly<Record<string, string | false | undefined>>,
): MarcField[] {
  const subfields = Object.entries(parts).flatMap(([code, text]) => (text ? [[code, text] as const] : []));
  return subfields.length > 0 ? [{ tag, indicators, subfields }] : [];
}

export interface MarcFile extends Pick<Grid, "format" | "notes" | "assumedEncoding"> {
  /** One at a time, since a large file's records would not all fit in memory. */
  each(take: (record: MarcRecord) => void): void;
}
