// The text of a field, without a cataloguer's punctuation.
import { joined } from "../../values/text";
import { bareTitle } from "../cells/text";
import { allIn, firstIn, type MarcField } from "./record";

/** Removes the marks around non-filing words ("The"), and the brackets around what a cataloguer supplied. */
export function bare(text: string): string {
  return bareTitle(text.replace(/[\u0098\u009c]|<<|>>/g, "")).replace(
    /^\[([^[\]]*)\]?$|^([^[\]]*)\]$/,
    "$1$2",
  );
}

export function titleOf(field: MarcField | undefined): string {
  const parts = (field?.subfields ?? []).filter(([code, text]) => /^[abnp]$/.test(code) && text.trim());
  return parts
    .map(([code, text], at) => (at === 0 ? "" : code === "b" ? ": " : ". ") + bare(text.trim()))
    .join("");
}

/** Joins the names, skipping a 7XX with a title ($t): that names a contained or related work. */
export function namesIn(fields: readonly MarcField[], codes: string): string {
  const own = fields.filter((field) => field.tag < "700" || !firstIn(field, "t"));
  return joined(
    own.map((field) => bare(allIn(field, codes).join(" "))),
    "; ",
  );
}
