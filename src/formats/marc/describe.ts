// What a MARC 21 record says of its book.
import { joined } from "../../values/text";
import type { BookRecord } from "../book-grid";
import { withoutTrailingMarks } from "../cells/text";
import { bare, namesIn, titleOf } from "./field-text";
import { fullerCells } from "./fuller-description";
import { itemCells, itemsOf, orderCells } from "./holdings";
import { allIn, fieldsOf, firstIn, type MarcRecord } from "./record";

type Cells = BookRecord["cells"];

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
  const mark = ` ${classing["Author mark"]}`;
  const usual = joined([classing["Class number"], classing["Author mark"]], " ");
  const isOwn = items.some(({ callNumber }) => callNumber && callNumber !== usual);
  // Copies in different classes may still share the record's author mark.
  const isMarked = items.every(({ callNumber }) => callNumber.endsWith(mark));
  const cells = itemCells(
    isMarked ? items.map((item) => ({ ...item, callNumber: item.callNumber.slice(0, -mark.length) })) : items,
  );
  const shared = isOwn ? { "Author mark": isMarked ? mark.trim() : "" } : classing;
  return { ...cells, ...shared, Price: cells.Price || price };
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
    Series: bare(firstIn(fieldsOf(record, "490", "440", "830")[0], "a")),
    ...imprintOf(record),
    ...(wantsCopies && fullerCells(record)),
    ...order,
    ...cells,
    Copies: cells.Copies || order.Copies,
  };
  return { cells: described, fault: faultOf(record) };
}
