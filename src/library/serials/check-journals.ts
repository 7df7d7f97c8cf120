import type { Records } from "../../engine/records";
import { Refusal } from "../../engine/refusal";
import { unique } from "../../values/lists";
import { agents } from "../agents/agents";
import { billLines } from "../buying/bills/bills";
import { journalOrders, periodFigures } from "../buying/orders/journal-orders";
import { readPurchase, subscriptionOf } from "../buying/orders/purchase";
import { differs } from "../common/differences";
import { checkPattern } from "./pattern";
import { holdings, issueNotes, type Subscription, subscriptions } from "./subscriptions";

function checkJournal(records: Records, journal: Subscription): string[] {
  try {
    checkPattern(journal);
    records.get(agents, journal.agent);
    return [];
  } catch (error) {
    if (error instanceof Refusal)
      return [`The journal ${journal.code} cannot be claimed for. ${error.message}`];
    throw error;
  }
}

export function checkJournals(records: Records): string[] {
  const named = [
    ...[...records.all(holdings), ...records.all(issueNotes)].map((row) => row.subscription),
    ...records.all(journalOrders).map(({ number }) => subscriptionOf(readPurchase(number)) ?? number),
  ];
  const billed = records.all(billLines).filter((line) => subscriptionOf(line.request));
  return [
    ...records.all(subscriptions).flatMap((journal) => checkJournal(records, journal)),
    ...unique(named)
      .filter((code) => !records.find(subscriptions, code))
      .map(
        (code) =>
          `There are records for the journal ${code}, which is not on the Journals tab. Put its row back.`,
      ),
    ...unique(billed.map(({ order }) => order ?? ""))
      .filter((order) => !records.find(journalOrders, order))
      .map(
        (order) => `The order ${order} is billed, but is not on the Journal orders tab. Put its row back.`,
      ),
    ...records.all(journalOrders).flatMap((period) => {
      const worked = periodFigures(records, period);
      return (["committed", "cost"] as const).flatMap((name) =>
        differs(
          `Journal order ${period.order}: ${name}`,
          period[name],
          "its price, bills and advances make it",
          worked[name],
        ),
      );
    }),
  ];
}
