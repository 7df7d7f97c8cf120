import { defineAction } from "../../../engine/action";
import * as field from "../../../engine/fields";
import { rowsWhere, rowsWith } from "../../../engine/needs";
import type { Records } from "../../../engine/records";
import { refuse } from "../../../engine/refusal";
import { keyOf } from "../../../engine/table";
import { plainAmount, plus, showMoney } from "../../../values/money";
import { joined, sameCode } from "../../../values/text";
import { positiveAmount } from "../../common/positive-amount";
import { billableFields, prepaymentReads, purchaseNamed } from "../bills/billables";
import { settleJournal } from "../orders/journal-orders";
import { requestsAmong, writePurchase } from "../orders/purchase";
import { settle } from "../orders/settle";
import { requests } from "../requests/requests";
import { type Advance, advances, settleAdvances } from "./advances";

export const outstandingAdvances = rowsWhere(
  advances,
  ["unadjusted"],
  (advance) => advance.unadjusted.units > 0,
);

const prepaidTitle: field.Options = {
  reads: [outstandingAdvances],
  list: (records) =>
    records
      .readable(advances)
      .filter((advance) => advance.unadjusted.units > 0)
      .map(({ request, title, agent, unadjusted }) => {
        const value = writePurchase(request);
        return { value, label: title ?? value, detail: `${value} · ${agent} · ${showMoney(unadjusted)}` };
      }),
};

/** The advance to refund. If the request was prepaid on two orders, prefers the one whose refund is due. */
function refundable(records: Records, number: string, order: string | null | undefined): Advance | undefined {
  const open = records
    .where(advances, "request", number)
    .filter((advance) => advance.unadjusted.units > 0 && (!order || sameCode(advance.order, order)));
  return open.find((advance) => advance.refundDue) ?? open[0];
}

export const recordRefund = defineAction({
  name: "record-refund",
  title: "Record a refund",
  summary: "Records that an agent has paid back some or all of an advance.",
  submit: "Record the refund",
  fields: {
    ...billableFields(prepaidTitle),
    amount: field.required(field.amount("Amount", { short: false, help: "In the library's currency." })),
    reference: field.text("Cheque or transfer number", { most: 100 }),
    order: field.code("Order", {
      help: "Needed only if the title was prepaid on more than one.",
      fold: "Which order",
    }),
  },
  reads: prepaymentReads,
  decide(input, draft) {
    const amount = positiveAmount(draft, input.amount);
    const named = writePurchase(purchaseNamed(input));
    const advance =
      refundable(draft, named, input.order) ??
      refuse(`${named} has no unadjusted advance to refund. Look on the Advances tab.`, "request");
    if (amount.units > advance.unadjusted.units) {
      refuse(
        `Amount is more than the ${showMoney(advance.unadjusted)} that is unadjusted on order ${advance.order}. Enter no more than that.`,
        "amount",
      );
    }
    const note = joined([`Refund of ${showMoney(amount)} by ${advance.agent}`, input.reference]);
    draft.update(advances, advance, { refunded: plus(advance.refunded, amount) }, note);
    const purchase = advance.request;
    const request = purchase.is === "request" && draft.find(requests, purchase.number);
    if (request) settle(draft, draft.update(requests, request, {}, note), note);
    else if (purchase.is === "subscription") settleJournal(draft, purchase.code, note);
    else settleAdvances(draft, purchase, () => false, note);
    const left = draft.get(advances, keyOf(advances, advance)).unadjusted;
    return {
      message: joined(
        [
          `${showMoney(amount)} is back in the fund.`,
          left.units > 0 && `${showMoney(left)} is still unadjusted.`,
        ],
        " ",
      ),
      requests: requestsAmong([purchase]),
    };
  },
  form: {
    reads: ({ request }) => [rowsWith(advances, "request", [request])],
    fill(input, records) {
      const advance = refundable(records, input.request ?? "", input.order);
      const facts = advance
        ? [
            `${showMoney(advance.unadjusted)} is unadjusted on order ${advance.order}, first paid on ${records.show(advance.date)}.`,
          ]
        : [];
      return {
        values: { amount: advance?.refundDue ? plainAmount(advance.unadjusted) : null },
        notes: { amount: facts },
      };
    },
  },
});
