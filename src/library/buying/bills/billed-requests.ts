// Shared by the actions that change a bill after it has been entered.
import type { Draft } from "../../../engine/draft";
import { linked, type Need, rowsWith } from "../../../engine/needs";
import { repost } from "../../funds/ledger";
import { settleAdvances } from "../advances/advances";
import { archived, liveOrArchived } from "../archive/archived";
import { priceCopies } from "../cataloguing/accession";
import { journalOrders, settleJournal } from "../orders/journal-orders";
import type { Purchase } from "../orders/purchase";
import { settle } from "../orders/settle";
import { requestAndCopyReads } from "../requests/picking";
import { type Request, requests } from "../requests/requests";
import { type BillLine, billLines, billsNumbered, lineStake } from "./bills";

/** The reads for a bill: its lines, and the requests, copies and subscription periods that they are for. */
export function billInFull(number: string): Need[] {
  const numbers = linked(rowsWith(billLines, "bill", linked(billsNumbered(number), "id")), "request");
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

/**
 * Recomputes a purchase after its bills have changed. For an archived request, only its advances and the
 * costs of its copies are updated.
 */
export function followBills(
  draft: Draft,
  purchase: Purchase,
  note: string,
  cause: string,
): Request | undefined {
  if (purchase.is === "subscription") {
    settleJournal(draft, purchase.code, cause);
    return undefined;
  }
  const { number } = purchase;
  const live = draft.find(requests, number);
  const settled = live && settle(draft, draft.update(requests, live, {}, note), cause);
  if (!live) settleAdvances(draft, purchase, () => false, cause);
  const request = settled ?? liveOrArchived(draft, number);
  if (request) priceCopies(draft, request);
  return settled;
}
