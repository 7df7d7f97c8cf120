// How an order ends when copies are still due: we cancel, the agent cancels, or the book is out of print.
import type { Draft } from "../../../engine/draft";
import { unique } from "../../../values/lists";
import { billLines, copiesBilledBy, linesOfOrder, netCost } from "../bills/bills";
import { copiesCredited } from "../bills/copy-costs";
import { priceCopies } from "../cataloguing/accession";
import { copiesDue, copiesWanted, type Request } from "../requests/requests";
import { Stage } from "../requests/stages";
import { moveTo } from "../requests/transitions";
import { settle } from "./settle";

export function stageWhenNothingIsDue(request: Request): Stage {
  return request.cataloguedDate ? Stage.catalogued : Stage.received;
}

/**
 * Marks the latest bill lines as awaiting a credit note, enough of them to cover the copies that were billed,
 * will never come, and have not been credited.
 */
function awaitCredit(draft: Draft, request: Request): void {
  const lines = linesOfOrder(draft, request);
  let excess = request.copiesBilled - copiesWanted(request) - copiesCredited(lines);
  for (const line of lines.reverse()) {
    if (excess > 0 && copiesBilledBy(line) > 0 && netCost(line).units > 0)
      draft.update(billLines, line, { creditDue: true });
    excess -= copiesBilledBy(line);
  }
}

/**
 * Cancels the copies still due and frees their money. If some copies came, the request continues. `reply` is
 * null if it is the library's own change of mind, which is not held against the agent.
 */
export function endOrder(draft: Draft, request: Request, reply: "CAN" | "OP" | null, note: string): Request {
  const failed = reply === "OP" ? Stage.unavailable : Stage.cancelled;
  const stage = request.copiesReceived > 0 ? stageWhenNothingIsDue(request) : failed;
  const ended = moveTo(draft, request, stage, note, {
    reply,
    reviewDate: null,
    copiesCancelled: request.copiesCancelled + copiesDue(request),
    failedAgents: reply ? unique([...request.failedAgents, request.agent ?? ""]) : undefined,
  });
  awaitCredit(draft, ended);
  const cause = `Order ${request.order ?? ""} ${reply === "OP" ? "out of print" : "cancelled"}`;
  const settled = settle(draft, ended, cause);
  priceCopies(draft, settled);
  return settled;
}
