// What can be billed or prepaid: a book on order, or a period of a subscription.
import type { Draft } from "../../../engine/draft";
import * as field from "../../../engine/fields";
import { type Need, skim } from "../../../engine/needs";
import type { Records } from "../../../engine/records";
import { refuse } from "../../../engine/refusal";
import { present } from "../../../values/lists";
import {
  awaitsBill,
  type JournalOrder,
  journalOrders,
  periodReads,
  periodsOf,
  settleJournal,
} from "../orders/journal-orders";
import { orderFacts } from "../orders/order-form";
import { ofRequest, ofSubscription, type Purchase, readPurchase, writePurchase } from "../orders/purchase";
import { settle } from "../orders/settle";
import { priceOf } from "../requests/describe";
import { requestReads, requestsOpenTo } from "../requests/picking";
import { copiesUnbilled, type Request, requests } from "../requests/requests";
import { getRequest, requestFor } from "../requests/transitions";

// prettier-ignore
type Shared =
  | "number" | "title" | "agent" | "order" | "orderDate" | "price" | "currency" | "rate" | "discount"
  | "fund" | "split" | "fundYear" | "use" | "committed";

export interface Billable extends Pick<Request, Shared> {
  readonly purchase: Purchase;
  readonly unbilled: number;
}

function periodToBill(period: JournalOrder): Billable {
  return {
    ...period,
    purchase: readPurchase(period.number),
    discount: null,
    split: [],
    use: "official",
    unbilled: period.billed ? 0 : 1,
  };
}

function requestToBill(request: Request): Billable {
  return { ...request, purchase: ofRequest(request.number), unbilled: copiesUnbilled(request) };
}

/**
 * The subscription period to bill: the oldest open one (priced ones first), else one that was stopped before
 * it was billed, else the latest.
 */
export function periodFor(
  records: Records,
  code: string,
  taken: readonly (string | null)[] = [],
): JournalOrder | undefined {
  const all = periodsOf(records, code);
  const free = all.filter(({ order }) => !taken.includes(order));
  const open = free.filter(awaitsBill);
  return open.find((one) => one.price) ?? open[0] ?? free.find((one) => !one.billed) ?? all.pop();
}

/** Looks up a purchase for a form, with facts about its order. Does not check that it can be billed. */
export function findBillable(
  records: Records,
  purchase: Purchase | undefined,
): (Billable & { facts: string[] }) | undefined {
  if (!purchase) return undefined;
  if (purchase.is === "request") {
    const request = records.find(requests, purchase.number);
    return request && { ...requestToBill(request), facts: orderFacts(records, request) };
  }
  const period = periodFor(records, purchase.code);
  return (
    period && {
      ...periodToBill(period),
      facts: [
        `${records.show(period.from)} to ${records.show(period.until)}, at ${priceOf({ ...period, discount: null })} (${period.order}).`,
      ],
    }
  );
}

/** Refuses what cannot be billed or prepaid now. `taken` holds the orders on the bill's earlier lines. */
export function billableFor(
  name: "enter-bill" | "pay-advance",
  draft: Draft,
  purchase: Purchase,
  taken?: readonly (string | null)[],
): Billable {
  if (purchase.is === "request") return requestToBill(requestFor(name, draft, purchase.number));
  const { code } = purchase;
  const period =
    periodFor(draft, code, taken) ??
    refuse(`There is no subscription ${code}. Choose one from the Journals tab.`, "request");
  if (period.billed || taken?.includes(period.order))
    refuse(
      `${period.title} has been billed for every period. Renew it first, or void the earlier bill.`,
      "request",
    );
  if (period.stopped) draft.warn(`The subscription to ${period.title} has been stopped.`);
  return periodToBill(period);
}

/** Recomputes a purchase's money. Call it after adding a bill line or an advance for that purchase. */
export function settleBillable(
  draft: Draft,
  item: Billable,
  fundYear: string | undefined,
  note: string,
  cause: string,
): void {
  if (item.purchase.is === "subscription") {
    draft.update(journalOrders, draft.get(journalOrders, item.order ?? ""), { fundYear }, note);
    settleJournal(draft, item.purchase.code, cause);
  } else settle(draft, draft.update(requests, getRequest(draft, item.number), { fundYear }, note), cause);
}

const periodTitles = skim(journalOrders, ["number", "title", "agent", "billed", "stopped"]);

export function billablesOpenTo(name: "enter-bill" | "pay-advance"): field.RecordOptions {
  const books = requestsOpenTo(name);
  return {
    reads: [...books.reads, periodTitles],
    list: (records) => [
      ...books.list(records),
      ...new Map(
        records
          .skim(periodTitles)
          .filter(awaitsBill)
          .map(({ number, title, agent }) => [
            number,
            { value: number, label: title, detail: `${number} · ${agent}` },
          ]),
      ).values(),
    ],
  };
}

/** A form picks books and journals in one box. A script may name a journal by its own code. */
export function billableFields(
  options: field.Options,
): Record<"request" | "subscription", field.Optional<string>> {
  return {
    request: field.pick("Request", options, { identifies: true, refills: true, required: "new" }),
    subscription: field.code("Subscription", { scriptsOnly: true, help: "In place of a request." }),
  };
}

interface Naming {
  readonly request?: string | null;
  readonly subscription?: string | null;
}

export function purchasesNamed(several: readonly Naming[] = []): Purchase[] {
  return present(
    several.map(({ request, subscription }) =>
      subscription ? ofSubscription(subscription) : request ? readPurchase(request) : null,
    ),
  );
}

export function purchaseNamed(naming: Naming): Purchase {
  if (naming.request && naming.subscription)
    refuse("Give a request or a subscription, but not both.", "request");
  return purchasesNamed([naming])[0] ?? refuse("Request is needed. Choose one.", "request");
}

/** The reads needed to pay or refund an advance on a request or a subscription. */
export function prepaymentReads(naming: Naming): Need[] {
  const purchases = purchasesNamed([naming]);
  return [...requestReads(purchases.map((one) => writePurchase(one))), periodReads(purchases)];
}
