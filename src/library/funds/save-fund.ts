import { defineAction } from "../../engine/action";
import * as field from "../../engine/fields";
import { amountIn, demand, given } from "../../engine/input";
import { whole } from "../../engine/needs";
import { refuse } from "../../engine/refusal";
import { minus, plainAmount, showMoney } from "../../values/money";
import { joined } from "../../values/text";
import { CURRENCY_AND_YEAR, currentYear, funds } from "./funds";
import { guardFunds, post } from "./ledger";
import { checkedYear, refuseIfClosed } from "./years";

const fields = {
  code: field.required(field.code("Code", { identifies: true, help: "Short, such as BOOKS or PHY." })),
  name: field.text("Name", { required: "new", most: 150 }),
  year: field.code("Year", { identifies: true, help: "Left empty, the current financial year." }),
  allocation: field.amount("Allocation", { required: "new" }),
  reason: field.text("Reason for the allocation", {
    help: "Goes in the ledger, such as the sanction's number.",
  }),
  department: field.text("Department or laboratory", { fold: "Whose fund it is" }),
  address: field.lines("Its address", { most: 400, fold: "Whose fund it is" }),
  retired: field.flag("Retired", {
    help: "It is no longer offered, and is not carried into the next year. Its record remains.",
  }),
};

export const saveFund = defineAction({
  name: "save-fund",
  title: "Fund",
  role: "administrator",
  summary: "Opens a fund for a year, or changes its name or allocation, or retires it.",
  submit: "Save the fund",
  instead: "Change or retire the fund from its card.",
  fields,
  reads: () => [whole(funds)],
  decide({ allocation, reason, ...input }, draft) {
    const year = checkedYear(draft, input.year ?? currentYear(draft));
    const old = draft.find(funds, [input.code, year]);
    refuseIfClosed(draft, year, old, "year");
    const name = demand(input.name === undefined ? old?.name : input.name, fields, "name");
    const amount = demand(
      allocation === undefined && old ? plainAmount(old.allocated) : allocation,
      fields,
      "allocation",
    );
    const allocated = amountIn(draft.library.currency, amount, "Allocation", "allocation");
    if (input.retired && !old?.retired && old?.committed.units)
      refuse(
        `${name} cannot be retired while ${showMoney(old.committed)} is committed. Bill or cancel its open orders, or move them to another fund.`,
        "retired",
      );
    const note =
      old && (input.retired ?? old.retired) !== old.retired
        ? old.retired
          ? "Brought back"
          : "Retired"
        : undefined;
    draft.restsOn(CURRENCY_AND_YEAR);
    const fund = draft.save(
      funds,
      { ...given(input), year, name, retired: input.retired ?? undefined },
      note,
    );
    const change = minus(allocated, fund.allocated);
    const what = old ? `Allocation ${change.units > 0 ? "raised" : "cut"}` : "Allocation";
    post(draft, fund, { allocated: change, cause: joined([what, reason], ": ") });
    guardFunds(draft);
    return {
      message: fund.retired
        ? `${name} is retired.`
        : `${name} has ${showMoney(draft.get(funds, [fund.code, year]).available)} available for ${year}.`,
    };
  },
  form: {
    reads: () => [whole(funds)],
    fill({ code, year }, records) {
      const old = code ? records.find(funds, [code, year ?? currentYear(records)]) : undefined;
      return {
        values: old ? { ...old, allocation: plainAmount(old.allocated) } : { year: currentYear(records) },
        onFile: old !== undefined,
      };
    },
  },
});
