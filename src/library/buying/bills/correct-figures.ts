// Corrects a bill's lines and totals in place, so that its funds move only by the difference.
import type { Draft } from "../../../engine/draft";
import { amountIn } from "../../../engine/input";
import { eachRow, refuse } from "../../../engine/refusal";
import type { Decimal } from "../../../values/decimal";
import {
  atLeastZero,
  minus,
  type Money,
  plainAmount,
  plus,
  proportionOf,
  showMoney,
  sum,
} from "../../../values/money";
import { netOf } from "../../../values/reckon-bill";
import { sameCode } from "../../../values/text";
import { agents } from "../../agents/agents";
import { copiesIn } from "../../common/book-words";
import { journalOrders } from "../orders/journal-orders";
import { writePurchase } from "../orders/purchase";
import { isFromLine, returns } from "../receipts/returns";
import { nameOf } from "../requests/describe";
import { setAdvanceAgainst } from "../vouchers/payable";
import type { BillHeadInput, BillLineInput } from "./bill-fields";
import { questionPrice, rateForBill } from "./bill-warnings";
import { type Billable, findBillable, periodToBill, purchaseNamed } from "./billables";
import { changeLine } from "./billed-requests";
import { type Bill, type BillLine, billLines, linesOfBill, orderOf } from "./bills";
import { isForPeriod } from "./credit-lines";
import {
  checkedTotals,
  type Costed,
  costed,
  fundingOf,
  type Head,
  lineChecker,
  type NewLine,
  postLine,
  type Totals,
} from "./post-bill";

type LineEdit = Partial<Omit<BillLineInput, "price">> & { readonly price?: Decimal | null };

interface Edit extends BillHeadInput {
  readonly lines?: readonly LineEdit[] | null;
  readonly supplementary?: boolean | null;
}

function named(line: BillLine): string {
  return nameOf({ number: orderOf(line).number, title: line.title ?? "" });
}

/** What a line is for, unless that has since been ordered afresh or moved out with its year. */
function itemOf(draft: Draft, line: BillLine): Billable | undefined {
  const period = line.request?.is === "subscription" && draft.find(journalOrders, line.order ?? "");
  const item = period ? periodToBill(period) : findBillable(draft, line.request ?? undefined);
  return item && sameCode(item.order, line.order) ? item : undefined;
}

/** A field that is not sent keeps its value. One that is sent empty is cleared. */
function editedLine(draft: Draft, head: Head, line: BillLine, edit: LineEdit): BillLine {
  const [item, copies] = [itemOf(draft, line), edit.copies ?? line.copies];
  const charged = {
    copies,
    price: amountIn(head.currency, edit.price ?? plainAmount(line.price), "Price", "price"),
    discount: edit.discount === undefined ? line.discount : (edit.discount ?? "0"),
    tax: edit.tax === undefined ? line.tax : (edit.tax ?? "0"),
  };
  const isPeriod = line.request?.is === "subscription" && line.kind !== "supplement";
  const kind = isPeriod && edit.part !== undefined ? (edit.part ? "part" : null) : line.kind;
  const most = isPeriod ? 1 : line.copies + (item?.unbilled ?? 0);
  if (!kind && copies > most)
    refuse(
      `Copies cannot be ${copies}: this bill can have ${copiesIn(most)} of ${named(line)} at most.`,
      "copies",
    );
  if (copies !== line.copies && (line.freed > 0 || !item))
    refuse(
      `Copies cannot be changed: ${named(line)} has since been returned, billed again, ordered afresh or moved out. Enter a credit note or a supplementary bill.`,
      "copies",
    );
  if (!isForPeriod(draft, line, edit.period))
    refuse("Period cannot be changed. Void the bill, and enter it again for the right one.", "period");
  if (item && !kind && showMoney(charged.price) !== showMoney(line.price))
    questionPrice(draft, item, charged.price, head.rate);
  return { ...line, ...charged, kind, currency: head.currency, net: netOf(charged) };
}

/** Pairs what was sent with the lines on file, by title and period. */
function editedLines(
  draft: Draft,
  head: Head,
  old: readonly BillLine[],
  sent: Edit["lines"],
): [BillLine[], NewLine[]] {
  if (!sent) return [old.map((line) => editedLine(draft, head, line, {})), []];
  const [kept, added, check]: [BillLine[], NewLine[], ReturnType<typeof lineChecker>] = [
    [],
    [],
    lineChecker(draft, head),
  ];
  eachRow("lines", sent, (edit) => {
    const number = writePurchase(purchaseNamed(edit));
    const its = old.filter(
      (one) => sameCode(orderOf(one).number, number) && !kept.some((other) => other.line === one.line),
    );
    const line = its.find((one) => isForPeriod(draft, one, edit.period)) ?? its[0];
    if (line) kept.push(editedLine(draft, head, line, edit));
    else
      added.push(
        check({
          ...edit,
          price: edit.price ?? refuse("Price billed, a copy is needed. Fill it in.", "price"),
        }),
      );
  });
  return [kept.sort((a, b) => a.line - b.line), added];
}

