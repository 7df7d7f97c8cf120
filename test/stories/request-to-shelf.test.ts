import { expect, test } from "vitest";
import { openLibrary } from "../buying";

test("a book reaches the shelf in four forms, each one write", () => {
  const library = openLibrary();
  const forms = [
    [
      "enter-request",
      {
        number: "R1",
        title: "River Deltas",
        authors: "Rao, K.",
        requester: "A Reader",
        section: "Geology",
        copies: 2,
        price: "500",
        fund: "BOOKS",
      },
    ],
    ["choose-and-order", { request: "R1", agent: "NEAR", discount: "20" }],
    ["receive-with-bill", { request: "R1", price: "500", number: "N/77", charges: "45.01", total: "845.01" }],
    ["catalogue", { request: "R1", classNumber: "551.45", authorMark: "RAO" }],
  ];
  for (const [action, input] of forms) {
    expect(library.do(action, input).requests).toEqual(["R1"]);
    expect(library.usage.writes).toBe(1);
    expect(library.usage.reads).toBeLessThanOrEqual(2);
  }
  expect(library.row("R1")).toMatchObject({ stage: 12, ledger: 3, copiesReceived: 2, copiesDue: 0 });
  expect(library.fund()).toEqual(["0.00", "845.01", "9154.99"]);

  library.do("print-register");
  library.do("archive");
  expect(library.rows("requests")).toEqual([]);
  expect(library.trace("R1")).toEqual([1, 4, 5, 8, 12, 13]);
  expect(library.rows("archive")).toMatchObject([{ request: "R1", outcome: "On the shelf: 2 copies" }]);
  expect(library.rows("register", { first: "2", last: "2" })).toEqual([
    {
      accessionNumber: "2",
      date: "2026-06-01",
      authors: "Rao, K.",
      title: "River Deltas",
      publisher: null,
      classNumber: "551.45 RAO",
      requester: "A Reader\nGeology",
      request: "R1\n1 June 2026\nRecommended",
      agent: "Near Books",
      fund: "BOOKS",
      order: "PO/2026/0001\n1 June 2026",
      bill: "N/77\n1 June 2026",
      price: "INR 500.00",
      cost: "422.51",
      remarks: null,
    },
  ]);
  expect(library.call("find", { query: "delta* rao" }).found).toMatchObject([
    { number: "R1", stage: "Archived" },
  ]);
  expect(library.call("card", { request: "r1" }).facts).toContainEqual([
    "Accession",
    "1 and 2",
    { kind: "title", key: "1" },
  ]);
  library.refuses(
    "enter-request",
    { number: "R1", title: "Other", requester: "A Reader" },
    /R1 has been used/,
  );
});

test("a joined form that fails in its second half does nothing of its first", () => {
  const library = openLibrary();
  library.order("R1");
  library.refuses(
    "receive-with-bill",
    { request: "R1", price: "500", number: "N/1", total: "499" },
    /499\.00.*500\.00/,
  );
  expect(library.rows("copies")).toEqual([]);
  expect(library.stages()).toEqual({ R1: 5 });
});

test("closing waits for both the cataloguing and the bill", () => {
  const library = openLibrary();
  library.order("R1");
  library.do("receive", { request: "R1" });
  library.do("catalogue", { request: "R1", classNumber: "500" });
  expect(library.do("print-register").requests).toEqual([]);
  library.refuses("print-register", { requests: ["R1"] }, /has not been billed/);
  expect(library.rows("register")).toMatchObject([{ accessionNumber: "1", bill: null, cost: null }]);
  expect(library.today()).toContain("1 title received and not yet billed");
});

test("a part delivery is catalogued, and later copies are lendable as they come", () => {
  const library = openLibrary();
  library.order("R1", { copies: 3 });
  library.refuses("catalogue", { request: "R1", classNumber: "500" }, /no copy received/);
  library.do("receive", { request: "R1", copies: 1 });
  expect(library.rows("copies")).toMatchObject([{ status: "in-cataloguing" }]);
  library.do("catalogue", { request: "R1", classNumber: "500" });
  expect(library.row("R1")).toMatchObject({ stage: 5, ledger: 1, copiesDue: 2 });
  library.morning("2026-07-02");
  expect(library.letters("first-reminder")[0].text).toMatch(/River Deltas \|\s+\| 2$/m);
  library.refuses("receive", { request: "R1", copies: 3 }, /2 copies due/);
  library.do("receive", { request: "R1" });
  expect(library.stages()).toEqual({ R1: 12 });
  expect(library.rows("copies").map((copy) => [copy.status, copy.classNumber])).toEqual(
    Array(3).fill(["lendable", "500"]),
  );
});

