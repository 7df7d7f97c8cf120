import Big from "big.js";
import { defineAction } from "../../../engine/action";
import type { Draft } from "../../../engine/draft";
import * as field from "../../../engine/fields";
import { rowsWith, whole } from "../../../engine/needs";
import { eachRow, refuse } from "../../../engine/refusal";
import { unique } from "../../../values/lists";
import { showMoney, zero } from "../../../values/money";
import { fundCode, fundThisYear } from "../../funds/funds";
import { guardFunds, repost } from "../../funds/ledger";
import { rates } from "../../funds/rates";
import { type Funding, showFunding } from "../../funds/shares";
import { advanceOn, advances, advanceStake } from "../advances/advances";
import { reachingArchive } from "../archive/reach-archive";
import { billLines, linesOfOrder, lineStake } from "../bills/bills";
import { nameOf } from "../requests/describe";
import { requestField, requestReads } from "../requests/picking";
import { type Request, requests } from "../requests/requests";
import { ON_ORDER } from "../requests/stages";
import { requestFor } from "../requests/transitions";
import { encumber, fundingFor, fundYearFor, settle } from "./settle";

/** Moves an order's bills and advance to the funds that it now has. */
export function moveSpending(
  draft: Draft,
  order: Pick<Request, "number" | "title" | "order" | "fund" | "split" | "fundYear">,
  cause: string,
): void {
  const to = { fund: order.fund, split: order.split };
  for (const line of linesOfOrder(draft, order).filter((one) => one.year)) {
    repost(
      draft,
      "spent",
      lineStake(line),
      lineStake(draft.update(billLines, line, { ...to, year: fundYearFor(draft, order) })),
      cause,
    );
  }
  const advance = advanceOn(draft, order);
  if (advance) {
    repost(
      draft,
      "spent",
      advanceStake(advance),
      advanceStake(draft.update(advances, advance, { ...to, year: fundYearFor(draft, order) })),
      cause,
    );
  }
}

/**
 * Releases a request's commitment, and moves its order's spending to the new funds. The caller must then call
 * `settle`, which commits whatever is still to be billed.
 */
export function moveToFunds(draft: Draft, request: Request, to: Funding): Request {
  const cause = `Moved from ${showFunding(request) ?? "no fund"} to ${showFunding(to) ?? "no fund"}`;
  const moved = draft.update(requests, encumber(draft, request, zero(draft.library.currency), cause), to);
  moveSpending(draft, moved, cause);
  return moved;
}

function recharge(
  draft: Draft,
  name: "change-fund" | "split-funds",
  number: string,
  to: Funding,
): { message: string; requests: string[] } {
  const moved = moveToFunds(draft, requestFor(name, draft, number), to);
  const funding =
    moved.order && (moved.fundYear ?? ON_ORDER.includes(moved.stage)) ? fundingFor(draft, moved) : {};
  const note = `Charged to ${showFunding(to) ?? ""}`;
  const { committed, cost } = settle(draft, draft.update(requests, moved, funding, note), note);
  guardFunds(draft);
  return {
    message: `${nameOf(moved)} is charged to ${showFunding(to) ?? ""}, with ${showMoney(committed)} committed and ${showMoney(cost)} billed.`,
    requests: [moved.number],
  };
}

const move = defineAction({
  name: "change-fund",
  title: "Move to another fund",
  summary: "Charges a title to another fund, with all that it has committed and spent.",
  submit: "Move it",
  fields: { request: requestField("change-fund"), fund: field.required(field.pick("Fund", fundThisYear)) },
  reads: ({ request }) => [...requestReads([request]), whole(rates)],
  decide: (input, draft) =>
    recharge(draft, "change-fund", input.request, { fund: fundCode(draft, input.fund), split: [] }),
  form: {
    reads: ({ request }) => [rowsWith(requests, "number", [request])],
    fill(input, records) {
      const request = records.find(requests, input.request ?? "");
      return {
        notes: { fund: request?.fund ? [`It is now charged to ${showFunding(request) ?? ""}.`] : [] },
      };
    },
  },
});

const divide = defineAction({
  name: "split-funds",
  title: "Split over funds",
  summary: "Shares a title's cost among several funds by percentage, to the last paisa.",
  submit: "Split it",
  fields: {
    request: requestField("split-funds"),
    shares: field.rows("Funds", {
      fund: field.required(field.pick("Fund", fundThisYear)),
      percent: field.required(field.percent("Share")),
    }),
  },
  reads: ({ request }) => [...requestReads([request]), whole(rates)],
  decide(input, draft) {
    const split = eachRow("shares", input.shares, ({ fund, percent }) => ({
      code: fundCode(draft, fund),
      percent:
        Number(percent) > 0
          ? percent
          : refuse("Share must be more than 0. Take the fund off if it pays nothing.", "percent"),
    }));
    if (unique(split.map(({ code }) => code)).length < split.length)
      refuse("Funds: one is there twice. Give it a single share.", "shares");
    const all = split.reduce((sum, { percent }) => sum.plus(percent), Big(0));
    if (!all.eq(100)) refuse(`Funds: the shares add up to ${all.toFixed()}%. Make them 100%.`, "shares");
    return recharge(draft, "split-funds", input.request, {
      fund: split[0]?.code ?? null,
      split: split.length > 1 ? split : [],
    });
  },
  form: {
    reads: ({ request }) => [rowsWith(requests, "number", [request])],
    fill(input, records) {
      const request = records.find(requests, input.request ?? "");
      const shares = request?.split.length
        ? request.split.map(({ code, percent }) => ({ fund: code, percent }))
        : request?.fund
          ? [{ fund: request.fund }]
          : [];
      return { values: { shares } };
    },
  },
});

export const changeFund = reachingArchive(move, ({ request }) => [request]);
export const splitFunds = reachingArchive(divide, ({ request }) => [request]);
