import { defineAction } from "../../../engine/action";
import * as field from "../../../engine/fields";
import { rowsWith } from "../../../engine/needs";
import { eachRow, refuse } from "../../../engine/refusal";
import { addDays } from "../../../values/days";
import { days } from "../../common/days-field";
import { namesOf, numbersOf } from "../requests/describe";
import { numbersIn, titleRows } from "../requests/picking";
import { requests } from "../requests/requests";
import { Stage } from "../requests/stages";
import { moveTo, requestFor } from "../requests/transitions";
import { showOrders } from "./order-form";
import { pausesReminders } from "./replies";

export const extendDelivery = defineAction({
  name: "extend-delivery",
  title: "Allow more time",
  summary: "Gives the agent until a new date. After it, the reminders start again from the first.",
  fields: {
    lines: titleRows("extend-delivery", {}),
    days: days("From today", { help: "Left empty with no date, the order's first extension." }),
    until: field.day("Or until"),
  },
  reads: ({ lines }) => [rowsWith(requests, "number", numbersIn(lines))],
  decide(input, draft) {
    if (input.until && input.days != null)
      refuse("Give either the days from today or the date, not both.", "until");
    if (input.until && input.until < draft.today)
      refuse("The date to wait until is in the past. Enter today's date or a later one.", "until");
    const extended = eachRow("lines", input.lines, (line) => {
      const request = requestFor("extend-delivery", draft, line.request);
      const deadline = input.until ?? addDays(draft.today, input.days ?? request.firstExtensionDays ?? 0);
      const reply = pausesReminders(request.reply) ? null : request.reply;
      return moveTo(draft, request, Stage.ordered, `Delivery extended to ${draft.show(deadline)}`, {
        deadline,
        reply,
        reviewDate: null,
      });
    });
    return {
      message: `No reminder goes for ${namesOf(extended)} until after ${draft.show(extended[0]?.deadline ?? null)}.`,
      requests: numbersOf(extended),
    };
  },
  form: showOrders,
});
