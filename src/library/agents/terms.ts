import type { Records } from "../../engine/records";
import { defineSettings, setting } from "../../engine/settings";
import type { Decimal } from "../../values/decimal";
import { days } from "../common/days-field";
import { type Agent, isForeign } from "./agents";

export const periodSettings = defineSettings("Delivery periods", {
  homeDeliveryDays: setting(days("Delivery at home", { help: "After this, the first reminder goes." }), 30),
  homeFirstExtensionDays: setting(
    days("First extension at home", { help: "After this, the order is overdue." }),
    15,
  ),
  homeSecondExtensionDays: setting(
    days("Second extension at home", { help: "Used only if the agent later moves abroad." }),
    15,
  ),
  foreignDeliveryDays: setting(
    days("Delivery from abroad", { help: "After this, the first reminder goes." }),
    90,
  ),
  foreignFirstExtensionDays: setting(
    days("First extension abroad", { help: "After this, the second reminder goes." }),
    30,
  ),
  foreignSecondExtensionDays: setting(
    days("Second extension abroad", { help: "After this, the order is overdue." }),
    30,
  ),
});

export interface Terms {
  readonly discount: Decimal;
  readonly deliveryDays: number;
  readonly firstExtensionDays: number;
  readonly secondExtensionDays: number;
}

/** The agent's own discount and delivery periods. A period left empty comes from the library's settings. */
export function usualTerms(records: Records, agent: Agent): Terms {
  const periods = records.settings(periodSettings);
  const where = isForeign(records, agent) ? "foreign" : "home";
  return {
    discount: agent.discount ?? "0",
    deliveryDays: agent.deliveryDays ?? periods[`${where}DeliveryDays`],
    firstExtensionDays: agent.firstExtensionDays ?? periods[`${where}FirstExtensionDays`],
    secondExtensionDays: agent.secondExtensionDays ?? periods[`${where}SecondExtensionDays`],
  };
}
