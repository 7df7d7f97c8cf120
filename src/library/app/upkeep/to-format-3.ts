// Format 3 keeps what was paid on each bill, and each advance as a dated payment.
import type { Draft } from "../../../engine/draft";
import { letters } from "../../../engine/letters/tables";
import { linked, rowsWhere, rowsWith, skim, whole } from "../../../engine/needs";
import { unlessRefused } from "../../../engine/refusal";
import type { Migration } from "../../../engine/set-up/migrate";
import { present } from "../../../values/lists";
import { atLeastZero, minus, sum, zero } from "../../../values/money";
import { byNumber, sameCode } from "../../../values/text";
import { type Advance, advanceFigures, advances, isOutstanding } from "../../buying/advances/advances";
import { currencyBought } from "../../buying/advances/foreign-advance";
import { findBillable } from "../../buying/bills/billables";
import {
  type Bill,
  billLines,
  bills,
  linesOfBill,
  linesOfOrder,
  netCost,
  orderOf,
} from "../../buying/bills/bills";
import { journalOrders } from "../../buying/orders/journal-orders";
import { clearDebts, onBill, totalOwed } from "../../buying/payments/debts";
import { payments } from "../../buying/payments/payments";
import { requests } from "../../buying/requests/requests";
import { PAPERS } from "../../buying/vouchers/papers";
import { reckon } from "../../buying/vouchers/payable";
import { agents } from "../../agents/agents";
import { findRate, rates } from "../../funds/rates";

const ROWS_A_WRITE = 300;

/**
 * Does as many as one write holds. Each must be left so that it is not picked again. One that somebody's typing
 * has spoilt is passed over, so that the workbook still opens and Check can report it.
 */
function inTurn<R>(draft: Draft, rows: readonly R[], work: (row: R) => unknown): "more" | "done" {
  let done = 0;
  for (const row of rows) {
    if (done === ROWS_A_WRITE) return "more";
    done += unlessRefused(() => draft.attempt(() => (work(row), 1))) ?? 0;
  }
  return "done";
}

const written = skim(letters, ["id", "kind", "reference"]);

/** A bill kept only its voucher's number. The sanction was written just before that, and any slip just after. */
function paperFinder(draft: Draft): (bill: Bill) => string[] {
  const all = draft.skim(written);
  const [byId, byReference] = [
    new Map(all.map((one) => [one.id, one])),
    new Map(all.map((one) => [one.reference, one])),
  ];
  return ({ voucher, payable }) => {
    const middle = Number(byReference.get(voucher)?.id.slice("L-".length));
    const found = PAPERS.slice(0, payable?.units ? 3 : 2).map(({ kind }, at) => {
      const letter = byId.get(`L-${middle + at - 1}`);
      return letter?.kind === kind && letter.reference;
    });
    return found.some(Boolean) ? present(found) : present([voucher]);
  };
}

/** What was given as “Paid already” was not kept, but shows as the gap between a bill and what it was passed for. */
function settleBill(draft: Draft, bill: Bill, papers: string[]): void {
  const home = draft.library.currency;
  const due = sum(
    linesOfBill(draft, bill).map((line) => minus(netCost(line), line.advance ?? zero(home))),
    home,
  );
  const changes = {
    papers,
    paid: bill.paidOn && bill.payable,
    setOff: atLeastZero(minus(due, bill.payable ?? due)),
  };
  draft.update(bills, bill, { ...changes, owed: reckon(draft, { ...bill, ...changes }).owed });
  if (changes.setOff.units === 0) return;
  const about = `Paid earlier, and set against bill ${bill.number}`;
  const debts = draft
    .where(bills, "agent", bill.agent)
    .filter((one) => one.id !== bill.id && one.status === "void" && one.owed.units > 0)
    .map(onBill);
  const amount = minus(changes.setOff, totalOwed(draft, debts));
  clearDebts(draft, debts, changes.setOff, false, about);
  if (amount.units > 0)
    draft.add(payments, {
      date: bill.sanctionDate ?? bill.date,
      agent: bill.agent,
      kind: "payment",
      about,
      amount,
    });
}

/** An advance kept only its totals and its first date. A foreign one that no bill has used is taken to have bought at that day's rate. */
function logAdvance(draft: Draft, advance: Advance): void {
  const { date, agent, paid, refunded } = advance;
  const head = { date, agent, about: `${orderOf(advance).number}, order ${advance.order}` };
  draft.add(payments, { ...head, kind: "advance", reference: advance.slips.join(", "), amount: paid });
  if (refunded.units > 0) draft.add(payments, { ...head, kind: "refund", amount: refunded });
  const item = findBillable(draft, advance.request);
  const open = item && sameCode(item.order, advance.order) && item.unbilled > 0 ? item : undefined;
  const currency =
    linesOfOrder(draft, orderOf(advance)).length === 0 && open?.currency !== paid.currency
      ? open?.currency
      : null;
  const rate = currency && (findRate(draft, currency, date) ?? open?.rate);
  const figures = advanceFigures(draft, advance);
  const refundDue = advance.refundDue || (!open && isOutstanding(figures));
  draft.update(advances, advance, {
    surplus: figures.surplus,
    refundDue,
    ...(currency && rate ? { currency, bought: currencyBought(paid, rate, currency) } : {}),
  });
}

export const TO_FORMAT_3: readonly Migration[] = [
  {
    to: 3,
    reads: [whole(bills), whole(billLines), written],
    step(draft) {
      const papersOf = paperFinder(draft);
      const passed = draft.readable(bills).filter(({ voucher, papers }) => voucher && papers.length === 0);
      return inTurn(
        draft,
        passed.sort((a, b) => byNumber(a.id, b.id)),
        (bill) => settleBill(draft, bill, papersOf(bill)),
      );
    },
  },
  {
    to: 3,
    reads: [
      ...[advances, billLines, payments, journalOrders, agents, rates].map(whole),
      rowsWith(
        requests,
        "number",
        linked(
          rowsWhere(advances, ["order"], () => true),
          "request",
        ),
      ),
    ],
    step(draft) {
      const logged = new Set(draft.readable(payments).map(({ reference }) => reference));
      const unlogged = draft
        .readable(advances)
        .filter(({ slips }) => slips.length > 0 && !logged.has(slips.join(", ")));
      return inTurn(draft, unlogged, (advance) => logAdvance(draft, advance));
    },
  },
];
