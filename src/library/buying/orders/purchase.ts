// What a bill line, a credit note or an advance is for: a request, or a subscription.
import * as column from "../../../engine/columns";
import { present, unique } from "../../../values/lists";

export type Purchase =
  | { readonly is: "request"; readonly number: string }
  | { readonly is: "subscription"; readonly code: string };

/** In cells, forms and papers both kinds share one column, where a subscription is written "Journal S1". */
const PREFIX = "Journal ";

export function ofRequest(number: string): Purchase {
  return { is: "request", number };
}

export function ofSubscription(code: string): Purchase {
  return { is: "subscription", code };
}

export function readPurchase(written: string): Purchase {
  return written.toLowerCase().startsWith(PREFIX.toLowerCase())
    ? ofSubscription(written.slice(PREFIX.length))
    : ofRequest(written);
}

export function writePurchase(purchase: Purchase): string;
export function writePurchase(purchase: Purchase | null): string | null;
export function writePurchase(purchase: Purchase | null): string | null {
  if (!purchase) return null;
  return purchase.is === "request" ? purchase.number : PREFIX + purchase.code;
}

/** The request's number, or null if the purchase is not a request. */
export function requestOf(purchase: Purchase | null | undefined): string | null {
  return purchase?.is === "request" ? purchase.number : null;
}

/** The subscription's code, or null if the purchase is not a subscription. */
export function subscriptionOf(purchase: Purchase | null | undefined): string | null {
  return purchase?.is === "subscription" ? purchase.code : null;
}

/** The distinct purchases that the rows name, in order of first appearance. */
export function purchasesOf(rows: readonly { readonly request: Purchase | null }[]): Purchase[] {
  return unique(present(rows.map((row) => writePurchase(row.request)))).map(readPurchase);
}

export function requestsAmong(purchases: readonly (Purchase | null)[]): string[] {
  return unique(present(purchases.map(requestOf)));
}

export const purchaseColumn = column.converted<string | null, Purchase | null>(column.code("Request"), {
  wanted: "a request's number",
  to: writePurchase,
  from: (written) => (written === null ? null : readPurchase(written)),
});
