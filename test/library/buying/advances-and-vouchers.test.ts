import { expect, test } from "vitest";
import { openLibrary } from "../../buying";

function prepaid(amount, fields = {}) {
  const library = openLibrary();
  library.order("R1", { price: "1000", copies: 2, ...fields });
  library.do("pay-advance", { request: "R1", amount });
  return library;
}

const bill = { agent: "NEAR", number: "N/1" };

test("an advance is spent once, and accounts get a slip to pay it and a slip to adjust it", () => {
  const library = prepaid("1500");
  expect(library.fund()).toEqual(["500.00", "1500.00", "8000.00"]);
  expect(library.letters("advance-slip")[0].text).toMatch(
    /Near Books[^]*INR 1,500\.00\nRupees One Thousand Five Hundred Only[^]*Books \(BOOKS\), 2026-27/,
  );
  library.do("receive", { request: "R1" });
  expect(library.letters("adjustment-slip")[0].text).toMatch(
    /2 received\n0 still due \| 1 and 2 \| INR 1,500\.00\nSLIP\/2026\/0001/,
  );
  library.bill("N/1", [{ request: "R1", copies: 1, price: "1000" }]);
  expect(library.fund()).toEqual(["500.00", "1500.00", "8000.00"]);
  library.bill("N/2", [{ request: "R1", price: "1100" }]);
  expect([library.fund(), library.rows("advances")]).toEqual([["0.00", "2100.00", "7900.00"], []]);

  library.refuses("pay-advance", { request: "R1", amount: "1" }, /needs no advance/);
  expect(library.do("pass-bill", bill).message).toContain("INR 0.00 to pay");
  expect(library.do("pass-bill", { ...bill, number: "N/2" }).message).toContain("INR 600.00 to pay");
  expect([library.rows("bills").map((row) => row.status), library.letters("payment-slip").length]).toEqual([
    ["paid", "passed"],
    1,
  ]);
});

test("an advance of more than the order leaves no commitment, and the smaller bill leaves a refund due", () => {
  const library = prepaid("2000");
  library.warns(
    "pay-advance",
    { request: "R1", amount: "300" },
    /INR 2,300.00 paid in advance .* worth only INR 2,000.00/,
  );
  expect([library.fund(), library.today("R1")]).toEqual([["0.00", "2300.00", "7700.00"], []]);
  library.do("receive-with-bill", { request: "R1", number: "N/1", price: "1000" });
  expect(library.today("R1")).toEqual([expect.stringContaining("refund of INR 300.00 is due")]);
  library.do("catalogue", { request: "R1", classNumber: "500" });
  library.do("print-register");
  library.do("archive");
  expect(library.submit("record-refund", { request: "R1", amount: "300.01" })).toMatchObject({
    needsConfirmation: true,
    error: expect.stringMatching(/more than the INR 300\.00/),
  });
  library.do("record-refund", { request: "R1", amount: "100" });
  expect(library.today("R1")).toHaveLength(1);
  library.do("record-refund", { request: "R1", amount: "200" });
  expect([library.fund(), library.today("R1")]).toEqual([["0.00", "2000.00", "8000.00"], []]);
});

test("an advance on a cancelled order is owed back, and does not pay the next agent", () => {
  const library = prepaid("1500");
  library.do("cancel-order", { request: "R1" });
  library.on("2026-06-21").do("choose-and-order", { request: "R1", agent: "OVER" });
  library.do("pay-advance", { request: "R1", amount: "100" });
  expect(library.fund()).toEqual(["1900.00", "1600.00", "6500.00"]);
  expect(library.on("2026-06-30").rows("advances")).toMatchObject([
    { agent: "NEAR", days: 29, unadjusted: "1500.00", refundDue: true },
    { agent: "OVER", days: 9, unadjusted: "100.00", refundDue: false },
  ]);
  library.do("record-refund", { request: "R1", amount: "1500" });
  expect(library.fund()).toEqual(["1900.00", "100.00", "8000.00"]);
});

test("what cannot be prepaid", () => {
  const library = openLibrary();
  library.order("MINE", { use: "personal" });
  library.order("R1");
  library.request("R2");
  library.refuses("pay-advance", { request: "MINE", amount: "1" }, /personal/);
  library.refuses("pay-advance", { request: "R2", amount: "1" }, /stage 1/);
  library.refuses("pay-advance", { request: "R1", amount: "0" }, /more than 0/);
  library.refuses("record-refund", { request: "R1", amount: "1" }, /no unadjusted advance/);
  library.warns("pay-advance", { request: "R1", amount: "10001" }, /INR 1\.00 over/);
});

