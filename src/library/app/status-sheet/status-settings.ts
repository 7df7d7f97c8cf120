import * as field from "../../../engine/fields";
import { defineSettings, setting } from "../../../engine/settings";

export const statusSettings = defineSettings("Status sheet", {
  statusSheet: setting(
    field.flag("Keep a status sheet for requesters", { help: "Turned off, the sheet is emptied." }),
    true,
  ),
  hideNames: setting(
    field.flag("Hide requesters' names on it", { help: "They then go by section or request number." }),
    false,
  ),
});
