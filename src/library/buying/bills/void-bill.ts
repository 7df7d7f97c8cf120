import { defineAction } from "../../../engine/action";
import type { Draft } from "../../../engine/draft";
import * as field from "../../../engine/fields";
import { present } from "../../../values/lists";
import { joined, listed } from "../../../values/text";
import { agents } from "../../agents/agents";
import { stageWhenNothingIsDue } from "../orders/order-end";
import { purchasesOf, requestsAmong } from "../orders/purchase";
import { numbersOf } from "../requests/describe";
import { isBilled, type Request } from "../requests/requests";
import { Stage } from "../requests/stages";
import { moveTo } from "../requests/transitions";
import { billInFull, changeLine, followBills } from "./billed-requests";
import { billLines, bills, getBill } from "./bills";
import { billForm, whichBill } from "./which-bill";

/** Reopens a closed request that is no longer fully billed. A request that was given up stays closed. */
function reopen(draft: Draft, request: Request): void {
  if (request.stage !== Stage.closed || request.copiesReceived === 0 || isBilled(request)) return;
  moveTo(draft, request, stageWhenNothingIsDue(request), "Reopened, to be billed again", { outcome: null });
}

export const voidBill = defineAction({
  name: "void-bill",
  title: "Void a bill",
  summary: "Undoes a bill that was entered wrongly. It stays on file, and its number can be used again.",
  submit: "Void the bill",
  fields: { ...whichBill("standing"), reason: field.required(field.text("Reason")) },
  reads: ({ number }) => billInFull(number),
  decide({ agent: code, number, reason }, draft) {
    const agent = draft.get(agents, code, "agent");
    const bill = getBill(draft, agent, number, "number");
    if (bill.status === "passed")
      draft.warn(
        `Bill ${bill.number} has gone to accounts under sanction ${bill.sanction ?? ""}. Ask them not to pay it.`,
      );
    if (bill.status === "paid" && bill.payable?.units)
      draft.warn(
        `Bill ${bill.number} was paid on ${draft.show(bill.paidOn)}. Voiding it gives the fund its money back, whether or not the agent does.`,
      );
    draft.update(bills, bill, { status: "void", voidReason: reason }, `Voided: ${reason}`);
    const cause = `Bill ${bill.number} of ${bill.agent} voided`;
    const lines = draft
      .where(billLines, "bill", bill.id)
      .map((line) => changeLine(draft, line, { void: true, creditDue: false }, cause));
    const purchases = purchasesOf(lines);
    const live = present(
      purchases.map((one) => followBills(draft, one, `Bill ${bill.number} voided: ${reason}`, cause)),
    );
    for (const request of live) reopen(draft, request);
    const gone = requestsAmong(purchases).filter((one) => !numbersOf(live).includes(one));
    return {
      message: joined(
        [
          `Bill ${bill.number} of ${agent.name} is void.`,
          gone.length > 0 && `Archived, and so not open to a new bill: ${listed(gone)}.`,
        ],
        " ",
      ),
      requests: numbersOf(live),
    };
  },
  form: billForm("standing"),
});
