import * as column from "../../engine/columns";
import type { Draft } from "../../engine/draft";
import * as field from "../../engine/fields";
import type { Addressee } from "../../engine/letters/draft-letter";
import { skim, whole } from "../../engine/needs";
import type { Records } from "../../engine/records";
import { refuse } from "../../engine/refusal";
import { defineTable, type RowOf } from "../../engine/table";
import { countryCode, countryName } from "../../values/countries";
import { codeKey, joined } from "../../values/text";

export type AgentKind = "regular" | "occasional" | "direct-publisher";

export const AGENT_KINDS = new Map<AgentKind, string>([
  ["regular", "Regular"],
  ["occasional", "Occasional"],
  ["direct-publisher", "Direct publisher"],
]);

export const agents = defineTable({
  name: "Agents",
  id: 7201,
  noun: "agent",
  about: "Booksellers, foreign vendors and publishers, with their usual terms and their record.",
  key: ["code"],
  published: true,
  frozenColumns: 2,
  columns: {
    code: column.required(column.code("Code", { guarded: true })),
    name: column.required(column.text("Name", { width: 240 })),
    kind: column.orElse(
      column.choice("Kind", AGENT_KINDS, {
        note: "Regular agents get every enquiry. A direct publisher gets the orders for its own books.",
      }),
      "occasional",
    ),
    address: column.text("Address", { width: 200 }),
    city: column.text("City", { width: 120 }),
    postalCode: column.code("Postal code"),
    country: column.code("Country", {
      width: 75,
      note: "Two letters, such as IN or GB. Empty means the library's own.",
    }),
    email: column.text("E-mail", { width: 210, note: "With none, letters wait to be printed." }),
    discount: column.decimal("Discount %"),
    deliveryDays: column.whole("Delivery days", { note: "Empty means the period in Settings." }),
    firstExtensionDays: column.whole("First extension"),
    secondExtensionDays: column.whole("Second extension"),
    retired: column.flag("Retired", {
      note: "A retired agent gets no new enquiries or orders. Do not delete an agent's row.",
    }),
    enquiries: column.tally("Enquiry letters", { onUndo: "subtract" }),
    orders: column.tally("Order letters", { onUndo: "subtract" }),
    supplied: column.tally("Copies supplied", { onUndo: "subtract" }),
    reminders: column.tally("Reminder letters", { onUndo: "subtract" }),
    cancelled: column.tally("Lines cancelled", { onUndo: "subtract" }),
  },
});

export type Agent = RowOf<typeof agents>;

function agentOptions(offered: (agent: Agent) => boolean): field.Options {
  return {
    reads: [whole(agents)],
    list: (records) =>
      records
        .readable(agents)
        .filter(offered)
        .map((agent) => ({
          value: agent.code,
          label: agent.name,
          detail: joined([agent.code, agent.city], " · "),
        })),
  };
}

export const anyAgent = agentOptions(() => true);
export const workingAgent = agentOptions((agent) => !agent.retired);

export const agentFilter = field.pick("Agent", anyAgent);

export const agentNames = skim(agents, ["code", "name"]);

/** Looks up an agent's name by code, or returns the code if the row has gone. Needs `agentNames` read. */
export function nameOfAgent(records: Records): (code: string | null) => string | null {
  const names = new Map(records.skim(agentNames).map(({ code, name }) => [codeKey(code), name]));
  return (code) => code && (names.get(codeKey(code)) ?? code);
}

/** Returns the agent, but refuses one that is retired and so may not be given new work. */
export function getWorkingAgent(records: Records, code: string): Agent {
  const agent = records.get(agents, code, "agent");
  return agent.retired
    ? refuse(`The agent ${agent.name} is retired. Choose another, or bring it back under Agents.`, "agent")
    : agent;
}

export function isForeign(records: Records, { country }: Pick<Agent, "country">): boolean {
  return country !== null && countryCode(country) !== records.library.country;
}

export function addresseeOf(records: Records, agent: Agent): Addressee {
  const country =
    agent.country && isForeign(records, agent) && (countryName(agent.country.toUpperCase()) ?? agent.country);
  const address = joined([agent.address, joined([agent.city, agent.postalCode], " "), country], "\n");
  return { code: agent.code, name: agent.name, address, email: agent.email };
}

/** Adds to one of the counts in an agent's record. */
export function countFor(
  draft: Draft,
  code: string,
  what: "enquiries" | "orders" | "supplied" | "reminders" | "cancelled",
  by = 1,
): void {
  const agent = draft.get(agents, code);
  draft.update(agents, agent, { [what]: Math.max(0, agent[what] + by) });
}
