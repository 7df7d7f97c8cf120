// How a form asks for a bill: by the agent's bill number, which nearly always identifies the agent too.
import type { FormFiller } from "../../../engine/action";
import * as field from "../../../engine/fields";
import { skim } from "../../../engine/needs";
import type { Records } from "../../../engine/records";
import { showMoney } from "../../../values/money";
import { sameCode } from "../../../values/text";
import { anyAgent } from "../../agents/agents";
import { type Bill, bills, billsNumbered, sameNumber } from "./bills";

/** Which bills a form offers: those with one status, or all that are not void. */
type Offered = Bill["status"] | "standing";

const heads = skim(bills, ["agent", "number", "date", "status", "total"]);

function isOffered({ status }: Pick<Bill, "status">, offered: Offered): boolean {
  return offered === "standing" ? status !== "void" : status === offered;
}

function facts(records: Records, bill: Pick<Bill, "agent" | "date" | "total">): string {
  return `${bill.agent} · ${records.show(bill.date)} · ${showMoney(bill.total)}`;
}

export function whichBill(
  offered: Offered,
  label = "Bill number",
): Record<"number" | "agent", field.Field<string>> {
  const latestFirst: field.Options = {
    reads: [heads],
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
  };
}

/** The bill that a half-filled form means, if there is just one. */
export function billMeant(
  records: Records,
  offered: Offered,
  agent: string | undefined,
  number: string | undefined,
): Bill | undefined {
  const numbered = records
    .readable(bills)
    .filter((bill) => isOffered(bill, offered) && sameNumber(bill.number, number ?? ""));
  const [only, second] = numbered.filter((bill) => !agent || sameCode(bill.agent, agent));
  return second ? undefined : only;
}

export function billForm(offered: Offered): FormFiller<{ agent: string; number: string }> {
  return {
    reads: ({ number }) => [billsNumbered(number)],
    fill({ agent, number }, records) {
      const bill = billMeant(records, offered, agent, number);
      return {
        values: { agent: agent ?? bill?.agent ?? null },
        notes: { number: bill ? [facts(records, bill)] : [] },
      };
    },
  };
}
