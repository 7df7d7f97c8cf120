// Bills as they really come, and as they are mended.
import { expect, test } from "vitest";
import { openLibrary } from "../../buying";

const yes = { confirm: true };
const [R1, N1] = [{ request: "R1" }, { agent: "NEAR", number: "N/1" }];
const owesUs = (library) => library.rows("agents")[0].owesUs;
const credit = (library, amount, bill = "N/1") =>
  library.do("enter-credit-note", { agent: "NEAR", bill, number: `C/${bill}`, ...R1, amount }, yes);

function pay(library, bill = N1, also = {}) {
  library.do("pass-bill", { ...bill, ...also }, yes);
  return library.do("pay-bill", { ...bill, payment: "004512" });
}

/** Three copies at 500.00, on the shelf and archived. */
function archived(library = openLibrary()) {
  library.order("R1", { copies: 3 });
  library.do("receive-with-bill", { ...R1, number: "N/1", price: "500" });
  library.do("catalogue", { ...R1, classNumber: "551" });
  for (const action of ["print-register", "archive"]) library.do(action);
  return library;
}

function inDollars(advance, rate = "86") {
  const library = openLibrary();
  library.do("save-rate", { currency: "USD", rate: "84" });
  library.order("R1", { price: "50", copies: 2, currency: "USD" });
  library.do("pay-advance", { ...R1, ...advance });
  library.on("2026-08-01").do("save-rate", { currency: "USD", rate });
  return library;
}

test("an archived title's bill is voided and entered again, and what was paid is set against it", () => {
  const library = archived();
  pay(library);
  library.do("mark-letters-done", { letters: [library.letters("payment-slip")[0].id] });
  const { next } = library.warns(
    "void-bill",
    { ...N1, reason: "Wrong price" },
    /Near Books will owe what was paid[^]*SLIP\/2026\/0001 .* has gone/,
  );
  expect([library.fund(), library.stages(), owesUs(library)]).toEqual([
    ["1500.00", "0.00", "8500.00"],
    { R1: 12 },
    "1500.00",
  ]);
  expect(
    ["sanction", "receipt-voucher", "correction"].map((kind) => library.letters(kind)[0].status),
  ).toEqual(["withdrawn", "withdrawn", "to-print"]);
  library.do("enter-bill", { ...next.at(-1).values, price: "550" });
  expect(library.call("form", { action: "pass-bill", values: N1 }).values.alreadyPaid).toBe("1500.00");
  expect(pay(library, N1, { alreadyPaid: "1500" }).message).toContain("is paid: INR 150.00");
  expect([library.fund(), owesUs(library), library.rows("statement").at(-1).balance]).toEqual([
    ["0.00", "1650.00", "8350.00"],
    "0.00",
    "0.00",
  ]);
});

test("a paid bill of an archived title is corrected, and the funds move by the difference alone", () => {
  const library = archived();
  pay(library);
  library.do("edit-bill", {
    ...N1,
    newNumber: "N/7",
    payment: "004521",
    lines: [{ ...R1, price: "450" }],
    charges: "30",
  });
  expect([library.usage.reads, library.usage.writes, library.stages()]).toEqual([2, 1, {}]);
  expect(library.rows("bills")).toMatchObject([
    { number: "N/7", status: "paid", payment: "004521", homeTotal: "1380.00", paid: "1500.00" },
  ]);
  expect(library.rows("ledger").at(-1)).toMatchObject({
    cause: "Bill N/7 of Near Books corrected",
    spent: "-120.00",
    balance: "8620.00",
  });
  expect(library.rows("register")[0]).toMatchObject({ bill: "N/7\n1 June 2026", cost: "460.00" });
  expect(library.letters("correction")[0].text).toContain(
    "its number is N/7, not N/1 and its total is INR 1,380.00, not INR 1,500.00. The supplier now owes us INR 120.00.",
  );
  expect(library.today()).toContainEqual(expect.stringContaining("Near Books owes INR 120.00"));

  library.do("edit-bill", { ...N1, number: "N/7", charges: "200" });
  expect(library.today()).toContainEqual(expect.stringContaining("INR 50.00 is still to pay"));
  library.do("pay-bill", { ...N1, number: "N/7", payment: "004600" });
  expect(library.rows("statement").map(({ billed, paid }) => billed ?? `-${paid}`)).toEqual([
    "1550.00",
    "-1500.00",
    "-50.00",
  ]);
  library.refuses("pay-bill", { ...N1, number: "N/7", payment: "1" }, /must not be paid twice/);
});

test("a title is moved from one bill's lines to be billed again, and another put in its place", () => {
  const library = archived();
  library.order("R2");
  library.warns(
    "edit-bill",
    { ...N1, lines: [{ request: "R2", price: "500" }] },
    /R1 .* will be taken off the bill/,
  );
  expect([library.fund(), library.stages()]).toEqual([["1500.00", "500.00", "8000.00"], { R1: 12, R2: 5 }]);
  library.do("undo");
  expect([library.fund(), library.stages()]).toEqual([["500.00", "1500.00", "8000.00"], { R2: 5 }]);
});

