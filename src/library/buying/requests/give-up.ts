import { defineAction } from "../../../engine/action";
import * as field from "../../../engine/fields";
import { notify } from "../../../engine/letters/compose";
import { rowsWith } from "../../../engine/needs";
import { eachRow } from "../../../engine/refusal";
import { showOrders } from "../orders/order-form";
import { namesOf, numbersOf } from "./describe";
import { aboutBook, readerOf, unavailable } from "./notices";
import { numbersIn, titleRows } from "./picking";
import { requests } from "./requests";
import { Stage } from "./stages";
import { moveTo, requestFor } from "./transitions";

export const giveUp = defineAction({
  name: "give-up",
  title: "Give up",
  summary: "Closes a request that will not be bought, and tells the requester why.",
  submit: "Close the request",
  writesLetters: true,
  instead: "Use Reopen on the request's card.",
  fields: {
    lines: titleRows("give-up", {}),
    reason: field.required(field.text("Reason", { help: "The requester will read this." })),
  },
  reads: ({ lines }) => [rowsWith(requests, "number", numbersIn(lines))],
  decide({ lines, reason }, draft) {
    const outcome = `Given up: ${reason}`;
    const closed = eachRow("lines", lines, (line) => {
      const request = requestFor("give-up", draft, line.request);
      notify(draft, unavailable, readerOf(request), {
        about: request.number,
        values: { ...aboutBook(request), reason: `The reason: ${reason}` },
      });
      return moveTo(draft, request, Stage.closed, outcome, { outcome, deadline: null });
    });
    return { message: `Closed: ${namesOf(closed)}.`, requests: numbersOf(closed) };
  },
  form: showOrders,
});
