import { defineAction } from "../../../engine/action";
import * as field from "../../../engine/fields";
import { takeReference } from "../../../engine/letters/compose";
import type { Records } from "../../../engine/records";
import { matchKey } from "../../../values/book-match";
import { getWorkingAgent, workingAgent } from "../../agents/agents";
import { numberSettings } from "../../common/numbering";
import { guardFunds } from "../../funds/ledger";
import { awaitsCommittee } from "../committee/approval";
import { afterArrivals, receiptReads, receiveLine } from "../receipts/receive";
import { duplicateReads, warnOfDuplicates } from "../requests/duplicates";
import { admissionReads, admit, entryForm } from "../requests/enter-request";
import { entryFields } from "../requests/entry-fields";
import { requests } from "../requests/requests";
import { Stage } from "../requests/stages";
import { billFields, billLineFields, billReads, postBill } from "./enter-bill";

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
  total: billFields.total,
  rate: { ...billFields.rate, fold: "If the bill is in a foreign currency" },
};

export const buyOverTheCounter = defineAction({
  name: "buy-over-the-counter",
  title: "Bought over the counter",
  summary: "Enters, receives and bills a book that was bought at a shop or a fair. It commits nothing.",
  submit: "Enter the purchase",
  fields,
  reads: (input) => [
    ...admissionReads([input]),
    ...duplicateReads([matchKey(input)]),
    ...receiptReads([]),
    ...billReads(input.billNumber, []),
  ],
  decide({ agent: code, billNumber, billDate, discount, tax, charges, total, rate, ...book }, draft) {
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
