import { expect, test } from "vitest";
import { openLibrary } from "../../buying";

const S1 = { subscription: "S1" };

function subscribed(fields = {}, options = {}) {
  const library = openLibrary(options);
  const monthly = {
    issuesPerYear: 12,
    firstDate: "2026-03-10",
    firstVolume: 20,
    firstIssue: 3,
    until: "2026-12-31",
  };
  library.do("save-subscription", {
    code: "S1",
    title: "Roof Studies",
    agent: "NEAR",
    ...monthly,
    ...fields,
  });
  return library;
}

/** The issues that have a status. */
function inState(library, status) {
  return library
    .rows("issues", { status })
    .map(({ volume, issue }) => `${volume}:${issue}`)
    .join(" ");
}

test("check-in takes the next issue, a combined one or a stranger, and can be undone", () => {
  const library = subscribed({ combined: ["7/8"] });
  library.do("check-in", S1);
  expect(library.usage).toMatchObject({ reads: 2, writes: 1 });
  library.do("check-in", { ...S1, issues: ["05/6"] });
  library.do("check-in", S1);
  expect([inState(library, "received"), inState(library, "late")]).toEqual(["20:3 20:5/6 20:7/8", "20:4"]);
  library.warns("check-in", { ...S1, volume: "20", issues: ["3"] }, /checked in already/);
  library.warns("check-in", { ...S1, issues: ["8"] }, /already, as vol. 20: 7\/8/);
  library.warns("check-in", { ...S1, volume: "20", issues: "Special" }, /not one that was expected/);
  library.refuses("check-in", { ...S1, issues: ["9", "9/10"] }, /twice/);
  library.refuses("undo-check-in", { ...S1, issues: ["4"] }, /has not been checked in/);
  library.do("undo-check-in", { ...S1, issues: ["20:5/6"] });
  expect([inState(library, "received"), inState(library, "late")]).toEqual([
    "20:3 20:7/8 20:Special",
    "20:4 20:5",
  ]);
  library.warns("save-subscription", { code: "S1", issn: "0378-5954" }, /check digit/);
});

test("a number without its volume means the one whose time has come", () => {
  const library = subscribed({
    firstDate: "2026-03-31",
    firstIssue: 8,
    combined: ["7/8"],
    until: "2027-12-31",
  });
  library.do("check-in", { subscription: "s1", issues: ["7/8", "9", "10", "12", "2"] });
  library.warns("check-in", { ...S1, issues: ["9"] }, /vol. 20, no. 9, has been checked in already/);
  library.do("undo-check-in", { ...S1, issues: ["7/8", "10"] });
  expect([inState(library, "received"), inState(library, "late")]).toEqual([
    "20:9 20:12 21:2",
    "20:7/8 20:10",
  ]);
});

test("the pattern of a forty-year run can be changed, and each volume keeps its issues and year", () => {
  const library = subscribed({
    issuesPerYear: 52,
    firstDate: "1986-01-01",
    firstIssue: 1,
    until: "2025-12-31",
    receivedUpTo: "2025-12-31",
  });
  const before = library.rows("holdings");
  library.do("save-subscription", {
    code: "S1",
    issuesPerYear: 4,
    firstDate: "2026-07-01",
    firstVolume: 60,
    until: "2026-12-31",
  });
  expect(before).toHaveLength(40);
  expect(library.rows("holdings")).toEqual(before);
});

test("a new fund takes the advance and the bill, and the last issue sends accounts their slip", () => {
  const library = subscribed({ price: "1000", fund: "BOOKS", until: "2026-05-31" });
  library.do("save-fund", { code: "MAGS", name: "Magazines", allocation: "2000" });
  library.do("pay-advance", { ...S1, amount: "400" });
  library.do("save-subscription", { code: "S1", fund: "MAGS" });
  expect([library.fund(), library.fund("MAGS")]).toEqual([
    ["0.00", "0.00", "10000.00"],
    ["600.00", "400.00", "1000.00"],
  ]);
  library.do("check-in", S1);
  expect(library.letters("adjustment-slip")).toEqual([]);
  library.do("check-in", { ...S1, issues: ["5"] });
  expect(library.usage).toMatchObject({ reads: 2, writes: 1 });
  library.do("check-in", S1);
  expect(library.letters("adjustment-slip")).toMatchObject([
    { text: expect.stringMatching(/Roof Studies[^]*2 received[^]*1 still due[^]*400.00[^]*MAGS/) },
  ]);
  library.bill("1", [{ ...S1, price: "1000" }]);
  library.do("save-subscription", { code: "S1", fund: "BOOKS" });
  expect([library.fund()[1], library.fund("MAGS")[1]]).toEqual(["1000.00", "0.00"]);
  library.do("renew-subscription", S1);
  library.refuses("save-subscription", { code: "S1", until: "2026-05-31" }, /renewed from 1 June 2026/);
});

