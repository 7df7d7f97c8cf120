import { defineAction } from "../../../engine/action";
import type { Draft } from "../../../engine/draft";
import * as field from "../../../engine/fields";
import { amountIn } from "../../../engine/input";
import { takeReference, writeLetter } from "../../../engine/letters/compose";
import { refuse } from "../../../engine/refusal";
import { amountInWords } from "../../../values/amount-in-words";
import type { Decimal } from "../../../values/decimal";
import { present } from "../../../values/lists";
import { minus, type Money, negated, showMoney, sum } from "../../../values/money";
import { joined, listed } from "../../../values/text";
import { addresseeOf, type Agent, agents } from "../../agents/agents";
import { copiesOf } from "../../catalogue/copies";
import { billInFull } from "../bills/billed-requests";
import {
  type Bill,
  type BillLine,
  billLines,
  bills,
  earlierLines,
  getBill,
  lineStake,
  netCost,
} from "../bills/bills";
import { billForm, whichBill } from "../bills/which-bill";
import { subscriptionOf, writePurchase } from "../orders/purchase";
import { copiesDue, requests } from "../requests/requests";
import { accountsFor, accountsSettings, fundsInWords } from "./accounts";
import { passedThenVoided, setAdvanceAgainst } from "./payable";
import { paymentSlip } from "./slips";
import { type BillWords, type LineWords, receiptVoucher, sanction } from "./vouchers";

function lineWords(draft: Draft, line: BillLine): LineWords {
  const { title, order, copies, discount, tax } = line;
  const request = writePurchase(line.request);
  const before = earlierLines(draft, line).reduce((count, earlier) => count + earlier.copies, 0);
  const live = draft.find(requests, request ?? "");
  const came = !live
    ? copies
    : live.order === order
      ? Math.max(0, Math.min(copies, live.copiesReceived - before))
      : 0;
  if (line.creditDue)
    draft.warn(
      `The bill charges for copies of ${request ?? ""} that were cancelled, and has no credit note yet.`,
    );
  else if (came < copies && live && copiesDue(live) > 0)
    draft.warn(
      `Only ${came} of the ${copies} billed for ${request ?? ""} “${title ?? ""}” have been received.`,
    );
  const numbers = copiesOf(draft, request ?? "")
    .slice(before, before + came)
    .map((copy) => copy.accessionNumber);
  return {
    request,
    title,
    order,
    copies,
    price: showMoney(line.price),
    terms: joined([Number(discount) > 0 && `less ${discount}%`, Number(tax) > 0 && `plus ${tax}% tax`]),
    net: showMoney(line.net),
    cost: showMoney(netCost(line)),
    accessionNumbers:
      listed(numbers, "and", 100) ||
      (subscriptionOf(line.request) ? "Subscription" : came > 0 ? "Personal purchase" : "Not received"),
  };
}

function billWords(draft: Draft, bill: Bill, agent: Agent): BillWords {
  const home = draft.library.currency;
  return {
    payee: joined([agent.name, ...addresseeOf(draft, agent).address.split("\n")]),
    bill: bill.number,
    billDate: draft.show(bill.date),
    total: showMoney(bill.total),
    rate: bill.currency === home ? `billed in ${home}` : `1 ${bill.currency} = ${bill.rate} ${home}`,
    homeTotal: showMoney(bill.homeTotal),
    sanctionedBy: draft.settings(accountsSettings).sanctionedBy,
  };
}

