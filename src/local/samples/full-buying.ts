// The requests of a full library, with the receipts, bills and ledger lines that their stages call for.
import { changedColumns } from "../../engine/history";
import { plainRow, recordName, withoutBlanks } from "../../engine/table";
import { archived } from "../../library/buying/archive/archived";
import { billLines, bills } from "../../library/buying/bills/bills";
import { ofRequest } from "../../library/buying/orders/purchase";
import { unbilledValue } from "../../library/buying/orders/settle";
import { quotations } from "../../library/buying/quotations/quotations";
import { receipts } from "../../library/buying/receipts/receipts";
import { ledgerMark, type Request, requests } from "../../library/buying/requests/requests";
import { ON_ORDER, Stage, STAGES } from "../../library/buying/requests/stages";
import { copies } from "../../library/catalogue/copies";
import { funds } from "../../library/funds/funds";
import { availableOf, ledger } from "../../library/funds/ledger";
import { matchKey } from "../../values/book-match";
import { addDays, financialYear } from "../../values/days";
import { unique } from "../../values/lists";
import { plus, shareEqually, zero } from "../../values/money";
import { describedCopy } from "./full-catalogue";
import { madeUpBook } from "./made-up-books";

import { HOME, type SampleRows, USUAL } from "./sample-rows";

/** Requests cycle through these stages, so that most are on order or on their way to the shelf. */
const STAGE_MIX: readonly Stage[] = [1, 1, 2, 2, 3, 4, 5, 5, 5, 5, 5, 6, 7, 8, 8, 9, 10, 11, 12, 13];

export class FullBuying {
  private readonly balances = new Map<string, { committed: number; spent: number }>();
  private readonly year: string;

  constructor(private readonly rows: SampleRows) {
    this.year = financialYear(rows.today, 4);
  }

  addAll(): void {
    const { rows } = this;
    for (let n = 1; n <= rows.size("archived"); n++) this.addArchived(this.request(n, Stage.closed));
    for (let n = 1; n <= rows.size("requests"); n++)
      rows.add(
        requests,
        this.request(rows.size("archived") + n, STAGE_MIX[n % STAGE_MIX.length] ?? Stage.requested),
      );
    for (let n = 0; n < USUAL.funds; n++) this.addFund(`F${n}`);
  }

  private request(n: number, stage: Stage): Request {
    const book = madeUpBook(n);
    const date = addDays(this.rows.today, -25);
    const entered = this.rows.filled(requests, {
      ...book,
      ...{
        number: `R-${n}`,
        date,
        stageDate: date,
        copies: 1 + (n % 2),
        requester: `Sample Reader ${n % 300}`,
        email: `reader${n % 300}@readers.invalid`,
      },
      ...{
        price: { units: 30_000 + (n % 97) * 1000, currency: HOME },
        currency: HOME,
        fund: `F${n % USUAL.funds}`,
        matchKey: matchKey(book),
      },
    });
    const stages = unique([
      Stage.requested,
      ...[Stage.agentChosen, Stage.ordered].filter((one) => one < stage),
      stage,
    ]);
    const request: Request = {
      ...this.advanced(entered, n, stage),
      trail: stages.map((one) => ({ stage: one, date })),
    };
    this.rows.addHistory(
      recordName(requests, request.number),
      "Requested",
      null,
      withoutBlanks(plainRow(requests, entered)),
    );
    this.rows.addHistory(
      recordName(requests, request.number),
      STAGES[stage].name,
      { stage: "Requested" },
      Object.fromEntries(
        changedColumns(requests, entered, request).map((name) => [name, plainRow(requests, request)[name]]),
      ),
    );
    return request;
  }

  private advanced(entered: Request, n: number, stage: Stage): Request {
    // Spread the deadlines over thirty days, so that a morning run finds one in thirty overdue.
    const waiting = {
      ...entered,
      stage,
      deadline: addDays(this.rows.today, (Math.floor(n / STAGE_MIX.length) % 30) - 1),
    };
    const agent = `A${1 + (n % this.rows.size("agents"))}`;
    if (stage < Stage.agentChosen) return stage === Stage.enquirySent ? waiting : { ...entered, stage };
    this.rows.add(quotations, {
      request: entered.number,
      agent,
      date: entered.date,
      price: entered.price,
      currency: HOME,
    });
    const chosen = {
      ...waiting,
      agent,
      discount: "0" as const,
      deliveryDays: 30,
      firstExtensionDays: 15,
      secondExtensionDays: 15,
    };
    if (stage === Stage.agentChosen) return { ...chosen, deadline: null };
    const ordered = {
      ...chosen,
      order: `OLD/${Math.ceil(n / 5)}`,
      orderDate: entered.date,
      rate: "1" as const,
      fundYear: this.year,
    };
    if (stage === Stage.cancelled || stage === Stage.unavailable)
      return { ...ordered, copiesCancelled: ordered.copies };
    const request = ON_ORDER.includes(stage) ? ordered : this.received(ordered, n);
    const committed = unbilledValue(request, HOME);
    this.post(request, committed.units, request.cost.units);
    return { ...request, committed, ledger: ledgerMark(request) };
  }