test("claims go in three levels, one letter an agent, and then the issue is on Today", () => {
  const library = subscribed({ until: "2026-04-30" });
  library.do("save-subscription", {
    code: "S2",
    title: "Wall Notes",
    agent: "NEAR",
    issuesPerYear: 1,
    firstDate: "2026-05-25",
    graceDays: 7,
  });
  const claims = (day) => (library.morning(day), library.letters("claim").length);
  expect(["2026-06-02", "2026-06-02", "2026-07-02", "2026-07-03"].map(claims)).toEqual([1, 1, 1, 2]);
  library.do("check-in", { ...S1, issues: ["3"] });
  library.do("expect-issues", { subscription: "S2", date: "2026-08-31" });
  expect(["2026-08-03", "2026-09-01"].map(claims)).toEqual([3, 3]);
  expect(library.today().join()).not.toContain("three claims");
  expect(library.on("2026-09-02").today()).toContain(
    "Roof Studies, vol. 20: 4, has not come after three claims.",
  );
  expect(claims("2026-09-08")).toBe(4);
  const [first, second, third, last] = library.letters("claim").map(({ text }) => text);
  expect(first).toMatch(/have not reached us[^]*Roof Studies[^]*2026[^]*20[^]*3-4[^]*Wall Notes/);
  expect(second).toMatch(/already asked[^]*CLM\/2026\/0001/);
  expect([third, last].map((text) => /last request[^]*(Roof|Wall)/.exec(text)[1])).toEqual(["Roof", "Wall"]);
  expect(library.rows("claims", { from: "2026-09-01" })).toMatchObject([
    { address: "Near Books", title: "Wall Notes", issues: "1" },
  ]);
  library.do("mark-unobtainable", S1);
  expect(library.today().join()).not.toContain("vol. 20");
  expect(library.rows("holdings", S1)).toMatchObject([{ volume: "20", held: "3", missing: "4" }]);
});

test("chosen years are claimed, and issues past the window are only listed", () => {
  const library = subscribed({ firstDate: "2025-11-10", firstIssue: 11, claimDays: 180 });
  library.refuses("send-claims", { fromYear: 2026, toYear: 2025 }, /before/);
  expect(library.do("send-claims", { subscriptions: ["S1"], toYear: 2025 }).message).toBe(
    "1 issue claimed from Near Books. Past the claim window, and not claimed: 1 issue.",
  );
  expect(inState(library, "claimed")).toBe("20:12");
  expect(library.on("2026-06-10").rows("claim-windows")).toMatchObject([
    { issue: "11", lastDay: "2026-05-09", closed: true },
    { issue: "1", lastDay: "2026-07-09", closed: false },
  ]);
});

test("a new pattern loses no receipt, claim or gap, but a corrected date leaves nothing behind", () => {
  const library = subscribed({ firstDate: "2025-03-10" });
  library.do("save-subscription", { code: "S1", firstDate: "2026-03-10" });
  expect(inState(library, "late")).toBe("20:3 20:4 20:5");
  library.do("check-in", { ...S1, issues: ["3"] });
  library.do("send-claims");
  library.on("2026-06-20").do("save-subscription", {
    code: "S1",
    issuesPerYear: 4,
    firstDate: "2026-07-01",
    firstVolume: 21,
    firstIssue: 1,
  });
  expect(
    library
      .rows("issues")
      .map(({ volume, issue, expected, status }) => `${volume}:${issue} ${expected} ${status}`),
  ).toEqual([
    "20:3 2026-03-10 received",
    "20:4 2026-04-10 claimed",
    "20:5 2026-05-10 claimed",
    "20:6 2026-06-10 late",
    "21:1 2026-07-01 expected",
    "21:2 2026-10-01 expected",
  ]);
});

