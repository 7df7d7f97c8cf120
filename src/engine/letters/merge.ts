// Fills placeholders. Inserted values are never scanned again, so a title such as "{{this}} costs $1" comes
// through unchanged.

export type Block =
  | {
      readonly is: "paragraph";
      readonly text: string;
      readonly style?: "title" | "heading";
      readonly align?: "center" | "right";
    }
  /** The first row is the header. Widths are percentages of the line. */
  | {
      readonly is: "table";
      readonly rows: readonly (readonly string[])[];
      readonly widths?: readonly number[];
    };

export type Texts = Readonly<Record<string, string>>;

export interface MergeData {
  readonly values: Texts;
  /** A table row with an {{item.…}} placeholder is repeated for each of these. */
  readonly items: readonly Texts[];
}

export interface Placeholder {
  readonly name: string;
  readonly start: number;
  /** The position after its closing braces. */
  readonly end: number;
}

const PLACEHOLDER = /\{\{\s*([^{}]*?)\s*\}\}/g;
export const ITEM = "item.";

export function placeholdersIn(text: string): Placeholder[] {
  const found: Placeholder[] = [];
  text.replace(PLACEHOLDER, (whole: string, name: string, start: number) => {
    found.push({ name, start, end: start + whole.length });
    return whole;
  });
  return found;
}

export function repeats(text: string): boolean {
  return placeholdersIn(text).some(({ name }) => name.startsWith(ITEM));
}

export function valueFor(name: string, values: Texts, item: Texts = {}): string {
  return (name.startsWith(ITEM) ? item[name.slice(ITEM.length)] : values[name]) ?? "";
}

export function mergeText(text: string, values: Texts, item?: Texts): string {
  return text.replace(PLACEHOLDER, (_, name: string) => valueFor(name, values, item));
}

export function mergeBlocks(blocks: readonly Block[], { values, items }: MergeData): Block[] {
  return blocks.flatMap((block): Block[] => {
    const times = (text: string): readonly Texts[] => (repeats(text) ? items : [{}]);
    if (block.is === "paragraph")
      return times(block.text).map((item) => ({ ...block, text: mergeText(block.text, values, item) }));
    const rows = block.rows.flatMap((row) =>
      times(row.join(" ")).map((item) => row.map((cell) => mergeText(cell, values, item))),
    );
    return [{ ...block, rows }];
  });
}

/** Turns plain text, such as a notice, into one paragraph per line. */
export function blocksOf(text: string): Block[] {
  return text.split("\n").map((line) => ({ is: "paragraph", text: line }));
}

export function textOf(blocks: readonly Block[]): string {
  return blocks
    .map((block) =>
      block.is === "paragraph" ? block.text : block.rows.map((row) => row.join(" | ")).join("\n"),
    )
    .join("\n");
}
