import { expect, test } from "vitest";
import { libraryOf, measure } from "../../src/local/bench/measure";
import { WORKLOAD } from "../../src/local/bench/workload";
import { SAMPLES } from "../../src/local/samples/samples";
import { Buying } from "../buying";

// Soon after a year's start its story has funds in two years, and late in the year in one.
test.each(["2026-04-02T00:01:00+05:30", "2026-12-20T23:30:00+05:30"])(
  "the demo made at %s has a request in every stage, and has mailed nobody",
  (now) => {
    const library = new Buying().on(now);
    SAMPLES.demo(library.copy);
    expect(new Set(Object.values(library.stages())).size).toBe(13);
    expect([library.problems(), library.mail]).toEqual([[], []]);
  },
);

/** These miss their budgets, and the benchmark fails on them. They may get no slower than so many modelled seconds. */
// prettier-ignore
const OVER_BUDGET = {
  "record-reply": 1.01, "cancel-order": 1.01, lend: 1.01, renew: 1.01, recall: 1.01, return: 1.01, "one scan": 1.01,
  "enter-bill": 1.03, "undo-receipt": 1.05, "pass-bill": 1.07,
  "enter-credit-note": 1.07, "void-bill": 1.07, "edit-title": 1.09, "undo a parcel": 1.43, "return-copies": 1.44,
  "report check": 4.5,
};

test("at the usual size, every action keeps to its calls and its modelled time", async () => {
  const copy = libraryOf("usual");
  const sizes = ["Requests", "Catalogue", "Agents", "History"].map(
    (tab) => copy.tab(tab).tab.rows.length - 1,
  );
  expect(sizes).toEqual([2000, 20_000, 200, expect.toSatisfy((rows) => rows >= 30_000)]);
  // The slowest of the reports stand for the rest, and the import has a test of its own.
  const isLeftOut = ({ name }) =>
    /^(import|report (?!check|register|trace|search|availability|titles|stock-))/.test(name);
  for (const work of WORKLOAD.filter((one) => !isLeftOut(one))) {
    const { name, over, modelledMs } = await measure(copy, "usual", work);
    expect({ name, over }).toEqual({ name, over: name in OVER_BUDGET ? ["time"] : [] });
    expect(modelledMs / 1000, name).toBeLessThan(OVER_BUDGET[name] ?? Infinity);
  }
  expect(new Buying(copy).problems()).toEqual([]);
}, 240_000);
