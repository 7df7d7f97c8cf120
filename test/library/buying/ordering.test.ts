import { expect, test } from "vitest";
import { openLibrary } from "../../buying";

const terms = (library, number) => {
  const row = library.copy
    .tab("Requests")
    .records()
    .find((one) => one.Number === number);
  return [
    "Agent",
    "Price",
    "Currency",
    "Discount %",
    "Delivery days",
    "First extension",
    "Second extension",
  ].map((heading) => row[heading]);
};

test("one enquiry, under one number, goes to each regular agent that is not retired", () => {
  const library = openLibrary();
  library.do("save-agent", { code: "POST", name: "Postal Books", kind: "regular" });
  library.do("save-agent", { code: "GONE", name: "Gone Books", kind: "regular", retired: true });
  library.request("R1", { authors: "Rao, K.", publisher: "Hill Press", year: "2020" });
  library.request("R2");
  library.request("R3", { kind: "on-approval" });
  expect(library.do("send-enquiries").requests).toEqual(["R1", "R2"]);
  const sent = library.letters("enquiry");
  expect(sent).toMatchObject([
    { agent: "NEAR", reference: "ENQ/2026/0001", status: "sent" },
    { agent: "POST", reference: "ENQ/2026/0001", status: "to-print" },
  ]);
  expect(sent[1].text).toContain("R1\n1 June 2026 | Rao, K.\nRiver Deltas | Hill Press, 2020 | 1\nR2\n");
  library.refuses("send-enquiries", { requests: ["R3"] }, /on approval/);
  expect(library.do("send-enquiries").requests).toEqual([]);
});

test("an enquiry needs a regular agent", () => {
  const library = openLibrary();
  library.do("save-agent", { code: "NEAR", kind: "occasional" });
  library.request("R1");
  library.refuses("send-enquiries", {}, /no regular agent/);
});

test("terms come from the quotation, then the request and the agent, then the settings", () => {
  const library = openLibrary();
  library.do("save-agent", { code: "NEAR", discount: "10", firstExtensionDays: 7 });
  for (const number of ["R1", "R2", "R3"]) library.request(number);
  library.do("record-quotation", {
    request: "R2",
    agent: "OVER",
    price: "6",
    currency: "GBP",
    deliveryDays: 45,
  });
  library.do("choose-agent", { requests: ["R1", "R3"], agent: "near" });
  library.do("choose-agent", { request: "R2", agent: "OVER" });
  library.do("choose-agent", { request: "R3", agent: "NEAR", price: "450", deliveryDays: 5 });
  expect(terms(library, "R1")).toEqual(["NEAR", 500, "INR", 10, 30, 7, 15]);
  expect(terms(library, "R2")).toEqual(["OVER", 6, "GBP", 0, 45, 30, 30]);
  expect(terms(library, "R3")).toEqual(["NEAR", 450, "INR", 10, 5, 7, 15]);
  library.do("choose-agent", { request: "R1", agent: "OVER" });
  expect(terms(library, "R1")).toEqual(["OVER", 500, "INR", 0, 90, 30, 30]);
});

test("each agent gets one order, and each subject group numbers its own lines", () => {
  const library = openLibrary();
  library.do("save-subject", { code: "GEO", name: "Geology" });
  library.do("save-subject", { code: "BOT", name: "Botany" });
  library.choose("R1", { subject: "geo", price: "100.10", discount: "15" });
  library.choose("R2", { subject: "BOT" });
  library.order("R3", { subject: "GEO", agent: "OVER" });
  const [near, over, third] = library.letters("order");
  expect(third).toBeUndefined();
  expect(near.text).toContain(
    "R1\nGEO/1 | River Deltas\n | Within 30 days | 1 | INR 100.10\nless 15% | INR 85.09\nR2\nBOT/1",
  );
  expect(near.text).toContain("Total: INR 585.09");
  expect(over.text).toMatch(/PO\/2026\/0002[^]*Oversea Books\nLeeds\nUnited Kingdom[^]*R3\nGEO\/2/);
  expect(library.fund()).toEqual(["1085.09", "0.00", "8914.91"]);
});

test("if any line cannot be ordered, nothing is, and each is named", () => {
  const library = openLibrary();
  library.do("save-fund", { code: "OLD", name: "Last year's", year: "2025-26", allocation: "900" });
  library.choose("R1");
  library.choose("R2", { fund: undefined });
  library.choose("R3", { currency: "USD" });
  library.choose("R4", { fund: "OLD" });
  const { problems } = library.refuses("place-orders", {});
  expect(problems.map((problem) => problem.message)).toEqual([
    expect.stringMatching(/^R2 .* has no fund/),
    expect.stringMatching(/^R3 .* no rate for USD/),
    expect.stringMatching(/^R4 .* no allocation for 2026-27/),
  ]);
  library.do("place-orders", { requests: ["R1"] });
  expect(library.letters("order")).toMatchObject([{ reference: "PO/2026/0001" }]);
});

