// What can be billed or prepaid: a book on order, or a period of a subscription.
import type { Draft } from "../../../engine/draft";
import * as field from "../../../engine/fields";
import { type Need, skim } from "../../../engine/needs";
import type { Records } from "../../../engine/records";
import { refuse } from "../../../engine/refusal";
import { groupBy, present } from "../../../values/lists";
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
import { copiesUnbilled, copiesWanted, type Request, requests } from "../requests/requests";
import { getRequest, requestFor } from "../requests/transitions";
import { billLines } from "./bills";

// prettier-ignore
type Shared =
  | "number" | "title" | "agent" | "order" | "orderDate" | "price" | "currency" | "rate" | "discount"
  | "fund" | "split" | "fundYear" | "use" | "committed";

export interface Billable extends Pick<Request, Shared> {
  readonly purchase: Purchase;
  /** Its copies that were not cancelled, and how many of those are still to be billed. A period is one copy. */
  readonly wanted: number;
  readonly unbilled: number;
}

export function periodToBill(period: JournalOrder): Billable {
  return {
    ...period,
    purchase: readPurchase(period.number),
    discount: null,
    split: [],
    use: "official",
    wanted: 1,
    unbilled: period.billed ? 0 : 1,
  };
}

export function requestToBill(request: Request): Billable {
  // A purchase over the counter is often entered long after its bill, and was never ordered.
  const orderDate = request.kind === "counter" ? null : request.orderDate;
  const [wanted, unbilled] = [copiesWanted(request), copiesUnbilled(request)];
  return { ...request, orderDate, purchase: ofRequest(request.number), wanted, unbilled };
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

/** Refuses what cannot be prepaid now. */
export function prepayable(draft: Draft, purchase: Purchase): Billable {
  if (purchase.is === "request") return requestToBill(requestFor("pay-advance", draft, purchase.number));
  const { code } = purchase;
  const period =
    periodFor(draft, code) ??
    refuse(`There is no subscription ${code}. Choose one from the Journals tab.`, "request");
  if (period.billed) refuse(`${period.title} has been billed for every period. Renew it first.`, "request");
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

const billedTitles = skim(billLines, ["request", "title", "void"]);

export const billedTitle: field.RecordOptions = {
  reads: [billedTitles],
  list: (records) =>
    [
      ...groupBy(
        records.skim(billedTitles).filter((line) => !line.void),
        (line) => writePurchase(line.request) ?? "",
      ),
    ].map(([value, [line]]) => ({ value, label: line?.title ?? value, detail: `${value} · billed` })),
};

const unbilledTitle = billablesOpenTo("enter-bill");

/** What waits for its bill, and after that what may yet have a supplement or a correction. */
export const billedOrNot: field.RecordOptions = {
  reads: [...unbilledTitle.reads, ...billedTitle.reads],
  list(records) {
    const unbilled = unbilledTitle.list(records);
    const known = new Set(unbilled.map(({ value }) => value));
    return [...unbilled, ...billedTitle.list(records).filter(({ value }) => !known.has(value))];
  },
};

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
