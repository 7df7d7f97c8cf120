// Setting the price of a period, which commits it.
import type { Draft } from "../../engine/draft";
import * as field from "../../engine/fields";
import { amountIn } from "../../engine/input";
import { type Need, rowsWith, whole } from "../../engine/needs";
import type { Records } from "../../engine/records";
import { refuse } from "../../engine/refusal";
import type { Day } from "../../values/days";
import { plainAmount, zero } from "../../values/money";
import { sameCode } from "../../values/text";
import { agents } from "../agents/agents";
import { advanceOn, advances } from "../buying/advances/advances";
import { billLines, linesOfOrder } from "../buying/bills/bills";
import { moveSpending } from "../buying/orders/change-fund";
import {
  type JournalOrder,
  journalOrders,
  periodsOf,
  periodStake,
  settleJournal,
} from "../buying/orders/journal-orders";
import { ofSubscription, writePurchase } from "../buying/orders/purchase";
import { fundYearFor } from "../buying/orders/settle";
import { fundCode, funds, fundThisYear } from "../funds/funds";
import { repost } from "../funds/ledger";
import { rateOn, rates } from "../funds/rates";
import type { Subscription } from "./subscriptions";

export const priceFields = {
  price: field.amount("Price", { help: "Of the whole period." }),
  currency: field.currency(),
  fund: field.pick("Fund", fundThisYear),
};

type Terms = field.InputOf<typeof priceFields>;

export function termsOf(period: JournalOrder | undefined): Terms {
  return {
    price: period?.price && plainAmount(period.price),
    currency: period?.currency,
    fund: period?.fund,
  };
}

export function pricingReads(code: string | null | undefined): Need[] {
  const numbers = [code && writePurchase(ofSubscription(code))];
  return [
    rowsWith(journalOrders, "number", numbers),
    rowsWith(billLines, "request", numbers),
    rowsWith(advances, "request", numbers),
    whole(agents),
    whole(funds),
    whole(rates),
  ];
}

export function latestPeriod(records: Records, code: string): JournalOrder | undefined {
  return periodsOf(records, code).pop();
}

export function openPeriod(
  draft: Draft,
  { code, title, agent, until }: Subscription,
  from: Day,
): JournalOrder {
  const number = writePurchase(ofSubscription(code));
  const order = `${code}/${periodsOf(draft, code).length + 1}`;
  return draft.add(journalOrders, { order, number, title, agent, orderDate: draft.today, from, until });
}

/**
 * Applies a price, currency and fund to a period. The period also takes the journal's current agent, unless
 * it has already been billed or prepaid.
 */
export function price(
  draft: Draft,
  before: JournalOrder,
  journal: Subscription,
  terms: Terms,
  cause: string,
): JournalOrder {
  const was = termsOf(before);
  const currency = (terms.currency === undefined ? was.currency : terms.currency) ?? draft.library.currency;
  const amount = terms.price === undefined ? was.price : terms.price;
  const fund =
    terms.fund === undefined || sameCode(terms.fund, before.fund)
      ? before.fund
      : terms.fund && fundCode(draft, terms.fund);
  const money = amount ? amountIn(currency, amount, "Price", "price") : null;
  const isNewFund = (fund ?? "") !== (before.fund ?? "");
  const isRepriced = currency !== (before.currency ?? currency) || money?.units !== before.price?.units;
  if (before.billed && isRepriced)
    refuse(
      `This period of ${journal.title} has been billed. Correct the bill to change what it cost, or give the new one when you renew.`,
      "price",
    );
  const isFirst = periodsOf(draft, journal.code).length === 1;
  if (!isFirst && journal.until < before.from)
    refuse(
      `${journal.title} has been renewed from ${draft.show(before.from)}. Give a later day, or stop the subscription.`,
      "until",
    );
  const isPaid = linesOfOrder(draft, before).length > 0 || advanceOn(draft, before) !== undefined;
  const changes = {
    title: journal.title,
    from: isFirst && journal.firstDate < before.from ? journal.firstDate : before.from,
    until: journal.until,
    agent: isPaid ? before.agent : journal.agent,
    currency,
  };
  if (!isRepriced && !isNewFund) return draft.update(journalOrders, before, changes);

  repost(
    draft,
    "committed",
    periodStake(before, before.committed),
    periodStake(before, zero(draft.library.currency)),
    cause,
  );
  const funding = money?.units
    ? {
        fundYear: fundYearFor(draft, { ...before, fund, split: [] }),
        rate: (sameCode(currency, before.currency) && before.rate) || rateOn(draft, currency, draft.today),
      }
    : { rate: null };
  const priced = draft.update(journalOrders, before, {
    ...changes,
    ...funding,
    price: money,
    fund,
    committed: zero(draft.library.currency),
  });
  if (isNewFund)
    moveSpending(
      draft,
      { ...priced, split: [] },
      `Moved from ${before.fund ?? "no fund"} to ${fund ?? "no fund"}`,
    );
  settleJournal(draft, journal.code, cause);
  return draft.get(journalOrders, before.order);
}
