import { defineAction } from "../../../engine/action";
import type { Draft } from "../../../engine/draft";
import * as field from "../../../engine/fields";
import { amountIn, type Partly } from "../../../engine/input";
import { rowsWith, whole } from "../../../engine/needs";
import type { Records } from "../../../engine/records";
import { refuse } from "../../../engine/refusal";
import { minus, plainAmount, showMoney } from "../../../values/money";
import { joined, listed, sameCode } from "../../../values/text";
import { agents, anyAgent } from "../../agents/agents";
import { positiveAmount } from "../../common/positive-amount";
import {
  type Advance,
  advances,
  isOutstanding,
  outstandingAdvances,
  refundableOf,
} from "../advances/advances";
import { billableFields, prepaymentReads, purchasesNamed } from "../bills/billables";
import { settleJournal } from "../orders/journal-orders";
import { requestsAmong, writePurchase } from "../orders/purchase";
import { settle } from "../orders/settle";
import { requests } from "../requests/requests";
import {
  advancesOwed,
  billsOwedOn,
  clearDebts,
  type Debt,
  debtReads,
  debtsOf,
  onAdvance,
  totalOwed,
} from "./debts";
import { payments } from "./payments";

const prepaidTitle: field.Options = {
  reads: [outstandingAdvances, whole(agents)],
  list: (records) =>
    records
      .readable(advances)
      .filter(isOutstanding)
      .map((advance) => {
        const [value, agent] = [writePurchase(advance.request), records.find(agents, advance.agent)];
        const detail = joined([value, agent?.name, showMoney(refundableOf(advance))], " · ");
        return { value, label: advance.title ?? value, detail };
      }),
};

const purchaseFields = billableFields(prepaidTitle);

const fields = {
  ...purchaseFields,
  request: { ...purchaseFields.request, required: undefined, help: "For a refund of its advance." },
  agent: field.pick("Agent", anyAgent, {
    refills: true,
    help: "In place of a request, for all that the agent owes.",
  }),
  amount: field.required(field.amount("Amount", { short: false, help: "In the library's currency." })),
  reference: field.text("Cheque or transfer number", { most: 100 }),
  final: field.flag("No more will come", {
    help: "What it falls short by stays spent, and nothing remains due.",
  }),
  order: field.code("Order", {
    help: "Needed only if the title was prepaid on more than one.",
    fold: "Which order",
  }),
};

type Input = Partly<field.InputOf<typeof fields>>;

/** The advance to refund. If the request was prepaid on two orders, prefers the one whose refund is due. */
function advanceMeant(records: Records, input: Input): Advance | undefined {
  const open = purchasesNamed([input])
    .flatMap((purchase) => records.where(advances, "request", writePurchase(purchase)))
    .filter((advance) => isOutstanding(advance) && (!input.order || sameCode(advance.order, input.order)));
  return open.find((advance) => advance.refundDue) ?? open[0];
}

function debtsMeant(draft: Draft, input: Input): { agent: string; debts: Debt[]; advance?: Advance } {
  const [purchase] = purchasesNamed([input]);
  if (input.request && input.subscription)
    refuse("Give a request or a subscription, but not both.", "request");
  if (purchase) {
    const advance =
      advanceMeant(draft, input) ??
      refuse(
        `${writePurchase(purchase)} has no unadjusted advance to refund. For what is owed on a paid bill, choose the agent instead.`,
        "request",
      );
    return { agent: advance.agent, debts: [onAdvance(advance)], advance };
  }
  const { code, name } = draft.get(
    agents,
    input.agent ?? refuse("Request is needed, or else the agent. Choose one.", "request"),
    "agent",
  );
  const debts = debtsOf(draft, code);
  if (debts.length === 0)
    refuse(
      `${name} owes nothing. If it has lowered a paid bill, enter its credit note first. For an advance on an open order, choose the request.`,
      "agent",
    );
  return { agent: code, debts };
}

/** If the order is still open, what comes back of its advance is committed again. */
function followOrder(draft: Draft, { request: purchase }: Advance, note: string): void {
  const request = purchase.is === "request" && draft.find(requests, purchase.number);
  if (request) settle(draft, draft.update(requests, request, {}, note), note);
  else if (purchase.is === "subscription") settleJournal(draft, purchase.code, note);
}

export const recordRefund = defineAction({
  name: "record-refund",
  title: "Record a refund",
  summary:
    "Records that an agent has paid back some or all of an advance, or what it owes on bills that were paid.",
  submit: "Record the refund",
  fields,
  reads: (input) =>
    purchasesNamed([input]).length > 0 ? prepaymentReads(input) : [...debtReads, whole(agents)],
  decide(input, draft) {
    const amount = input.final
      ? amountIn(draft.library.currency, input.amount, "Amount", "amount")
      : positiveAmount(draft, input.amount);
    const { agent, debts, advance } = debtsMeant(draft, input);
    const [due, about] = [totalOwed(draft, debts), listed(debts.map(({ what }) => what))];
    const short = minus(due, amount);
    if (short.units < 0)
      draft.warn(
        `That is more than the ${showMoney(due)} that is due on ${about}. The fund will keep the difference.`,
        "amount",
      );
    const isFinal = input.final === true || short.units < 0;
    const note = joined([
      `Refund of ${showMoney(amount)} by ${draft.get(agents, agent).name}`,
      input.reference,
    ]);
    clearDebts(draft, debts, amount, isFinal, note);
    if (advance) followOrder(draft, advance, note);
    const head = { date: draft.today, agent, about };
    if (amount.units > 0)
      draft.add(payments, { ...head, kind: "refund", reference: input.reference, amount });
    if (isFinal && short.units !== 0) draft.add(payments, { ...head, kind: "difference", amount: short });
    const rest = isFinal
      ? `The ${showMoney(short)} that it falls short by stays spent.`
      : `${showMoney(short)} is still ${advance ? "unadjusted" : "due"}.`;
    return {
      message: joined(
        [
          `${showMoney(amount)} is ${advance?.surplus.units === 0 ? "back in the fund" : "refunded"}.`,
          short.units > 0 && rest,
        ],
        " ",
      ),
      requests: requestsAmong([advance?.request ?? null]),
    };
  },
  form: {
    reads: ({ request }) => [rowsWith(advances, "request", [request]), billsOwedOn, advancesOwed],
    fill(input, records) {
      const advance = advanceMeant(records, input);
      const debts = advance ? [onAdvance(advance)] : input.request ? [] : debtsOf(records, input.agent ?? "");
      const isDue = advance ? advance.refundDue : debts.length > 0;
      return {
        values: { amount: isDue ? plainAmount(totalOwed(records, debts)) : null },
        notes: {
          amount: debts.map(
            ({ amount, what }) => `${showMoney(amount)} is ${isDue ? "due on" : "left of"} ${what}.`,
          ),
        },
      };
    },
  },
});
