// What a MARC 21 record says of its book.
import { joined } from "../../values/text";
import type { BookRecord } from "../book-grid";
import { bareTitle, withoutTrailingMarks } from "../cells/text";
import { itemCells, itemsOf, orderCells } from "./holdings";
import { allIn, fieldsOf, firstIn, type MarcField, type MarcRecord } from "./record";

type Cells = BookRecord["cells"];

/** Removes the marks around non-filing words ("The"), and the brackets around what a cataloguer supplied. */
function bare(text: string): string {
  return bareTitle(text.replace(/[\u0098\u009c]|<<|>>/g, "")).replace(
    /^\[([^[\]]*)\]?$|^([^[\]]*)\]$/,
    "$1$2",
  );
}

function titleOf(field: MarcField | undefined): string {
  const parts = (field?.subfields ?? []).filter(([code, text]) => /^[abnp]$/.test(code) && text.trim());
  return parts
    .map(([code, text], at) => (at === 0 ? "" : code === "b" ? ": " : ". ") + bare(text.trim()))
    .join("");
}

/** Joins the names, skipping a 7XX with a title ($t): that names a contained or related work. */
function namesIn(fields: readonly MarcField[], codes: string): string {
  const own = fields.filter((field) => field.tag < "700" || !firstIn(field, "t"));
  return joined(
    own.map((field) => bare(allIn(field, codes).join(" "))),
    "; ",
  );
}

function imprintOf(record: MarcRecord): Cells {
  const published = fieldsOf(record, "264").filter(({ indicators }) => indicators?.charAt(1) === "1");
  const [field] = [...published, ...fieldsOf(record, "260")];
  const known = (code: string): string =>
    bare(firstIn(field, code)).replace(/^(s\. ?[ln]\.?|.*not identified)$/i, "");
  const fixed = fieldsOf(record, "008")[0]?.text?.slice(7, 11) ?? "";
  const [year] = /(?<!\d)(1[4-9]|20)\d\d(?!\d)/.exec(`${firstIn(field, "c")} ${fixed}`) ?? [];
  return { Place: known("a"), Publisher: known("b"), Year: year };
}

/** The price goes with the ISBN that is kept, since each binding has its own. */
function listPriceOf(record: MarcRecord): string {
  const [trade] = fieldsOf(record, "365").filter((field) => firstIn(field, "b"));
  const isbns = fieldsOf(record, "020");
  const terms = firstIn(isbns.find((field) => firstIn(field, "a")) ?? isbns[0], "c");
  const price = withoutTrailingMarks(terms.replace(/ ?\(.*/s, "")).replace(/(\d)\.$/, "$1");
  return /\d/.test(price)
    ? price
    : joined([firstIn(trade, "b") && firstIn(trade, "c"), firstIn(trade, "b")], " ");
}

/** Dewey numbers are marked where they may be shortened: 005.13/3. */
function classOf(record: MarcRecord): Cells {
  const field = fieldsOf(record, "092", "090", "082", "080", "084", "050").find((one) => firstIn(one, "a"));
  const number = firstIn(field, "a");
  return {
    "Class number": /^0[89]2$/.test(field?.tag ?? "") ? number.replace(/[/']/g, "") : number,
    "Author mark": firstIn(field, "b"),
  };
}

function shelving(record: MarcRecord, price: string): Cells {
  const [items, classing] = [itemsOf(record), classOf(record)];
  const cells = itemCells(items);
  const usual = joined([classing["Class number"], classing["Author mark"]], " ");
  const isOwn = items.some(({ callNumber }) => callNumber && callNumber !== usual);
  return { ...cells, ...(!isOwn && classing), Price: cells.Price || price };
}

function faultOf({ leader, fault }: MarcRecord): string | undefined {
  if (fault) return fault;
  if (/[quvwxyz]/.test(leader.charAt(6)))
    return "This is a holdings or authority record, not the record of a book.";
  return leader.charAt(5) === "d" ? "This record is marked as deleted." : undefined;
}

export function describe(record: MarcRecord, wantsCopies: boolean): BookRecord {
  const order = orderCells(record);
  const price = order.Price ?? listPriceOf(record);
  const cells = wantsCopies ? shelving(record, price) : { Price: price };
  const described: Cells = {
    Title: titleOf(fieldsOf(record, "245")[0]),
    Authors: namesIn(fieldsOf(record, "100", "700"), "a"),
    "Corporate author": namesIn(fieldsOf(record, "110", "111"), "ab"),
    ISBN: fieldsOf(record, "020")
      .flatMap((field) => allIn(field, "a"))
      .join("; "),
    Edition: bare(firstIn(fieldsOf(record, "250")[0], "a")),
    Series: wantsCopies ? "" : bare(firstIn(fieldsOf(record, "490", "440", "830")[0], "a")),
    ...imprintOf(record),
    ...order,
    ...cells,
    Copies: cells.Copies || order.Copies,
  };
  return { cells: described, fault: faultOf(record) };
}
