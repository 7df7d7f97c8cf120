import { defineAction } from "../../../engine/action";
import * as field from "../../../engine/fields";
import { takeReference } from "../../../engine/letters/compose";
import type { Records } from "../../../engine/records";
import { matchKey } from "../../../values/book-match";
import { type Day, financialYear } from "../../../values/days";
import { getWorkingAgent, workingAgent } from "../../agents/agents";
import { numberSettings } from "../../common/numbering";
import { currentYear, funds } from "../../funds/funds";
import { guardFunds } from "../../funds/ledger";
import { awaitsCommittee } from "../committee/approval";
import { afterArrivals, receiptReads, receiveLine } from "../receipts/receive";
import { duplicateReads, warnOfDuplicates } from "../requests/duplicates";
import { admissionReads, admit, entryForm } from "../requests/enter-request";
import { entryFields } from "../requests/entry-fields";
import { type Request, requests } from "../requests/requests";
import { Stage } from "../requests/stages";
import { billFields, billLineFields } from "./bill-fields";
import { billReads, postBill } from "./post-bill";

/** A counter purchase is numbered in its own series, in place of an order number. No order letter is sent. */
const PURCHASES = { prefix: (records: Records): string => records.settings(numberSettings).counterPrefix };

const fields = {
  ...field.without(entryFields, "kind", "agent", "sendBy", "date"),
  price: field.required(entryFields.price),
  agent: field.required(field.pick("Bought from", workingAgent)),
  billNumber: billFields.number,
  billDate: billFields.date,
  discount: field.percent("Discount"),
  tax: billLineFields.tax,
  charges: billFields.charges,
  taxAmount: billFields.taxAmount,
  total: billFields.total,
  rate: { ...billFields.rate, fold: "If the bill is in a foreign currency" },
};

/** The year of the bill's date, if that is an earlier one that is still open for the fund. Otherwise this year. */
function yearOfPurchase(
  records: Records,
  { fund, use }: Request,
  billDate: Day | null | undefined,
): string | null {
  const year = financialYear(billDate ?? records.today, records.library.firstMonth);
  const its = use === "official" && year < currentYear(records) && records.find(funds, [fund ?? "", year]);
  return its && !its.closed ? year : null;
}

export const buyOverTheCounter = defineAction({
  name: "buy-over-the-counter",
  title: "Bought over the counter",
  summary: "Enters, receives and bills a book that was bought at a shop or a fair. It commits nothing.",
  submit: "Enter the purchase",
  instead: "Correct or void its bill, or undo its receipt, from the request's card.",
  fields,
  reads: (input) => [
    ...admissionReads([input]),
    ...duplicateReads([matchKey(input)]),
    ...receiptReads([]),
    ...billReads(input.billNumber, []),
  ],
  decide(
    { agent: code, billNumber, billDate, discount, tax, charges, taxAmount, total, rate, ...book },
    draft,
  ) {
    warnOfDuplicates(draft, book);
    const agent = getWorkingAgent(draft, code).code;
    const { request } = admit(draft, { ...book, kind: "recommended", agent, sendBy: null, date: null });
    if (awaitsCommittee(request, draft))
      draft.warn("The committee has not approved this book, and will not be asked to.");
    const purchase = {
      kind: "counter",
      order: takeReference(draft, PURCHASES),
      orderDate: draft.today,
      discount: discount ?? "0",
      fundYear: yearOfPurchase(draft, request, billDate),
    } as const;
    draft.update(requests, request, { ...purchase, stage: Stage.ordered });

    const line = { request: request.number, copies: request.copies };
    const arrival = receiveLine(draft, { ...line, isbn: null });
    const lines = [{ ...line, price: book.price, discount, tax }];
    const billed = postBill(
      draft,
      {
        agent,
        number: billNumber,
        date: billDate,
        lines,
        charges,
        taxAmount,
        total,
        rate,
        currency: request.currency,
        discountAmount: null,
      },
      "billNumber",
    );
    guardFunds(draft);
    return afterArrivals(draft, [arrival], billed);
  },
  form: entryForm,
});