function takeOff(draft: Draft, line: BillLine, cause: string): void {
  if (line.credited.units > 0 || line.freed > 0 || line.difference.units !== 0)
    refuse(
      `${named(line)} cannot be taken off: it has had a credit note, a return or a refund. Void the bill instead.`,
      "lines",
    );
  draft.warn(`${named(line)} will be taken off the bill.`);
  draft.remove(billLines, changeLine(draft, line, { void: true }, cause), "Taken off the bill");
}

function recost(draft: Draft, was: BillLine, is: BillLine & Costed, cause: string): void {
  if (is.cost.units < is.credited.units)
    refuse(
      `${named(was)} would cost ${showMoney(is.cost)}, which is less than the ${showMoney(is.credited)} credited on it. Undo the credit note first, or void the bill.`,
      "lines",
    );
  const item = !was.year && itemOf(draft, was);
  const line = changeLine(draft, was, { ...is, ...(item ? fundingOf(draft, item, is.cost) : {}) }, cause);
  for (const returned of draft.where(returns, "bill", line.bill).filter((one) => isFromLine(one, line))) {
    const rise = proportionOf(minus(line.cost, was.cost), 1, line.copies);
    draft.update(returns, returned, { cost: atLeastZero(plus(returned.cost, rise)) });
  }
  // What the cost has risen by may come out of the advance, but not what accounts have paid already.
  if (was.advance) setAdvanceAgainst(draft, line, plus(was.advance, atLeastZero(minus(line.cost, was.cost))));
}

function signatureOf(
  totals: Totals,
  rate: Decimal,
  lines: readonly Pick<BillLine, "copies" | "price" | "discount" | "tax" | "kind">[],
): string {
  const amounts = [totals.charges, totals.taxAmount, totals.discountAmount].map(
    (amount) => amount?.units ?? 0,
  );
  const terms = lines.map(({ copies, price, discount, tax, kind }) => [
    copies,
    showMoney(price),
    Number(discount),
    Number(tax),
    kind,
  ]);
  return JSON.stringify([amounts, Number(rate), terms]);
}

/** Returns the bill's new figures, or null if none has changed. The caller must then call `followBills`. */
export function correctFigures(draft: Draft, bill: Bill, edit: Edit, cause: string): Partial<Bill> | null {
  const [old, home, currency] = [
    linesOfBill(draft, bill),
    draft.library.currency,
    edit.currency ?? bill.currency,
  ];
  const isSupplementary = old[0]?.kind === "supplement";
  if ((edit.supplementary ?? isSupplementary) !== isSupplementary)
    refuse(
      "A bill cannot be made supplementary, or cease to be. Void it, and enter it again.",
      "supplementary",
    );
  if (currency !== bill.currency && old.some((line) => line.credited.units > 0))
    refuse(
      "Currency cannot be changed once there is a credit note. Void the bill, and enter it again.",
      "currency",
    );
  const isSameRate = edit.rate === undefined || Number(edit.rate) === Number(bill.rate);
  const rate =
    currency === bill.currency && isSameRate
      ? bill.rate
      : rateForBill(draft, currency, bill.date, isSameRate ? null : edit.rate);
  const head = { agent: draft.get(agents, bill.agent), date: bill.date, currency, rate, isSupplementary };
  const [kept, added] = editedLines(draft, head, old, edit.lines);
  const amount = (name: Exclude<keyof Totals, "total">): Decimal | null => {
    const [sent, stored]: [Decimal | null | undefined, Money | null] = [edit[name], bill[name]];
    return sent === undefined ? stored && plainAmount(stored) : sent;
  };
  const typed = {
    charges: amount("charges"),
    taxAmount: amount("taxAmount"),
    discountAmount: amount("discountAmount"),
    total: edit.total,
  };
  const totals = checkedTotals(
    typed,
    [...kept, ...added].map(({ net }) => net),
    currency,
  );
  if (added.length === 0 && signatureOf(totals, rate, kept) === signatureOf(bill, bill.rate, old))
    return null;

  const lines = costed<BillLine | NewLine>(draft, { ...totals, rate, id: bill.id }, [...kept, ...added]);
  for (const line of old) if (!kept.some((one) => one.line === line.line)) takeOff(draft, line, cause);
  let last = Math.max(...old.map(({ line }) => line));
  for (const line of lines) {
    const was = "line" in line && old.find((one) => one.line === line.line);
    if (was) recost(draft, was, line, cause);
    else if ("item" in line) {
      postLine(draft, { ...bill, currency }, line, ++last, cause);
      if (bill.status !== "entered") setAdvanceAgainst(draft, draft.get(billLines, [bill.id, String(last)]));
    }
  }
  return {
    ...totals,
    currency,
    rate,
    homeTotal: sum(
      lines.map(({ cost }) => cost),
      home,
    ),
  };
}
