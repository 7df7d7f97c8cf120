import { defineAction } from "../../../engine/action";
import type { Draft } from "../../../engine/draft";
import * as field from "../../../engine/fields";
import { amountIn } from "../../../engine/input";
import { type Need, rowsWhere, rowsWith, whole } from "../../../engine/needs";
import type { Outcome, Step } from "../../../engine/protocol";
import { eachRow, refuse } from "../../../engine/refusal";
import { keyText } from "../../../engine/table";
import { addDays } from "../../../values/days";
import type { Decimal } from "../../../values/decimal";
import { type Money, showAmount, showMoney, sum, zero } from "../../../values/money";
import { type Charged, costsOf, netOf, totalToPay } from "../../../values/reckon-bill";
import { joined, sameCode } from "../../../values/text";
import { type Agent, agents, anyAgent } from "../../agents/agents";
import { copiesIn } from "../../common/book-words";
import { guardFunds, repost } from "../../funds/ledger";
import { rates } from "../../funds/rates";
import { priceCopies } from "../cataloguing/accession";
import { awaitsBill, journalOrders, periodReads } from "../orders/journal-orders";
import { type Purchase, readPurchase, requestsAmong, writePurchase } from "../orders/purchase";
import { fundYearFor } from "../orders/settle";
import { nameOf, numbersOf } from "../requests/describe";
import { requestAndCopyReads } from "../requests/picking";
import { STATE_COLUMNS } from "../requests/request-state";
import { copiesUnbilled, isBilled, requests } from "../requests/requests";
import { stepIfAny } from "../requests/steps";
import { allows, getRequest } from "../requests/transitions";
import { billFormReads, fillBill } from "./bill-form";
import { questionPrice, rateForBill } from "./bill-warnings";
import {
  type Billable,
  billableFields,
  billableFor,
  billablesOpenTo,
  findBillable,
  purchaseNamed,
  purchasesNamed,
  settleBillable,
} from "./billables";
import { type Bill, billLines, bills, billsNumbered, findBill, lineStake } from "./bills";

export const billLineFields = {
  price: field.required(field.amount("Price billed, a copy")),
  discount: field.percent("Discount", { help: "Left empty, the order's." }),
  tax: field.percent("Tax"),
};

const POST_DATED_DAYS = 31;
const FOREIGN = { fold: "Currency and rate" };

export const billFields = {
  number: field.required(field.code("Bill number")),
  date: field.day("Date of the bill", { refills: true }),
  charges: field.amount("Postage and other charges"),
  discountAmount: field.amount("Discount on the whole bill"),
  total: field.amount("Total on the bill", { help: "Optional. It is checked against the lines." }),
  currency: field.currency("Currency", {
    ...FOREIGN,
    refills: true,
    help: "Left empty, that of the first title's order.",
  }),
  rate: field.rate("Rate on the bill", { ...FOREIGN, help: "Left empty, the rate on file." }),
};

const fields = {
  agent: field.required(field.pick("Agent", anyAgent, { refills: true })),
  lines: field.rows(
    "Titles",
    {
      ...billableFields(billablesOpenTo("enter-bill")),
      copies: field.whole("Copies billed", { least: 1, help: "Left empty, all that are unbilled." }),
      ...billLineFields,
    },
    { flat: true, refills: true },
  ),
  ...billFields,
};

type Typed = field.InputOf<typeof fields>;

type BillInput = Omit<Typed, "lines"> & {
  readonly lines: readonly (Omit<Typed["lines"][number], "subscription"> & {
    subscription?: string | null;
  })[];
};

interface Line extends Charged {
  readonly item: Billable;
  readonly net: Money;
}

export function billReads(number: string, purchases: readonly Purchase[]): Need[] {
  return [
    ...requestAndCopyReads(purchases.map((one) => writePurchase(one))),
    periodReads(purchases),
    billsNumbered(number),
    whole(rates),
  ];
}

function checkedLines(draft: Draft, input: BillInput, agent: Agent, currency: string, rate: Decimal): Line[] {
  const taken = new Map<string, number>();
  const orders: (string | null)[] = [];
  return eachRow("lines", input.lines, (line) => {
    const request = billableFor("enter-bill", draft, purchaseNamed(line), orders);
    orders.push(request.order);
    if (!sameCode(request.agent, agent.code))
      refuse(
        `${nameOf(request)} was ordered from the agent ${request.agent ?? ""}, not from ${agent.name}. Take it off this bill.`,
        "request",
      );
    const key = keyText([request.number, request.order ?? ""]);
    const unbilled = request.unbilled - (taken.get(key) ?? 0);
    const count = line.copies ?? Math.max(1, unbilled);
    if (count > unbilled)
      refuse(
        `Copies cannot be ${count}: ${nameOf(request)} has ${copiesIn(unbilled)} ordered and not yet billed.`,
        "copies",
      );
    taken.set(key, (taken.get(key) ?? 0) + count);
    const charged = {
      copies: count,
      price: amountIn(currency, line.price, "Price", "price"),
      discount: line.discount ?? request.discount ?? "0",
      tax: line.tax ?? "0",
    };
    questionPrice(draft, request, charged.price, rate);
    return { ...charged, item: request, net: netOf(charged) };
  });
}

