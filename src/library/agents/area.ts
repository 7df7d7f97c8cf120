// The booksellers that the library buys from.
import type { Area } from "../common/declaration";
import { addressesReport, addressLabelsReport } from "./address-reports";
import { agentList } from "./agent-list";
import { agents } from "./agents";
import { agentsToday } from "./agents-today";
import { saveAgent } from "./save-agent";
import { periodSettings } from "./terms";

export const agentsArea: Area = {
  tables: [agents],
  actions: { "The library": [saveAgent] },
  reports: { Agents: [addressesReport, addressLabelsReport] },
  settings: [periodSettings],
  lists: [agentList],
  today: [agentsToday],
};
