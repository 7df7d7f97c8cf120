// Checks a bill and posts it. Every form that takes a bill, and the importer, come through here.
import type { Draft } from "../../../engine/draft";
import { amountIn } from "../../../engine/input";
import { type Need, whole } from "../../../engine/needs";
import type { Outcome } from "../../../engine/protocol";
import { eachRow, refuse } from "../../../engine/refusal";
import { keyText } from "../../../engine/table";
import { type Money, showAmount, showMoney, sum, zero } from "../../../values/money";
import { type Charged, netOf, totalToPay } from "../../../values/reckon-bill";
import { joined, listed, sameCode } from "../../../values/text";
import { type Agent, agents } from "../../agents/agents";
import { copiesIn } from "../../common/book-words";
import { CURRENCY_AND_YEAR } from "../../funds/funds";
import { repost } from "../../funds/ledger";
import { rates } from "../../funds/rates";
import { costsOfLines } from "../../../values/prepaid";
import { coversOf } from "../advances/foreign-advance";
import { priceCopies } from "../cataloguing/accession";
import { periodReads } from "../orders/journal-orders";
import { type Purchase, requestsAmong, writePurchase } from "../orders/purchase";
import { fundYearFor } from "../orders/settle";
import type { Return } from "../receipts/returns";
import { nameOf, numbersOf } from "../requests/describe";
import { requestAndCopyReads } from "../requests/picking";
import { stepIfAny } from "../requests/steps";
import { getRequest } from "../requests/transitions";
import { billFields, type BillHeadInput, type BillLineInput } from "./bill-fields";
import { checkNumber, questionDate, questionPrice, rateForBill } from "./bill-warnings";
import { type Billable, findBillable, purchaseNamed, purchasesNamed, settleBillable } from "./billables";
import { reopenIfUnbilled } from "./billed-requests";
import {
  type Bill,
  type BillLine,
  billLines,
  bills,
  billsNumbered,
  extrasOf,
  linesOfOrder,
  lineStake,
} from "./bills";
import { subjectOf } from "./line-subject";
import { billReturned, returnedUnbilled } from "./returned-unbilled";
import { billStep } from "./which-bill";

export interface BillInput extends BillHeadInput {
  readonly agent: string;
  readonly number: string;
  readonly lines: readonly BillLineInput[];
  readonly supplementary?: boolean | null;
}

export interface NewLine extends Charged, Pick<BillLine, "request" | "order" | "kind" | "net"> {
  readonly item: Billable;
  /** Those of its copies that have already gone back for credit. */
  readonly returned: readonly Return[];
}

export interface Head extends Pick<Bill, "date" | "currency" | "rate"> {
  readonly agent: Agent;
  readonly isSupplementary: boolean;
}

export function billReads(number: string, purchases: readonly Purchase[]): Need[] {
  return [
    ...requestAndCopyReads(purchases.map((one) => writePurchase(one))),
    periodReads(purchases),
    billsNumbered(number),
    whole(rates),
  ];
}

/** Returns a function that checks each of a bill's lines in turn, allowing for those before it. */
export function lineChecker(draft: Draft, head: Head): (line: BillLineInput) => NewLine {
  const [counted, taken] = [new Map<string, number>(), [] as (string | null)[]];
  return (line) => {
    const kind = head.isSupplementary ? "supplement" : line.part ? "part" : null;
    const item = subjectOf(draft, {
      ...line,
      purchase: purchaseNamed(line),
      kind,
      billDate: head.date,
      taken,
    });
    if (!kind) taken.push(item.order);
    if (!sameCode(item.agent, head.agent.code))
      refuse(
        `${nameOf(item)} was ordered from ${draft.find(agents, item.agent ?? "")?.name ?? "no agent"}, not from ${head.agent.name}. Take it off this bill.`,
        "request",
      );
    const key = keyText([item.number, item.order ?? ""]);
    const earlier = counted.get(key) ?? 0;
    const unbilled = Math.max(0, item.unbilled - earlier);
    const copies = line.copies ?? (kind ? 1 : Math.max(1, unbilled));
    const beyond = (count: number): number => (kind ? 0 : Math.max(0, count - item.unbilled));
    const returned = returnedUnbilled(draft, item).slice(beyond(earlier), beyond(earlier + copies));
    if (!kind && copies > unbilled + returned.length)
      refuse(
        `Copies cannot be ${copies}: ${nameOf(item)} has ${copiesIn(unbilled)} ordered and not yet billed.`,
        "copies",
      );
    if (returned.length > 0)
      draft.warn(
        `This bills copy ${listed(returned.map(({ copy }) => copy))} of ${nameOf(item)}, which went back for credit. It will wait on Today for the credit note.`,
      );
    if (!kind) counted.set(key, earlier + copies);
    const charged = {
      copies,
      price: amountIn(head.currency, line.price, "Price", "price"),
      discount: line.discount ?? item.discount ?? "0",
      tax: line.tax ?? "0",
    };
    // The bill that follows a period's parts is for what they have left.
    if (!kind && !linesOfOrder(draft, item).some((one) => one.kind === "part"))
      questionPrice(draft, item, charged.price, head.rate);
    return {
      ...charged,
      item,
      returned,
      kind,
      request: item.purchase,
      order: item.order,
      net: netOf(charged),
    };
  };
}

export type Totals = Pick<Bill, "charges" | "taxAmount" | "discountAmount" | "total">;

