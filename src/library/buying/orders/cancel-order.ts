import { defineAction } from "../../../engine/action";
import type { Draft } from "../../../engine/draft";
import * as field from "../../../engine/fields";
import { listInLetter } from "../../../engine/letters/compose";
import { eachRow } from "../../../engine/refusal";
import { joined } from "../../../values/text";
import { addresseeOf, agents, countFor } from "../../agents/agents";
import { copiesIn } from "../../common/book-words";
import { linesOfOrder } from "../bills/bills";
import { namesOf, numbersOf } from "../requests/describe";
import { numbersIn, requestAndCopyReads, titleRows } from "../requests/picking";
import { copiesDue, type Request } from "../requests/requests";
import { reorderSteps } from "../requests/steps";
import { requestFor } from "../requests/transitions";
import { cancellation, orderItem } from "./agent-letters";
import { endOrder } from "./order-end";
import { showOrders } from "./order-form";

function cancel(draft: Draft, request: Request, reason: string | null | undefined): Request {
  const agent = draft.get(agents, request.agent ?? "");
  const due = copiesDue(request);
  const { reference } = listInLetter(draft, cancellation, [addresseeOf(draft, agent)], {
    about: request.number,
    item: orderItem(draft, request, due),
  });
  countFor(draft, agent.code, "cancelled");
  return endOrder(
    draft,
    request,
    "CAN",
    joined([`Cancellation ${reference} of ${copiesIn(due)}`, reason], ": "),
  );
}

export const cancelOrder = defineAction({
  name: "cancel-order",
  title: "Cancel an order",
  summary:
    "Writes to the agent to cancel the copies still due, and frees their money. You can then order from another agent at once.",
  submit: "Cancel the order",
  writesLetters: true,
  fields: {
    lines: titleRows("cancel-order", {}),
    reason: field.text("Reason", { help: "For History. The agent does not see it." }),
  },
  reads: ({ lines }) => requestAndCopyReads(numbersIn(lines)),
  decide({ lines, reason }, draft) {
    const cancelled = eachRow("lines", lines, (line) =>
      cancel(draft, requestFor("cancel-order", draft, line.request), reason),
    );
    const overbilled = cancelled.some((request) =>
      linesOfOrder(draft, request).some((line) => line.creditDue),
    );
    return {
      message: joined(
        [
          `The order for ${namesOf(cancelled)} is cancelled.`,
          overbilled && "Copies that were already billed stay on Today until a credit note or a void.",
        ],
        " ",
      ),
      requests: numbersOf(cancelled),
      next: reorderSteps(cancelled, draft),
    };
  },
  form: showOrders,
});
