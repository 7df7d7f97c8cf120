import { defineAction } from "../../../engine/action";
import type { Draft } from "../../../engine/draft";
import * as field from "../../../engine/fields";
import { amountIn } from "../../../engine/input";
import { rowsWhere } from "../../../engine/needs";
import type { Records } from "../../../engine/records";
import { eachRow, refuse } from "../../../engine/refusal";
import { total, unique } from "../../../values/lists";
import {
  exactly,
  least,
  minus,
  type Money,
  plus,
  proportionOf,
  rounded,
  share,
  showMoney,
  sum,
} from "../../../values/money";
import { joined, sameCode } from "../../../values/text";
import { copiesIn } from "../../common/book-words";
import { sharesOfTotal } from "../../../values/prepaid";
import { type Purchase, purchasesOf, requestsAmong, writePurchase } from "../orders/purchase";
import { isFromLine, type Return, returns } from "../receipts/returns";
import { correctPapers, paperReads } from "../vouchers/papers";
import { changeBill, owedWords } from "../vouchers/payable";
import { billableFields, billedTitle, purchaseNamed, purchasesNamed } from "./billables";
import { billInFull, changeLine, followBills, linesNumbered } from "./billed-requests";
import {
  type Bill,
  type BillLine,
  billLines,
  creditNotes,
  getBill,
  linesOfBill,
  linesOfOrder,
  netCost,
  orderOf,
  sameNumber,
} from "./bills";
import { billMeant, whichBill } from "./which-bill";

function returnsAwaiting(records: Records, line: BillLine): Return[] {
  return records.where(returns, "bill", line.bill).filter((one) => one.creditDue && isFromLine(one, line));
}

/** At the bill's rate or, for lines that were prepaid in its currency, at what that currency really cost. */
function converted(draft: Draft, bill: Bill, lines: readonly BillLine[], amount: Money): Money {
  const home = draft.library.currency;
  if (!lines.some((line) => line.covered)) return rounded(exactly(amount).times(bill.rate), home);
  const all = linesOfBill(draft, bill);
  const billed = sharesOfTotal(bill, all).filter((_, at) => lines.some((line) => line === all[at]));
  return proportionOf(
    sum(
      lines.map((line) => line.cost),
      home,
    ),
    amount.units,
    sum(billed, bill.currency).units,
  );
}

/** Refuses more than the lines cost. Rounding can make a full credit slightly more, so a tiny excess is trimmed. */
function inHomeCurrency(draft: Draft, bill: Bill, lines: readonly BillLine[], amount: Money): Money {
  const home = converted(draft, bill, lines, amount);
  const cost = sum(lines.map(netCost), home.currency);
  const leeway = bill.currency === home.currency ? 0 : lines.length + 1;
  if (home.units <= cost.units + leeway) return least(home, cost);
  return refuse(
    `Amount comes to ${showMoney(home)}, but ${writePurchase(lines[0]?.request ?? null) ?? ""} cost only ${showMoney(cost)} on bill ${bill.number}. Enter no more than that.`,
    "amount",
  );
}

/** How many of the copies an amount reaches, if it is spent on one after another. */
function copiesReachedBy(amount: Money, waiting: readonly Return[]): number {
  return waiting.filter((_, at) => total(waiting.slice(0, at).map(({ cost }) => cost.units)) < amount.units)
    .length;
}

/** A credit falls first on the copies that went back for it, so that the others keep their cost. Returns the rest. */
function creditReturns(draft: Draft, lines: readonly BillLine[], amount: Money, cause: string): Money {
  let left = amount;
  for (const line of lines) {
    const waiting = returnsAwaiting(draft, line);
    const taken = least(
      left,
      netCost(line),
      sum(
        waiting.map(({ cost }) => cost),
        left.currency,
      ),
    );
    // A note may be for some of the copies, and seldom gives back their postage. Nothing at all ends the wait for all.
    const count = amount.units === 0 ? waiting.length : copiesReachedBy(taken, waiting);
    const covered = waiting.slice(0, count);
    const parts = share(
      taken,
      covered.map(({ cost }) => cost.units),
    );
    covered.forEach((one, at) =>
      draft.update(
        returns,
        one,
        { cost: minus(one.cost, least(parts[at] ?? taken, one.cost)), creditDue: false },
        cause,
      ),
    );
    changeLine(draft, line, { credited: plus(line.credited, taken) }, cause);
    left = minus(left, taken);
  }
  return left;
}

