import { expect, test } from "vitest";
import { openLibrary } from "../../buying";

function withOffers(...offers) {
  const library = openLibrary();
  library.do("save-rate", { currency: "GBP", rate: "110" });
  library.request("R1");
  for (const offer of offers) library.do("record-quotation", { request: "R1", ...offer });
  return library;
}

const statement = (library) =>
  library.rows("quotations").map((row) => [row.agent, row.cost, row.best, row.remark]);
const abroad = { agent: "OVER", price: "4", currency: "GBP", discount: "5" };

test("offers are compared a copy, after discount, at the day's rate", () => {
  const library = withOffers({ agent: "NEAR", discount: "15" }, abroad);
  expect(statement(library)).toEqual([
    ["OVER", "418.00", true, null],
    ["NEAR", "425.00", false, null],
  ]);
  library.on("2026-06-02").do("save-rate", { currency: "GBP", rate: "112" });
  expect(statement(library)).toEqual([
    ["NEAR", "425.00", true, null],
    ["OVER", "425.60", false, null],
  ]);
});

test("on a tie the quicker is the best, and either can be chosen with no reason", () => {
  const library = withOffers(
    { agent: "NEAR", price: "418", deliveryDays: 21 },
    { ...abroad, deliveryDays: 20 },
  );
  expect(statement(library)[0]).toEqual(["OVER", "418.00", true, null]);
  library.do("choose-agent", { request: "R1", agent: "NEAR" });
});

test("one click accepts the best offers", () => {
  const library = withOffers({ agent: "NEAR", price: "450" }, abroad);
  library.request("R2");
  library.request("R3");
  library.do("record-quotation", { request: "R2", agent: "NEAR", price: "300" });
  library.do("record-quotation", { request: "R2", agent: "OVER", cannotSupply: true });
  const [{ action, values }] = library.call("report", { report: "quotations" }).steps;
  library.do(action, values);
  library.do("place-orders");
  expect(library.rows("requests").map((row) => row.agent)).toEqual(["OVER", "NEAR", null]);
  expect(library.fund()[0]).toBe("718.00");
  expect(statement(library).at(-1)).toEqual(["OVER", null, false, "Cannot supply"]);
});

test("choosing a dearer offer needs a reason, which History keeps", () => {
  const library = withOffers({ agent: "NEAR", price: "450" }, abroad);
  library.refuses(
    "choose-agent",
    { request: "R1", agent: "NEAR" },
    /Oversea Books offers .* for INR 418\.00 a copy, and Near Books for INR 450\.00/,
  );
  library.do("choose-agent", { request: "R1", agent: "NEAR", reason: "Needed this week" });
  expect(library.rows("trace", { request: "R1" }).at(-1).note).toContain("Needed this week");
});

test("an agent who has failed is out of the running, and its offer is not the next one's price", () => {
  const library = withOffers(abroad);
  library.do("choose-and-order", { request: "R1", agent: "OVER" });
  library.on("2026-06-20").do("cancel-order", { request: "R1" });
  library.do("choose-and-order", { request: "R1", agent: "NEAR" });
  expect(library.fund()[0]).toBe("500.00");
  expect(library.rows("quotations")).toMatchObject([
    { best: false, remark: "Has failed to supply it", record: "Nothing supplied yet; 1 cancelled" },
  ]);
});

test("an offer in a currency with no rate is shown, and stops the award", () => {
  const library = withOffers({ agent: "NEAR", price: "450" }, { agent: "OVER", price: "1", currency: "EUR" });
  expect(statement(library)).toEqual([
    ["NEAR", "450.00", false, null],
    ["OVER", null, false, "No rate for EUR"],
  ]);
  library.refuses("accept-best-offers", {}, /offer in EUR, which has no rate/);
});

test("an agent's record of delivery is its copies and their average days", () => {
  const library = withOffers({ agent: "NEAR", price: "450" });
  library.order("R2", { copies: 3 });
  library.on("2026-06-11").do("receive", { request: "R2", copies: 2 });
  library.on("2026-06-26").do("receive", { request: "R2" });
  expect(library.rows("quotations")[0].record).toBe("3 copies in 15 days on average");
});

test("an offer is in the request's currency unless it says otherwise", () => {
  const library = withOffers();
  library.request("R2", { price: "5", currency: "GBP" });
  library.do("record-quotation", { request: "R2", agent: "NEAR", price: "4.50" });
  expect(library.rows("quotations")).toMatchObject([{ price: "GBP 4.50", cost: "495.00" }]);
});

test("a direct publisher that cannot supply a book does not get its order", () => {
  const library = openLibrary();
  library.do("save-agent", { code: "SOC", name: "Soil Society", kind: "direct-publisher" });
  library.request("R1", { publisher: "Soil Society" });
  library.do("record-quotation", { request: "R1", agent: "SOC" });
  library.do("choose-and-order", { request: "R1", agent: "NEAR" });
  expect(library.row("R1").agent).toBe("NEAR");
});
