// Copies and orders in MARC records. Each library system uses its own fields for these, so a field is read
// only if it matches a known system's pattern.
import type { BookRecord } from "../book-grid";
import { allIn, fieldsOf, firstIn, type MarcField, type MarcRecord } from "./record";

type Cells = BookRecord["cells"];

/** The subfields that hold each thing. */
interface ItemField {
  readonly tags: readonly string[];
  readonly number: string;
  readonly callNumber: string;
  readonly cost: string;
  readonly date: string;
  readonly volume?: string;
  readonly location?: string;
  readonly source?: string;
  /** Recognises a field as a copy even if it has no accession number. */
  readonly isItem?: (field: MarcField) => boolean;
}

const ITEM_FIELDS: readonly ItemField[] = [
  // Koha
  {
    tags: ["952"],
    number: "pi",
    callNumber: "o",
    cost: "g",
    date: "d",
    volume: "h",
    location: "c",
    source: "e",
    isItem: (field) => allIn(field, "ay").length > 1,
  },
  // Symphony and Sierra
  { tags: ["999", "949", "945"], number: "i", callNumber: "a", cost: "p", date: "" },
  // The standard's own, with the price where school systems put it
  { tags: ["852"], number: "p", callNumber: "khij", cost: "9", date: "", volume: "3", location: "cb" },
  { tags: ["876"], number: "p", callNumber: "", cost: "c", date: "d" },
];

export interface Item {
  readonly number: string;
  readonly callNumber: string;
  readonly cost: string;
  readonly date: string;
  readonly status: string;
  readonly volume: string;
  readonly location: string;
  readonly source: string;
}

/** Koha has a subfield for each status, in which 0 means no. A negative "not for loan" is a book yet to come. */
function kohaStatus(field: MarcField): string {
  const isSet = (code: string): boolean => !["", "0"].includes(firstIn(field, code));
  if (isSet("0")) return "Withdrawn";
  if (isSet("1")) return "Lost";
  if (isSet("4")) return "In repair";
  if (!isSet("7")) return "";
  return firstIn(field, "7").startsWith("-") ? "On order" : "Reference";
}

function itemIn(field: MarcField, codes: ItemField): Item {
  return {
    number: firstIn(field, codes.number),
    callNumber: allIn(field, codes.callNumber).join(" "),
    // School systems write "p12.95usd".
    cost: firstIn(field, codes.cost).replace(/^p(?=\d)/i, ""),
    date: firstIn(field, codes.date),
    status: field.tag === "952" ? kohaStatus(field) : "",
    volume: firstIn(field, codes.volume ?? ""),
    location: firstIn(field, codes.location ?? ""),
    source: firstIn(field, codes.source ?? ""),
  };
}

export function itemsOf(record: MarcRecord): Item[] {
  const kinds = ITEM_FIELDS.flatMap((codes) =>
    codes.tags.map((tag) =>
      fieldsOf(record, tag)
        .filter(
          (field) =>
            codes.isItem?.(field) ||
            /^(?=.*\d)(\p{L}{1,3} )?\S{1,30}$/u.test(firstIn(field, codes.number)) ||
            (tag === "952" && firstIn(field, "p")),
        )
        .map((field) => itemIn(field, codes)),
    ),
  );
  return kinds.find((items) => items.length > 0) ?? [];
}

/** A line for each copy, as the kind "copies" reads them. It counts the copies by the lines of their numbers. */
export function itemCells(items: readonly Item[]): Cells {
  const lines = (part: keyof Item): string =>
    items.some((item) => item[part]) || (part === "number" && items.length > 1)
      ? items.map((item) => item[part].replace(/\s+/g, " ") || "-").join("\n")
      : "";
  return {
    "Accession number": lines("number"),
    "Class number": lines("callNumber"),
    Price: lines("cost"),
    "Date acquired": lines("date"),
    Status: lines("status"),
    "Volume or part": lines("volume"),
    Location: lines("location"),
    Source: lines("source"),
    Copies: items.length > 0 ? String(items.length) : "",
  };
}

/** A vendor's on-order record has a field for each branch. A 970 with a $t is a contents line instead. */
const ORDER_FIELDS = [
  { tag: "970", copies: "b", price: "p", fund: "f" },
  { tag: "960", copies: "o", price: "s", fund: "u" },
];

export function orderCells(record: MarcRecord): Cells {
  for (const { tag, copies, price, fund } of ORDER_FIELDS) {
    const orders = fieldsOf(record, tag).filter(
      (field) =>
        /^\d{1,4}$/.test(firstIn(field, copies)) &&
        firstIn(field, price) &&
        !(tag === "970" && firstIn(field, "t")),
    );
    const different = (code: string): string =>
      [...new Set(orders.flatMap((field) => allIn(field, code)))].join("; ");
    const count = orders.reduce((sum, field) => sum + Number(firstIn(field, copies)), 0);
    if (count > 0)
      return { Copies: String(count), Price: different(price), "Vendor's fund": different(fund) };
  }
  return {};
}
