// Returns, bills and credit notes that do not come in the order, or in the form, that was asked for.
import { expect, test } from "vitest";
import { openLibrary } from "../../buying";

const yes = { confirm: true };
const R1 = { request: "R1" };
const N1 = { agent: "NEAR", number: "N/1" };
const costs = (library) => library.rows("register").map(({ cost }) => cost);
const credit = (library, amount, also = {}) =>
  library.do(
    "enter-credit-note",
    { agent: "NEAR", bill: "N/1", number: `C/${amount}`, ...R1, amount, ...also },
    yes,
  );
const sendBack = (library, ...copies) => library.do("return-copies", { copies, outcome: "credit" }, yes);

/** Three copies at 500.00. */
function received({ billed = true } = {}) {
  const library = openLibrary();
  library.order("R1", { copies: 3 });
  library.do("receive", R1);
  if (billed) library.bill("N/1", [{ ...R1, price: "500" }]);
  return library;
}

test("a bill that was in the post when a copy went back is entered as it stands", () => {
  const library = received({ billed: false });
  sendBack(library, "2");
  library.refuses("enter-bill", { ...N1, ...R1, price: "500", copies: 4 }, /Copies cannot be 4/);
  library.warns("enter-bill", { ...N1, ...R1, price: "500", copies: 3 }, /copy 2 .* went back for credit/);
  expect([costs(library), library.fund()[1]]).toEqual([["500.00", "500.00", "500.00"], "1500.00"]);
  expect(library.today("R1").join()).toMatch(/credit/);
  credit(library, "500");
  expect([costs(library), library.fund()]).toEqual([
    ["500.00", "0.00", "500.00"],
    ["0.00", "1000.00", "9000.00"],
  ]);
});

test("so is a bill that is voided and entered again after a return", () => {
  const library = received();
  sendBack(library, "2");
  library.do("void-bill", { ...N1, reason: "Wrong date" }, yes);
  library.do("enter-bill", { ...N1, ...R1, price: "500", copies: 3 }, yes);
  credit(library, "500");
  expect(costs(library)).toEqual(["500.00", "0.00", "500.00"]);
});

test.each([[["2"]], [["1", "2", "3"]]])(
  "copies %j went back for credit, and the agent replaces them instead",
  (copies) => {
    const library = received();
    sendBack(library, ...copies);
    library.warns("receive", R1, /This replaces copy/);
    expect(library.fund()).toEqual(["0.00", "1500.00", "8500.00"]);
    expect(costs(library).slice(3)).toEqual(copies.map(() => "500.00"));
    expect(
      library
        .rows("today")
        .map(({ reason }) => reason)
        .join(),
    ).not.toMatch(/credit|not yet billed/);
  },
);

test("a copy that was cancelled and credited comes after all, with a new bill", () => {
  const library = openLibrary();
  library.order("R1", { copies: 3 });
  library.bill("N/1", [{ ...R1, price: "500" }]);
  library.do("receive", { ...R1, copies: 2 });
  library.do("cancel-order", R1, yes);
  credit(library, "500");
  library.warns("receive", R1, /waits for a new bill/);
  expect([costs(library), library.fund()]).toEqual([
    ["500.00", "500.00", null],
    ["500.00", "1000.00", "8500.00"],
  ]);
  library.bill("N/2", [{ ...R1, price: "520" }]);
  expect(costs(library)).toEqual(["500.00", "500.00", "520.00"]);
});

test("a second credit note for a returned copy, and one on its supplement, fall on that copy too", () => {
  const library = received();
  library.bill("N/2", [{ ...R1, price: "90" }], { supplementary: true });
  sendBack(library, "2");
  for (const amount of ["50", "450"]) credit(library, amount);
  expect(costs(library)).toEqual(["530.00", "30.00", "530.00"]);
  credit(library, "30", { bill: "N/2" });
  expect(costs(library)).toEqual(["530.00", "0.00", "530.00"]);
});

