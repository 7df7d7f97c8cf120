import Big from "big.js";
import { present } from "../../values/lists";
import {
  adjustments,
  all,
  amountCell,
  type Cells,
  currencyOf,
  dateOf,
  discountOf,
  figure,
  issnOf,
  lineCells,
  numberIn,
  type Part,
  type Parts,
  priceOf,
} from "./message-parts";
import { valueAt } from "./syntax";

const DOCUMENTS: Readonly<Record<string, string>> = {
  81: "Credit note",
  83: "Credit note",
  381: "Credit note",
  325: "Pro forma",
};

function sum(amounts: readonly (Big | null)[]): Big {
  return present(amounts).reduce((total, amount) => total.plus(amount), Big(0));
}

function adjusted(part: Part, kind: "A" | "C"): Big {
  return sum(adjustments(part, kind).map((group) => figure(group, "MOA", "8", "23", "204")?.abs() ?? null));
}

/** The tax: the stated total (MOA 176), or else the sum of the amounts for each rate (MOA 124). */
function taxIn(part: Part): Big | null {
  const first = part.findIndex(({ tag }) => tag === "TAX");
  const parts = all(part.slice(Math.max(0, first)), "MOA", "124").map((one) => numberIn(valueAt(one, 0, 1)));
  return figure(part, "MOA", "176") ?? (parts.length > 0 ? sum(parts) : figure(part, "MOA", "124"));
}

function copiesOf(line: Part): Big {
  return figure(line, "QTY", "47", "12", "46", "21") ?? Big(1);
}

/** What the line comes to before tax, if it says. */
function amountOf(line: Part): Big | null {
  const withTax = figure(line, "MOA", "128");
  return (
    figure(line, "MOA", "203", "66") ??
    withTax?.minus(taxIn(line) ?? 0) ??
    (priceOf(line, "AAA", "NTP") ?? figure(line, "MOA", "146"))?.times(copiesOf(line)) ??
    null
  );
}

function unlessZero(amount: Big): string {
  return amount.eq(0) ? "" : amountCell(amount);
}

function totals({ head, lines, summary }: Parts): Cells {
  const whole = [...head, ...summary];
  const due = figure(summary, "MOA", "9")?.plus(figure(summary, "MOA", "113") ?? 0);
  const total = figure(summary, "MOA", "86", "77", "128", "39") ?? due;
  const lineTax = sum(lines.map(taxIn));
  const tax = taxIn(summary) ?? lineTax;
  const discount = adjusted(whole, "A");
  const listed = adjusted(whole, "C");
  // Tax that belongs to no line, such as tax on postage, is added to the bill's charges.
  const charges = (listed.gt(0) ? listed : sum([figure(summary, "MOA", "64", "259")])).plus(
    tax.gt(lineTax) ? tax.minus(lineTax) : 0,
  );
  // Some agents count a line's servicing in its amount, and some only in the total.
  const servicing = sum(lines.map((line) => adjusted(line, "C")));
  const isApart = total?.eq(sum([...lines.map(amountOf), lineTax, charges, servicing]).minus(discount));
  return {
    Charges: unlessZero(isApart ? charges.plus(servicing) : charges),
    "Discount on the whole bill": unlessZero(discount),
    "Bill total": amountCell(
      total ?? figure(summary, "MOA", "79")?.plus(charges).plus(lineTax).minus(discount),
    ),
  };
}

export function invoiceLines(parts: Parts, message: number): Cells[] {
  const { head, lines } = parts;
  const [beginning] = all(head, "BGM");
  const bill = {
    "Bill number": valueAt(beginning, 1),
    "Bill date": dateOf(head, "137", "3"),
    Currency: currencyOf(head) || valueAt(all(parts.summary, "MOA")[0], 0, 2),
  };
  const document =
    valueAt(beginning, 2) === "1" ? "Cancellation" : (DOCUMENTS[valueAt(beginning, 0)] ?? "Invoice");
  const wholeBill = totals(parts);
  return (lines.length > 0 ? lines : [[]]).map((line, at) => {
    // A list price may be in the publisher's currency, but the line's amount is always in the bill's.
    const isForeign = currencyOf(line) !== "" && currencyOf(line) !== bill.Currency;
    const amount = amountOf(line);
    return {
      ...bill,
      ...lineCells(head, line),
      ISSN: issnOf(line),
      Copies: copiesOf(line).toFixed(),
      Price: isForeign ? "" : amountCell(priceOf(line, "AAB", "INV", "CAL", "AAE", "AAA")),
      Discount: amount ? "" : discountOf(line) || "0",
      Amount: amountCell(amount),
      "Tax amount": amountCell(taxIn(line)),
      ...(at === 0 && wholeBill),
      "Type of document": document,
      "Message number": String(message),
    };
  });
}
