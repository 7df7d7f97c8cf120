// Shared by the actions that change a bill after it has been entered.
import type { Draft } from "../../../engine/draft";
import { linked, type Need, rowsWith } from "../../../engine/needs";
import { copiesOf } from "../../catalogue/copies";
import { repost } from "../../funds/ledger";
import { settleAdvances } from "../advances/advances";
import { archived } from "../archive/archived";
import { withArchived } from "../archive/reach-archive";
import { priceCopies, wholeCopies } from "../cataloguing/accession";
import { journalOrders, settleJournal } from "../orders/journal-orders";
import { stageWhenNothingIsDue } from "../orders/order-end";
import { type Purchase, purchasesOf, requestOf, requestsAmong } from "../orders/purchase";
import { settle } from "../orders/settle";
import { requestAndCopyReads } from "../requests/picking";
import { isBilled, type Request, requests } from "../requests/requests";
import { Stage } from "../requests/stages";
import { moveTo } from "../requests/transitions";
import { type BillLine, billLines, billsNumbered, lineStake } from "./bills";

export function linesNumbered(number: string | null | undefined): Need {
  return rowsWith(billLines, "bill", linked(billsNumbered(number), "id"));
}

/** The reads for a bill: its lines, and the requests, copies and subscription periods that they are for. */
export function billInFull(number: string): Need[] {
  const numbers = linked(linesNumbered(number), "request");
  return [
    ...requestAndCopyReads(numbers),
    rowsWith(journalOrders, "number", numbers),
    rowsWith(archived, "number", numbers),
  ];
}

/** Changes a line, and what its funds have spent on it. */
export function changeLine(
  draft: Draft,
  line: BillLine,
  changes: Partial<BillLine>,
  cause: string,
): BillLine {
  const changed = draft.update(billLines, line, changes);
  repost(draft, "spent", lineStake(line), lineStake(changed), cause);
  return changed;
}

/** Reopens a closed request that is no longer fully billed. A request that was given up stays closed. */
export function reopenIfUnbilled(draft: Draft, request: Request): Request {
  if (request.stage !== Stage.closed || request.copiesReceived === 0 || isBilled(request)) return request;
  return moveTo(draft, request, stageWhenNothingIsDue(request), "Reopened, to be billed again", {
    outcome: null,
  });
}

/** A request that has been moved out with its year is out of reach, but its advances and its copies are here. */
function followMovedOut(
  draft: Draft,
  purchase: Purchase & { number: string },
  order: string | null,
  cause: string,
): void {
  const copies = wholeCopies(copiesOf(draft, purchase.number)).size;
  settleAdvances(draft, purchase, () => false, cause);
  priceCopies(draft, { number: purchase.number, order, copies, copiesReceived: copies, copiesCancelled: 0 });
}

/** Recomputes all that some changed lines are for, archived or not. Returns the requests among them. */
export function followBills(
  draft: Draft,
  lines: readonly BillLine[],
  note: string,
  cause: string,
): Request[] {
  const purchases = purchasesOf(lines);
  return withArchived(draft, requestsAmong(purchases), () =>
    purchases.flatMap((purchase) => {
      const request = purchase.is === "request" && draft.find(requests, purchase.number);
      if (request) {
        const settled = settle(draft, draft.update(requests, request, {}, note), cause);
        priceCopies(draft, settled);
        return [reopenIfUnbilled(draft, settled)];
      }
      if (purchase.is === "subscription") settleJournal(draft, purchase.code, cause);
      else
        followMovedOut(
          draft,
          purchase,
          lines.find((line) => requestOf(line.request) === purchase.number)?.order ?? null,
          cause,
        );
      return [];
    }),
  );
}
