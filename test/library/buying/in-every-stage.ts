// Libraries in which the request R1 has come to each stage, and by several roads.
import { Buying, sharedLibrary } from "../../buying";

export const request = "R1";

const step =
  (action, input = {}) =>
  (library) =>
    library.do(action, { request, ...input }, { confirm: true });
const forAll = (action) => (library) => library.do(action);
const entered = (fields) => (library) => library.request(request, fields);
const mornings = (...days) => days.map((day) => (library) => library.morning(day));

const enquired = [forAll("send-enquiries"), ...mornings("2026-06-17")];
const ordered = [step("choose-agent", { agent: "OVER" }), forAll("place-orders")];
const chased = mornings("2026-09-16", "2026-10-17", "2026-11-17");
const billed = step("enter-bill", { agent: "OVER", number: "O/1", price: "500" });
const catalogued = step("catalogue", { classNumber: "500" });
const offered = step("record-quotation", { agent: "NEAR", price: "450" });
const oneCame = step("receive", { copies: 1 });
const cancelled = step("cancel-order");
const givenUp = step("give-up", { reason: "Too late" });
const secondWentBack = (library) => library.do("return-copies", { copies: ["2"], outcome: "credit" });

/** The library after each step, with the request's stage there. */
function along(steps) {
  const library = sharedLibrary();
  library.do("save-fund", { code: "MAPS", name: "Maps", allocation: "10000" });
  return steps.map((one) => {
    one(library);
    const row = JSON.stringify(library.copy.tab("Requests").records());
    const [{ Order, ...cells }] = library.copy.tab("Requests").records();
    const state = {
      order: Order || null,
      copiesReceived: cells["Copies received"],
      copiesCancelled: cells["Copies cancelled"],
    };
    return { row, state, stage: library.row(request).stage, saved: library.saved() };
  });
}

/** One copy, for the library, with nothing unusual about it. By stage. */
export function plainRequests() {
  const all = [
    [entered(), ...enquired, ...ordered, ...chased, cancelled, step("give-up", { reason: "Too late" })],
    [entered(), ...ordered, step("record-reply", { reply: "OP" })],
    [entered(), ...ordered, step("receive"), catalogued],
  ].flatMap(along);
  return new Map(all.reverse().map(({ stage, saved }) => [stage, saved]));
}

/** With offers, as gifts, as personal purchases, billed early, come in part, returned, and closed from each stage. */
export function unusualRequests() {
  const two = entered({ copies: 2 });
  const personal = (copies) => entered({ use: "personal", fund: null, copies });
  const billedForOne = step("enter-bill", { agent: "OVER", number: "O/1", price: "500", copies: 1 });
  const all = [
    [entered(), offered],
    [entered(), ...enquired, offered],
    [entered(), forAll("send-enquiries"), offered],
    [entered({ kind: "gift", fund: null }), catalogued, forAll("print-register")],
    [entered(), ...ordered, billed, step("receive"), catalogued],
    [personal(1), ...ordered, step("receive"), billed],
    [personal(1), ...ordered, billed],
    [personal(2), ...ordered, oneCame, billedForOne],
    [two, ...ordered, ...chased, oneCame],
    [two, ...ordered, oneCame, ...chased],
    [two, ...ordered, oneCame, catalogued],
    [two, ...ordered, cancelled, oneCame],
    [two, ...ordered, oneCame, cancelled, billed, catalogued, forAll("print-register")],
    [
      two,
      ...ordered,
      oneCame,
      cancelled,
      billed,
      step("receive"),
      catalogued,
      step("enter-bill", { agent: "OVER", number: "O/3", price: "500" }),
      forAll("print-register"),
    ],
    [
      two,
      ...ordered,
      oneCame,
      cancelled,
      step("receive"),
      step("enter-bill", { agent: "OVER", number: "O/3", price: "500" }),
    ],
    [personal(2), ...ordered, oneCame, cancelled, step("receive"), billed],
    [entered({ copies: 3 }), ...ordered, step("receive", { copies: 2 }), secondWentBack, ...chased],
    ...[0, 1, 2].map((steps) => [entered(), ...enquired.slice(0, steps), givenUp]),
    [entered(), ordered[0], givenUp],
    [entered(), ...ordered, step("record-reply", { reply: "OP" }), givenUp],
    [entered(), ...ordered, cancelled, step("receive")],
    [entered(), ...ordered, step("record-reply", { reply: "OP" }), step("receive")],
    ...[1, 2, 3].map((mornings) => [entered(), ...ordered, ...chased.slice(0, mornings), step("receive")]),
  ].flatMap(along);
  // The roads share their first steps.
  return [...new Map(all.map((one) => [one.row, one])).values()];
}

export function resumed(saved) {
  return Buying.from(saved);
}
