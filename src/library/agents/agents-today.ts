import { skim } from "../../engine/needs";
import type { Records } from "../../engine/records";
import { general, type TodayItem, type TodayPart } from "../common/today";
import { agents } from "./agents";

const agentCodes = skim(agents, ["code"]);

function firstSteps(records: Records): TodayItem[] {
  return records.skim(agentCodes).length > 0
    ? []
    : [general("routine", "There is no agent yet", { label: "Add an agent", action: "save-agent" })];
}

export const agentsToday: TodayPart = { name: "agents", reads: [agentCodes], items: firstSteps };
