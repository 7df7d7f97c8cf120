import Big from "big.js";
import { decimalOf } from "../../values/decimal";
import type { RecordReading, RecordValues } from "../kind";
import { comesTo, decimalIn, termsFor, withTaxTo } from "./reckon-line";

/** A row as a line of the bill's form. Whatever amount the row states, the line comes to exactly that. */
export function billLine(row: RecordValues, currency: string): RecordReading {
  const { request, isbn, issn, order, title, copies, price, discount, tax } = row;
  const values = { request, isbn, issn, order, title, copies, price, discount, tax };
  const failing = (fault: string): RecordReading => ({ values, notes: [], fault });
  const count = copies ?? 1;
  if (typeof count !== "number" || count < 1) return { values, notes: [] };
  const [listPrice, less, plus] = [
    decimalIn(row, "price"),
    decimalIn(row, "discount"),
    decimalIn(row, "tax"),
  ];
  const [netPrice, taxAmount] = [decimalIn(row, "netPrice"), Big(decimalIn(row, "taxAmount") ?? 0)];
  const stated = decimalIn(row, "amount") ?? (netPrice && decimalOf(Big(netPrice).times(count)));
  const typed = listPrice && { copies: count, price: listPrice, discount: less ?? "0", tax: "0" as const };
  const amount = stated ? Big(stated) : typed && taxAmount.gt(0) ? comesTo(typed, currency) : null;
  if (!amount || (discount && !less) || (tax && !plus)) return { values, notes: [] };
  if (amount.lt(0) || taxAmount.lt(0)) return failing("Its amount is negative. Enter it as a credit note.");
  if (copies === undefined && typed && amount.gt(typed.price) && !plus)
    return failing("Its amount is more than its price. Say how many copies it is for.");
  if (typed && plus && comesTo({ ...typed, tax: plus }, currency).eq(amount))
    return { values: { ...values, copies: count, discount: typed.discount }, notes: [] };
  // Allow for an agent rounding each copy's price. A larger difference is a misreading or a mistake.
  const expected = typed && less && comesTo(typed, currency);
  if (
    expected &&
    expected
      .minus(amount)
      .abs()
      .gt(amount.div(200).plus(count / 100))
  )
    return failing(
      `Its price and discount come to ${expected.toFixed()}, but its amount is ${amount.toFixed()}.`,
    );
  const terms = termsFor(amount, count, listPrice, currency);
  const taxed = taxAmount.gt(0)
    ? withTaxTo(amount.plus(taxAmount), terms, currency)
    : { ...terms, tax: plus ?? "0" };
  const isDearer = listPrice && terms.price !== listPrice;
  return {
    values: { ...values, ...taxed, ...(terms.price === listPrice && { price }) },
    notes: isDearer ? [`Its amount is more than its copies at ${listPrice}. The amount is taken.`] : [],
  };
}
