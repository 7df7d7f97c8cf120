// A bill may be in the post while a copy goes back for credit. It is entered as it stands, and waits for its credit note.
import type { Draft } from "../../../engine/draft";
import type { Records } from "../../../engine/records";
import { shareEqually, zero } from "../../../values/money";
import { sameCode } from "../../../values/text";
import { isFromLine, type Return, returns } from "../receipts/returns";
import type { Billable } from "./billables";
import { type BillLine, linesOfOrder } from "./bills";

/** An order's copies that went back for credit, and are on no bill that stands. */
export function returnedUnbilled(records: Records, item: Billable): Return[] {
  const lines = linesOfOrder(records, item);
  return records
    .where(returns, "request", item.number)
    .filter((one) => one.outcome === "credit" && sameCode(one.order, item.order))
    .filter((one) => !lines.some((line) => isFromLine(one, line)));
}

/** Gives each of those copies its share of a new line's cost, on which credit is then due. */
export function billReturned(draft: Draft, line: BillLine, returned: readonly Return[]): void {
  const [shares, nothing] = [shareEqually(line.cost, line.copies).reverse(), zero(line.cost.currency)];
  returned.forEach((one, at) => {
    const cost = shares[at] ?? nothing;
    draft.update(returns, one, {
      bill: line.bill,
      line: line.line,
      cost,
      supplements: nothing,
      creditDue: cost.units > 0,
    });
  });
}
