// Reading, writing and merging the text of a Google Doc.
import {
  type Block,
  type MergeData,
  placeholdersIn,
  repeats,
  type Texts,
  valueFor,
} from "../engine/letters/merge";

type Doc = GoogleAppsScript.Document.Document;
type Element = GoogleAppsScript.Document.Element;
type Table = GoogleAppsScript.Document.Table;
interface Parent {
  getNumChildren(): number;
  getChild(index: number): Element;
}

const PAPER_POINTS = { A4: [595.28, 841.89], Letter: [612, 792] } as const;
const MARGIN_POINTS = 56;

function childrenOf(parent: Parent): Element[] {
  return Array.from({ length: parent.getNumChildren() }, (_, index) => parent.getChild(index));
}

function is(element: Element, ...types: (keyof typeof DocumentApp.ElementType)[]): boolean {
  return types.some((type) => element.getType() === DocumentApp.ElementType[type]);
}

/** Headers, the body, footers. A different first-page header is reached only through the body's parent. */
function sectionsOf(document: Doc): Parent[] {
  const all = childrenOf(document.getBody().getParent());
  const of = (type: keyof typeof DocumentApp.ElementType): Element[] =>
    all.filter((section) => is(section, type));
  return [
    ...of("HEADER_SECTION").map((one) => one.asHeaderSection()),
    document.getBody(),
    ...of("FOOTER_SECTION").map((one) => one.asFooterSection()),
  ];
}

function rowsOf(table: Table): GoogleAppsScript.Document.TableRow[] {
  return Array.from({ length: table.getNumRows() }, (_, index) => table.getRow(index));
}

function cellsOf(row: GoogleAppsScript.Document.TableRow): GoogleAppsScript.Document.TableCell[] {
  return Array.from({ length: row.getNumCells() }, (_, index) => row.getCell(index));
}

/** Docs keeps a line break inside a paragraph as a carriage return. */
function plain(text: string): string {
  return text.replace(/\r/g, "\n");
}

function blockOf(element: Element): Block[] {
  if (is(element, "TABLE"))
    return [
      {
        is: "table",
        rows: rowsOf(element.asTable()).map((row) => cellsOf(row).map((cell) => plain(cell.getText()))),
      },
    ];
  if (is(element, "LIST_ITEM")) return [{ is: "paragraph", text: plain(element.asListItem().getText()) }];
  if (!is(element, "PARAGRAPH")) return [];
  const paragraph = element.asParagraph();
  const { ParagraphHeading, HorizontalAlignment } = DocumentApp;
  const [heading, alignment] = [paragraph.getHeading(), paragraph.getAlignment()];
  const style =
    heading === ParagraphHeading.NORMAL
      ? undefined
      : heading === ParagraphHeading.TITLE
        ? "title"
        : "heading";
  const align =
    alignment === HorizontalAlignment.CENTER
      ? "center"
      : alignment === HorizontalAlignment.RIGHT
        ? "right"
        : undefined;
  return [{ is: "paragraph", text: plain(paragraph.getText()), style, align }];
}

export function blocksIn(document: Doc): Block[] {
  return sectionsOf(document).flatMap(childrenOf).flatMap(blockOf);
}

/**
 * Avoids replaceText, which may treat "$1" as a group and would merge a value holding "{{…}}" again. Working
 * backwards keeps earlier offsets valid, and inserting inside a placeholder inherits its formatting.
 */
function fillText(text: GoogleAppsScript.Document.Text, values: Texts, item?: Texts): void {
  for (const { name, start, end } of placeholdersIn(text.getText()).reverse()) {
    const value = valueFor(name, values, item).replace(/\n/g, "\r");
    const before = text.getText().length;
    if (value) text.insertText(start + 1, value);
    // Docs drops control and private-use characters, so less may have gone in than was given.
    const added = text.getText().length - before;
    text.deleteText(start + 1 + added, end - 1 + added);
    text.deleteText(start, start);
  }
}

function fillTable(table: Table, data: MergeData, outerItem?: Texts): void {
  const fillRow = (row: GoogleAppsScript.Document.TableRow, item?: Texts): void =>
    cellsOf(row).forEach((cell) => fill(cell, data, item));
  for (const [index, row] of [...rowsOf(table).entries()].reverse()) {
    if (outerItem || !repeats(row.getText())) fillRow(row, outerItem);
    else {
      data.items.forEach((item, count) => fillRow(table.insertTableRow(index + 1 + count, row.copy()), item));
      table.removeRow(index);
    }
  }
}

function fill(parent: Parent, data: MergeData, item?: Texts): void {
  for (const child of childrenOf(parent)) {
    if (is(child, "TEXT")) fillText(child.asText(), data.values, item);
    else if (is(child, "TABLE")) fillTable(child.asTable(), data, item);
    else if (is(child, "PARAGRAPH")) fill(child.asParagraph(), data, item);
    else if (is(child, "LIST_ITEM")) fill(child.asListItem(), data, item);
  }
}

export function mergeInto(document: Doc, data: MergeData): void {
  for (const section of sectionsOf(document)) fill(section, data);
}

function writeTable(
  body: GoogleAppsScript.Document.Body,
  block: Extract<Block, { is: "table" }>,
  lineWidth: number,
): void {
  const table = body.appendTable(block.rows.map((row) => row.map((cell) => cell.replace(/\n/g, "\r"))));
  table.setBorderColor("#999999");
  table.editAsText().setFontSize(9).setBold(false);
  for (const cell of cellsOf(table.getRow(0))) cell.setBackgroundColor("#eeeeee").editAsText().setBold(true);
  block.widths?.forEach((percent, index) =>
    table.setColumnWidth(index, Math.round((lineWidth * percent) / 100)),
  );
}

function writeParagraph(
  body: GoogleAppsScript.Document.Body,
  { text, style, align }: Extract<Block, { is: "paragraph" }>,
): void {
  const { ParagraphHeading, HorizontalAlignment } = DocumentApp;
  const paragraph = body.appendParagraph(text.replace(/\n/g, "\r"));
  paragraph.setHeading(
    style === "title" ? ParagraphHeading.TITLE : style ? ParagraphHeading.HEADING3 : ParagraphHeading.NORMAL,
  );
  paragraph.setAlignment(
    align === "center"
      ? HorizontalAlignment.CENTER
      : align
        ? HorizontalAlignment.RIGHT
        : HorizontalAlignment.LEFT,
  );
  paragraph.setSpacingBefore(style === "title" ? 0 : 6).setSpacingAfter(4);
  paragraph
    .editAsText()
    .setFontSize(style === "title" ? 18 : style ? 12 : 10)
    .setBold(style !== undefined);
}

export function writeBlocks(
  body: GoogleAppsScript.Document.Body,
  blocks: readonly Block[],
  paper: keyof typeof PAPER_POINTS,
): void {
  const [width, height] = PAPER_POINTS[paper];
  body.setPageWidth(width).setPageHeight(height);
  body
    .setMarginLeft(MARGIN_POINTS)
    .setMarginRight(MARGIN_POINTS)
    .setMarginTop(MARGIN_POINTS)
    .setMarginBottom(MARGIN_POINTS);
  for (const block of blocks) {
    if (block.is === "table") writeTable(body, block, width - 2 * MARGIN_POINTS);
    else writeParagraph(body, block);
  }
  // Remove the empty paragraph that a new document starts with. Docs forbids that while it is the last.
  body.removeChild(body.getChild(0));
}
