// What the forms that take a bill fill in.
import type { Partly } from "../../../engine/input";
import { linked, type Need, rowsWhere, rowsWith, whole } from "../../../engine/needs";
import type { Filling, Values } from "../../../engine/protocol";
import type { Records } from "../../../engine/records";
import type { Day } from "../../../values/days";
import { present } from "../../../values/lists";
import { plainAmount, showMoney } from "../../../values/money";
import { agents } from "../../agents/agents";
import { latestRate, rates } from "../../funds/rates";
import { advanceOn, advances } from "../advances/advances";
import type { Purchase } from "../orders/purchase";
import type { Request } from "../requests/requests";
import { prepaidOn } from "../advances/foreign-advance";
import { getRequest } from "../requests/transitions";
import { billLines } from "./bills";
import { type Billable, findBillable } from "./billables";

const openAdvances = rowsWhere(advances, ["unadjusted"], ({ unadjusted }) => unadjusted.units > 0);

export const billFormReads: readonly Need[] = [
  whole(agents),
  whole(rates),
  rowsWith(billLines, "request", linked(openAdvances, "request")),
];

/** Why a line's cost is not simply its net at the bill's rate. */
function prepaidWords(records: Records, item: Billable): string[] {
  const advance = advanceOn(records, item);
  return advance?.bought
    ? [
        `${showMoney(advance.bought)} was prepaid, for ${showMoney(advance.paid)}. That much costs no more, whatever the rate.`,
      ]
    : [];
}

/** A line for each request at the terms on which it was ordered, and the rate that the bill would use. */
export function fillBill(
  records: Records,
  typed: Partly<{ currency: string | null; date: Day | null }>,
  purchases: readonly Purchase[],
  copiesOf: (request: Request) => number,
): Filling & { values: Values & { lines: Values[] }; first: Billable | undefined } {
  const home = records.library.currency;
  const found = present(purchases.map((purchase) => findBillable(records, purchase)));
  const currency = typed.currency ?? found[0]?.currency ?? home;
  const lines = found.map(({ purchase, number, price, discount }) => ({
    request: number,
    copies: purchase.is === "subscription" ? 1 : copiesOf(getRequest(records, number)),
    // A price in another currency than the bill's is no guide to what the bill says.
    price: price?.currency === currency ? plainAmount(price) : null,
    discount,
  }));
  const notes = Object.fromEntries(
    found.map((item) => [`lines.${item.number}`, [...item.facts, ...prepaidWords(records, item)]]),
  );
  const prepaid = Object.fromEntries(found.map((item) => [item.number, prepaidOn(records, item)]));
  const date = typed.date ?? records.today;
  const onFile = currency === home ? { rate: "1" as const, per: 1 } : latestRate(records, currency, date);
  return {
    values: { lines, date: records.today, currency },
    notes,
    bill: {
      home,
      currency,
      date,
      prepaid,
      rateOnFile: onFile ? { rate: onFile.rate, per: onFile.per } : null,
    },
    first: found[0],
  };
}