  private received(ordered: Request, n: number): Request {
    const { number, agent, order, copies: count, stage } = ordered;
    const first = String(this.rows.count(copies) + 1);
    const shelved = stage !== Stage.received;
    const billed = shelved ? this.billed(ordered) : ordered;
    const accessionNumbers = shareEqually(billed.cost, count).map((cost) => {
      const accessionNumber = String(this.rows.count(copies) + 1);
      this.rows.add(copies, {
        ...describedCopy(n, first, shelved ? "500" : null),
        accessionNumber,
        date: this.rows.today,
        request: number,
        status: shelved ? "lendable" : "in-cataloguing",
        cost: shelved ? cost : null,
      });
      return accessionNumber;
    });
    this.rows.add(receipts, {
      request: number,
      delivery: 1,
      date: this.rows.today,
      agent,
      order,
      days: 25,
      copies: count,
      accessionNumbers,
      stageBefore: Stage.ordered,
    });
    return {
      ...billed,
      copiesReceived: count,
      receivedDate: this.rows.today,
      cataloguedDate: shelved ? this.rows.today : null,
      classNumber: shelved ? "500" : null,
    };
  }

  private billed(request: Request): Request {
    const { number, title, order, fund, copies: count, price } = request;
    const cost = { units: (price?.units ?? 0) * count, currency: HOME };
    const [id, billNumber, date, none] = [
      `B-${this.rows.count(bills) + 1}`,
      `INV/${number}`,
      this.rows.today,
      zero(HOME),
    ];
    this.rows.add(bills, {
      id,
      agent: request.agent ?? "",
      number: billNumber,
      date,
      currency: HOME,
      charges: none,
      discountAmount: none,
      total: cost,
      rate: "1",
      homeTotal: cost,
    });
    this.rows.add(billLines, {
      bill: id,
      line: 1,
      billNumber,
      date,
      request: ofRequest(number),
      title,
      order,
      copies: count,
      currency: HOME,
      price: price ?? none,
      net: cost,
      cost,
      fund,
      year: this.year,
    });
    return { ...request, copiesBilled: count, cost };
  }

  private post({ fund, number }: Request, committed: number, spent: number): void {
    const before = this.balances.get(fund ?? "") ?? { committed: 0, spent: 0 };
    this.balances.set(fund ?? "", { committed: before.committed + committed, spent: before.spent + spent });
    const amounts = {
      allocated: zero(HOME),
      committed: { units: committed, currency: HOME },
      spent: { units: spent, currency: HOME },
    };
    this.rows.add(ledger, {
      date: this.rows.today,
      fund: fund ?? "",
      year: this.year,
      cause: "Sample order",
      request: number,
      ...amounts,
    });
  }

  private addFund(code: string): void {
    const used = this.balances.get(code);
    const [committed, spent] = [
      { units: used?.committed ?? 0, currency: HOME },
      { units: used?.spent ?? 0, currency: HOME },
    ];
    const allocated = plus(plus(committed, spent), { units: 100_000_000, currency: HOME });
    this.rows.add(funds, {
      code,
      year: this.year,
      name: `Sample fund ${code}`,
      allocated,
      committed,
      spent,
      available: availableOf({ allocated, committed, spent }),
    });
    this.rows.add(ledger, {
      date: this.rows.today,
      fund: code,
      year: this.year,
      cause: "Allocation",
      request: null,
      allocated,
      committed: zero(HOME),
      spent: zero(HOME),
    });
  }

  private addArchived(request: Request): void {
    this.rows.addHistory(recordName(requests, request.number), "Archived", {}, null);
    const { number, title, authors, isbn, requester, email } = request;
    const row = JSON.stringify(withoutBlanks(plainRow(requests, request)));
    this.rows.add(archived, {
      number,
      title,
      authors,
      isbn,
      requester,
      email,
      outcome: "On the shelf",
      archivedOn: this.rows.today,
      row,
    });
  }
}