function reckonPayment(
  draft: Draft,
  bill: Bill,
  lines: readonly BillLine[],
  alreadyPaid: Decimal | null | undefined,
): Record<"credited" | "advance" | "net", Money> & { earlier: string } {
  const home = draft.library.currency;
  const voided = listed(passedThenVoided(draft, lines));
  if (voided && !alreadyPaid)
    draft.warn(
      `Bill ${voided}, for the same order, was passed before it was voided. If accounts paid it, go back and say how much under “Paid already”.`,
    );
  const paid = amountIn(home, alreadyPaid ?? "0", "Paid already", "alreadyPaid");
  const credited = sum(
    lines.map((line) => line.credited),
    home,
  );
  const advance = sum([paid, ...lines.map((line) => setAdvanceAgainst(draft, line))], home);
  const net = minus(minus(bill.homeTotal, credited), advance);
  if (net.units < 0)
    refuse(
      `Paid already is ${showMoney(negated(net))} more than is left of this bill. Enter only what goes towards it.`,
      "alreadyPaid",
    );
  const earlier = voided
    ? `This bill replaces bill ${voided}, which was passed and then voided.`
    : "This bill has not been passed or paid before.";
  return { credited, advance, net, earlier };
}

export const passBill = defineAction({
  name: "pass-bill",
  title: "Pass a bill for payment",
  summary: "Makes the sanction and contingent bill, the certified receipt voucher, and the slip to accounts.",
  submit: "Pass the bill",
  writesLetters: true,
  fields: {
    ...whichBill("entered"),
    sanction: field.code("Sanction number", { help: "Left empty, the next in the library's own series." }),
    sanctionDate: field.day("Date of the sanction", { help: "Left empty, today." }),
    alreadyPaid: field.amount("Paid already", {
      fold: "If it replaces a void bill",
      help: "What accounts paid on the bill that was voided.",
    }),
  },
  reads: ({ number }) => billInFull(number),
  decide(input, draft) {
    const agent = draft.get(agents, input.agent, "agent");
    const bill = getBill(draft, agent, input.number, "number");
    if (bill.status !== "entered")
      refuse(
        `Bill ${bill.number} has been passed already, under sanction ${bill.sanction ?? ""}. Its papers are under Letters.`,
        "number",
      );
    const lines = draft.where(billLines, "bill", bill.id).sort((a, b) => a.line - b.line);
    const { credited, advance, net, earlier } = reckonPayment(draft, bill, lines, input.alreadyPaid);
    const stakes = lines.map(lineStake);
    const paper = {
      to: accountsFor(draft, stakes),
      about: present(lines.map((line) => writePurchase(line.request))),
      items: lines.map((line) => lineWords(draft, line)),
    };
    const own = takeReference(draft, sanction);
    const [number, sanctionDate] = [input.sanction ?? own, input.sanctionDate ?? draft.today];
    const personal =
      lines.some((line) => !line.year && netCost(line).units > 0) &&
      "Personal purchases: recovered from those who asked for them";
    const words = {
      ...billWords(draft, bill, agent),
      sanction: number,
      advance: showMoney(advance),
      credited: showMoney(credited),
      earlier,
      funds: joined([fundsInWords(draft, stakes), personal], "\n"),
    };
    const [amount, inWords] = [showMoney(net), amountInWords(net)];

    const sums = {
      lines: showMoney(
        sum(
          lines.map((line) => line.net),
          bill.currency,
        ),
      ),
      charges: showMoney(bill.charges),
      discount: showMoney(bill.discountAmount),
      net: amount,
      netInWords: inWords,
    };
    writeLetter(draft, sanction, {
      ...paper,
      reference: own,
      values: { ...words, ...sums, sanctionDate: draft.show(sanctionDate) },
    });
    const voucher = writeLetter(draft, receiptVoucher, { ...paper, values: words });
    if (net.units > 0)
      writeLetter(draft, paymentSlip, {
        ...paper,
        items: [],
        values: { ...words, ...sums, voucher, amount, amountInWords: inWords },
      });

    // An advance that covers the whole bill leaves accounts nothing to pay.
    const settled =
      net.units > 0
        ? { status: "passed" as const }
        : { status: "paid" as const, paidOn: draft.today, payment: "Nothing was left to pay" };
    draft.update(
      bills,
      bill,
      { ...settled, payable: net, sanction: number, sanctionDate, voucher },
      `Passed under sanction ${number}`,
    );
    return { message: `Bill ${bill.number} is passed under sanction ${number}, with ${amount} to pay.` };
  },
  form: billForm("entered"),
});
