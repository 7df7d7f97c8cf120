import { expect, test } from "vitest";
import { openLibrary } from "../../buying";

test("the commitment follows an edit of the price, the copies, the currency or the fund", () => {
  const library = openLibrary();
  library.do("save-fund", { code: "MAPS", name: "Maps", allocation: "5000" });
  library.do("save-rate", { currency: "USD", rate: "80" });
  library.order("R1", { discount: "10" });
  library.do("edit-request", { request: "R1", price: "600", copies: 2 });
  expect(library.fund()).toEqual(["1080.00", "0.00", "8920.00"]);
  library.do("edit-request", { request: "R1", price: "10", currency: "USD", fund: "MAPS" });
  expect([library.fund(), library.fund("MAPS")]).toEqual([
    ["0.00", "0.00", "10000.00"],
    ["1440.00", "0.00", "3560.00"],
  ]);
  library.on("2026-06-09").do("save-rate", { currency: "USD", rate: "90" });
  library.do("edit-request", { request: "R1", copies: 1 });
  expect(library.fund("MAPS")[0]).toBe("720.00");
  library.warns("edit-request", { request: "R1", copies: 10 }, /INR 2,200\.00 over/);
  library.do("edit-request", { request: "R1", use: "personal" });
  expect(library.fund("MAPS")[0]).toBe("0.00");
});

test("an edit changes only what is sent, has the checks of entry, and reaches the catalogue", () => {
  const library = openLibrary();
  library.request("R1", { authors: "Rao, K." });
  library.request("R2", { kind: "gift", authors: "Rao, K.", isbn: "0306406152" });
  library.refuses("edit-request", { request: "R2", title: "" }, /Title is needed/);
  library.refuses("edit-request", { request: "R2", fund: "NONE" }, /no fund NONE/);
  library.do("edit-request", { request: "R2", title: "Seed Banks: A Guide", isbn: "" });
  library.warns("edit-request", { request: "R2", title: "The River Deltas" }, /request R1/);
  library.do("edit-request", { request: "R2", title: "River Deltas", classNumber: "551" });
  expect(library.rows("copies")).toMatchObject([
    { title: "River Deltas", authors: "Rao, K.", isbn: null, classNumber: "551" },
  ]);
});

test("an edit cannot contradict what has come or been billed", () => {
  const library = openLibrary();
  library.order("R1", { copies: 4 });
  library.do("receive", { request: "R1", copies: 2 });
  library.refuses("edit-request", { request: "R1", copies: 1 }, /fewer than 2/);
  library.refuses("edit-request", { request: "R1", use: "personal" }, /Use cannot be changed/);
  library.refuses("edit-request", { request: "R1", kind: "gift" }, /Kind cannot be changed/);
  library.refuses("edit-request", { request: "R1", agent: "OVER" }, /Agent cannot be changed/);
  library.do("edit-request", { request: "R1", copies: 2 });
  expect(library.row("R1")).toMatchObject({ stage: 8, copiesDue: 0 });
  library.refuses("edit-request", { request: "R1", copies: 3 }, /nothing more due/);
});

test("undoing the latest receipt voids its numbers for good", () => {
  const library = openLibrary();
  library.order("R1", { copies: 3 });
  library.do("receive", { request: "R1", copies: 1 });
  library.morning("2026-07-02");
  library.do("receive", { request: "R1" });
  library.do("undo-receipt", { request: "R1" });
  expect(library.row("R1")).toMatchObject({ stage: 6, copiesReceived: 1, copiesDue: 2 });
  expect(library.rows("agents")[0].supplied).toBe(1);
  library.refuses("save-settings", { nextAccessionNumber: 3 }, /3 has been used. The next free one is 4/);
  library.do("receive", { request: "R1" });
  expect(library.rows("copies").map((copy) => copy.accessionNumber)).toEqual(["1", "4", "5"]);
  library.do("catalogue", { request: "R1", classNumber: "500" });
  library.do("undo-receipt", { request: "R1" });
  expect(library.rows("copies")).toMatchObject([{ accessionNumber: "1", status: "lendable" }]);
});

test("a gift entered by mistake is taken back", () => {
  const library = openLibrary();
  library.request("R1", { kind: "gift" });
  library.do("undo-receipt", { request: "R1" });
  expect([library.rows("copies"), library.row("R1").stage]).toEqual([[], 13]);
  library.request("R2", { kind: "gift", title: "River Deltas" });
});