test("what a correction may not do, and what its own form sends changes nothing", () => {
  const library = archived();
  library.order("R2");
  library.bill("N/2", [{ request: "R2", price: "500" }]);
  credit(library, "900");
  library.refuses("edit-bill", { ...N1, newNumber: "n/2" }, /N\/2 of Near Books.* has been entered already/);
  library.refuses("edit-bill", { ...N1, payment: "1" }, /has not been paid/);
  library.refuses("edit-bill", { ...N1, ...R1, copies: 4 }, /can have 3 copies/);
  library.refuses("edit-bill", { ...N1, ...R1, price: "200" }, /less than the INR 900.00 credited/);
  library.refuses("edit-bill", { ...N1, charges: "10", total: "1500" }, /adds up to INR 1,510.00/);
  const ledger = library.rows("ledger");
  library.do("edit-bill", library.call("form", { action: "edit-bill", values: N1 }).values);
  expect(library.rows("ledger")).toEqual(ledger);
});

test("a credit before payment lowers what is paid, and one after it is owed until it is refunded", () => {
  const library = archived();
  library.do("pass-bill", N1);
  credit(library, "100");
  library.do("pay-bill", { ...N1, payment: "1" });
  library.do("enter-credit-note", { agent: "NEAR", bill: "N/1", number: "C/2", ...R1, amount: "300" }, yes);
  expect([library.rows("bills")[0], owesUs(library)]).toMatchObject([
    { credited: "400.00", cost: "1100.00", paid: "1400.00" },
    "300.00",
  ]);
  library.do("record-refund", { agent: "NEAR", amount: "200" });
  expect([owesUs(library), library.fund()[1]]).toEqual(["100.00", "1100.00"]);
  library.do("record-refund", { agent: "NEAR", amount: "90", final: true });
  expect([owesUs(library), library.fund()[1], library.rows("statement").at(-1).balance]).toEqual([
    "0.00",
    "1110.00",
    "0.00",
  ]);
  library.refuses("record-refund", { agent: "NEAR", amount: "10" }, /owes nothing/);
});

test("a credit on a prepaid bill is owed once, though a later bill was paid in full", () => {
  const library = openLibrary();
  library.order("R1", { copies: 3 });
  library.do("pay-advance", { ...R1, amount: "1000" });
  library.do("receive-with-bill", { ...R1, copies: 2, number: "N/1", price: "500" });
  library.do("pass-bill", N1);
  library.do("receive-with-bill", { ...R1, number: "N/2", price: "500" });
  pay(library, { ...N1, number: "N/2" });
  credit(library, "300");
  expect([owesUs(library), library.fund()[1]]).toEqual(["300.00", "1200.00"]);
  library.do("record-refund", { agent: "NEAR", amount: "300" });
  expect([owesUs(library), library.fund()[1]]).toEqual(["0.00", "1200.00"]);
});

test.each([
  ["all of it", { amount: "8400" }, "86", "50", ["8400.00", "0.00", "0.00"]],
  ["all of it, and the dollar falls", { amount: "8400" }, "80", "50", ["8400.00", "0.00", "0.00"]],
  ["half", { amount: "4200" }, "86", "50", ["8500.00", "4300.00", "0.00"]],
  ["at the bank's own rate", { amount: "8500", rate: "85" }, "86", "50", ["8500.00", "0.00", "0.00"]],
  ["more than is billed", { amount: "8400" }, "86", "45", ["7560.00", "0.00", "840.00"]],
])("dollars prepaid: %s", (_, advance, rate, price, [cost, paid, owed]) => {
  const library = inDollars(advance, rate);
  library.do("receive-with-bill", { ...R1, number: "N/1", price });
  expect(library.do("pass-bill", N1).message).toContain(
    `with INR ${Number(paid).toLocaleString("en", { minimumFractionDigits: 2 })} to pay`,
  );
  expect([library.rows("bill-lines")[0].cost, owesUs(library), library.fund()[0]]).toEqual([
    cost,
    owed,
    "0.00",
  ]);
});

test("the slip gives the dollars, a credit is at what they cost, and a refund at another rate leaves the difference with the fund", () => {
  const half = inDollars({ amount: "4200" });
  half.do("receive-with-bill", { ...R1, number: "N/1", price: "50" });
  half.do("pass-bill", N1);
  expect(half.letters("payment-slip")[0].text).toMatch(
    /for USD 100.00[^]*USD 50.00 was prepaid[^]*INR 4,300.00, to remit USD 50.00/,
  );

  const library = inDollars({ amount: "8400" });
  library.do("receive-with-bill", { ...R1, number: "N/1", price: "50" });
  credit(library, "100");
  library.warns("record-refund", { ...R1, amount: "8600" }, /more than the INR 8,400.00/);
  expect([library.fund(), library.rows("advances"), owesUs(library)]).toEqual([
    ["0.00", "-200.00", "10200.00"],
    [],
    "0.00",
  ]);
});

