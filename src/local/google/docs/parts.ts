// A Google Doc as a tree. The practice page draws it too, so this file must not import Node.

export const PART_TYPES = [
  "DOCUMENT",
  "HEADER_SECTION",
  "BODY_SECTION",
  "FOOTER_SECTION",
  "PARAGRAPH",
  "LIST_ITEM",
  "TABLE",
  "TABLE_ROW",
  "TABLE_CELL",
  "TEXT",
] as const;
export type PartType = (typeof PART_TYPES)[number];

/** Measures are in points. Type size and weight are kept for a whole paragraph, not for each letter. */
export interface PartLook {
  pageWidth?: number;
  pageHeight?: number;
  marginTop?: number;
  marginRight?: number;
  marginBottom?: number;
  marginLeft?: number;
  heading?: string;
  alignment?: string;
  spacingBefore?: number;
  spacingAfter?: number;
  fontSize?: number;
  bold?: boolean;
  borderColor?: string;
  backgroundColor?: string;
  columnWidths?: Record<number, number>;
}

export interface Part {
  readonly type: PartType;
  readonly look: PartLook;
  readonly children: Part[];
  text?: string;
}

export function part(type: PartType, children: Part[] = [], look: PartLook = {}): Part {
  return { type, look, children };
}

/** An empty paragraph has no text element in it. */
export function paragraph(text: string, look: PartLook = {}): Part {
  return part("PARAGRAPH", text ? [{ ...part("TEXT"), text }] : [], { ...look });
}

export function table(rows: readonly (readonly string[])[]): Part {
  const cell = (text: string): Part => part("TABLE_CELL", [paragraph(text)]);
  return part(
    "TABLE",
    rows.map((row) => part("TABLE_ROW", row.map(cell))),
  );
}

export function emptyDocument(): Part {
  const margins = { marginTop: 72, marginRight: 72, marginBottom: 72, marginLeft: 72 };
  return part("DOCUMENT", [
    part("BODY_SECTION", [paragraph("")], { pageWidth: 612, pageHeight: 792, ...margins }),
  ]);
}

export function isParagraph({ type }: Part): boolean {
  return type === "PARAGRAPH" || type === "LIST_ITEM";
}

export function textIn(whole: Part): string {
  return whole.text ?? whole.children.map(textIn).join(isParagraph(whole) ? "" : "\n");
}

export function partsIn(whole: Part): Part[] {
  return [whole, ...whole.children.flatMap(partsIn)];
}
