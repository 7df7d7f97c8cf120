import type { CallContext } from "../../engine/call-context";
import { whole } from "../../engine/needs";
import type { Step } from "../../engine/protocol";
import { refuse } from "../../engine/refusal";
import { read } from "../../engine/storage/load";
import { recordName } from "../../engine/table";
import { present } from "../../values/lists";
import { showMoney } from "../../values/money";
import { joined, sameCode } from "../../values/text";
import { type Card, type CardKind, factsOf, lead, linesOfActions, plainTimeline } from "../common/cards";
import { type Fund, funds } from "./funds";
import { ledger } from "./ledger";

const OWN_ACTIONS = ["save-fund", "import-funds", "change-allocation", "transfer-allocation", "roll-over"];

export function fundKey({ code, year }: Pick<Fund, "code" | "year">): string {
  return `${code} ${year}`;
}

function stepsOf({ code, year, closed, retired, committed }: Fund): Step[] {
  const book: Step = { label: "Ledger", report: "ledger", filters: { fund: code, year } };
  const saving = (label: string, values: object): Step => ({
    label,
    action: "save-fund",
    values: { code, year, ...values },
  });
  if (closed) return [book];
  if (retired) return [book, { ...saving("Bring it back", { retired: false }), atOnce: true }];
  return present<Step>([
    book,
    { label: "Raise or cut", action: "change-allocation", values: { fund: code, year } },
    { label: "Transfer", action: "transfer-allocation", values: { from: code, year } },
    saving("Edit", {}),
    committed.units === 0 && { ...saving("Retire", { retired: true }), atOnce: true },
  ]);
}

function show(context: CallContext, key: string): Card {
  const records = read(context, [whole(funds), linesOfActions(recordName(funds, key), OWN_ACTIONS)]);
  const fund =
    records.all(funds).find((one) => sameCode(fundKey(one), key)) ??
    refuse(`There is no fund ${key}. Its opening may have been undone.`);
  const isOver = fund.available.units < 0;
  return {
    number: fund.code,
    title: fund.name,
    byline: joined([fund.year, fund.department], " · "),
    stage: fund.closed ? "Closed" : fund.retired ? "Retired" : isOver ? "Overspent" : "Open",
    waitingFor: fund.closed || fund.retired ? "nobody" : isOver ? "decision" : "staff",
    facts: factsOf([
      ["Allocated", showMoney(fund.allocated)],
      ["Of that, brought forward", fund.broughtForward.units !== 0 && showMoney(fund.broughtForward)],
      ["Committed", showMoney(fund.committed)],
      ["Spent", showMoney(fund.spent)],
      ["Available", showMoney(fund.available)],
    ]),
    steps: stepsOf(fund),
    timeline: plainTimeline(records),
  };
}

export const fundCard: CardKind = {
  kind: "fund",
  leads: [lead(funds, fundKey), lead(ledger, ({ fund, year }) => fundKey({ code: fund, year }))],
  show,
};
