import * as field from "../../engine/fields";
import { whole } from "../../engine/needs";
import type { Records } from "../../engine/records";
import { defineReport } from "../../engine/report";
import { fits } from "../../engine/report-filters";
import { byNumber, folded, joined } from "../../values/text";
import { addresseeOf, type Agent, agentFilter, agents, isForeign } from "./agents";

/** Addresses are listed by group, in this order, because each group goes by a different kind of post. */
const GROUPS = new Map([
  ["home", "Agents at home"],
  ["foreign", "Foreign agents"],
  ["publishers", "Publishers"],
] as const);

type Group = "home" | "foreign" | "publishers";
type Addressed = Agent & { readonly group: Group; readonly postal: string };

const filters = {
  group: field.choice("Group", GROUPS),
  city: field.text("City", { most: 60 }),
  agent: agentFilter,
};

function addressed(records: Records, wanted: field.InputOf<typeof filters>): Addressed[] {
  const place = ({ group, city, name }: Addressed): string =>
    `${[...GROUPS.keys()].indexOf(group)} ${folded(city ?? "")} ${folded(name)}`;
  return records
    .all(agents)
    .filter((agent) => (wanted.agent ? fits(wanted.agent, agent.code) : !agent.retired))
    .map((agent): Addressed => {
      const where = isForeign(records, agent) ? "foreign" : "home";
      const group = agent.kind === "direct-publisher" ? "publishers" : where;
      return { ...agent, group, postal: addresseeOf(records, agent).address };
    })
    .filter(
      ({ group, city }) =>
        fits(wanted.group, group) && (!wanted.city || folded(wanted.city) === folded(city ?? "")),
    )
    .sort((a, b) => byNumber(place(a), place(b)));
}

const shared = {
  empty: "There is no such agent. Add one under Agents.",
  filters,
  reads: () => [whole(agents)],
  rows: addressed,
};

export const addressesReport = defineReport({
  ...shared,
  name: "addresses",
  title: "Address list",
  summary: "Agents by city, with foreign agents and publishers apart. Retired ones are left out.",
  columns: (shows) => ({
    group: { ...shows.choice("Group", GROUPS, (agent) => agent.group), groups: true },
    city: shows.text("City", (agent) => agent.city),
    code: shows.text("Code", (agent) => agent.code),
    name: shows.text("Name", (agent) => agent.name),
    address: shows.text("Address", (agent) => agent.postal || null),
    email: shows.text("E-mail", (agent) => agent.email),
  }),
});

export const addressLabelsReport = defineReport({
  ...shared,
  name: "address-labels",
  title: "Address labels",
  summary: "A label for each agent by city: those at home, then foreign agents, then publishers.",
  layout: "address-labels",
  columns: (shows) => ({
    group: shows.choice("Group", GROUPS, (agent) => agent.group),
    code: shows.text("Code", (agent) => agent.code),
    label: shows.text("Label", (agent) => joined([agent.name, agent.postal], "\n")),
  }),
});
