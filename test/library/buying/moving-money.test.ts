import { expect, test } from "vitest";
import { openLibrary } from "../../buying";

function withTwoFunds() {
  const library = openLibrary();
  library.do("save-fund", { code: "MAPS", name: "Maps", allocation: "5000" });
  return library;
}

const NEXT = "2027-28";

test("allocations are raised, cut and transferred, each with its reason", () => {
  const library = withTwoFunds();
  library.refuses("change-allocation", { fund: "MAPS", change: "raise", amount: "1" }, /Reason is needed/);
  library.do("change-allocation", { fund: "MAPS", change: "raise", amount: "700", reason: "Grant" });
  library.do("change-allocation", { fund: "MAPS", change: "cut", amount: "200", reason: "Economy" });
  library.order("R1", { price: "9000" });
  const transfer = { from: "BOOKS", to: "MAPS", reason: "Atlas" };
  library.refuses("transfer-allocation", { ...transfer, amount: "10000.01" }, /more than the INR 10,000\.00/);
  library.refuses("transfer-allocation", { ...transfer, to: "books", amount: "1" }, /the same/);
  library.warns("transfer-allocation", { ...transfer, amount: "1500" }, /INR 500\.00 over/);
  expect(library.rows("funds").map((fund) => fund.allocated)).toEqual(["8500.00", "7000.00"]);
  expect(
    library.copy
      .tab("Ledger")
      .records()
      .slice(-2)
      .map((line) => line.Cause),
  ).toEqual(["Transfer to MAPS: Atlas", "Transfer from BOOKS: Atlas"]);
});

test.each(["change-fund", "edit-request"])(
  "%s moves a line with its commitment, its bills and its advance",
  (action) => {
    const library = withTwoFunds();
    library.order("R1", { copies: 4 });
    library.do("pay-advance", { request: "R1", amount: "700" });
    library.bill("N/1", [{ request: "R1", copies: 1, price: "500" }]);
    library.refuses(action, { request: "R1", fund: "NONE" }, /no fund NONE/);
    library.do(action, { request: "R1", fund: "MAPS" });
    expect([library.fund(), library.fund("MAPS")]).toEqual([
      ["0.00", "0.00", "10000.00"],
      ["1300.00", "700.00", "3000.00"],
    ]);
    library.do("void-bill", { agent: "NEAR", number: "N/1", reason: "Wrong" });
    expect(library.fund("MAPS")).toEqual(["1300.00", "700.00", "3000.00"]);
  },
);

test("a line split over funds is shared to the paisa, at every step", () => {
  const library = withTwoFunds();
  library.order("R1", { price: "100.01" });
  const split = (books, maps) => ({
    request: "R1",
    shares: [
      { fund: "BOOKS", percent: books },
      { fund: "MAPS", percent: maps },
    ],
  });
  library.refuses("split-funds", split("50", "49.5"), /add up to 99\.5%/);
  library.do("split-funds", split("50", "50"));
  expect([library.fund()[0], library.fund("MAPS")[0]]).toEqual(["50.00", "50.01"]);
  library.bill("N/1", [{ request: "R1", price: "100.03" }]);
  library.do("enter-credit-note", {
    agent: "NEAR",
    number: "C/1",
    bill: "N/1",
    request: "R1",
    amount: "0.01",
  });
  expect([library.fund(), library.fund("MAPS")]).toEqual([
    ["0.00", "50.01", "9949.99"],
    ["0.00", "50.01", "4949.99"],
  ]);
  library.do("split-funds", split("33.33", "66.67"));
  expect([library.fund()[1], library.fund("MAPS")[1]]).toEqual(["33.34", "66.68"]);
  expect(library.rows("bill-lines")[0].fund).toBe("33.33% BOOKS, 66.67% MAPS");
});

function atYearEnd() {
  const library = withTwoFunds();
  library.do("save-rate", { currency: "USD", rate: "80" });
  library.order("R1", { copies: 5, price: "10", currency: "USD" });
  library.bill("N/1", [{ request: "R1", copies: 2, price: "10" }]);
  library.on("2027-04-02").do("save-rate", { currency: "USD", rate: "90" });
  return library;
}

test("a preview of the roll-over gives its figures, and changes no fund", () => {
  const library = atYearEnd();
  expect(library.today()).toContain("The year 2026-27 has ended");
  const before = library.rows("funds");
  expect(library.do("roll-over", { year: "2026-27", preview: true }).message).toContain(
    "Books: 2026-27 closes with 1,600.00 spent of 10,000.00. 2027-28 has 10,000.00 allocated, 2,400.00 of open orders moved, and so 7,600.00 available.",
  );
  expect(library.rows("funds")).toEqual(before);
});

