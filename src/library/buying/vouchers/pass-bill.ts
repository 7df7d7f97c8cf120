import { defineAction } from "../../../engine/action";
import type { Draft } from "../../../engine/draft";
import * as field from "../../../engine/fields";
import { amountIn } from "../../../engine/input";
import { takeReference, writeLetter } from "../../../engine/letters/compose";
import { refuse } from "../../../engine/refusal";
import { amountInWords } from "../../../values/amount-in-words";
import { present } from "../../../values/lists";
import { least, minus, type Money, plainAmount, plus, showMoney, sum } from "../../../values/money";
import { joined, listed } from "../../../values/text";
import type { Agent } from "../../agents/agents";
import { currencyBought } from "../advances/foreign-advance";
import { billInFull } from "../bills/billed-requests";
import { type Bill, bills, extrasOf, getBill, linesOfBill, lineStake, netCost } from "../bills/bills";
import { billForm, billMeant, whichBill } from "../bills/which-bill";
import { writePurchase } from "../orders/purchase";
import { billsOwedOn, clearDebts, debtReads, debtsOf, totalOwed } from "../payments/debts";
import { payments } from "../payments/payments";
import { accountsFor, fundsInWords } from "./accounts";
import { billWords, lineWords } from "./bill-words";
import { changeBill, passedThenVoided, reckon, setAdvancesAgainst } from "./payable";
import { paymentSlip } from "./slips";
import { receiptVoucher, sanction } from "./vouchers";

/**
 * Sets against a bill what the agent owes. Anything beyond that must be a payment on a void bill which nobody
 * recorded, so it is recorded now.
 */
function setOff(draft: Draft, bill: Bill, agent: Agent, amount: Money): void {
  const { due } = reckon(draft, bill);
  if (amount.units > due.units)
    refuse(
      `Paid already is ${showMoney(minus(amount, due))} more than is left of this bill. Enter only what goes towards it.`,
      "alreadyPaid",
    );
  const debts = debtsOf(draft, agent.code);
  const unrecorded = minus(amount, totalOwed(draft, debts));
  clearDebts(draft, debts, amount, false, `Set against bill ${bill.number} of ${agent.name}`);
  if (unrecorded.units <= 0) return;
  if (passedThenVoided(draft, linesOfBill(draft, bill)).length === 0)
    draft.warn(
      `${agent.name} is not known to have had ${showMoney(unrecorded)} of that. It will be recorded as an earlier payment.`,
      "alreadyPaid",
    );
  const about = `Paid earlier, and set against bill ${bill.number}`;
  draft.add(payments, { date: draft.today, agent: agent.code, kind: "payment", about, amount: unrecorded });
}

/** Writes the sanction, the voucher and, if there is anything to pay, the slip. Returns what the bill keeps of them. */
function writePapers(
  draft: Draft,
  bill: Bill,
  agent: Agent,
  replaces: string,
): Pick<Bill, "sanction" | "voucher" | "papers"> {
  const lines = linesOfBill(draft, bill);
  const { credited, advances, toPay } = reckon(draft, bill);
  const stakes = lines.map(lineStake);
  const paper = {
    to: accountsFor(draft, stakes),
    about: present(lines.map((line) => writePurchase(line.request))),
    items: lines.map((line) => lineWords(draft, line)),
  };
  const own = takeReference(draft, sanction);
  const personal =
    lines.some((line) => !line.year && netCost(line).units > 0) &&
    "Personal purchases: recovered from those who asked for them";
  const foreign =
    toPay.units === bill.homeTotal.units ? bill.total : currencyBought(toPay, bill.rate, bill.currency);
  const values = {
    ...billWords(draft, bill, agent, lines),
    sanction: bill.sanction ?? own,
    sanctionDate: draft.show(bill.sanctionDate),
    advance: showMoney(plus(advances, bill.setOff)),
    credited: showMoney(credited),
    earlier: replaces
      ? `This bill replaces bill ${replaces}, which was passed and then voided.`
      : "This bill has not been passed or paid before.",
    funds: joined([fundsInWords(draft, stakes), personal], "\n"),
    lines: showMoney(
      sum(
        lines.map((line) => line.net),
        bill.currency,
      ),
    ),
    charges: showMoney(extrasOf(bill)),
    discount: showMoney(bill.discountAmount),
    net: showMoney(toPay),
    netInWords: amountInWords(toPay),
  };
  writeLetter(draft, sanction, { ...paper, reference: own, values });
  const voucher = writeLetter(draft, receiptVoucher, { ...paper, values });
  const amount = joined([values.net, bill.currency !== toPay.currency && `to remit ${showMoney(foreign)}`]);
  const slip =
    toPay.units > 0 &&
    writeLetter(draft, paymentSlip, {
      ...paper,
      items: [],
      values: { ...values, voucher, amount, amountInWords: values.netInWords },
    });
  return { sanction: values.sanction, voucher, papers: present([own, voucher, slip]) };
}