test("freight and a price rise come on later bills, to an archived title", () => {
  const library = archived();
  library.order("R2");
  library.refuses(
    "enter-bill",
    { ...N1, number: "N/2", request: "R2", price: "0", supplementary: true },
    /has not been billed/,
  );
  library.bill("N/2", [{ ...R1, price: "0" }], { supplementary: true, charges: "27", taxAmount: "3" });
  library.bill("N/3", [{ ...R1, price: "20", copies: 3 }], { supplementary: true });
  expect([library.fund(), library.stages()]).toEqual([["500.00", "1590.00", "7910.00"], { R2: 5 }]);
  expect(library.rows("register").map(({ bill, cost }) => [bill.slice(0, 3), cost])).toEqual(
    Array(3).fill(["N/1", "530.00"]),
  );
});

test("a bill that was credited in full gives way to a new one", () => {
  const library = archived();
  library.refuses("enter-bill", { ...N1, number: "N/2", ...R1, price: "480" }, /all its copies billed/);
  credit(library, "1500");
  library.warns(
    "enter-bill",
    { ...N1, number: "N/2", ...R1, price: "480" },
    /N\/1, which has been credited in full/,
  );
  expect([library.fund(), library.rows("copies")[0].cost, library.stages()]).toEqual([
    ["0.00", "1440.00", "8560.00"],
    "480.00",
    {},
  ]);
});

test("a newspaper is billed by the month, in the period that is named or else that of the bill's date", () => {
  const library = openLibrary();
  const journal = {
    code: "J",
    title: "Daily Notes",
    agent: "NEAR",
    issuesPerYear: 12,
    firstDate: "2026-01-10",
    until: "2026-12-31",
  };
  library.do("save-subscription", { ...journal, price: "1200", fund: "BOOKS" });
  library.do("renew-subscription", { subscription: "J" });
  const part = (number, price, also) =>
    library.bill(number, [{ subscription: "J", price, part: true, ...also }]);
  part("N/1", "100");
  part("N/2", "1300", { period: "2027-02-01" });
  expect(library.fund()).toEqual(["1100.00", "1400.00", "7500.00"]);
  library.bill("N/3", [{ subscription: "J", price: "50", period: "2026-12-31" }]);
  expect(library.fund()).toEqual(["0.00", "1450.00", "8550.00"]);
  library.refuses(
    "enter-bill",
    { ...N1, number: "N/4", subscription: "J", price: "5", period: "2026-06-01" },
    /billed for that period/,
  );
  library.refuses(
    "enter-bill",
    { ...N1, number: "N/4", subscription: "J", price: "5", period: "2030-01-01" },
    /No period/,
  );
  library.bill("N/4", [{ subscription: "J", price: "5", period: "2026-06-01" }], { supplementary: true });
});

test("an agent's number comes again next year, and then means the latest", () => {
  const library = archived();
  library.on("2027-04-02").do("roll-over", { year: "2026-27" });
  library.order("R2");
  library.warns("enter-bill", { ...N1, request: "R2", price: "500" }, /also has a bill N\/1 of 1 June 2026/);
  library.do("pass-bill", N1, yes);
  expect(library.rows("bills").map(({ status }) => status)).toEqual(["entered", "passed"]);
  library.do("pass-bill", library.call("card", { kind: "bill", key: "B-1" }).steps[0].values);
  expect(library.rows("bills")[0].status).toBe("passed");
});

test("a purchase over the counter falls in its bill's year while that is open", () => {
  const library = openLibrary();
  library.on("2027-04-03").do("save-fund", { code: "BOOKS", name: "Books", allocation: "900" });
  const buy = (title) =>
    library.do("buy-over-the-counter", {
      title,
      requester: "A",
      price: "100",
      fund: "BOOKS",
      agent: "NEAR",
      billNumber: title,
      billDate: "2027-02-20",
    });
  buy("Atlas");
  library.do("roll-over", { year: "2026-27" });
  buy("Gazetteer");
  expect([library.fund()[1], library.fund("BOOKS", "2027-28")[1]]).toEqual(["100.00", "100.00"]);
});

test("slips in dates and rates are questioned, and their neighbours are not", () => {
  const library = openLibrary();
  library.do("save-rate", { currency: "JPY", rate: "56", per: 100 });
  library.do("save-rate", { currency: "JPY", rate: "0.70" });
  library.warns("save-rate", { currency: "JPY", rate: "0.88" }, /far from the rate of 1 June 2026/);
  library.order("R1", { copies: 3 });
  const dated = (date) => ({ ...N1, number: date, date, ...R1, copies: 1, price: "500" });
  library.do("enter-bill", dated("2026-05-02"));
  library.warns("enter-bill", dated("2026-05-01"), /long before R1 .* was ordered/);
  library.warns("enter-bill", dated("2026-06-02"), /in the future/);
  library.do("pass-bill", { ...N1, number: "2026-05-02" }, yes);
  library.warns(
    "pay-bill",
    { ...N1, number: "2026-05-02", payment: "1", date: "2026-05-01" },
    /before the bill of 2 May 2026/,
  );
});
