import * as column from "../../engine/columns";
import type { Records } from "../../engine/records";
import { refuse } from "../../engine/refusal";
import { defineTable, type RowOf } from "../../engine/table";
import { defineUndoRule } from "../../engine/undo/rule";
import { byNumber } from "../../values/text";
import { detailsColumn } from "./details";

export const COPY_STATUSES = new Map([
  ["in-cataloguing", "In cataloguing"],
  ["lendable", "Lendable"],
  ["reference", "Reference"],
  ["in-repair", "In repair"],
  ["lost", "Lost"],
  ["withdrawn", "Withdrawn"],
  ["returned", "Returned to the agent"],
  ["void", "Void"],
] as const);

/** The statuses of a copy that has been catalogued and is still the library's. Staff move it between them. */
export const SHELF_STATUSES = new Map(
  [...COPY_STATUSES].filter(([status]) => ["lendable", "reference", "in-repair", "lost"].includes(status)),
);

/** A shelf list. Each row carries its title's description, so that the tab can be read, sorted and searched alone. */
export const copies = defineTable({
  name: "Catalogue",
  id: 7220,
  noun: "copy",
  about: "One row for each copy that the library owns, by accession number.",
  key: ["accessionNumber"],
  stamped: true,
  frozenColumns: 2,
  columns: {
    accessionNumber: column.required(column.code("Accession number", { guarded: true })),
    title: column.required(column.text("Title", { width: 280 })),
    authors: column.text("Authors", { width: 180 }),
    classNumber: column.code("Class number"),
    authorMark: column.code("Author mark", { width: 80 }),
    status: column.orElse(
      column.choice("Status", COPY_STATUSES, {
        guarded: true,
        colours: { "In cataloguing": "#fce8b2", Void: "#e6e6e6" },
      }),
      "lendable",
    ),
    date: column.day("Accessioned on", { guarded: true, width: 110 }),
    edition: column.code("Edition", { width: 70 }),
    publisher: column.text("Publisher"),
    year: column.code("Year", { width: 60 }),
    isbn: column.code("ISBN", { width: 120 }),
    request: column.code("Request", { guarded: true }),
    cost: column.money("Cost", {
      guarded: true,
      incidental: true,
      note: "Its share of the bill. Empty until it is billed.",
    }),
    matchKey: column.text("Match key", { guarded: true, hidden: true, incidental: true }),
    details: detailsColumn,
  },
});

export type Copy = RowOf<typeof copies>;

export function isVoid(copy: Pick<Copy, "status">): boolean {
  return copy.status === "void";
}

/** It was never the library's to keep: its receipt was a mistake, or it went back to its agent. */
export function wasNotKept(copy: Pick<Copy, "status">): boolean {
  return isVoid(copy) || copy.status === "returned";
}

/** It keeps its line in the register, but is no part of the stock. */
export function isOffTheBooks(copy: Pick<Copy, "status">): boolean {
  return wasNotKept(copy) || copy.status === "withdrawn";
}

export function statusInWords({ status }: Pick<Copy, "status">): string {
  return COPY_STATUSES.get(status) ?? status;
}

/** "104 “Tidal Flats”". */
export function copyName({ accessionNumber, title }: Pick<Copy, "accessionNumber" | "title">): string {
  return `${accessionNumber} “${title}”`;
}

/** Refuses, with the error shown on `field`, if there is no such copy. */
export function copyOnFile(records: Records, number: string, field = "copy"): Copy {
  return (
    records.find(copies, number) ??
    refuse(`No book has the accession number ${number}. Check it, or add the book to the catalogue.`, field)
  );
}

export const VOIDED = { status: "void", cost: null } as const;

/** An accession number that has been given out stays in the register, even if its step is undone. */
export const copiesUndo = defineUndoRule({ table: copies, voided: VOIDED });

export function inAccessionOrder<C extends Pick<Copy, "accessionNumber">>(several: readonly C[]): C[] {
  return [...several].sort((a, b) => byNumber(a.accessionNumber, b.accessionNumber));
}

/** A request's copies, void and returned ones aside. */
export function copiesOf(records: Records, request: string): Copy[] {
  return inAccessionOrder(records.where(copies, "request", request).filter((copy) => !wasNotKept(copy)));
}
