// Which subscription a bill's line is for: by our reference, then by ISSN.
import { linked, type Need, rowsWhere, rowsWith } from "../../../engine/needs";
import type { Records } from "../../../engine/records";
import { refuse } from "../../../engine/refusal";
import { present } from "../../../values/lists";
import { codeKey, listed, sameCode } from "../../../values/text";
import { journalOrders } from "../../buying/orders/journal-orders";
import { ofSubscription, writePurchase } from "../../buying/orders/purchase";
import { requestReads } from "../../buying/requests/picking";
import { type Subscription, subscriptions } from "../../serials/subscriptions";
import { preferring } from "./order-lines";

interface Line {
  readonly request?: string | null;
  readonly issn?: string | null;
}

export function journalLineReads(lines: readonly Line[]): Need[] {
  const wanted = new Set(present(lines.flatMap(({ request, issn }) => [request, issn])).map(codeKey));
  const named = rowsWhere(subscriptions, ["code", "issn"], ({ code, issn }) =>
    [code, issn].some((one) => one && wanted.has(codeKey(one))),
  );
  const theirPeriods: Need = {
    table: journalOrders,
    columns: ["number"],
    pick(first) {
      const numbers = named
        .pick?.(first)
        .map((row) => writePurchase(ofSubscription(String(first.cells(subscriptions, "code")[row]))));
      return rowsWith(journalOrders, "number", numbers ?? []).pick?.(first) ?? [];
    },
  };
  return [named, theirPeriods, ...requestReads(linked(theirPeriods, "number"))];
}

export function journalOn(
  records: Records,
  { request, issn }: Line,
  agent?: string,
): Subscription | undefined {
  const coded = request ? records.find(subscriptions, request) : undefined;
  if (coded || !issn) return coded;
  const fromAgent = preferring(records.where(subscriptions, "issn", issn), (one) =>
    sameCode(one.agent, agent),
  );
  const likeliest = preferring(fromAgent, (one) => !one.stoppedOn);
  if (likeliest.length > 1)
    refuse(
      `${listed(likeliest.map(({ code }) => code))} all have the ISSN ${issn}. Give the subscription's code.`,
    );
  return likeliest[0];
}