/** Lowers the cost of a request's lines on the bill. Several lines share the credit in proportion to cost. */
function credit(draft: Draft, bill: Bill, purchase: Purchase, amount: Money, cause: string): Money {
  const request = writePurchase(purchase);
  const itsLines = (): BillLine[] =>
    linesOfBill(draft, bill).filter((line) => sameCode(orderOf(line).number, request));
  const [first] = itsLines();
  if (!first)
    refuse(`Request ${request} is not on bill ${bill.number}. Take it off this credit note.`, "request");
  const isForReturns = itsLines().some((line) => returnsAwaiting(draft, line).length > 0);
  if (amount.units === 0 && !isForReturns && !itsLines().some((line) => line.creditDue))
    refuse("Amount must be more than 0. Take the title off the credit note if nothing comes back.", "amount");
  if (amount.units === 0)
    draft.warn(`This says that no credit will come for ${request}. What it cost stays spent.`);
  const home = inHomeCurrency(draft, bill, itsLines(), amount);
  const rest = creditReturns(draft, itsLines(), home, cause);
  const parts = share(
    rest,
    itsLines().map((line) => netCost(line).units),
  );
  itsLines().forEach((line, at) =>
    changeLine(draft, line, { credited: plus(line.credited, parts[at] ?? rest) }, cause),
  );
  if (rest.units > 0 || !isForReturns)
    for (const line of linesOfOrder(draft, orderOf(first)))
      draft.update(billLines, line, { creditDue: false });
  return home;
}

const which = whichBill("standing", "Bill that it is for");

export const enterCreditNote = defineAction({
  name: "enter-credit-note",
  title: "Enter a credit note",
  summary: "Lowers the cost of titles on a bill, at the bill's rate. The bill itself stays as it was.",
  submit: "Enter the credit note",
  instead:
    "Enter a supplementary bill for what was credited in error, or another credit note for what was left out.",
  fields: {
    bill: which.number,
    agent: which.agent,
    id: which.id,
    number: field.required(field.code("Credit note number")),
    date: field.day("Date of the credit note"),
    lines: field.rows(
      "Titles",
      {
        ...billableFields(billedTitle),
        amount: field.required(field.amount("Amount", { help: "In the bill's currency." })),
      },
      { flat: true, refills: true },
    ),
  },
  reads: ({ bill, number }) => [
    ...billInFull(bill),
    paperReads(bill),
    rowsWhere(creditNotes, ["number"], (note) => sameNumber(note.number, number)),
  ],
  decide(input, draft) {
    const [bill, agent] = getBill(draft, { ...input, number: input.bill }, "bill");
    const earlier = draft.where(creditNotes, "agent", agent.code);
    if (earlier.some((note) => note.bill === bill.id))
      refuse(`Credit note number ${input.number} of ${agent.name} has been entered already.`, "number");
    if (earlier.length > 0)
      draft.warn(
        `Credit note ${input.number} of ${agent.name} has already been set against another bill.`,
        "number",
      );
    if (bill.payable?.units)
      draft.warn(
        `Bill ${bill.number} has gone to accounts for ${showMoney(bill.payable)}. They will get a correction: give them this credit note with it.`,
      );
    const cause = `Credit note ${input.number} of ${agent.name}`;
    const head = {
      agent: agent.code,
      number: input.number,
      date: input.date ?? draft.today,
      bill: bill.id,
      currency: bill.currency,
    };
    const credited = eachRow("lines", input.lines, (line) => {
      const [request, amount] = [
        purchaseNamed(line),
        amountIn(bill.currency, line.amount, "Amount", "amount"),
      ];
      const homeAmount = credit(draft, bill, request, amount, cause);
      return draft.add(creditNotes, { ...head, request, amount, homeAmount }).homeAmount;
    });
    const inAll = showMoney(sum(credited, draft.library.currency));
    const note = `Credit note ${input.number}: ${inAll}`;
    const changed = changeBill(draft, bill, {}, note);
    const named = purchasesNamed(input.lines).map((purchase) => writePurchase(purchase));
    const lines = linesOfBill(draft, bill).filter((line) =>
      named.some((one) => sameCode(one, orderOf(line).number)),
    );
    followBills(draft, lines, note, cause);
    if (bill.payable?.units)
      correctPapers(draft, changed, `${cause} lowers bill ${bill.number} by ${inAll}.`);
    return {
      message: joined(
        [`Credit note ${input.number} gives back ${inAll}.`, owedWords(changed, agent.name)],
        " ",
      ),
      requests: requestsAmong(purchasesNamed(input.lines)),
    };
  },
  form: {
    reads: ({ bill }) => [linesNumbered(bill), rowsWhere(returns, ["creditDue"], (one) => one.creditDue)],
    fill(input, records) {
      const bill = billMeant(records, "standing", { ...input, number: input.bill });
      const all = bill ? linesOfBill(records, bill) : [];
      const owed = all.filter((line) => line.creditDue || returnsAwaiting(records, line).length > 0);
      const offered = input.lines?.length
        ? purchasesNamed(input.lines)
        : purchasesOf(owed.length > 0 ? owed : all);
      const notes = all.map(
        (line) =>
          [
            `lines.${writePurchase(line.request) ?? ""}`,
            [
              `${copiesIn(line.copies)} billed, net ${showMoney(line.net)}.`,
              ...returnsAwaiting(records, line).map(
                ({ copy, cost }) => `Copy ${copy}, which cost ${showMoney(cost)}, has gone back for credit.`,
              ),
            ],
          ] as const,
      );
      return {
        values: {
          agent: input.agent ?? bill?.agent ?? null,
          id: bill?.id ?? null,
          date: records.today,
          lines: unique(offered.map((purchase) => writePurchase(purchase))).map((request) => ({ request })),
        },
        notes: Object.fromEntries(notes),
      };
    },
  },
});