test("a credit on a part-prepaid foreign bill takes off the unpaid part first, at the bill's rate", () => {
  const library = openLibrary();
  library.do("save-rate", { currency: "USD", rate: "84" });
  library.order("R1", { price: "100", currency: "USD" });
  library.do("pay-advance", { ...R1, amount: "8400" });
  library.on("2026-06-20").do("save-rate", { currency: "USD", rate: "86" });
  library.do("receive-with-bill", { ...R1, number: "N/1", price: "110" });
  expect(credit(library, "4").message).toContain("INR 344.00");
  expect(credit(library, "16").message).toContain("INR 1,356.00");
  expect(costs(library)).toEqual(["7560.00"]);
});

test("on a bill for two periods of a journal, one of them is credited, or kept alone", () => {
  const library = openLibrary();
  const journal = {
    code: "J",
    title: "Sample Notes",
    agent: "NEAR",
    issuesPerYear: 12,
    firstDate: "2026-01-01",
    until: "2026-12-31",
  };
  library.do("save-subscription", { ...journal, price: "1200", fund: "BOOKS" });
  library.do("renew-subscription", { subscription: "J" });
  const [line, nextYear] = [{ subscription: "J", price: "1200" }, { period: "2027-06-01" }];
  library.bill("N/1", [line, line]);
  const note = { agent: "NEAR", bill: "N/1", number: "C/1", subscription: "J", amount: "200" };
  library.refuses("enter-credit-note", { ...note, period: "2030-01-01" }, /not for that period/);
  library.do("enter-credit-note", { ...note, ...nextYear });
  expect(library.rows("bill-lines").map(({ cost }) => cost)).toEqual(["1200.00", "1000.00"]);
  library.do("edit-bill", { ...N1, lines: [{ ...line, ...nextYear }] }, yes);
  expect(library.fund()).toEqual(["1200.00", "1000.00", "7800.00"]);
});

test("voiding a bill withdraws the correction that asked accounts to pay it", () => {
  const library = received();
  library.do("pass-bill", N1);
  library.do("edit-bill", { ...N1, charges: "50" }, yes);
  library.do("void-bill", { ...N1, reason: "Not ours" }, yes);
  expect(library.rows("letters").filter(({ kind }) => kind === "correction")).toMatchObject([
    { status: "withdrawn" },
  ]);
});

test("a bill that replaces a paid one is not passed in full unawares", () => {
  const library = received();
  library.do("pass-bill", N1);
  library.do("pay-bill", { ...N1, payment: "1" });
  library.do("void-bill", { ...N1, reason: "Wrong" }, yes);
  library.bill("N/1", [{ ...R1, price: "500" }]);
  library.warns("pass-bill", N1, /still holds INR 1,500.00/);
});

test("after a final refund that falls short, the bills report still agrees with the fund", () => {
  const library = received();
  library.do("pass-bill", N1);
  library.do("pay-bill", { ...N1, payment: "1" });
  credit(library, "500");
  library.do("record-refund", { agent: "NEAR", amount: "400", final: true }, yes);
  expect([library.rows("bills")[0].cost, library.fund()[1]]).toEqual(["1100.00", "1100.00"]);
});

test("an advance that follows a bill paid in full is listed as outstanding", () => {
  const library = openLibrary();
  library.order("R1", { copies: 2 });
  library.do("receive-with-bill", { ...R1, number: "N/1", price: "500", copies: 1 });
  library.do("pass-bill", N1);
  library.do("pay-bill", { ...N1, payment: "1" });
  library.do("pay-advance", { ...R1, amount: "500" }, yes);
  expect(library.rows("advances")).toMatchObject([{ paid: "500.00", surplus: "500.00" }]);
});

test("a new date on a foreign bill says that its rate has stayed, and a credit note before its bill is questioned", () => {
  const library = openLibrary();
  library.do("save-rate", { currency: "USD", rate: "84" });
  library.order("R1", { price: "10", currency: "USD" });
  library.on("2026-06-20").do("save-rate", { currency: "USD", rate: "88" });
  library.bill("N/1", [{ ...R1, price: "10" }]);
  expect(library.do("edit-bill", { ...N1, date: "2026-06-05" }).message).toMatch(/still 88.*that day's 84/);
  const note = { agent: "NEAR", bill: "N/1", number: "C/1", ...R1, amount: "1", date: "2025-06-05" };
  library.warns("enter-credit-note", note, /before its bill/);
});
