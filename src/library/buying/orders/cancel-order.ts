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
import { copiesDue, type Request, requests } from "../requests/requests";
import { Stage } from "../requests/stages";
import { reorderSteps } from "../requests/steps";
import { requestFor } from "../requests/transitions";
import { cancellation, orderItem } from "./agent-letters";
import { endOrder } from "./order-end";
import { showOrders } from "./order-form";

const DOINGS = new Map([
  ["agent", "The agent's: it has not supplied"],
  ["library", "Ours: we no longer want it"],
] as const);

const fields = {
  lines: titleRows("cancel-order", {}),
  doing: field.choice("Whose doing is it?", DOINGS, {
    help: "Only the agent's counts against its record. Left empty, the agent's.",
  }),
  reason: field.text("Reason", { help: "For History. The agent does not see it." }),
};

function cancel(
  draft: Draft,
  request: Request,
  { reason, doing }: Omit<field.InputOf<typeof fields>, "lines">,
): Request {
  const agent = draft.get(agents, request.agent ?? "");
  const due = copiesDue(request);
  const { reference } = listInLetter(draft, cancellation, [addresseeOf(draft, agent)], {
    about: request.number,
    item: orderItem(draft, request, due),
  });
  if (doing !== "library") countFor(draft, agent.code, "cancelled");
  return endOrder(
    draft,
    request,
    doing === "library" ? null : "CAN",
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
  instead: "Order it again from the request's card, or receive the copies if they come.",
  fields,
  reads: ({ lines }) => requestAndCopyReads(numbersIn(lines)),
  decide({ lines, ...why }, draft) {
    const cancelled = eachRow("lines", lines, (line) =>
      cancel(draft, requestFor("cancel-order", draft, line.request), why),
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
  form: {
    ...showOrders,
    fill(input, records, event) {
      const { values, notes } = showOrders.fill(input, records, event);
      const isLate = records.readable(requests).some(({ stage }) => stage !== Stage.ordered);
      return { notes, values: { ...values, doing: isLate ? "agent" : "library" } };
    },
  },
});
