// Separates a price's figure from the signs and words around it, and works out its currency.
import Big from "big.js";
import { currenciesOf, signIn } from "./currency-signs";
import { isPlaceholder, quoted, westernDigits } from "./text";

export interface PriceColumns {
  readonly prices: readonly string[];
  readonly currencies: readonly string[];
  /** The price column's heading, which may name a currency, or a unit such as lakhs. */
  readonly heading: string;
  /** The currency of a price that names none. */
  readonly usual: string;
}

export interface Marked {
  readonly cell: string;
  readonly figure?: string;
  readonly isNegative?: boolean;
  readonly currency?: string;
  /** Why there is no price. */
  readonly note?: string;
  /** An assumption about the currency. It is reported once for the file, not for each row. */
  readonly assumption?: string;
}

const FREE = /^(free|gratis|free of (cost|charge)|complimentary)$/i;
const PRICE = /^([-−]?)((?:[^\d.,−-]|(?<=\p{L})\.)*)([-−]?)([.,]?\d(?:[\d.,'’ ]*\d)?)(\D*)$/u;
/** "450/-" and "12,-" say that there are no paise or cents. */
const ENDINGS = /^ ?(\/ ?[-=]?|[.,] ?[-–—]*)|\(?\b(each|only|net|per copy|approx)\b\.?\)?/gi;

/** Unlike an ISBN, a price is short enough to keep all its digits in scientific notation. */
function withoutExponent(cell: string): string {
  const [, mantissa, power = ""] = /^(\d(?:[.,]\d+)?)(E[+-]?0?[0-5])$/i.exec(cell) ?? [];
  return mantissa ? Big(mantissa.replace(",", ".") + power).toFixed(4) : cell;
}

/** The currency that fits all the signs. The heading is used only if there is no sign, or several fit. */
function currencyOf(signs: readonly string[], { heading, usual }: PriceColumns): Omit<Marked, "cell"> {
  const headingSign = signIn(heading);
  const named = signs.length > 0 ? signs : headingSign ? [headingSign] : [];
  const [first, ...others] = named.map(currenciesOf);
  if (!first)
    return { currency: usual, assumption: `Prices that name no currency are taken to be in ${usual}.` };
  const [likeliest, ...rest] = first.filter((code) => others.every((codes) => codes.includes(code)));
  if (!likeliest || rest.length === 0) return { currency: likeliest };
  const headed = currenciesOf(headingSign);
  const hinted = headed.length === 1 ? [...headed, usual] : [usual];
  const currency = hinted.find((code) => [likeliest, ...rest].includes(code)) ?? likeliest;
  return { currency, assumption: `${quoted(named[0] ?? "")} is taken to mean ${currency}.` };
}

export function markedPrice(cell: string, currencyCell: string, columns: PriceColumns): Marked {
  const beside = isPlaceholder(currencyCell) ? "" : currencyCell;
  const stated = currenciesOf(beside).length > 0 ? currencyOf([beside], columns).currency : undefined;
  if (FREE.test(cell) || (FREE.test(beside) && /^[0.,]*$/.test(cell)))
    return { cell, figure: "0", currency: stated ?? columns.usual };
  if (!cell) return { cell, currency: stated };
  const [, minus, before = "", innerMinus, figure, after = ""] =
    PRICE.exec(
      cell.length > 60 ? "" : withoutExponent(westernDigits(cell).replace(/(\d)=(\d\d)$/, "$1.$2")),
    ) ?? [];
  const own = [before, after.replace(ENDINGS, "")].map((sign) => sign.trim()).filter(Boolean);
  if (!figure || own.some((sign) => currenciesOf(sign).length === 0))
    return { cell, currency: stated, note: `${quoted(cell)} cannot be read as a price, so there is none.` };
  // A bare figure with USD in its currency cell, under "Amount (Rs.)", is ambiguous, so both must agree.
  const headed = own.length === 0 ? signIn(columns.heading) : "";
  const settled = currencyOf(beside ? [...own, beside, headed].filter(Boolean) : own, columns);
  if (settled.currency)
    return { cell, figure, isNegative: Boolean(minus) || Boolean(innerMinus), ...settled };
  return {
    cell,
    note: `The currency of ${quoted(`${cell} ${beside}`.trim())}${headed && ` under ${quoted(columns.heading)}`} is not clear, so there is no price.`,
  };
}
