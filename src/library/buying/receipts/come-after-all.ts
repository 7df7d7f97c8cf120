// Copies that were cancelled, or sent back for credit, may come after all. Their bills must then be set straight.
import type { Draft } from "../../../engine/draft";
import { zero } from "../../../values/money";
import { joined, listed } from "../../../values/text";
import { billLines, copiesBilledBy, linesOfOrder } from "../bills/bills";
import { copiesCredited } from "../bills/copy-costs";
import { copiesWanted, type Request } from "../requests/requests";
import { isFromLine, returns } from "./returns";

/** The agent has sent other copies in place of the credit that was asked for. Returns those that they replace. */
function replaceInsteadOfCredit(draft: Draft, request: Request, count: number): string[] {
  const nothing = zero(draft.library.currency);
  const waiting = draft
    .where(returns, "request", request.number)
    .filter((one) => one.creditDue && linesOfOrder(draft, request).some((line) => isFromLine(one, line)))
    .slice(0, count);
  for (const one of waiting) {
    const line = draft.get(billLines, [one.bill ?? "", String(one.line)]);
    draft.update(billLines, line, { freed: line.freed - 1 });
    draft.update(returns, one, { outcome: "replace", creditDue: false, cost: nothing, supplements: nothing });
  }
  return waiting.map(({ copy }) => copy);
}

/** Cancelled copies that were billed and then credited are no longer on their bill. Returns whether there were any. */
function freeCreditedCopies(draft: Draft, request: Request): boolean {
  const lines = linesOfOrder(draft, request);
  const count = Math.min(copiesCredited(lines), request.copiesBilled - copiesWanted(request));
  let left = count;
  for (const line of lines.filter(({ credited }) => credited.units > 0).reverse()) {
    const freed = Math.max(0, Math.min(left, copiesBilledBy(line)));
    draft.update(billLines, line, { freed: line.freed + freed });
    left -= freed;
  }
  return count > 0;
}

/** For `count` cancelled copies of a request that are being received. Returns what to tell the user, if anything. */
export function straightenBills(draft: Draft, request: Request, count: number): string {
  const isToBeBilled = request.copiesReceived > 0 && freeCreditedCopies(draft, request);
  const replaced = replaceInsteadOfCredit(draft, request, count);
  return joined(
    [
      replaced.length > 0 &&
        `This replaces copy ${listed(replaced)}, so no credit will be awaited. If the agent is crediting that and billing again, enter the credit note first.`,
      isToBeBilled && "What was credited is committed again, and waits for a new bill.",
    ],
    " ",
  );
}
