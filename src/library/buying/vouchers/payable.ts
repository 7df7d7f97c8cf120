// What a bill leaves accounts to pay. The advance set against a line is fixed when its bill is passed, so
// voiding one bill never changes what another was paid.
import type { Draft } from "../../../engine/draft";
import { atLeastZero, minus, type Money, sum, zero } from "../../../values/money";
import { advanceOn } from "../advances/advances";
import { type BillLine, billLines, linesOfOrder, netCost } from "../bills/bills";
import { writePurchase } from "../orders/purchase";

/** Sets against a bill line as much of the order's advance as other passed bills have not used. */
export function setAdvanceAgainst(draft: Draft, line: BillLine): Money {
  const none = zero(draft.library.currency);
  const order = { number: writePurchase(line.request) ?? "", order: line.order };
  const advance = advanceOn(draft, order);
  const taken = sum(
    linesOfOrder(draft, order).map((other) => other.advance ?? none),
    none.currency,
  );
  const left = advance ? atLeastZero(minus(minus(advance.paid, advance.refunded), taken)) : none;
  const used = left.units < netCost(line).units ? left : netCost(line);
  draft.update(billLines, line, { advance: used });
  return used;
}

/** The numbers of the same orders' bills that were passed and then voided. Accounts may have paid them. */
export function passedThenVoided(draft: Draft, lines: readonly BillLine[]): string[] {
  const voided = lines.flatMap((line) =>
    draft
      .where(billLines, "request", writePurchase(line.request) ?? "")
      .filter((other) => other.void && other.advance !== null && other.order === line.order),
  );
  return [...new Set(voided.map((line) => line.billNumber))];
}