test("open orders move at the same value, and a closed year's figures never change", () => {
  const library = atYearEnd();
  library.do("roll-over", { year: "2026-27" });
  const closed = () => library.rows("funds").filter((fund) => fund.year === "2026-27");
  const figures = closed();
  expect([library.fund(), library.fund("BOOKS", NEXT)]).toEqual([
    ["0.00", "1600.00", "8400.00"],
    ["2400.00", "0.00", "7600.00"],
  ]);
  expect(library.do("roll-over", { year: "2026-27", carryBalances: true }).message).toContain(
    "Nothing was changed",
  );

  library.bill("N/2", [{ request: "R1", copies: 1, price: "10" }]);
  expect(library.fund("BOOKS", NEXT)).toEqual(["1600.00", "900.00", "7500.00"]);
  library.do("enter-credit-note", { agent: "NEAR", number: "C/1", bill: "N/1", request: "R1", amount: "1" });
  expect(library.fund("BOOKS", NEXT)[1]).toBe("820.00");
  library.do("void-bill", { agent: "NEAR", number: "N/1", reason: "Wrong" });
  expect(library.fund("BOOKS", NEXT)).toEqual(["3200.00", "-700.00", "7500.00"]);
  library.do("change-fund", { request: "R1", fund: "MAPS" });
  expect(library.fund("MAPS", NEXT)).toEqual(["3200.00", "900.00", "900.00"]);

  library.refuses(
    "save-fund",
    { code: "BOOKS", year: "2026-27", allocation: "1" },
    /2026-27 is closed, with INR 1,600\.00 of Books's INR 10,000\.00 spent/,
  );
  library.refuses(
    "transfer-allocation",
    { from: "BOOKS", to: "MAPS", year: "2026-27", amount: "1", reason: "Late" },
    /is closed/,
  );
  expect(closed()).toEqual(figures);
});

test("balances can be carried, allocations changed, and a fund opened early is kept", () => {
  const library = atYearEnd();
  library.do("save-fund", { code: "MAPS", name: "Maps and charts", allocation: "6000" });
  library.do("roll-over", {
    year: "2026-27",
    carryBalances: true,
    allocations: [{ fund: "BOOKS", allocation: "12000" }],
  });
  expect(library.rows("funds").map((fund) => [fund.name, fund.year, fund.allocated, fund.available])).toEqual(
    [
      ["Books", "2026-27", "10000.00", "8400.00"],
      ["Maps", "2026-27", "5000.00", "5000.00"],
      ["Maps and charts", NEXT, "11000.00", "11000.00"],
      ["Books", NEXT, "20400.00", "18000.00"],
    ],
  );
  library.on("2028-04-01").do("roll-over", { year: NEXT });
  expect(library.fund("BOOKS", "2028-29")).toEqual(["2400.00", "0.00", "9600.00"]);
});

test("nothing is ordered in a year that was closed early, and a year that has not begun cannot be", () => {
  const library = openLibrary();
  library.choose("R1");
  library.on("2027-03-31").do("roll-over", { year: "2026-27" });
  library.refuses("place-orders", {}, /2026-27 is closed.*The open year is 2027-28/);
  library.refuses("roll-over", { year: NEXT }, /has not begun/);
  library.on("2027-04-01").do("place-orders");
  expect(library.fund("BOOKS", NEXT)[0]).toBe("500.00");
});

const FRANKFURTER = "https://api.frankfurter.dev/v2/rate/JPY/INR?date=2026-06-07";
const fetchYen = { currency: "JPY", per: 100, fetch: true };

test("a fetched rate keeps its own date, its source and its unit", () => {
  const library = openLibrary().on("2026-06-07");
  library.web[FRANKFURTER] = {
    status: 200,
    body: JSON.stringify({ date: "2026-06-05", base: "JPY", quote: "INR", rate: 0.57123 }),
  };
  expect(library.do("save-rate", fetchYen).message).toBe("100 JPY is 57.123 INR from 5 June 2026.");
  expect(library.copy.tab("Rates").records()).toMatchObject([
    { Rate: 57.123, Per: 100, Source: "Frankfurter" },
  ]);
});

test.each([
  [undefined, /not answering\. Type the rate/],
  [{ status: 503, body: "" }, /not answering/],
  [{ status: 200, body: "<html>" }, /not answering/],
  [{ status: 200, body: '{"date":"2026-06-05","base":"INR","quote":"JPY","rate":1.75}' }, /not answering/],
  [{ status: 404, body: "{}" }, /has no rate for JPY in INR/],
])("when Frankfurter answers %j, staff are told, and can type one", (answer, saying) => {
  const library = openLibrary().on("2026-06-07");
  if (answer) library.web[FRANKFURTER] = answer;
  expect(library.refuses("save-rate", fetchYen, saying).problems[0].field).toBe("rate");
  library.do("save-rate", { ...fetchYen, rate: "57" });
});
