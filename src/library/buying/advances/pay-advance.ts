import { defineAction } from "../../../engine/action";
import * as field from "../../../engine/fields";
import { listInLetter } from "../../../engine/letters/compose";
import { rowsWith, whole } from "../../../engine/needs";
import type { Records } from "../../../engine/records";
import { amountInWords } from "../../../values/amount-in-words";
import { plainAmount, plus, showMoney, zero } from "../../../values/money";
import { joined } from "../../../values/text";
import { addresseeOf, agents } from "../../agents/agents";
import { positiveAmount } from "../../common/positive-amount";
import { guardFunds } from "../../funds/ledger";
import {
  type Billable,
  billableFields,
  billableFor,
  billablesOpenTo,
  findBillable,
  prepaymentReads,
  purchaseNamed,
  purchasesNamed,
  settleBillable,
} from "../bills/billables";
import { orderItem } from "../orders/agent-letters";
import { periodItem, periodReads } from "../orders/journal-orders";
import { requestsAmong } from "../orders/purchase";
import { fundYearFor } from "../orders/settle";
import { nameOf, priceOf } from "../requests/describe";
import { copiesWanted, requests } from "../requests/requests";
import { getRequest } from "../requests/transitions";
import { accountsFor, fundsInWords } from "../vouchers/accounts";
import { advanceSlip } from "../vouchers/slips";
import { advanceOn, advances } from "./advances";

function slipItem(records: Records, item: Billable): ReturnType<typeof orderItem> {
  if (item.purchase.is === "subscription") return periodItem(records, item);
  const request = getRequest(records, item.number);
  return orderItem(records, request, copiesWanted(request));
}

export const payAdvance = defineAction({
  name: "pay-advance",
  title: "Pay an advance",
  summary:
    "Pays on an order before its bill, with a slip to accounts. The bill will not spend that money again.",
  submit: "Pay the advance",
  writesLetters: true,
  fields: {
    ...billableFields(billablesOpenTo("pay-advance")),
    amount: field.required(field.amount("Amount", { help: "In the library's currency." })),
    reference: field.text("Agent's pro forma invoice", { most: 100 }),
  },
  reads: prepaymentReads,
  decide(input, draft) {
    const request = billableFor("pay-advance", draft, purchaseNamed(input));
    const { purchase, number, title, fund, split } = request;
    const [amount, year, agent] = [
      positiveAmount(draft, input.amount),
      fundYearFor(draft, request),
      draft.get(agents, request.agent ?? ""),
    ];
    const stake = { fund, split, year, request: number, amount };
    const { reference } = listInLetter(draft, advanceSlip, [accountsFor(draft, [stake])], {
      about: number,
      item: { ...slipItem(draft, request), price: priceOf(request) },
      values: {
        payee: joined([agent.name, addresseeOf(draft, agent).address], "\n"),
        amount: showMoney(amount),
        amountInWords: amountInWords(amount),
        funds: fundsInWords(draft, [stake]),
        invoice: input.reference ?? "none",
      },
    });
    const earlier =
      advanceOn(draft, request) ??
      draft.add(advances, {
        request: purchase,
        order: request.order ?? "",
        title,
        agent: agent.code,
        date: draft.today,
        paid: zero(amount.currency),
        fund,
        split,
        year,
      });
    const note = `Advance of ${showMoney(amount)}, slip ${reference}`;
    draft.update(
      advances,
      earlier,
      { paid: plus(earlier.paid, amount), slips: [...earlier.slips, reference] },
      note,
    );
    settleBillable(draft, request, year, note, `Advance ${reference} to ${agent.code}`);
    guardFunds(draft);
    const excess =
      request.price && amount.units > request.committed.units
        ? ` That is more than the ${showMoney(request.committed)} that was committed.`
        : "";
    return {
      message: `${showMoney(amount)} is paid in advance on ${nameOf(request)}. Slip ${reference} goes to accounts.${excess}`,
      requests: requestsAmong([purchase]),
    };
  },
  form: {
    reads: (input) => [
      rowsWith(requests, "number", [input.request]),
      periodReads(purchasesNamed([input])),
      whole(agents),
    ],
    fill(input, records) {
      const request = findBillable(records, purchasesNamed([input])[0]);
      return {
        values: { amount: request?.committed.units ? plainAmount(request.committed) : null },
        notes: { request: request?.facts ?? [] },
      };
    },
  },
});
