import { expect, test } from "vitest";
import { openLibrary } from "../../buying";

const N1 = { agent: "NEAR", number: "N/1" };

function billed() {
  const library = openLibrary();
  library.choose("R1", { copies: 2 });
  library.order("R2");
  library.do("receive-with-bill", { request: "R1", number: "N/1", price: "500" });
  return library;
}

const buttons = (library, kind, key) => library.call("card", { kind, key }).steps.map(({ label }) => label);

test("a bill's card offers what can be done to it now", () => {
  const library = billed();
  const always = ["Correct", "Credit note", "Supplementary bill", "Void", "Undo"];
  expect(buttons(library, "bill", "B-1")).toEqual(["Pass for payment", ...always]);
  library.do("pass-bill", N1);
  expect(buttons(library, "bill", "B-1")).toEqual(["Record the payment", ...always]);
  library.do("pay-bill", { ...N1, payment: "7" });
  library.do("void-bill", { ...N1, reason: "Not ours" }, { confirm: true });
  expect(buttons(library, "bill", "B-1")).toEqual(["Record the refund", "Undo"]);
  expect(library.call("card", { kind: "bill", key: "B-1" }).timeline.map(({ note }) => note)).toEqual([
    "Entered",
    "Passed under sanction SAN/2026/0001",
    "INR 1,000.00 paid by 7",
    "Voided: Not ours",
  ]);
});

test("an order's card has its lines and its money, and acts on those still due", () => {
  const { facts, steps, lists, stage } = billed().call("card", { kind: "order", key: "PO/2026/0001" });
  expect([stage, facts.slice(1).map(([, value]) => value)]).toEqual([
    "Open",
    ["INR 1,500.00", "1 copy", "INR 500.00", "INR 1,000.00"],
  ]);
  expect(lists[0].rows.map(({ detail }) => detail)).toEqual([
    "R1 · 2 at INR 500.00 · Received",
    "R2 · 1 at INR 500.00 · Ordered",
  ]);
  expect(steps.find(({ action }) => action === "cancel-order").values).toEqual({ requests: ["R2"] });
});

test("every card can be reached from a request's, and every button on them opens its form or report", () => {
  const library = billed();
  const [seen, queue] = [new Set(), [{ kind: "request", key: "R1" }]];
  for (const name of queue) {
    if (seen.has(`${name.kind} ${name.key}`)) continue;
    seen.add(`${name.kind} ${name.key}`);
    const { facts, lists = [], steps } = library.call("card", name);
    queue.push(
      ...facts.flatMap(([, , link]) => link ?? []),
      ...lists.flatMap(({ rows }) => rows.map(({ step }) => step.card)),
    );
    for (const { action, values, report, filters, card } of steps)
      if (card) queue.push(card);
      else library.call(action ? "form" : "report", { action, values, report, filters });
  }
  expect([...seen].sort()).toEqual([
    "agent NEAR",
    "bill B-1",
    "copy 1",
    "copy 2",
    "fund BOOKS 2026-27",
    "order PO/2026/0001",
    "request R1",
    "request R2",
    "title 1",
    "title 2",
  ]);
});

test("a fund's timeline has its own steps, and none of the orders'", () => {
  const library = billed();
  library.do("change-allocation", { fund: "BOOKS", change: "cut", amount: "500", reason: "Savings" });
  library.do("undo");
  expect(
    library
      .call("card", { kind: "fund", key: "BOOKS 2026-27" })
      .timeline.map(({ note, fate }) => [note, fate]),
  ).toEqual([
    ["Allocation (INR 10,000.00)", undefined],
    ["Allocation cut: Savings (INR -500.00)", "undone"],
  ]);
});
