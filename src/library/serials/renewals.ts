// Renewing a subscription, and stopping one.
import { defineAction } from "../../engine/action";
import * as field from "../../engine/fields";
import { given } from "../../engine/input";
import { refuse } from "../../engine/refusal";
import { addDays, addMonths, type Day } from "../../values/days";
import { showMoney, sum } from "../../values/money";
import { joined } from "../../values/text";
import { journalOrders, periodsOf, settleJournal } from "../buying/orders/journal-orders";
import { guardFunds } from "../funds/ledger";
import { checkPattern } from "./pattern";
import { latestPeriod, openPeriod, price, priceFields, pricingReads, termsOf } from "./pricing";
import {
  getSubscription,
  journalReads,
  type Subscription,
  subscriptionField,
  subscriptions,
} from "./subscriptions";

function aYearOn({ until }: Subscription): Day {
  return addDays(addMonths(addDays(until, 1), 12), -1);
}

export const renewSubscription = defineAction({
  name: "renew-subscription",
  title: "Renew a subscription",
  summary: "Adds a period and commits its price. The numbering carries on.",
  submit: "Renew",
  fields: {
    subscription: subscriptionField,
    until: field.day("Until", { help: "Left empty, for a year more." }),
    ...priceFields,
  },
  reads: ({ subscription }) => [...journalReads(subscription), ...pricingReads(subscription)],
  decide({ subscription, until: typed, ...terms }, draft) {
    const old = getSubscription(draft, subscription);
    const [last, until] = [latestPeriod(draft, old.code), typed ?? aYearOn(old)];
    if (until <= old.until)
      refuse(`Until must be after ${draft.show(old.until)}, when the present period ends.`, "until");
    if (old.stoppedOn)
      draft.warn(
        `${old.title} was stopped on ${draft.show(old.stoppedOn)}. Its issues since then will be expected again.`,
      );
    if (last && last.from > draft.today && last.from > old.firstDate)
      draft.warn(`${old.title} has been renewed already, until ${draft.show(old.until)}.`);
    const journal = draft.update(
      subscriptions,
      old,
      { until, stoppedOn: null },
      `Renewed until ${draft.show(until)}`,
    );
    checkPattern(journal);
    const period = openPeriod(draft, journal, addDays(old.until, 1));
    const { committed } = price(
      draft,
      period,
      journal,
      { ...termsOf(last), ...given(terms) },
      `Renewal ${period.order}`,
    );
    guardFunds(draft);
    return {
      message: joined(
        [
          `${journal.title} is renewed until ${draft.show(until)}.`,
          committed.units > 0 && `${showMoney(committed)} is committed.`,
        ],
        " ",
      ),
      next: [{ label: "Open the journal", journal: journal.code }],
    };
  },
  form: {
    reads: ({ subscription }) => [...journalReads(subscription), ...pricingReads(subscription)],
    fill({ subscription }, records) {
      const journal = records.find(subscriptions, subscription ?? "");
      return {
        values: journal && { until: aYearOn(journal), ...termsOf(latestPeriod(records, journal.code)) },
      };
    },
  },
});

export const stopSubscription = defineAction({
  name: "stop-subscription",
  title: "Stop a subscription",
  summary: "Expects nothing dated after today, and frees what is unbilled. Its bills and holdings are kept.",
  submit: "Stop it",
  fields: { subscription: subscriptionField },
  reads: ({ subscription }) => [...journalReads(subscription), ...pricingReads(subscription)],
  decide({ subscription }, draft) {
    const journal = getSubscription(draft, subscription);
    if (journal.stoppedOn)
      refuse(`${journal.title} was stopped on ${draft.show(journal.stoppedOn)}.`, "subscription");
    draft.update(subscriptions, journal, { stoppedOn: draft.today }, "Stopped");
    const its = periodsOf(draft, journal.code);
    for (const period of its) draft.update(journalOrders, period, { stopped: true });
    settleJournal(draft, journal.code, `Subscription ${journal.code} stopped`);
    const freed = sum(
      its.map((period) => period.committed),
      draft.library.currency,
    );
    return {
      message: joined(
        [
          `${journal.title} is stopped. Tell the agent.`,
          freed.units > 0 && `${showMoney(freed)} is free again.`,
        ],
        " ",
      ),
    };
  },
});
