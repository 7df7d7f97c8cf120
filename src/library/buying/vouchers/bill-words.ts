// A bill and its lines as the papers for accounts give them.
import type { Draft } from "../../../engine/draft";
import { present, total } from "../../../values/lists";
import { showMoney, sum } from "../../../values/money";
import { joined, listed } from "../../../values/text";
import { addresseeOf, type Agent } from "../../agents/agents";
import { copiesOf } from "../../catalogue/copies";
import { liveOrArchived } from "../archive/archived";
import { type Bill, type BillLine, copiesBilledBy, earlierLines, netCost, orderOf } from "../bills/bills";
import { portionsOfCopies, wholeCopies } from "../cataloguing/accession";
import { subscriptionOf } from "../orders/purchase";
import { isFromLine, returns } from "../receipts/returns";
import { copiesDue } from "../requests/requests";
import { accountsSettings } from "./accounts";
import type { BillWords, LineWords } from "./vouchers";

/** What the voucher certifies as received for a line. Warns if that is less than the line charges for. */
function received(draft: Draft, line: BillLine): string {
  const { number } = orderOf(line);
  if (subscriptionOf(line.request)) return "Subscription";
  const request = liveOrArchived(draft, number);
  const portions = request?.order === line.order ? portionsOfCopies(draft, request) : undefined;
  const onLine = [...wholeCopies(copiesOf(draft, number))].filter(([first]) => {
    const its = portions?.get(first)?.line;
    return !request || line.kind === "supplement" || (its?.bill === line.bill && its.line === line.line);
  });
  const numbers = onLine.flatMap(([, volumes]) => volumes.map((copy) => copy.accessionNumber));
  const [billed, before] = [copiesBilledBy(line), total(earlierLines(draft, line).map(copiesBilledBy))];
  const came =
    request?.use === "personal" && portions
      ? Math.max(0, Math.min(billed, request.copiesReceived - before))
      : onLine.length;
  if (
    line.creditDue ||
    draft.where(returns, "bill", line.bill).some((one) => one.creditDue && isFromLine(one, line))
  )
    draft.warn(
      `The bill charges for copies of ${number} that were ${line.creditDue ? "cancelled" : "returned"}, and has no credit note yet.`,
    );
  else if (came < billed && request && copiesDue(request) > 0)
    draft.warn(
      `Only ${came} of the ${billed} billed for ${number} “${line.title ?? ""}” have been received.`,
    );
  return (
    listed(numbers, "and", 100) ||
    (came > 0 || (line.kind && request?.use === "personal") ? "Personal purchase" : "Not received")
  );
}

export function lineWords(draft: Draft, line: BillLine): LineWords {
  const { title, order, copies, discount, tax, kind } = line;
  return {
    request: orderOf(line).number,
    title: joined([title, kind && `(${kind})`], " "),
    order,
    copies: kind && copies === 1 ? null : copies,
    price: showMoney(line.price),
    terms: joined([Number(discount) > 0 && `less ${discount}%`, Number(tax) > 0 && `plus ${tax}% tax`]),
    net: showMoney(line.net),
    cost: showMoney(netCost(line)),
    accessionNumbers: received(draft, line),
  };
}

export function billWords(draft: Draft, bill: Bill, agent: Agent, lines: readonly BillLine[]): BillWords {
  const home = draft.library.currency;
  const covered = sum(present(lines.map((line) => line.covered)), bill.currency);
  const itsCost = sum(present(lines.map((line) => line.coveredCost)), home);
  const prepaid = covered.units > 0 && `${showMoney(covered)} was prepaid, for ${showMoney(itsCost)}`;
  return {
    payee: joined([agent.name, ...addresseeOf(draft, agent).address.split("\n")]),
    bill: bill.number,
    billDate: draft.show(bill.date),
    total: showMoney(bill.total),
    rate:
      bill.currency === home
        ? `billed in ${home}`
        : joined([`1 ${bill.currency} = ${bill.rate} ${home}`, prepaid], "; "),
    homeTotal: showMoney(bill.homeTotal),
    sanctionedBy: draft.settings(accountsSettings).sanctionedBy,
  };
}