test("a direct publisher gets its own books, unless they were quoted for, are here already, or it has failed", () => {
  const library = openLibrary();
  library.do("save-agent", {
    code: "SOC",
    name: "Rock & Soil Society",
    kind: "direct-publisher",
    discount: "25",
    deliveryDays: 20,
  });
  const publisher = "ROCK AND SOIL SOCIETY.";
  library.request("QUOTED", { publisher });
  library.do("record-quotation", { request: "QUOTED", agent: "NEAR", price: "300" });
  library.do("choose-agent", { request: "QUOTED", agent: "NEAR" });
  library.choose("HERE", { publisher, kind: "on-approval" });
  library.order("DIRECT", { publisher, discount: "5" });
  expect(terms(library, "DIRECT")).toEqual(["SOC", 500, "INR", 25, 20, 15, 15]);
  expect([library.row("QUOTED").agent, library.row("HERE").agent]).toEqual(["NEAR", "NEAR"]);
  library.do("record-reply", { request: "DIRECT", reply: "OP" });
  library.do("choose-and-order", { request: "DIRECT", agent: "NEAR" });
  expect(library.row("DIRECT")).toMatchObject({ agent: "NEAR", stage: 5, reply: null, copiesDue: 1 });
  expect(library.trace("DIRECT")).toEqual([1, 4, 5, 11, 4, 5]);
});

test("a cancellation frees the money, goes in one letter an agent, and is counted; out of print is not", () => {
  const library = openLibrary();
  for (const number of ["R1", "R2", "R3"]) library.choose(number);
  library.order("R4");
  const { next } = library.do("cancel-order", { requests: ["R1", "R2"] });
  library.do("record-reply", { request: "R3", reply: "CAN" });
  library.do("record-reply", { request: "R4", reply: "OP" });
  expect(next[0]).toEqual({
    label: "Order from another agent",
    action: "choose-and-order",
    values: { requests: ["R1", "R2"] },
  });
  expect(library.letters("cancellation")).toHaveLength(1);
  expect(library.letters("unavailable")).toMatchObject([
    { text: expect.stringMatching(/Star Charts[^]*out of print/) },
  ]);
  expect(library.row("R1")).toMatchObject({ stage: 10, reply: "CAN", ledger: 0, copiesDue: 0 });
  expect(library.rows("agents")[0]).toMatchObject({ orders: 1, cancelled: 3, supplied: 0 });
  expect(library.fund()).toEqual(["0.00", "0.00", "10000.00"]);
});

test.each([
  ["cancel-order", {}],
  ["record-reply", { reply: "OP" }],
  ["record-reply", { reply: "CAN" }],
])("after a part delivery, %s %j ends only the rest", (action, input) => {
  const library = openLibrary();
  library.order("R1", { copies: 3 });
  library.do("receive", { request: "R1", copies: 2 });
  library.do(action, { request: "R1", ...input });
  expect(library.row("R1")).toMatchObject({ stage: 8, copiesReceived: 2, copiesDue: 0 });
  expect(library.fund()).toEqual(["1000.00", "0.00", "9000.00"]);
});

test("a late arrival is a warning, and reinstates the order", () => {
  const library = openLibrary();
  library.order("R1", { copies: 2 });
  library.do("cancel-order", { request: "R1" });
  library.warns("receive", { request: "R1", copies: 1 }, /reinstates order PO\/2026\/0001/);
  expect(library.row("R1")).toMatchObject({ stage: 5, reply: null, copiesDue: 1 });
  expect(library.fund()).toEqual(["1000.00", "0.00", "9000.00"]);
  library.do("undo-receipt", { request: "R1" });
  expect(library.row("R1")).toMatchObject({ stage: 10, reply: "CAN", copiesDue: 0 });
  expect(library.fund()).toEqual(["0.00", "0.00", "10000.00"]);
});

test("giving up tells the requester why", () => {
  const library = openLibrary();
  library.request("R1");
  library.refuses("give-up", { request: "R1" }, /Reason is needed/);
  library.do("give-up", { request: "R1", reason: "It is free online" });
  expect(library.mail.at(-1)).toMatchObject({
    to: "reader@example.org",
    body: expect.stringContaining("It is free online"),
  });
});

test("reference numbers start again each year, and never repeat when two kinds share a prefix", () => {
  const library = openLibrary();
  library.do("save-settings", { orderPrefix: "LIB", cancellationPrefix: "LIB" });
  library.order("R1");
  library.do("cancel-order", { request: "R1" });
  library.on("2027-01-04").order("R2");
  expect(library.rows("letters").flatMap((letter) => letter.reference ?? [])).toEqual([
    "LIB/2026/0001",
    "LIB/2026/0002",
    "LIB/2027/0001",
  ]);
});

test("the order form suggests the library's only fund for a request that has none", () => {
  const library = openLibrary();
  library.request("R1", { fund: undefined });
  expect(
    library.call("form", { action: "choose-and-order", values: { request: "R1" } }).values.lines,
  ).toMatchObject([{ fund: "BOOKS" }]);
});
