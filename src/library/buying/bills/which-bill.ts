// How a form asks for a bill: by the agent's bill number, which nearly always identifies the agent too.
import type { FormFiller } from "../../../engine/action";
import * as field from "../../../engine/fields";
import { skim, whole } from "../../../engine/needs";
import type { ActionName } from "../../../engine/names";
import type { Step } from "../../../engine/protocol";
import type { Records } from "../../../engine/records";
import { showMoney } from "../../../values/money";
import { unique } from "../../../values/lists";
import { sameCode } from "../../../values/text";
import { agents, anyAgent } from "../../agents/agents";
import { type Bill, type BillNaming, bills, billsNumbered, findBill, sameNumber } from "./bills";

/** Which bills a form offers: those still to be passed, all that are not void, or those with something to pay. */
type Offered = "entered" | "standing" | "to-pay";

const heads = skim(bills, ["agent", "number", "date", "status", "total", "owed"]);

function isOffered({ status, owed }: Pick<Bill, "status" | "owed">, offered: Offered): boolean {
  if (offered === "to-pay") return status === "passed" || owed.units < 0;
  return offered === "standing" ? status !== "void" : status === offered;
}

function facts(records: Records, bill: Pick<Bill, "agent" | "date" | "total">): string {
  return `${records.find(agents, bill.agent)?.name ?? bill.agent} · ${records.show(bill.date)} · ${showMoney(bill.total)}`;
}

export function whichBill(
  offered: Offered,
  label = "Bill number",
): Record<"number" | "agent", field.Field<string>> & { id: field.Optional<string> } {
  const latestFirst: field.Options = {
    reads: [heads, whole(agents)],
    list: (records) =>
      records
        .skim(heads)
        .filter((bill) => isOffered(bill, offered))
        .map((bill) => ({ value: bill.number, label: bill.number, detail: facts(records, bill) }))
        .reverse(),
  };
  return {
    number: field.required(field.pick(label, latestFirst, { refills: true })),
    agent: field.required(field.pick("Agent", anyAgent, { refills: true })),
    id: field.code("Which of them", {
      scriptsOnly: true,
      help: "Shelfward's own number, such as B-12, if the agent has used this number in several years. Left empty, the latest.",
    }),
  };
}

/** The button that opens a form on one bill. */
export function billStep(
  action: ActionName,
  label: string,
  { agent, number, id }: Pick<Bill, "agent" | "number" | "id">,
): Step {
  return {
    label,
    action,
    values: action === "enter-credit-note" ? { agent, bill: number, id } : { agent, number, id },
  };
}

/** The bill that a half-filled form means, if only one agent has such a bill. */
export function billMeant(
  records: Records,
  offered: Offered,
  { agent, number = "", id }: Partial<BillNaming>,
): Bill | undefined {
  const numbered = records
    .readable(bills)
    .filter((bill) => isOffered(bill, offered) && sameNumber(bill.number, number));
  const [only, second] = agent ? [agent] : unique(numbered.map((bill) => bill.agent));
  if (!only || second) return undefined;
  const its = numbered.filter((bill) => sameCode(bill.agent, only));
  return (
    its.find((bill) => sameCode(bill.id, id)) ??
    (its.length > 1 ? findBill(records, { agent: only, number }) : its[0])
  );
}

export function billForm(offered: Offered): FormFiller<BillNaming> {
  return {
    reads: ({ number }) => [billsNumbered(number), whole(agents)],
    fill(input, records) {
      const bill = billMeant(records, offered, input);
      return {
        values: { agent: input.agent ?? bill?.agent ?? null, id: bill?.id ?? null },
        notes: { number: bill ? [facts(records, bill)] : [] },
      };
    },
  };
}