test("a personal purchase that closed on a wrong receipt is reopened", () => {
  const library = openLibrary();
  library.order("R1", { use: "personal" });
  library.do("receive-with-bill", { request: "R1", number: "N/1", price: "500" });
  library.do("undo-receipt", { request: "R1" });
  expect(library.row("R1")).toMatchObject({ stage: 5, copiesDue: 1, ledger: 2 });
});

test("a void bill gives back its commitment, reopens what it closed, and frees its number", () => {
  const library = openLibrary();
  library.order("R1");
  library.do("receive-with-bill", { request: "R1", number: "N/1", price: "550" });
  library.do("catalogue", { request: "R1", classNumber: "500" });
  library.do("print-register");
  library.do("void-bill", { agent: "NEAR", number: "n / 1", reason: "Wrong price" });
  expect(library.row("R1")).toMatchObject({ stage: 12, ledger: 1 });
  expect([library.fund(), library.rows("bills"), library.rows("copies")[0].cost]).toEqual([
    ["500.00", "0.00", "9500.00"],
    [],
    null,
  ]);
  library.refuses("void-bill", { agent: "NEAR", number: "N/1", reason: "Again" }, /no bill N\/1 that stands/);
  library.bill("N/1", [{ request: "R1", price: "505" }]);
  expect(
    library.copy
      .tab("Bills")
      .records()
      .map((bill) => bill.Status),
  ).toEqual(["Void", "Entered"]);
});

test("copies billed and then cancelled stay on Today until a credit note", () => {
  const library = openLibrary();
  library.order("R1", { copies: 5, price: "400" });
  library.bill("N/1", [{ request: "R1", price: "400" }]);
  library.do("receive", { request: "R1", copies: 4 });
  library.do("cancel-order", { request: "R1" });
  expect(library.today("R1")).toEqual(["Bill N/1 charges for copies that were cancelled."]);
  const note = { agent: "NEAR", number: "C/1", bill: "N/1", request: "R1" };
  library.refuses("enter-credit-note", { ...note, amount: "2000.01" }, /cost only INR 2,000\.00/);
  library.do("enter-credit-note", { ...note, amount: "400" });
  library.refuses("enter-credit-note", { ...note, amount: "400" }, /entered already/);
  expect([library.today("R1"), library.fund()]).toEqual([[], ["0.00", "1600.00", "8400.00"]]);
  expect(library.rows("copies").map((copy) => copy.cost)).toEqual(Array(4).fill("400.00"));
  expect([library.rows("bills")[0].total, library.rows("bill-lines")[0].cost]).toEqual([
    "2000.00",
    "1600.00",
  ]);
});

test("a bill for a cancelled order is not forgotten when the book is ordered elsewhere", () => {
  const library = openLibrary();
  library.order("R1");
  library.bill("N/1", [{ request: "R1", price: "500" }]);
  library.do("cancel-order", { request: "R1" });
  library.do("choose-and-order", { request: "R1", agent: "OVER" });
  expect([library.row("R1").ledger, library.today("R1").length, library.fund()]).toEqual([
    0,
    1,
    ["500.00", "500.00", "9000.00"],
  ]);
  library.do("void-bill", { agent: "NEAR", number: "N/1", reason: "Never supplied" });
  expect([library.today("R1"), library.fund()]).toEqual([[], ["500.00", "0.00", "9500.00"]]);
});

test("a credit note still reaches the copies of an archived request", () => {
  const library = openLibrary();
  library.order("R1", { copies: 2 });
  library.do("receive-with-bill", { request: "R1", number: "N/1", price: "500" });
  library.do("catalogue", { request: "R1", classNumber: "500" });
  library.do("print-register");
  library.do("archive");
  library.do("enter-credit-note", {
    agent: "NEAR",
    number: "C/1",
    bill: "N/1",
    request: "R1",
    amount: "100",
  });
  expect(library.rows("register").map((line) => line.cost)).toEqual(["450.00", "450.00"]);
});

