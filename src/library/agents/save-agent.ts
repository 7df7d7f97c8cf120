import { defineAction } from "../../engine/action";
import * as field from "../../engine/fields";
import { demand, given } from "../../engine/input";
import { whole } from "../../engine/needs";
import type { Records } from "../../engine/records";
import { folded } from "../../values/text";
import { days } from "../common/days-field";
import { AGENT_KINDS, agents, isForeign } from "./agents";

const fields = {
  name: field.text("Name", { required: "new", most: 200, refills: true }),
  kind: field.choice("Kind", AGENT_KINDS, {
    help: "Regular agents get every enquiry. A direct publisher gets the orders for its own books.",
  }),
  email: field.email("E-mail", { help: "With none, letters wait to be printed." }),
  address: field.lines("Address", { most: 400 }),
  city: field.text("City", { most: 100, short: true }),
  postalCode: field.code("Postal code", { refills: true }),
  country: field.country("Country", { refills: true }),
  discount: field.percent("Usual discount"),
  code: field.code("Code", {
    identifies: true,
    help: "Left empty, one is made from the postal code and the name.",
  }),
  deliveryDays: days("Delivery", { fold: "Periods, if not the library's" }),
  firstExtensionDays: days("First extension", { fold: "Periods, if not the library's" }),
  secondExtensionDays: days("Second extension", { fold: "Periods, if not the library's" }),
  retired: field.flag("Retired", {
    help: "Gets no new enquiries or orders. Its open orders and its record remain.",
  }),
};

/**
 * The first three digits of the postal code (000 abroad), then four letters of the name. A number is added if
 * that code is taken.
 */
function suggestedCode(
  records: Records,
  agent: { name: string; postalCode?: string | null; country?: string | null },
): string {
  const digits = isForeign(records, { country: agent.country ?? null })
    ? "000"
    : (agent.postalCode ?? "").replace(/\D/g, "").slice(0, 3);
  const stem =
    digits + [...folded(agent.name).replace(/\d/g, "").toUpperCase()].slice(0, 4).join("") || "AGENT";
  let code = stem;
  for (let number = 2; records.find(agents, code); number++) code = `${stem}${number}`;
  return code;
}

export const saveAgent = defineAction({
  name: "save-agent",
  title: "Agent",
  summary: "Adds a bookseller, foreign vendor or publisher, or changes the one that has this code.",
  submit: "Save the agent",
  fields,
  reads: () => [whole(agents)],
  decide(input, draft) {
    const old = input.code ? draft.find(agents, input.code) : undefined;
    const name = demand(input.name === undefined ? old?.name : input.name, fields, "name");
    const code = old?.code ?? input.code ?? suggestedCode(draft, { ...input, name });
    const kind = input.kind ?? old?.kind ?? "occasional";
    const country = input.country ?? old?.country ?? draft.library.country;
    draft.save(agents, {
      ...given(input),
      code,
      name,
      kind,
      country,
      retired: input.retired ?? old?.retired,
    });
    return { message: `${name} has been ${old ? "updated" : `added, with the code ${code}`}.` };
  },
  form: {
    reads: () => [whole(agents)],
    fill({ code, name, postalCode, country }, records, { changed }) {
      const old = code ? records.find(agents, code) : undefined;
      if (old) return changed ? {} : { values: old, onFile: true };
      if (!name) return { values: { kind: "occasional", country: records.library.country } };
      return { values: { code: suggestedCode(records, { name, postalCode, country }) } };
    },
  },
});
