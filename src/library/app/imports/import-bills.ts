import type { Draft } from "../../../engine/draft";
import * as field from "../../../engine/fields";
import { parseInput } from "../../../engine/input";
import { rowsWhere, whole } from "../../../engine/needs";
import { eachOrRefuse, refuse } from "../../../engine/refusal";
import { type Day, financialYear } from "../../../values/days";
import { total } from "../../../values/lists";
import { plainAmount, showMoney } from "../../../values/money";
import { codeKey, joined } from "../../../values/text";
import { type Bill, bills, billsOf, sameNumber } from "../../buying/bills/bills";
import { billFields, billLineFields } from "../../buying/bills/bill-fields";
import { postBill } from "../../buying/bills/post-bill";
import { ofSubscription, writePurchase } from "../../buying/orders/purchase";
import { requests } from "../../buying/requests/requests";
import { guardFunds } from "../../funds/ledger";
import { rates } from "../../funds/rates";
import { BYTES_IN_A_WRITE } from "./classify-rows";
import type { Importer, Verdict } from "./importer";
import { journalLineReads, journalOn } from "./journal-lines";
import { agentFields, agentFinder, lineFields, lineReads, requestOn } from "./order-lines";

const fields = {
  ...agentFields,
  ...billFields,
  lines: field.rows("Lines", {
    ...lineFields,
    issn: field.code("ISSN"),
    copies: field.whole("Copies", { least: 1 }),
    ...billLineFields,
  }),
};

type Input = field.InputOf<typeof fields>;

function foundIn(bill: Bill | undefined): Verdict["found"] {
  return (
    bill && { agent: bill.agent, date: bill.date, currency: bill.currency, total: plainAmount(bill.total) }
  );
}

/**
 * Finds this bill if it is already on file. If the file names no agent, matches on number and total: once the
 * bill is entered, its lines may match other orders or none, so cannot identify the agent.
 */
function twinOf(draft: Draft, input: Input, agent: string | undefined): Bill | undefined {
  // An agent may use a number again in another year.
  const yearOf = (day: Day): string => financialYear(day, draft.library.firstMonth);
  const isSameYear = ({ date }: Bill): boolean => !input.date || yearOf(date) === yearOf(input.date);
  if (agent) return billsOf(draft, agent, input.number).find(isSameYear);
  const hasTotal = (bill: Bill): boolean =>
    !input.total || Number(input.total) === Number(plainAmount(bill.total));
  return draft
    .all(bills)
    .find(
      (bill) =>
        bill.status !== "void" && sameNumber(bill.number, input.number) && hasTotal(bill) && isSameYear(bill),
    );
}

function matched(
  draft: Draft,
  line: Input["lines"][number],
  agent: string | undefined,
): { request: string; agent: string | null } {
  const isBook = draft.find(requests, line.request ?? "") !== undefined;
  const journal = isBook ? undefined : journalOn(draft, line, agent);
  if (journal) return { request: writePurchase(ofSubscription(journal.code)), agent: journal.agent };
  if (line.issn && !line.isbn && !isBook) refuse(`No subscription has the ISSN ${line.issn}.`);
  const request = requestOn(draft, line, "enter-bill", agent);
  return { request: request.number, agent: request.agent };
}

function enter(draft: Draft, input: Input, named: string | undefined): Bill | undefined {
  const lines = eachOrRefuse(
    input.lines,
    (line) => ({ ...line, ...matched(draft, line, named), subscription: null }),
    ({ message }, { title }, at) => ({ message: `${joined([`Line ${at + 1}`, title])}: ${message}` }),
  );
  const agent = named ?? lines[0]?.agent ?? refuse("Agent is needed. Fill it in.");
  postBill(draft, { ...input, agent, lines });
  guardFunds(draft);
  return twinOf(draft, input, agent);
}

export const billImporter: Importer<Input> = {
  name: "bills",
  noun: "bill",
  fields: field.without(fields, "lines"),
  parse: (values) => parseInput(fields, values),
  // Capped, so that a very long bill is still tried, in a write of its own, as it would be if typed in.
  bytes: ({ lines }) =>
    Math.min(BYTES_IN_A_WRITE, 4000 + total(lines.map(({ copies }) => 9000 + 1200 * (copies ?? 5)))),
  reads(all) {
    const keyOf = (number: string): string => codeKey(number.replace(/\s/g, ""));
    const numbers = new Set(all.map(({ number }) => keyOf(number)));
    const numbered = rowsWhere(bills, ["number"], ({ number }) => numbers.has(keyOf(number)));
    const lines = all.flatMap((bill) => bill.lines);
    return [...lineReads(lines), ...journalLineReads(lines), numbered, whole(rates)];
  },
  intake(draft) {
    const agentOf = agentFinder(draft);
    return {
      take(input) {
        const agent = agentOf(input);
        const twin = twinOf(draft, input, agent);
        if (!twin) return { status: "new", found: foundIn(enter(draft, input, agent)) };
        const note = `Bill ${twin.number} of ${twin.agent}, for ${showMoney(twin.total)}, has been entered already.`;
        return { status: "duplicate", notes: [note], found: { agent: twin.agent } };
      },
    };
  },
};