test("a book billed before it comes gets its cost on arrival", () => {
  const library = openLibrary();
  library.order("R1", { copies: 3, price: "100" });
  library.bill("N/1", [{ request: "R1", copies: 1, price: "100" }]);
  library.bill("N/2", [{ request: "R1", price: "110" }], { charges: "0.01" });
  expect(library.row("R1")).toMatchObject({ stage: 5, ledger: 2 });
  library.do("receive", { request: "R1" });
  expect(library.rows("copies").map((copy) => copy.cost)).toEqual(["100.00", "110.00", "110.01"]);
});

test("a scanned ISBN that differs is questioned, and its other length is not", () => {
  const library = openLibrary();
  library.order("R1", { copies: 2, isbn: "9780306406157" });
  library.do("receive", { request: "R1", copies: 1, isbn: "0-306-40615-2" });
  library.warns("receive", { request: "R1", isbn: "9780804429573" }, /ordered as ISBN 9780306406157/);
});

test("a gift is accessioned at once, and its donor thanked", () => {
  const library = openLibrary();
  library.do("save-settings", { accessionPrefix: "G", accessionDigits: 4, nextAccessionNumber: 99 });
  library.request("R1", { kind: "gift", copies: 2 });
  expect(library.rows("copies").map((copy) => copy.accessionNumber)).toEqual(["G0099", "G0100"]);
  expect(library.row("R1")).toMatchObject({ stage: 8, ledger: 2 });
  library.refuses("enter-bill", { agent: "NEAR", number: "1", request: "R1", price: "1" }, /is a gift/);
  library.do("thank-donor", { request: "R1", donor: "A Donor", address: "1 Sample Road" });
  expect(library.letters("thanks")).toMatchObject([
    { status: "to-print", text: expect.stringContaining("A Donor\n1 Sample Road") },
  ]);
  expect(library.fund()).toEqual(["0.00", "0.00", "10000.00"]);
});

test.each([
  ["the bill", ["receive", "enter-bill"]],
  ["the book", ["enter-bill", "receive"]],
])("a personal purchase closes when %s comes last, and touches neither fund nor catalogue", (_, actions) => {
  const library = openLibrary();
  library.order("R1", { use: "personal", discount: "10" });
  expect(library.fund()).toEqual(["0.00", "0.00", "10000.00"]);
  const inputs = {
    receive: { request: "R1" },
    "enter-bill": { request: "R1", agent: "NEAR", number: "N/1", price: "500", charges: "25" },
  };
  for (const action of actions) library.do(action, inputs[action]);
  expect(library.trace("R1")).toEqual([1, 4, 5, 8, 13]);
  expect(library.letters("statement")).toMatchObject([
    { to: "reader@example.org", text: expect.stringContaining("INR 475.00") },
  ]);
  expect(library.rows("copies")).toEqual([]);
  expect(library.fund()).toEqual(["0.00", "0.00", "10000.00"]);
});

test("a free order counts as billed, and one with no price does not", () => {
  const library = openLibrary();
  library.choose("FREE", { price: "0", currency: "USD", fund: undefined });
  library.order("OPEN", { price: undefined, fund: undefined });
  expect([library.row("FREE").ledger, library.row("OPEN").ledger]).toEqual([2, 0]);
  library.morning("2026-07-02");
  expect(library.stages()).toEqual({ FREE: 6, OPEN: 6 });
  library.refuses(
    "enter-bill",
    { agent: "NEAR", number: "N/1", request: "OPEN", price: "300" },
    /has no fund/,
  );
  library.do("edit-request", { request: "OPEN", fund: "BOOKS" });
  library.bill("N/1", [{ request: "OPEN", price: "300" }]);
  expect(library.fund()).toEqual(["0.00", "300.00", "9700.00"]);
});

test("a book has a card for each author, its title, class, series and conference", () => {
  const library = openLibrary();
  library.request("R1", {
    kind: "gift",
    authors: "Rao, K.; Sen, M.",
    publisher: "Hill Press",
    place: "Pune",
    year: "2020",
    edition: "2nd",
  });
  library.do("catalogue", {
    request: "R1",
    classNumber: "551",
    authorMark: "RAO",
    pages: "212",
    series: "Earth studies",
    conference: "Delta Congress",
    keywords: "Rivers; Silt",
  });
  const cards = library.rows("cards");
  expect(cards.map((card) => `${card.kind}: ${card.heading}`)).toEqual([
    "author: Rao, K.",
    "author: Sen, M.",
    "title: River Deltas",
    "class: 551",
    "series: Earth studies",
    "proceedings: Delta Congress",
  ]);
  expect(cards[0]).toMatchObject({
    classMark: "551\nRAO",
    body: "River Deltas / Rao, K.; Sen, M. — 2nd edition. — Pune : Hill Press, 2020.\n212 p. — (Earth studies)\nDelta Congress.\nAccession: 1",
    tracings: "1. Rivers. 2. Silt. I. Sen, M. II. Title. III. Series. IV. Delta Congress.",
  });
});
