// A request's money and ledger mark are computed from its order, bills and advances. Every action that can
// change them ends by calling `settle`, so no action does sums of its own.
import type { Draft } from "../../../engine/draft";
import { notify } from "../../../engine/letters/compose";
import type { Records } from "../../../engine/records";
import { refuse } from "../../../engine/refusal";
import { total } from "../../../values/lists";
import { atLeastZero, minus, type Money, showMoney, sum, zero } from "../../../values/money";
import { valueAt } from "../../../values/reckon-bill";
import { sameCode } from "../../../values/text";
import { currentYear, funds, refuseRetired } from "../../funds/funds";
import { repost, type Stake } from "../../funds/ledger";
import { findRate, rateOn } from "../../funds/rates";
import { sharesOf } from "../../funds/shares";
import { openYear, refuseIfClosed } from "../../funds/years";
import { advanceOn, settleAdvances } from "../advances/advances";
import { type BillLine, billLines, copiesBilledBy, linesOfOrder, netCost } from "../bills/bills";
import { portionsOf } from "../bills/copy-costs";
import { nameOf } from "../requests/describe";
import { aboutBook, readerOf, statement } from "../requests/notices";
import {
  copiesDue,
  copiesUnbilled,
  copiesWanted,
  isBilled,
  ledgerMark,
  type Request,
  requests,
} from "../requests/requests";
import { Stage } from "../requests/stages";
import { moveTo } from "../requests/transitions";
import { ofRequest } from "./purchase";

/** A book bought over the counter was never on order, so it commits nothing. */
export function drawsOnFund(request: Request): boolean {
  return request.use === "official" && request.kind !== "counter" && (request.price?.units ?? 0) > 0;
}

/** Copies × price × (1 − discount) × the order's rate, on the copies neither billed nor cancelled. */
export function unbilledValue(request: Request, home: string): Money {
  const { price, discount, rate } = request;
  if (!drawsOnFund(request) || !price || !rate) return zero(home);
  return valueAt(rate, { copies: copiesUnbilled(request), price, discount: discount ?? "0" }, home);
}

/** The unbilled value less any advance, because an advance already counts as spent. */
export function commitmentOf(records: Records, request: Request): Money {
  const home = records.library.currency;
  return atLeastZero(
    minus(unbilledValue(request, home), advanceOn(records, request)?.unadjusted ?? zero(home)),
  );
}

export function commitmentStake({ fund, split, fundYear, number }: Request, amount: Money): Stake {
  return { fund, split, year: fundYear, request: number, amount };
}

/** The year whose funds will pay: the one that already carries the request's money, or else this one. */
export function fundYearFor(
  records: Records,
  request: Pick<Request, "number" | "title" | "fund" | "split" | "fundYear">,
): string {
  if (!request.fund)
    refuse(`${nameOf(request)} has no fund to pay for it. Choose one here, or with Edit.`, "fund");
  const year = request.fundYear ? openYear(records, request.fundYear) : currentYear(records);
  refuseIfClosed(records, year, records.find(funds, [request.fund, year]));
  // What a fund has already taken on, it must be able to finish paying for.
  const retired = sharesOf(request)
    .map(({ code }) => records.find(funds, [code, year]))
    .find((fund) => fund?.retired);
  if (retired && !request.fundYear) refuseRetired(retired);
  const lacking = sharesOf(request).find(({ code }) => !records.find(funds, [code, year]));
  if (!lacking) return year;
  return refuse(
    `${nameOf(request)} is on the fund ${lacking.code}, which has no allocation for ${year}. Add one under Funds, or choose another fund.`,
    "fund",
  );
}

/** The fund year and the exchange rate, which an order needs before it can commit money. */
export function fundingFor(records: Records, request: Request): Pick<Request, "fundYear" | "rate"> {
  const { price, rate, orderDate, fundYear } = request;
  if (!drawsOnFund(request) || !price) return { fundYear, rate };
  return {
    fundYear: fundYearFor(records, request),
    rate:
      rate ??
      findRate(records, price.currency, orderDate ?? records.today) ??
      rateOn(records, price.currency, records.today),
  };
}

/** Sets what the request holds committed, and posts the difference to its funds. */
export function encumber(draft: Draft, request: Request, committed: Money, cause: string): Request {
  repost(
    draft,
    "committed",
    commitmentStake(request, request.committed),
    commitmentStake(request, committed),
    cause,
  );
  return draft.update(requests, request, { committed });
}

export function billedSoFar(
  lines: readonly BillLine[],
  home: string,
): Pick<Request, "copiesBilled" | "cost"> {
  return { copiesBilled: total(lines.map(copiesBilledBy)), cost: sum(lines.map(netCost), home) };
}

/**
 * Closes a personal purchase once it is received and billed, and tells the requester what they owe. They are
 * told again if the cost changes.
 */
function stateCost(draft: Draft, request: Request): Request {
  const isComplete = request.copiesReceived > 0 && copiesDue(request) === 0 && isBilled(request);
  if (request.use !== "personal" || !isComplete) return request;
  const cost = showMoney(
    sum(
      portionsOf(draft, request)
        .slice(0, request.copiesReceived)
        .map((portion) => portion.cost),
      draft.library.currency,
    ),
  );
  const outcome = `Bought for the requester, who owes ${cost}`;
  if (outcome === request.outcome) return request;
  notify(draft, statement, readerOf(request), {
    about: request.number,
    values: { ...aboutBook(request), copies: request.copiesReceived, cost },
  });
  return moveTo(draft, request, Stage.closed, outcome, { outcome });
}

/** Recomputes a request's cost, advances, commitment and ledger mark. `cause` goes on any ledger lines. */
export function settle(draft: Draft, request: Request, cause: string): Request {
  const home = draft.library.currency;
  const lines = linesOfOrder(draft, request);
  const billed = draft.update(requests, request, billedSoFar(lines, home));
  if (billed.copiesBilled <= copiesWanted(billed))
    for (const line of lines) draft.update(billLines, line, { creditDue: false });
  settleAdvances(
    draft,
    ofRequest(request.number),
    (order) => sameCode(order, billed.order) && copiesUnbilled(billed) > 0,
    cause,
  );
  const committed = encumber(draft, billed, commitmentOf(draft, billed), cause);
  return stateCost(draft, draft.update(requests, committed, { ledger: ledgerMark(committed) }));
}
