// Every transition is tried in every stage.
import { beforeAll, expect, test } from "vitest";
import { Buying, openLibrary } from "../buying";

const request = "R1";
const TRANSITIONS = [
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
  [
    "enter-bill",
    { request, agent: "OVER", number: "O/2", price: "500" },
    { 5: 5, 6: 6, 7: 7, 8: 8, 9: 9, 12: 12 },
  ],
  ["undo-receipt", { request }, { 8: 5 }],
  ["give-up", { request, reason: "Not needed" }, { 1: 13, 2: 13, 3: 13, 4: 13, 10: 13, 11: 13 }],
  ["archive", { requests: [request] }, { 13: undefined }],
];

const inStage = new Map();

beforeAll(() => {
  const keep = (library) =>
    inStage.set(library.row(request).stage, {
      state: structuredClone(library.google.state),
      now: library.copy.now,
    });
  const play = (library, ...steps) => steps.forEach((step) => keep((step(library), library)));
  play(
    openLibrary({ spoilt: true }),
    (library) => library.request(request),
    (library) => library.do("send-enquiries"),
    (library) => library.morning("2026-06-17"),
    (library) => library.do("choose-agent", { request, agent: "OVER" }),
    (library) => library.do("place-orders"),
    ...["2026-09-16", "2026-10-17", "2026-11-17"].map((day) => (library) => library.morning(day)),
    (library) => library.do("cancel-order", { request }),
    (library) => library.do("give-up", { request, reason: "Too late" }),
  );
  play(resume(5), (library) => library.do("record-reply", { request, reply: "OP" }));
  play(
    resume(5),
    (library) => library.do("receive", { request }),
    (library) => library.do("catalogue", { request, classNumber: "500" }),
  );
  expect(inStage.size).toBe(13);
});

function resume(stage) {
  const library = new Buying();
  library.google.state = structuredClone(inStage.get(stage).state);
  library.copy.now = inStage.get(stage).now;
  return library;
}

test.each(TRANSITIONS)("%s %j", (action, input, leadsTo) => {
  for (let stage = 1; stage <= 13; stage++) {
    const library = resume(stage);
    if (stage in leadsTo) {
      expect(library.submit(action, input, { confirm: true })).toMatchObject({
        ok: true,
        requests: [request],
      });
      expect([stage, library.row(request)?.stage, library.problems()]).toEqual([stage, leadsTo[stage], []]);
    } else library.refuses(action, input, /R1 “River Deltas” (is at stage \d+, .* There you can: \w|has )/);
  }
});

test("a refusal names the stage and what can be done there", () => {
  resume(8).refuses(
    "cancel-order",
    { request },
    "R1 “River Deltas” is at stage 8, Received, where “Cancel the order” is not possible. There you can: catalogue, enter the bill, edit, split over funds or undo the receipt.",
  );
});

test("exactly the stages that wait for a decision are named on Today", () => {
  const named = [...inStage.keys()].filter((stage) => resume(stage).today(request).length > 0);
  expect(named.sort((a, b) => a - b)).toEqual([3, 9, 10, 11]);
});