test("a period is committed, prepaid, billed, credited and voided like a book", () => {
  const library = subscribed({ price: "1000", fund: "BOOKS", combined: ["4/5"], receivedUpTo: "2026-03-31" });
  library.do("save-subscription", { code: "S1", price: "1200" });
  expect(library.fund()).toEqual(["1200.00", "0.00", "8800.00"]);
  library.do("pay-advance", { ...S1, amount: "1300" }, { confirm: true });
  expect(library.fund()).toEqual(["0.00", "1300.00", "8700.00"]);
  library.order("S1");
  library.bill(
    "1",
    [
      { ...S1, price: "1000" },
      { request: "S1", price: "500" },
    ],
    { charges: "150" },
  );
  expect(library.rows("bill-lines")).toMatchObject([
    { ...S1, request: null, cost: "1100.00" },
    { request: "S1", cost: "550.00" },
  ]);
  expect(library.today().join()).toContain("A refund of INR 200.00 is due");
  library.do("record-refund", { ...S1, amount: "200" });
  // Ten numbers cost 1,100.00, and the missing issue is two of them.
  expect(library.rows("unreceived")).toMatchObject([{ issue: "4/5", share: "220.00" }]);
  library.refuses(
    "enter-bill",
    { agent: "NEAR", number: "2", lines: [{ ...S1, price: "1" }] },
    /every period/,
  );
  library.refuses("save-subscription", { code: "S1", price: "900" }, /has been billed/);
  library.warns("pass-bill", { agent: "NEAR", number: "1" }, /Only 0 of the 1/);
  expect(library.letters("payment-slip")[0].text).toMatch(/sums already paid INR 1,100.00[^]*INR 550.00/);
  library.warns("void-bill", { agent: "NEAR", number: "1", reason: "Wrong" });
  expect(library.fund()).toEqual(["600.00", "1100.00", "8300.00"]);
});

test("a renewal comes up 90 days ahead and carries the numbering on, and a stop frees what is unbilled", () => {
  const library = subscribed({
    price: "10",
    currency: "INR",
    fund: "BOOKS",
    firstDate: "2026-01-10",
    firstIssue: 1,
  });
  const renewals = (day) =>
    library
      .on(day)
      .today()
      .filter((reason) => reason.includes("ends on")).length;
  expect(["2026-10-01", "2026-10-02"].map(renewals)).toEqual([0, 1]);
  library.do("renew-subscription", { ...S1, price: "20" });
  library.bill("1", [{ ...S1, price: "10" }]);
  expect([renewals("2026-10-03"), library.fund()]).toEqual([0, ["20.00", "10.00", "9970.00"]]);
  library.on("2027-02-10").do("save-subscription", { code: "S1", receivedUpTo: "2027-01-31" });
  expect(library.rows("binding")).toMatchObject([{ volume: "20", issues: "1-12" }]);
  library.do("stop-subscription", S1);
  expect([inState(library, "expected"), library.fund()]).toEqual(["21:2", ["0.00", "10.00", "9990.00"]]);
  expect(library.rows("subscriptions")).toMatchObject([
    { until: "2027-12-31", stoppedOn: "2027-02-10", price: "20.00" },
  ]);
});

test("a subscription that cannot be paid for is not saved", () => {
  const library = openLibrary();
  const journal = { title: "Roof Studies", agent: "NEAR", price: "10" };
  library.refuses("save-subscription", journal, /no fund/);
  library.refuses("save-subscription", { ...journal, fund: "BOOKS", currency: "USD" }, /no rate for USD/);
  library.warns("save-subscription", { ...journal, fund: "BOOKS", price: "10001" }, /INR 1.00 over/);
});

test("a spoilt journal is named by check, and the others are still claimed for", () => {
  const library = subscribed({}, { spoilt: true });
  library.do("save-subscription", {
    code: "S2",
    title: "Wall Notes",
    agent: "OVER",
    issuesPerYear: 1,
    firstDate: "2026-05-01",
  });
  library.do("check-in", S1);
  library.copy.tab("Holdings").type(2, "Last received", "soon");
  library.morning("2026-06-02");
  expect(library.letters("claim").map(({ agent }) => agent)).toEqual(["OVER"]);
  expect(library.problems()).toEqual([expect.stringContaining("Cell D2 of the Holdings tab")]);
});