export function checkedTotals(input: BillHeadInput, nets: readonly Money[], currency: string): Totals {
  const typed = (name: keyof Totals): Money | null => {
    const amount = input[name];
    return amount ? amountIn(currency, amount, billFields[name].label, name) : null;
  };
  const [charges, discountAmount] = [
    typed("charges") ?? zero(currency),
    typed("discountAmount") ?? zero(currency),
  ];
  const [taxAmount, stated] = [typed("taxAmount"), typed("total")];
  const total =
    totalToPay(nets, extrasOf({ charges, taxAmount }), discountAmount) ??
    refuse("Discount on the whole bill is more than the bill. Check the figure.", "discountAmount");
  if (stated && stated.units !== total.units) {
    const parts = joined([
      `lines ${showAmount(sum(nets, currency))}`,
      charges.units > 0 && `charges ${showAmount(charges)}`,
      taxAmount && `tax ${showAmount(taxAmount)}`,
      discountAmount.units > 0 && `less ${showAmount(discountAmount)}`,
    ]);
    refuse(
      `Total on the bill is ${showMoney(stated)}, but it adds up to ${showMoney(total)} (${parts}). Check the prices, discounts and charges.`,
      "total",
    );
  }
  return { charges, taxAmount, discountAmount, total };
}

export type Costed = Pick<BillLine, "cost" | "covered" | "coveredCost">;

/** The lines, each with what it costs in the library's currency. */
export function costed<L extends Pick<BillLine, "request" | "order" | "net">>(
  draft: Draft,
  bill: Pick<Bill, "total" | "rate"> & { id?: string },
  lines: readonly L[],
): (L & Costed)[] {
  const home = draft.library.currency;
  const covers = coversOf(draft, bill, lines);
  const covered = lines.map((line, at) => ({ ...line, covered: null, coveredCost: null, ...covers[at] }));
  const costs = costsOfLines(bill, covered, home);
  return covered.map((line, at) => ({ ...line, cost: costs[at] ?? zero(home) }));
}

/** The funds that bear a cost. None does for a personal purchase, or if there is no cost to bear. */
export function fundingOf(
  draft: Draft,
  item: Billable,
  cost: Money,
): Partial<Pick<BillLine, "fund" | "split" | "year">> {
  return item.use === "official" && cost.units > 0
    ? { fund: item.fund, split: item.split, year: fundYearFor(draft, item) }
    : {};
}

export function postLine(
  draft: Draft,
  bill: Bill,
  { item, returned, ...charged }: NewLine & Costed,
  line: number,
  cause: string,
): void {
  const funding = fundingOf(draft, item, charged.cost);
  const head = { bill: bill.id, billNumber: bill.number, date: bill.date, currency: bill.currency };
  const added = draft.add(billLines, {
    ...head,
    ...charged,
    ...funding,
    line,
    title: item.title,
    freed: returned.length,
  });
  billReturned(draft, added, returned);
  repost(draft, "spent", null, lineStake(added), cause);
  const what = charged.kind ? `a ${charged.kind}` : copiesIn(charged.copies);
  const note = `Bill ${bill.number}: ${what}, costing ${showMoney(charged.cost)}`;
  settleBillable(draft, item, funding.year ?? undefined, note, cause);
  if (item.purchase.is === "request") priceCopies(draft, getRequest(draft, item.number));
}

/** The caller must call `guardFunds` once it has made all its changes. */
export function postBill(draft: Draft, input: BillInput, numberField = "number"): Outcome {
  const [agent, home, date] = [
    draft.get(agents, input.agent, "agent"),
    draft.library.currency,
    input.date ?? draft.today,
  ];
  checkNumber(draft, agent, { number: input.number, date }, numberField);
  draft.restsOn(CURRENCY_AND_YEAR);
  const currency = input.currency ?? findBillable(draft, purchasesNamed(input.lines)[0])?.currency ?? home;
  const rate = rateForBill(draft, currency, date, input.rate);
  const head = { agent, date, currency, rate, isSupplementary: input.supplementary === true };
  const checked = eachRow("lines", input.lines, lineChecker(draft, head));
  questionDate(
    draft,
    date,
    checked.map(({ item }) => item),
  );
  const totals = checkedTotals(
    input,
    checked.map(({ net }) => net),
    currency,
  );
  const lines = costed(draft, { ...totals, rate }, checked);
  const homeTotal = sum(
    lines.map(({ cost }) => cost),
    home,
  );

  const id = `B-${draft.take("bill")}`;
  const bill = draft.add(
    bills,
    { id, agent: agent.code, number: input.number, date, currency, rate, homeTotal, ...totals },
    "Entered",
  );
  lines.forEach((line, index) =>
    postLine(draft, bill, line, index + 1, `Bill ${bill.number} of ${agent.name}`),
  );
  const billed = requestsAmong(lines.map(({ request }) => request)).map((number) =>
    reopenIfUnbilled(draft, getRequest(draft, number)),
  );
  return {
    message: `Bill ${bill.number} of ${agent.name} is entered, for ${showMoney(bill.total)}${currency === home ? "" : `, which is ${showMoney(homeTotal)}`}.`,
    requests: numbersOf(billed),
    next: [
      ...stepIfAny("print-register", billed, draft),
      billStep("pass-bill", "Pass the bill for payment", bill),
    ],
  };
}
