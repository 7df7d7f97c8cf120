// A passed bill's sanction, voucher and slip, when the bill changes after they were made.
import type { Draft } from "../../../engine/draft";
import { letters, type Letter } from "../../../engine/letters/tables";
import { correct, correction, takeBack } from "../../../engine/letters/take-back";
import { linked, type Need, rowsWith } from "../../../engine/needs";
import type { Records } from "../../../engine/records";
import { negated, showMoney } from "../../../values/money";
import { joined } from "../../../values/text";
import { type Bill, bills, billsNumbered } from "../bills/bills";
import { reckon } from "./payable";
import { paymentSlip } from "./slips";
import { receiptVoucher, sanction } from "./vouchers";

export const PAPERS = [sanction, receiptVoucher, paymentSlip];

export function paperReads(number: string): Need {
  return rowsWith(letters, "reference", linked(billsNumbered(number), "papers"));
}

function papersOf(records: Records, bill: Bill): Letter[] {
  return bill.papers.flatMap((reference) => records.where(letters, "reference", reference));
}

export function takeBackPapers(draft: Draft, bill: Bill, why: string): void {
  takeBack(draft, [...PAPERS, correction], papersOf(draft, bill), why);
}

/**
 * The papers stay on record. A correction tells accounts what has changed, and what there now is to pay.
 * It becomes one of the bill's papers, so that voiding the bill takes it back too.
 */
export function correctPapers(draft: Draft, bill: Bill, what: string): void {
  const { toPay, owed } = reckon(draft, bill);
  const money =
    bill.status === "passed"
      ? `Please pay ${showMoney(toPay)} in all.`
      : owed.units > 0
        ? `The supplier now owes us ${showMoney(owed)}.`
        : owed.units < 0 && `Please pay a further ${showMoney(negated(owed))}.`;
  const written = correct(draft, [...PAPERS, correction], papersOf(draft, bill), () =>
    joined([what, money], " "),
  );
  draft.update(bills, draft.get(bills, bill.id), { papers: [...bill.papers, ...written] });
}