const named = billForm("entered");

export const passBill = defineAction({
  name: "pass-bill",
  title: "Pass a bill for payment",
  summary: "Makes the sanction and contingent bill, the certified receipt voucher, and the slip to accounts.",
  submit: "Pass the bill",
  writesLetters: true,
  instead: "Correct or void the bill from its card.",
  fields: {
    ...whichBill("entered"),
    sanction: field.code("Sanction number", { help: "Left empty, the next in the library's own series." }),
    sanctionDate: field.day("Date of the sanction", { help: "Left empty, today." }),
    alreadyPaid: field.amount("Paid already", {
      help: "What the agent owes us, or was paid on a void bill, and is set against this one.",
    }),
  },
  reads: ({ number, alreadyPaid }) => [...billInFull(number), ...(alreadyPaid ? debtReads : [billsOwedOn])],
  decide(input, draft) {
    const [bill, agent] = getBill(draft, input);
    if (bill.status !== "entered")
      refuse(
        `Bill ${bill.number} has been passed already, under sanction ${bill.sanction ?? ""}. Its papers are under Letters.`,
        "number",
      );
    const voided = passedThenVoided(draft, linesOfBill(draft, bill));
    const replaces = listed(voided);
    const paid = draft
      .where(bills, "agent", agent.code)
      .find((one) => one.owed.units > 0 && voided.includes(one.number));
    if (replaces && !input.alreadyPaid)
      draft.warn(
        paid
          ? `Bill ${paid.number}, for the same order, was voided, and ${agent.name} still holds ${showMoney(paid.owed)} of it. Go back and put that under “Paid already”, or it will be paid twice.`
          : `Bill ${replaces}, for the same order, was passed before it was voided. If accounts paid it, go back and say how much under “Paid already”.`,
      );
    setAdvancesAgainst(draft, bill);
    const already = amountIn(draft.library.currency, input.alreadyPaid ?? "0", "Paid already", "alreadyPaid");
    if (already.units > 0) setOff(draft, bill, agent, already);
    const terms = {
      setOff: already,
      sanction: input.sanction ?? null,
      sanctionDate: input.sanctionDate ?? draft.today,
    };
    const papers = writePapers(draft, { ...bill, ...terms }, agent, replaces);
    const { toPay } = reckon(draft, { ...bill, ...terms });
    const state: Partial<Bill> =
      toPay.units > 0
        ? { status: "passed" }
        : { status: "paid", paid: toPay, paidOn: draft.today, payment: "Nothing was left to pay" };
    const said = `under sanction ${papers.sanction ?? ""}`;
    changeBill(draft, bill, { ...terms, ...papers, ...state, payable: toPay }, `Passed ${said}`);
    return { message: `Bill ${bill.number} is passed ${said}, with ${showMoney(toPay)} to pay.` };
  },
  form: {
    reads: (input) => [...named.reads(input), ...billInFull(input.number ?? ""), ...debtReads],
    fill(input, draft, event) {
      const { values, notes } = named.fill(input, draft, event);
      const bill = billMeant(draft, "entered", input);
      if (bill) setAdvancesAgainst(draft, bill);
      const debts = bill ? debtsOf(draft, bill.agent) : [];
      const offered = bill && least(totalOwed(draft, debts), reckon(draft, bill).due);
      return {
        values: { ...values, alreadyPaid: offered?.units ? plainAmount(offered) : null },
        notes: {
          ...notes,
          alreadyPaid: debts.map(({ amount, what }) => `The agent owes ${showMoney(amount)} on ${what}.`),
        },
      };
    },
  },
});
