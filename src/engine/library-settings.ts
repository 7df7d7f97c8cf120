// The settings that every call reads.
import { isZone } from "../values/countries";
import { type DateOrder, MONTHS } from "../values/days";
import type { Optional } from "./field-types";
import * as field from "./fields";
import { refuse } from "./refusal";
import { defineSettings, type LibrarySettings, setting } from "./settings";

const zoneText = field.text("Time zone", { help: "Decides what day it is, such as Asia/Kolkata." });

const zone: Optional<string> = {
  ...zoneText,
  parse(sent) {
    const name = zoneText.parse(sent);
    return isZone(name) ? name : refuse(`Time zone must be a name like Asia/Kolkata. “${name}” is not one.`);
  },
};

const DATE_ORDERS = new Map<DateOrder, string>([
  ["day-first", "Day first: 1 June 2026"],
  ["month-first", "Month first: June 1, 2026"],
]);

export const librarySettings = defineSettings<LibrarySettings>("The library", {
  name: setting(
    field.text("Library's name", { most: 150, help: "Heads every letter and report." }),
    "The Library",
  ),
  address: setting(field.lines("Address", { most: 400, help: "Where agents are to send the books." }), null),
  email: setting(field.email("Library's e-mail", { help: "Where replies to letters go." }), null),
  country: setting(field.country("Country", { help: "Agents in any other country count as foreign." }), "IN"),
  currency: setting(
    field.currency("Currency", {
      help: "The currency of the funds. It is fixed once money has been entered.",
    }),
    "INR",
  ),
  zone: setting(zone, "Asia/Kolkata"),
  dateOrder: setting(
    field.choice("Dates", DATE_ORDERS, { help: "How dates are written, and how 01/06/2026 is read." }),
    "day-first",
  ),
  firstMonth: setting(
    field.choice("Financial year starts in", new Map(MONTHS.map((month, index) => [index + 1, month])), {
      help: "The month, from 1 for January. It is fixed once there is a fund.",
    }),
    4,
  ),
});
