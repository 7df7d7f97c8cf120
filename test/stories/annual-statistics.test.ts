import { beforeAll, expect, it } from "vitest";
import { Buying, sharedLibrary } from "../buying";

let saved;

/** Three years of a small library, which opens in 2026-27 with some older books. */
beforeAll(() => {
  const library = sharedLibrary();
  const add = (accessionNumber, title, more = {}) =>
    library.do("add-copy", { accessionNumber, title, ...more }, { confirm: true });
  const lend = (copy, member, renewedOn = "") => {
    library.do("lend", { copy, member });
    if (renewedOn) library.on(renewedOn).do("renew", { copy });
    library.do("return", { copy });
  };
  const withdraw = (...copies) => library.do("withdraw", { copies, reason: "Missing" });
  add("A", "Tides", { classNumber: "551.46" });
  add("B", "Tides", { date: "2024-03-31" });
  add("C", "Kilns", { date: "2024-04-01", classNumber: "666" });
  add("D", "Winds", { date: "2026-06-01", status: "lost" });
  add("E", "A Slip");
  library.do("undo");
  const old = { row: 2, values: { accessionNumber: "F", title: "Long Gone", status: "withdrawn" } };
  library.call("importRows", { kind: "copies", rows: [old], id: "old" });
  library.order("R1", { copies: 3 });
  library.do("receive-with-bill", { request: "R1", number: "B1", price: "500" });
  library.do("catalogue", { request: "R1", classNumber: "553" });
  library.do("return-copies", { copies: ["3"], outcome: "credit" }, { confirm: true });
  library.do(
    "enter-credit-note",
    { agent: "NEAR", number: "C1", bill: "B1", lines: [{ request: "R1", amount: "500" }] },
    { confirm: true },
  );
  library.do("save-subscription", {
    code: "S1",
    title: "Coast Monthly",
    agent: "NEAR",
    issuesPerYear: 12,
    firstDate: "2026-07-01",
    price: "900",
    fund: "BOOKS",
  });
  library.bill("B2", [{ subscription: "S1", price: "950" }]);
  library.do("void-bill", { agent: "NEAR", number: "B2", reason: "Wrong price" });
  library.bill("B3", [{ subscription: "S1", price: "900" }]);
  library.do("save-member", { number: "M1", name: "Asha", category: "student" });
  lend("A", "M1", "2026-06-10");
  lend("C", "M1");
  library.on("2027-03-31");
  withdraw("B", "C");

  library.on("2027-04-01").do("roll-over", { year: "2026-27" }, { confirm: true });
  library.do("save-member", { number: "M2", name: "Bala", category: "faculty" });
  library.do("save-member", { number: "M1", name: "Asha Rao" });
  library.order("R2");
  library.do("pay-advance", { request: "R2", amount: "200" });
  withdraw("D", "2");
  library.do("restore-copy", { copy: "2" });
  lend("1", "M2");
  library.do("save-reserve", { copy: "A", course: "Maps", period: "3-days" });
  lend("A", "M1");

  library.on("2028-05-01").do("roll-over", { year: "2027-28" }, { confirm: true });
  library.do("restore-copy", { copy: "C" });
  lend("C", "M2");
  saved = library.saved();
});

const lines = (library, report, filters = {}) =>
  library.rows(report, filters).map((row) => Object.values(row).map(String).join(" "));

// The year; titles held, added and withdrawn; copies likewise; books and journals; members; the three kinds of loan.
const YEARS = [
  "2024-25 2 1 0 3 1 0 0.00 0.00 0 0 0 0",
  "2025-26 2 0 0 3 0 0 0.00 0.00 0 0 0 0",
  "2026-27 3 2 1 4 3 2 1000.00 900.00 1 2 1 0",
  "2027-28 2 0 1 3 0 1 200.00 0.00 2 1 0 1",
  "2028-29 3 1 0 4 1 0 0.00 0.00 2 1 0 0",
];

const CLASSES = ["550 3 Faculty 1 0 0", "550 null Student 0 0 1"];

it("gives five years' figures, whose spending is that of the funds", () => {
  const library = Buying.from(saved);
  expect(lines(library, "annual-statistics")).toEqual(YEARS);
  expect(["2026-27", "2027-28"].map((year) => library.fund("BOOKS", year)[1])).toEqual(["1900.00", "200.00"]);
});

it("counts a year's copies and loans by class and category of member", () => {
  const library = Buying.from(saved);
  expect(lines(library, "class-statistics")).toEqual(["550 3 null 0 0 0", "660 1 Faculty 1 0 0"]);
  expect(lines(library, "class-statistics", { year: "2027-28" })).toEqual(CLASSES);
  expect(lines(library, "class-statistics", { year: "2026-27" })).toEqual([
    "550 3 Student 1 1 0",
    "660 0 Student 1 0 0",
    "No class number 1 null 0 0 0",
  ]);
  expect(() => library.rows("class-statistics", { year: "2027" })).toThrow(/written like 2028-29/);
});

it("gives the same once closed years have moved out, and while the move is cut off", () => {
  const library = Buying.from(saved);
  const seen = () => [
    lines(library, "annual-statistics"),
    lines(library, "class-statistics", { year: "2027-28" }),
  ];
  const cutOff = ([body]) => {
    if (JSON.stringify(body).includes('"deleteDimension":{"range":{"sheetId":7406'))
      throw new Error("Cut off.");
  };
  library.do("move-closed-years");
  library.google.hooks.before("Sheets.Spreadsheets.batchUpdate", cutOff, { times: 1000 });
  library.morning("2028-05-02");
  expect(library.today()).toContain("Closed years could not be moved out. Cut off.");
  expect(seen()).toEqual([YEARS, CLASSES]);
  library.google.hooks.clear();
  library.morning("2028-05-03");
  expect(library.copy.tab("Loan log").records()).toHaveLength(2);
  expect(seen()).toEqual([YEARS, CLASSES]);
});
