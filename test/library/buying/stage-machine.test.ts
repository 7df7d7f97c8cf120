// Every transition is tried in every stage.
import { beforeAll, expect, test } from "vitest";
import {
  MORNING_MOVES,
  TRANSITION_NAMES,
  TRANSITIONS,
} from "../../../src/library/buying/requests/stage-table";
import { plainRequests, request, resumed, unusualRequests } from "./in-every-stage";

const staying = (...stages) => Object.fromEntries(stages.map((stage) => [stage, stage]));
const ALL = Array.from({ length: 13 }, (_, at) => at + 1);
const BEFORE_ORDER = [1, 2, 3, 4, 10, 11];
const decided = (decision) => ({ meeting: "M1", decisions: [{ request, decision, reason: "Too dear" }] });
const bill = { agent: "OVER", number: "O/2", price: "500" };

/** An action, what it is sent, and where it takes a plain request from each stage that allows it. */
const CASES = [
  ["send-enquiries", { requests: [request] }, { 1: 2 }],
  ["choose-agent", { request, agent: "NEAR" }, { 1: 4, 2: 4, 3: 4, 4: 4, 10: 4, 11: 4 }],
  ["choose-and-order", { request, agent: "NEAR" }, { 1: 5, 2: 5, 3: 5, 4: 5, 10: 5, 11: 5 }],
  ["place-orders", { requests: [request] }, { 4: 5 }],
  ["record-reply", { request, reply: "CONF" }, { 5: 5, 6: 6, 7: 7, 9: 9 }],
  ["record-reply", { request, reply: "OP" }, { 5: 11, 6: 11, 7: 11, 9: 11 }],
  ["extend-delivery", { request, days: 5 }, { 5: 5, 6: 5, 7: 5, 9: 5 }],
  ["receive", { request }, { 5: 8, 6: 8, 7: 8, 9: 8, 10: 8, 11: 8 }],
  ["cancel-order", { request }, { 5: 10, 6: 10, 7: 10, 9: 10 }],
  ["catalogue", { request, classNumber: "500" }, { 8: 12 }],
  ["enter-bill", { request, ...bill }, { 5: 5, 6: 6, 7: 7, 8: 8, 9: 9, 12: 12 }],
  ["undo-receipt", { request }, { 8: 5, 12: 5 }],
  ["reopen", { request }, { 13: 10 }],
  ["reorder-rest", { request, agent: "NEAR" }, {}],
  ["return-copies", { copies: ["1"], outcome: "replace" }, { 8: 5, 12: 5 }],
  ["return-copies", { copies: ["1"], outcome: "credit" }, { 8: 10, 12: 10 }],
  ["give-up", { request, reason: "Not needed" }, { 1: 13, 2: 13, 3: 13, 4: 13, 10: 13, 11: 13 }],
  ["archive", { requests: [request] }, { 13: undefined }],
  ["record-decisions", decided("approved"), staying(...BEFORE_ORDER)],
  ["record-decisions", decided("rejected"), { 1: 13, 2: 13, 3: 13, 4: 13, 10: 13, 11: 13 }],
  ["record-quotation", { request, agent: "OVER", price: "480" }, staying(...BEFORE_ORDER)],
  ["accept-best-offers", { requests: [request] }, {}],
  ["record-reply", { request, reply: "CAN" }, { 5: 10, 6: 10, 7: 10, 9: 10 }],
  ["receive", { request, copies: 1 }, { 5: 8, 6: 8, 7: 8, 9: 8, 10: 8, 11: 8 }],
  ["receive-with-bill", { ...bill, request, agent: undefined }, { 5: 8, 6: 8, 7: 8, 9: 8, 10: 8, 11: 8 }],
  [
    "receive-with-bill",
    { ...bill, request, agent: undefined, copies: 1 },
    { 5: 8, 6: 8, 7: 8, 9: 8, 10: 8, 11: 8 },
  ],
  ["print-register", { requests: [request] }, {}],
  ["pay-advance", { request, amount: "100" }, staying(5, 6, 7, 8, 9, 12)],
  ["thank-donor", { request, donor: "A Donor" }, {}],
  ["edit-request", { request, copies: 1 }, staying(...ALL)],
  ["request-purchase", { request }, staying(...ALL)],
  ["change-fund", { request, fund: "MAPS" }, staying(...ALL)],
  [
    "split-funds",
    {
      request,
      shares: [
        { fund: "BOOKS", percent: "60" },
        { fund: "MAPS", percent: "40" },
      ],
    },
    staying(...ALL),
  ],
];

let plain, unusual;

beforeAll(() => {
  [plain, unusual] = [plainRequests(), unusualRequests()];
  expect(plain.size).toBe(13);
});

function resume(stage) {
  return resumed(plain.get(stage));
}

test.each(CASES)("%s %j", (action, input, leadsTo) => {
  for (let stage = 1; stage <= 13; stage++) {
    const library = resume(stage);
    if (stage in leadsTo) {
      expect(library.submit(action, input, { confirm: true })).toMatchObject({
        ok: true,
        requests: [request],
      });
      expect([stage, library.row(request)?.stage, library.problems()]).toEqual([stage, leadsTo[stage], []]);
    } else
      library.refuses(
        action,
        input,
        /R1 “River Deltas” (is at stage \d+, .* There you can: \w|has |is not a gift)|No book has the accession number 1/,
      );
  }
});

test.each(TRANSITION_NAMES)("the table says exactly where %s starts and leads", (name) => {
  const [from, to] = [new Set(), new Set()];
  const starts = [...[...plain].map(([stage, saved]) => ({ stage, saved })), ...unusual];
  for (const [, input] of CASES.filter(([action]) => action === name))
    for (const { stage, saved, state } of starts) {
      const library = resumed(saved);
      if (!library.submit(name, input, { confirm: true }).ok) continue;
      // The table's `orIf` lets a few requests in from any stage.
      if (TRANSITIONS[name].from.includes(stage) || !TRANSITIONS[name].orIf?.(state)) from.add(stage);
      const after = library.row(request)?.stage ?? stage;
      if (after !== stage) to.add(after);
    }
  expect({ from, to }).toEqual({ from: new Set(TRANSITIONS[name].from), to: new Set(TRANSITIONS[name].to) });
});

test("the morning run moves a request as the table says, and from no other stage", () => {
  const moves = ALL.flatMap((stage) => {
    const library = resume(stage);
    library.morning("2027-03-01");
    const after = library.row(request).stage;
    return after === stage ? [] : [[stage, after]];
  });
  expect(Object.fromEntries(moves)).toEqual({ 2: 3, 5: 6, 6: 7, 7: 9 });
  expect(moves).toEqual(
    Object.entries(MORNING_MOVES).map(([stage, { to, ifForeign }]) => [Number(stage), ifForeign ?? to]),
  );
});

test("a refusal names the stage and what can be done there", () => {
  resume(8).refuses(
    "cancel-order",
    { request },
    "R1 “River Deltas” is at stage 8, Received, where “Cancel the order” is not possible. There you can: catalogue, enter the bill, edit, return copies, split over funds or undo the receipt.",
  );
});

test("exactly the stages that wait for a decision are named on Today", () => {
  const named = [...plain.keys()].filter((stage) => resume(stage).today(request).length > 0);
  expect(named.sort((a, b) => a - b)).toEqual([3, 9, 10, 11]);
});