test("mending a bill for an old order leaves alone the cost of the copies that came on the new one", () => {
  const library = openLibrary();
  library.order("R1");
  library.bill("N/1", [{ request: "R1", price: "500" }]);
  library.do("cancel-order", { request: "R1" });
  library.do("choose-and-order", { request: "R1", agent: "OVER" });
  library.do("receive-with-bill", { request: "R1", number: "O/1", price: "600" });
  library.do("catalogue", { request: "R1", classNumber: "500" });
  library.do("print-register");
  library.do("archive");
  library.do("void-bill", { agent: "NEAR", number: "N/1", reason: "Never supplied" });
  expect(library.rows("copies")[0].cost).toBe("600.00");
});

test("a personal buyer pays for the copies that came, and hears again when the cost changes", () => {
  const library = openLibrary();
  library.order("R1", { use: "personal", copies: 3 });
  library.bill("N/1", [{ request: "R1", price: "500" }], { charges: "30" });
  library.do("receive", { request: "R1", copies: 1 });
  library.do("cancel-order", { request: "R1" });
  library.do("enter-credit-note", {
    agent: "NEAR",
    number: "C/1",
    bill: "N/1",
    request: "R1",
    amount: "1000",
  });
  expect(library.letters("statement").map((letter) => /INR [\d,.]+/.exec(letter.text)[0])).toEqual([
    "INR 510.00",
    "INR 530.00",
  ]);
});

test.each([
  ["before the cancellation", ["credit", "cancel"]],
  ["after it, on the other bill", ["cancel", "credit"]],
])("credit for a copy that never came counts when given %s", (_, steps) => {
  const library = openLibrary();
  library.order("R1", { copies: 2 });
  for (const number of ["N/1", "N/2"]) library.bill(number, [{ request: "R1", copies: 1, price: "500" }]);
  library.do("receive", { request: "R1", copies: 1 });
  const actions = {
    credit: [
      "enter-credit-note",
      { agent: "NEAR", number: "C/1", bill: "N/1", request: "R1", amount: "500" },
    ],
    cancel: ["cancel-order", { request: "R1" }],
  };
  for (const step of steps) library.do(...actions[step]);
  expect([library.today("R1"), library.rows("copies")[0].cost]).toEqual([[], "500.00"]);
});

test("a small credit for something else does not excuse the copies that are cancelled later", () => {
  const library = openLibrary();
  library.order("R1", { copies: 2 });
  library.bill("N/1", [{ request: "R1", price: "500" }]);
  library.do("enter-credit-note", { agent: "NEAR", number: "C/1", bill: "N/1", request: "R1", amount: "20" });
  library.do("receive", { request: "R1", copies: 1 });
  library.do("cancel-order", { request: "R1" });
  expect(library.today("R1")).toEqual([expect.stringContaining("copies that were cancelled")]);
});

test("a whole foreign line can be credited, though its share of the bill was rounded down", () => {
  const library = openLibrary();
  library.do("save-rate", { currency: "USD", rate: "83.3355" });
  library.choose("R1", { price: "10", currency: "USD" });
  library.order("R2", { price: "10", currency: "USD" });
  library.bill("N/1", [
    { request: "R1", price: "10" },
    { request: "R2", price: "10" },
  ]);
  library.do("enter-credit-note", { agent: "NEAR", number: "C/1", bill: "N/1", request: "R1", amount: "10" });
  expect(library.rows("bill-lines").map((line) => line.cost)).toEqual(["0.00", "833.36"]);
});

test("a price that is learnt later is committed at the rate of the order's day", () => {
  const library = openLibrary();
  library.do("save-rate", { currency: "USD", rate: "80" });
  library.order("R1", { price: undefined, currency: "USD" });
  library.on("2026-06-09").do("save-rate", { currency: "USD", rate: "90" });
  library.do("edit-request", { request: "R1", price: "10" });
  expect(library.fund()[0]).toBe("800.00");
});

test("an order whose receipt is undone is chased, even if its letter was held when it came", () => {
  const library = openLibrary();
  library.do("save-settings", { holdLetters: true });
  library.order("R1");
  library.do("receive", { request: "R1" });
  library.do("release-letters");
  library.do("undo-receipt", { request: "R1" });
  library.morning("2026-07-02");
  expect(library.stages()).toEqual({ R1: 6 });
  library.do("receive", { request: "R1" });
  library.warns("release-letters", {}, /R1, which the agent no longer owes/);
});
