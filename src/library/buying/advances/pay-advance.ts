import { defineAction } from "../../../engine/action";
import type { Draft } from "../../../engine/draft";
import * as field from "../../../engine/fields";
import { listInLetter } from "../../../engine/letters/compose";
import { rowsWith, whole } from "../../../engine/needs";
import type { Records } from "../../../engine/records";
import { amountInWords } from "../../../values/amount-in-words";
import {
  exactly,
  type Money,
  plainAmount,
  plus,
  proportionOf,
  rounded,
  showMoney,
  zero,
} from "../../../values/money";
import { netOf } from "../../../values/reckon-bill";
import { joined } from "../../../values/text";
import { addresseeOf, agents } from "../../agents/agents";
import { positiveAmount } from "../../common/positive-amount";
import { guardFunds } from "../../funds/ledger";
import { findRate, rates } from "../../funds/rates";
import { rateForBill } from "../bills/bill-warnings";
import { payments } from "../payments/payments";
import {
  type Billable,
  billableFields,
  billablesOpenTo,
  findBillable,
  prepayable,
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
import { type Advance, advanceOn, advances, heldOf } from "./advances";
import { currencyBought } from "./foreign-advance";

function slipItem(records: Records, item: Billable): ReturnType<typeof orderItem> {
  if (item.purchase.is === "subscription") return periodItem(records, item);
  const request = getRequest(records, item.number);
  return orderItem(records, request, copiesWanted(request));
}

/** `paying` is in the order's own currency. */
function questionAmount(draft: Draft, item: Billable, paying: Money): void {
  const { price, discount } = item;
  if (!price) return;
  const value = netOf({ copies: item.wanted, price, discount: discount ?? "0", tax: "0" });
  const earlier = advanceOn(draft, item);
  const basis = earlier && [earlier.bought, earlier.paid].find((one) => one?.currency === paying.currency);
  const inAll =
    earlier && basis ? plus(paying, proportionOf(basis, heldOf(earlier).units, earlier.paid.units)) : paying;
  if (inAll.units > value.units)
    draft.warn(
      `That makes ${showMoney(inAll)} paid in advance on ${nameOf(item)}, whose order is worth only ${showMoney(value)}.`,
      "amount",
    );
}

/** If the order's currency has changed between payments, the advance no longer says what it bought. */
function boughtInAll(earlier: Advance, bought: Money | null): Pick<Advance, "currency" | "bought"> {
  const before = earlier.paid.units === 0 ? bought && zero(bought.currency) : earlier.bought;
  return bought && before?.currency === bought.currency
    ? { currency: bought.currency, bought: plus(before, bought) }
    : { currency: null, bought: null };
}

/** What is still committed; for a foreign order, at today's rate. */
function amountToOffer(records: Records, { committed, currency, rate }: Billable): Money {
  const today = currency && findRate(records, currency, records.today);
  return today && rate ? rounded(exactly(committed).times(today).div(rate), committed.currency) : committed;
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
    rate: field.rate("Rate paid", {
      fold: "If the order is in a foreign currency",
      help: "What the bank charged for it. Left empty, the rate on file for today.",
    }),
  },
  instead: "Record a refund, which may be of the whole advance.",
  reads: (input) => [...prepaymentReads(input), whole(rates)],
  decide(input, draft) {
    const request = prepayable(draft, purchaseNamed(input));
    const { purchase, number, title, fund, split } = request;
    const [amount, year, agent] = [
      positiveAmount(draft, input.amount),
      fundYearFor(draft, request),
      draft.get(agents, request.agent ?? ""),
    ];
    const currency = request.currency ?? amount.currency;
    const rate = rateForBill(
      draft,
      currency,
      draft.today,
      input.rate ?? (findRate(draft, currency, draft.today) ? null : request.rate),
    );
    const bought = currency === amount.currency ? null : currencyBought(amount, rate, currency);
    questionAmount(draft, request, bought ?? amount);
    const stake = { fund, split, year, request: number, amount };
    const { reference } = listInLetter(draft, advanceSlip, [accountsFor(draft, [stake])], {
      about: number,
      item: { ...slipItem(draft, request), price: priceOf(request) },
      values: {
        payee: joined([agent.name, addresseeOf(draft, agent).address], "\n"),
        amount: joined([showMoney(amount), bought && `to buy ${showMoney(bought)} at ${rate}`]),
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
      {
        paid: plus(earlier.paid, amount),
        slips: [...earlier.slips, reference],
        ...boughtInAll(earlier, bought),
      },
      note,
    );
    const about = `${nameOf(request)}, order ${request.order ?? ""}`;
    draft.add(payments, { date: draft.today, agent: agent.code, kind: "advance", about, reference, amount });
    settleBillable(draft, request, year, note, `Advance ${reference} to ${agent.name}`);
    guardFunds(draft);
    return {
      message: `${showMoney(amount)} is paid in advance on ${nameOf(request)}. Slip ${reference} goes to accounts.`,
      requests: requestsAmong([purchase]),
    };
  },
  form: {
    reads: (input) => [
      rowsWith(requests, "number", [input.request]),
      periodReads(purchasesNamed([input])),
      whole(agents),
      whole(rates),
    ],
    fill(input, records) {
      const request = findBillable(records, purchasesNamed([input])[0]);
      return {
        values: { amount: request?.committed.units ? plainAmount(amountToOffer(records, request)) : null },
        notes: { request: request?.facts ?? [] },
      };
    },
  },
});
