import * as field from "../../../engine/fields";
import { defineSettings, setting } from "../../../engine/settings";
import { days } from "../../common/days-field";

export const requestSettings = defineSettings("Requests", {
  enquiryDays: setting(
    days("Wait for offers", { help: "After this, an enquiry with no offer needs a decision." }),
    15,
  ),
  reviewDays: setting(
    days("Review a paused order after", { help: "When an agent's reply has paused the reminders." }),
    30,
  ),
  idleDays: setting(
    days("Name an idle request after", {
      help: "Today names a request that sits this long with no clock running.",
    }),
    30,
  ),
  digestTo: setting(
    field.email("Morning digest goes to", { help: "Left empty, to whoever ran set-up." }),
    null,
  ),
});