test("a bill is passed with its three papers, then paid, once", () => {
  const library = openLibrary();
  library.do("save-fund", {
    code: "LAB",
    name: "Optics",
    allocation: "200000",
    department: "Optics Laboratory",
    address: "2 Sample Road",
  });
  library.do("save-rate", { currency: "USD", rate: "84" });
  library.order("R1", { price: "625", currency: "USD", copies: 2, fund: "LAB" });
  library.do("receive-with-bill", { request: "R1", number: "N/1", price: "625" });
  expect(library.today()).toContain("1 bill to pass");
  library.refuses("pay-bill", { ...bill, payment: "1" }, /Pass it for payment first/);
  library.on("2026-06-03").do("pass-bill", bill);
  const [sanction, voucher, slip] = ["sanction", "receipt-voucher", "payment-slip"].map(
    (kind) => library.letters(kind)[0].text,
  );
  expect(sanction).toMatch(
    /Optics Laboratory\n2 Sample Road[^]*Sanction SAN\/2026\/0001 of 3 June 2026[^]*USD 1,250\.00[^]*INR 1,05,000\.00\nRupees One Lakh Five Thousand Only[^]*Optics \(LAB\)/,
  );
  expect(voucher).toMatch(
    /CRV\/2026\/0001[^]*1 and 2[^]*prices charged[^]*1 USD = 84 INR[^]*discount[^]*not been passed or paid before/,
  );
  expect(slip).toMatch(/N\/1 of 1 June 2026[^]*INR 1,05,000\.00[^]*SAN\/2026\/0001[^]*CRV\/2026\/0001/);
  library.refuses("pass-bill", bill, /passed already/);
  library.do("pay-bill", { ...bill, payment: "004711" });
  library.refuses("pay-bill", { ...bill, payment: "004712" }, /paid on 3 June 2026 \(004711\)/);
  expect(library.rows("bills")).toMatchObject([{ status: "paid", payment: "004711", paidOn: "2026-06-03" }]);
  library.warns("void-bill", { ...bill, reason: "Wrong" }, /was paid on/);
});

test("passing a bill for books that have not all come is questioned, and its voucher lists only its own copies", () => {
  const library = openLibrary();
  library.order("R1", { copies: 3 });
  library.do("receive-with-bill", { request: "R1", copies: 1, number: "N/0", price: "500" });
  library.do("receive", { request: "R1", copies: 1 });
  library.bill("N/1", [{ request: "R1", price: "500" }]);
  library.warns("pass-bill", { ...bill, sanction: "DIR/17" }, /Only 1 of the 2 billed/);
  expect(library.letters("receipt-voucher")[0].text).toContain("River Deltas | 2 | 2 | INR 1,000.00");
  expect(library.rows("bills")[1].sanction).toBe("DIR/17");
});

test("a book bought over the counter is one form and one write, and commits nothing", () => {
  const library = openLibrary();
  const purchase = {
    number: "R1",
    title: "Fair Finds",
    requester: "Library",
    fund: "BOOKS",
    agent: "NEAR",
    billNumber: "N/1",
    price: "300",
    copies: 2,
    discount: "10",
  };
  library.refuses("buy-over-the-counter", { ...purchase, total: "600" }, /540\.00/);
  library.do("buy-over-the-counter", purchase);
  expect(library.usage).toMatchObject({ reads: 1, writes: 1 });
  expect([library.trace("R1"), library.row("R1").ledger, library.fund()]).toEqual([
    [1, 8],
    2,
    ["0.00", "540.00", "9460.00"],
  ]);
  expect(
    library.copy
      .tab("Ledger")
      .records()
      .filter((line) => line.Committed !== 0),
  ).toEqual([]);
  expect([library.rows("copies").map((copy) => copy.cost), library.letters("order")]).toEqual([
    ["270.00", "270.00"],
    [],
  ]);
  library.do("void-bill", { ...bill, reason: "Wrong" });
  expect(library.fund()).toEqual(["0.00", "0.00", "10000.00"]);
});

test("voiding one bill and entering it again does not pay the agent twice", () => {
  const library = prepaid("1000");
  library.do("receive", { request: "R1" });
  const toPay = (number, fields, also) =>
    /INR ([\d,.]+) to pay/.exec(library.do("pass-bill", { ...bill, number, ...fields }, also).message)[1];
  const enter = (number) => library.bill(number, [{ request: "R1", copies: 1, price: "1000" }]);
  const voidIt = (number) => library.do("void-bill", { ...bill, number, reason: "Wrong" }, { confirm: true });
  for (const number of ["N/1", "N/2"]) enter(number);
  expect([toPay("N/1"), toPay("N/2")]).toEqual(["0.00", "1,000.00"]);
  voidIt("N/1");
  enter("N/3");
  expect(toPay("N/3", {}, { confirm: true })).toBe("0.00");

  voidIt("N/2");
  enter("N/4");
  expect(library.submit("pass-bill", { ...bill, number: "N/4" }).error).toMatch(
    /N\/1 and N\/2.*passed before it was voided/,
  );
  expect(toPay("N/4", { alreadyPaid: "1000" })).toBe("0.00");
  expect(library.letters("receipt-voucher").at(-1).text).toContain("replaces bill N/1 and N/2");
});

test("a bill passed after the year's end names the year that bore it, and a later credit is questioned", () => {
  const library = openLibrary();
  library.order("R1");
  library.do("receive-with-bill", { request: "R1", number: "N/1", price: "500" });
  library.on("2027-04-02").do("roll-over", { year: "2026-27" });
  library.do("pass-bill", bill);
  expect(library.letters("sanction")[0].text).toContain("Books (BOOKS), 2026-27: INR 500.00");
  library.warns(
    "enter-credit-note",
    { ...bill, number: "C/1", bill: "N/1", request: "R1", amount: "100" },
    /gone to accounts for INR 500.00/,
  );
  expect(library.do("pay-bill", { ...bill, payment: "1" }).message).toContain("INR 400.00");
  expect(library.letters("correction")[0].text).toMatch(/SLIP\/2027\/0001[^]*Please pay INR 400.00 in all/);
});
