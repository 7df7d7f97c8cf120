import { expect, test } from "vitest";
import { openLibrary } from "../../buying";

test("each figure is right, and the list that it opens adds up to it", () => {
  const library = openLibrary();
  library.order("R1", { copies: 3 });
  library.order("R2");
  library.request("R3");
  library.on("2026-06-16").do("receive", { request: "R1", copies: 1 });
  library.bill("1", [{ request: "R1", copies: 1, price: "480" }]);
  library.on("2026-08-31").do("receive", { request: "R1", copies: 2 });
  library.bill("2", [{ request: "R1", copies: 2, price: "510" }]);

  const { charts } = library.call("dashboard", {});
  const drawn = charts.map(({ bars }) =>
    bars.map(({ label, figures }) => [label, ...figures.map((one) => one.shown)]),
  );
  expect(drawn).toEqual([
    [
      ["Requested", "1"],
      ["Ordered", "1"],
      ["Received", "1"],
    ],
    [["Books", "1,500.00", "500.00", "8,000.00"]],
    [
      ["June 2026", "480.00"],
      ["July 2026", "0.00"],
      ["August 2026", "1,020.00"],
    ],
    [["Near Books", "1", "2"]],
  ]);
  expect(charts[3].bars[0].figures.map((one) => charts[3].series[one.series])).toEqual([
    "1-15 days",
    "61+ days",
  ]);

  const measures = {
    stages: () => 1,
    funds: (row, series) => 100 * row[["spent", "committed", "available"][series]],
    spending: (row) => 100 * row.spent,
    deliveries: (row) => row.copies,
  };
  for (const { name, bars } of charts) {
    for (const { step, size, series } of bars.flatMap((bar) => bar.figures)) {
      const sum = library
        .rows(step.report, step.filters)
        .reduce((all, row) => all + measures[name](row, series), 0);
      expect([step.label, sum]).toEqual([step.label, size]);
    }
  }
});

test("an empty library has no bars", () => {
  const { charts } = openLibrary().on("2027-06-01").call("dashboard", {});
  expect(charts.map(({ bars }) => bars.length)).toEqual([0, 0, 0, 0]);
});
