// Figures written with either decimal mark, and with thousands grouped in the Western or the Indian way.
import { type Decimal, parseDecimal } from "../../values/decimal";

export type DecimalMark = "." | ",";

const FORMS: Readonly<Record<DecimalMark, RegExp>> = {
  ".": /^(\d*|[1-9]\d{0,2}([, '’]\d{3})+|[1-9]\d?([, ]\d{2})+[, ]\d{3})(\.\d+)?$/,
  ",": /^(\d*|[1-9]\d{0,2}([. '’]\d{3})+|[1-9]\d?(\.\d{2})+\.\d{3})(,\d+)?$/,
};

/** Parses a figure with the given decimal mark. Null if it is not written with that mark. */
export function amountWith(mark: DecimalMark, figure: string): Decimal | null {
  if (!FORMS[mark].test(figure)) return null;
  return parseDecimal(figure.replace(mark === "." ? /[^\d.]/g : /[^\d,]/g, "").replace(",", "."));
}

/** The decimal mark that a figure must be using. Null if it could be either, as in 1,250 or 450. */
export function markShownBy(figure: string): DecimalMark | null {
  const [point, comma] = [FORMS["."].test(figure), FORMS[","].test(figure)];
  return point === comma ? null : point ? "." : ",";
}
