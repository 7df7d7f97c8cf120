import { defineAction } from "../../engine/action";
import type { Draft } from "../../engine/draft";
import * as field from "../../engine/fields";
import { whole } from "../../engine/needs";
import { refuse } from "../../engine/refusal";
import { type Money, negated, showMoney } from "../../values/money";
import { positiveAmount } from "../common/positive-amount";
import { currentYear, type Fund, funds, fundThisYear } from "./funds";
import { guardFunds, post } from "./ledger";
import { checkedYear, refuseIfClosed } from "./years";

const shared = {
  amount: field.required(field.amount("Amount")),
  reason: field.required(
    field.text("Reason", { help: "Goes in the ledger, such as the sanction's number." }),
  ),
  year: field.code("Year", { help: "Left empty, the current financial year.", fold: "Another year" }),
};

function openFund(draft: Draft, code: string, typedYear: string | null | undefined, blame: string): Fund {
  const fund = draft.get(funds, [code, checkedYear(draft, typedYear ?? currentYear(draft))], blame);
  refuseIfClosed(draft, fund.year, fund, "year");
  return fund;
}

function cut(draft: Draft, fund: Fund, amount: Money, cause: string): void {
  if (amount.units > fund.allocated.units)
    refuse(
      `Amount is more than the ${showMoney(fund.allocated)} allocated to ${fund.name}. Enter no more than that.`,
      "amount",
    );
  post(draft, fund, { allocated: negated(amount), cause });
  guardFunds(draft);
}

function standing(draft: Draft, { code, year }: Fund): string {
  const { name, available } = draft.get(funds, [code, year]);
  return `${name} has ${showMoney(available)} available.`;
}

const CHANGES = new Map([
  ["raise", "Raise it"],
  ["cut", "Cut it"],
] as const);

export const changeAllocation = defineAction({
  name: "change-allocation",
  title: "Raise or cut an allocation",
  role: "administrator",
  summary: "Gives a fund more, or takes some back, with the reason in its ledger.",
  submit: "Change the allocation",
  fields: {
    fund: field.required(field.pick("Fund", fundThisYear)),
    change: field.required(field.choice("Change", CHANGES)),
    ...shared,
  },
  reads: () => [whole(funds)],
  decide(input, draft) {
    const [fund, amount] = [
      openFund(draft, input.fund, input.year, "fund"),
      positiveAmount(draft, input.amount),
    ];
    if (input.change === "cut") cut(draft, fund, amount, `Allocation cut: ${input.reason}`);
    else post(draft, fund, { allocated: amount, cause: `Allocation raised: ${input.reason}` });
    return { message: standing(draft, fund) };
  },
});

export const transferAllocation = defineAction({
  name: "transfer-allocation",
  title: "Transfer between funds",
  role: "administrator",
  summary: "Moves part of one fund's allocation to another, with the reason in both ledgers.",
  submit: "Transfer",
  fields: {
    from: field.required(field.pick("From the fund", fundThisYear)),
    to: field.required(field.pick("To the fund", fundThisYear)),
    ...shared,
  },
  reads: () => [whole(funds)],
  decide(input, draft) {
    const [from, to] = [
      openFund(draft, input.from, input.year, "from"),
      openFund(draft, input.to, input.year, "to"),
    ];
    if (from === to) refuse("To the fund is the same as the one that it comes from. Choose another.", "to");
    const amount = positiveAmount(draft, input.amount);
    cut(draft, from, amount, `Transfer to ${to.code}: ${input.reason}`);
    post(draft, to, { allocated: amount, cause: `Transfer from ${from.code}: ${input.reason}` });
    return { message: `${standing(draft, from)} ${standing(draft, to)}` };
  },
});
