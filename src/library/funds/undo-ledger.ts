// The ledger is never rewritten. Undoing a step posts the opposite of each of its lines.
import type { Draft } from "../../engine/draft";
import { whole } from "../../engine/needs";
import { refuse } from "../../engine/refusal";
import { defineUndoRule } from "../../engine/undo/rule";
import { negated, showMoney } from "../../values/money";
import { type Fund, funds } from "./funds";
import { enter, guardFunds, ledger, post } from "./ledger";

const UNDONE = "Undone: ";

/** When it is the closing that is being undone, or done again, its own lines belong in the year that it closes. */
function staysClosed(draft: Draft, fund: Fund): boolean {
  return fund.closed && draft.original(funds, fund)?.closed !== false;
}

export const ledgerUndo = defineUndoRule({
  table: ledger,
  reads: [whole(funds)],
  reverse(draft, line) {
    const fund = draft.get(funds, [line.fund, line.year]);
    const opposite = {
      allocated: negated(line.allocated),
      committed: negated(line.committed),
      spent: negated(line.spent),
      request: line.request ?? undefined,
      cause: line.cause.startsWith(UNDONE) ? line.cause.slice(UNDONE.length) : UNDONE + line.cause,
    };
    if (!staysClosed(draft, fund)) enter(draft, fund, opposite);
    else if (line.allocated.units !== 0)
      refuse(
        `The year ${fund.year} has been closed since, and its figures never change. Undo “Close the year” first, or raise or cut the open year's allocation.`,
      );
    else post(draft, fund, opposite);
  },
  check(draft) {
    for (const fund of draft.readable(funds))
      if (fund.allocated.units < Math.min(0, draft.original(funds, fund)?.allocated.units ?? 0))
        refuse(
          `That would leave ${fund.name} an allocation of ${showMoney(fund.allocated)}. Undo the later cut or transfer first, or raise the allocation.`,
        );
    guardFunds(draft);
  },
});