function checkedTotals(
  input: BillInput,
  nets: readonly Money[],
  currency: string,
): Pick<Bill, "charges" | "discountAmount" | "total"> {
  const typed = (name: "charges" | "discountAmount" | "total"): Money | null => {
    const amount = input[name];
    return amount ? amountIn(currency, amount, fields[name].label, name) : null;
  };
  const [charges, discountAmount, stated] = [
    typed("charges") ?? zero(currency),
    typed("discountAmount") ?? zero(currency),
    typed("total"),
  ];
  const total =
    totalToPay(nets, charges, discountAmount) ??
    refuse("Discount on the whole bill is more than the bill. Check the figure.", "discountAmount");
  if (stated && stated.units !== total.units) {
    const parts = joined([
      `lines ${showAmount(sum(nets, currency))}`,
      charges.units > 0 && `charges ${showAmount(charges)}`,
      discountAmount.units > 0 && `less ${showAmount(discountAmount)}`,
    ]);
    refuse(
      `Total on the bill is ${showMoney(stated)}, but it adds up to ${showMoney(total)} (${parts}). Check the prices, discounts and charges.`,
      "total",
    );
  }
  return { charges, discountAmount, total };
}

function postLine(draft: Draft, bill: Bill, { item, ...charged }: Line, line: number, cost: Money): void {
  const cause = `Bill ${bill.number} of ${bill.agent}`;
  const { purchase, title, order, fund, split } = item;
  const funding =
    item.use === "official" && cost.units > 0 ? { fund, split, year: fundYearFor(draft, item) } : undefined;
  const head = { bill: bill.id, billNumber: bill.number, date: bill.date, currency: bill.currency };
  const added = draft.add(billLines, {
    ...head,
    ...charged,
    ...funding,
    line,
    request: purchase,
    title,
    order,
    cost,
  });
  repost(draft, "spent", null, lineStake(added), cause);
  const note = `Bill ${bill.number}: ${copiesIn(charged.copies)}, costing ${showMoney(cost)}`;
  settleBillable(draft, item, funding?.year, note, cause);
  if (purchase.is === "request") priceCopies(draft, getRequest(draft, purchase.number));
}

function passStep({ agent, number }: Bill): Step {
  return { label: "Pass the bill for payment", action: "pass-bill", values: { agent, number } };
}

/** Checks and posts a bill. The caller must call `guardFunds` once it has made all its changes. */
export function postBill(draft: Draft, input: BillInput, numberField = "number"): Outcome {
  const agent = draft.get(agents, input.agent, "agent");
  const twin = findBill(draft, agent.code, input.number);
  if (twin)
    refuse(
      `Bill number ${twin.number} of ${agent.name}, dated ${draft.show(twin.date)}, has been entered already. Void that one first if it was wrong.`,
      numberField,
    );
  const home = draft.library.currency;
  const currency = input.currency ?? findBillable(draft, purchasesNamed(input.lines)[0])?.currency ?? home;
  const date = input.date ?? draft.today;
  if (date > addDays(draft.today, POST_DATED_DAYS))
    draft.warn(`The bill is dated ${draft.show(date)}, which is far in the future.`);
  const rate = rateForBill(draft, currency, date, input.rate);
  const lines = checkedLines(draft, input, agent, currency, rate);
  const nets = lines.map((line) => line.net);
  const totals = checkedTotals(input, nets, currency);
  const { homeTotal, costs } = costsOf(nets, totals.total, rate, home);

  const bill = draft.add(bills, {
    id: `B-${draft.take("bill")}`,
    agent: agent.code,
    number: input.number,
    date,
    currency,
    rate,
    homeTotal,
    ...totals,
  });
  lines.forEach((line, index) => postLine(draft, bill, line, index + 1, costs[index] ?? zero(home)));
  const billed = requestsAmong(lines.map(({ item }) => item.purchase)).map((number) =>
    getRequest(draft, number),
  );
  return {
    message: `Bill ${bill.number} of ${agent.name} is entered, for ${showMoney(bill.total)}${currency === home ? "" : `, which is ${showMoney(homeTotal)}`}.`,
    requests: numbersOf(billed),
    next: [...stepIfAny("print-register", billed, draft), passStep(bill)],
  };
}

export const enterBill = defineAction({
  name: "enter-bill",
  title: "Enter a bill",
  summary:
    "Turns commitment into spending. Charges are shared among the titles in proportion to their value.",
  submit: "Enter the bill",
  wide: true,
  fields,
  reads: ({ number, lines }) => billReads(number, purchasesNamed(lines)),
  decide(input, draft) {
    const outcome = postBill(draft, input);
    guardFunds(draft);
    return outcome;
  },
  form: {
    reads: ({ agent, lines }) => [
      ...billFormReads,
      ...(lines?.length
        ? [
            rowsWith(requests, "number", requestsAmong(purchasesNamed(lines))),
            periodReads(purchasesNamed(lines)),
          ]
        : [
            rowsWhere(
              requests,
              [...STATE_COLUMNS, "agent"],
              (request, first) => sameCode(request.agent, agent) && allows("enter-bill", request, first),
            ),
            rowsWhere(
              journalOrders,
              ["agent", "fund", "billed", "stopped"],
              (period) => sameCode(period.agent, agent) && period.fund !== null && awaitsBill(period),
            ),
          ]),
    ],
    fill(input, records) {
      const offered = input.lines?.length
        ? purchasesNamed(input.lines)
        : numbersOf([
            ...records.readable(requests).filter((request) => !isBilled(request)),
            ...records.readable(journalOrders),
          ]).map(readPurchase);
      const { first, values, ...filling } = fillBill(records, input, offered, copiesUnbilled);
      return { ...filling, values: { ...values, agent: input.agent ?? first?.agent } };
    },
  },
});
