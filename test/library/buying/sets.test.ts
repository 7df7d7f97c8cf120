import { expect, test } from "vitest";
import { catalogueLibrary } from "../../cataloguing";

function twoSets() {
  const library = catalogueLibrary();
  library.order("R1", { title: "Collected Papers", volumes: 3, copies: 2, price: "1000" });
  library.do("receive-with-bill", { request: "R1", price: "1000", number: "B1" });
  const shelf = () =>
    library
      .rows("copies")
      .filter(({ status }) => status !== "returned")
      .map(({ accessionNumber, volume, cost }) => `${accessionNumber} v${volume} ${cost}`);
  return Object.assign(library, { shelf });
}

const FIRST = ["1 v1 333.33", "2 v2 333.33", "3 v3 333.34"];
const SECOND = ["4 v1 333.33", "5 v2 333.33", "6 v3 333.34"];

test("a set is ordered, billed and certified as one copy, and shelved as its volumes", () => {
  const library = twoSets();
  expect([library.shelf(), library.fund()]).toEqual([
    [...FIRST, ...SECOND],
    ["0.00", "2000.00", "8000.00"],
  ]);
  expect(library.letters("order")[0].text).toContain("set of 3 volumes");
  expect(library.row("R1")).toMatchObject({ copiesReceived: 2, copiesDue: 0 });
  library.do("catalogue", { request: "R1", classNumber: "510" });
  expect(library.rows("titles")).toMatchObject([{ title: "Collected Papers", copies: 6, available: 6 }]);
  expect(library.rows("register")[4]).toMatchObject({
    title: "Collected Papers, volume 2",
    bill: expect.stringContaining("B1"),
  });
  library.do("pass-bill", { agent: "NEAR", number: "B1" });
  expect(library.letters("receipt-voucher")[0].text).toContain("1, 2, 3, 4, 5 and 6");
});

test("a corrected bill is shared among the volumes, after the request is archived too", () => {
  const library = twoSets();
  library.do("catalogue", { request: "R1", classNumber: "510" });
  for (const action of ["print-register", "archive"]) library.do(action);
  library.do("edit-bill", { agent: "NEAR", number: "B1", charges: "40" });
  expect(new Set(library.rows("copies").map(({ cost }) => cost))).toEqual(new Set(["340.00"]));
});

test("a set goes back whole, and its replacement takes over its cost", () => {
  const library = twoSets();
  library.warns("return-copies", { copies: ["2"], outcome: "replace" }, "Copies 1, 2 and 3 are one set");
  expect([library.shelf(), library.row("R1").copiesDue]).toEqual([SECOND, 1]);
  library.do("receive", { request: "R1" });
  expect(library.shelf()).toEqual([...SECOND, "7 v1 333.33", "8 v2 333.33", "9 v3 333.34"]);
  expect(library.rows("register")[1].remarks).toBe("Returned to the agent on 1 June 2026. Replaced by 7");
});

test("a set that goes back for credit takes its credit with it", () => {
  const library = twoSets();
  library.do("return-copies", { copies: ["4", "5", "6"], outcome: "credit" });
  library.do("enter-credit-note", {
    agent: "NEAR",
    bill: "B1",
    number: "C1",
    lines: [{ request: "R1", amount: "1000" }],
  });
  expect([library.shelf(), library.fund()[1]]).toEqual([FIRST, "1000.00"]);
  library.do("undo-receipt", { request: "R1" });
  expect(library.rows("register").map(({ remarks }) => remarks.split(" ")[0])).toEqual([
    ...Array(3).fill("Void"),
    ...Array(3).fill("Returned"),
  ]);
});

test("a set cannot go back while a volume is out", () => {
  const library = twoSets();
  library.do("catalogue", { request: "R1", classNumber: "510" });
  library.do("save-member", { number: "M", name: "Mo" });
  library.do("lend", { copy: "3", member: "M" });
  library.refuses("return-copies", { copies: ["1"], outcome: "credit" }, "Copy 3 is on loan");
});

test("the wrong number of volumes is put right by undoing the receipt", () => {
  const library = twoSets();
  library.refuses("edit-request", { request: "R1", volumes: 2 }, "Undo its receipt first");
  library.do("undo-receipt", { request: "R1" });
  library.do("edit-request", { request: "R1", volumes: 2 });
  library.do("receive", { request: "R1" });
  expect(library.shelf()).toEqual(["7 v1 500.00", "8 v2 500.00", "9 v1 500.00", "10 v2 500.00"]);
});

test("a gift may be a set, and one volume that is ordered alone keeps its name", () => {
  const library = catalogueLibrary();
  library.request("R1", { title: "Letters", kind: "gift", volumes: 2 });
  library.do(
    "enter-request",
    { title: "Letters", volume: "3", kind: "gift", requester: "A Donor" },
    { confirm: true },
  );
  expect(library.rows("copies").map(({ title, volume }) => [title, volume])).toEqual([
    ["Letters", "1"],
    ["Letters", "2"],
    ["Letters, volume 3", "3"],
  ]);
  expect(library.titles()).toEqual(["Letters ×3"]);
});
