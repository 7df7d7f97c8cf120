import { expect, test } from "vitest";
import { catalogueLibrary, isbn } from "../../cataloguing";

/** A to F are in the hall, and G in the annexe. B cost 1,000.01. */
function shelved() {
  const library = catalogueLibrary();
  for (const [at, number] of [..."ABCDEFG"].entries())
    library.add(number, {
      title: `Book ${number}`,
      classNumber: `${at + 1}00.5`,
      location: number === "G" ? "Annexe" : "Hall",
      price: number === "B" ? "1000.01" : "1000",
    });
  library.do("save-member", { number: "M", name: "Mo" });
  return Object.assign(library, {
    scan: (...copies) => library.do("check-stock", { copies }),
    results: (filters = {}) =>
      Object.fromEntries(library.rows("stock-check", filters).map(({ copy, result }) => [copy, result])),
    checkWith(...copies) {
      library.do("start-stock-check");
      library.scan(...copies);
      library.do("finish-stock-check");
    },
  });
}

test("each copy gets its result while the desk is open, and finishing changes no status", () => {
  const library = shelved();
  for (const copy of ["C", "D"]) library.do("lend", { copy, member: "M" });
  library.do("set-copy-status", { copy: "E", status: "lost" });
  library.do("start-stock-check", { location: "hall" });
  library.do("return", { copy: "D" });
  library.do("lend", { copy: "A", member: "M" });
  library.add("H", { title: "New", location: "Hall" });
  const { scanned, progress } = library.scan("f", "F", "E", "G", "77", isbn(1));
  expect(scanned.map(({ words }) => words)).toEqual([
    "F “Book F”",
    "F “Book F” has been scanned already.",
    "E “Book E” is found: it was marked lost. If a member was billed for it, waive that.",
    "G “Book G” belongs elsewhere: Annexe, 700.5.",
    "77 is not in the catalogue. Put the book aside.",
    `${isbn(1)} is an ISBN. Scan the library's own barcode.`,
  ]);
  expect(progress).toEqual({ scope: "hall", scanned: 2, expected: 6 });
  const [meanwhile, statuses] = [library.results(), library.rows("copies")];
  library.do("finish-stock-check");
  // prettier-ignore
  expect(library.results()).toEqual({
    A: "on-loan", B: "missing", C: "on-loan", D: "seen", E: "found", F: "seen", G: "wrong-place", H: "seen", 77: "unknown", [isbn(1)]: "unknown",
  });
  expect([library.results(), library.rows("copies")]).toEqual([meanwhile, statuses]);
});

test("the results stand, whatever happens after the check", () => {
  const library = shelved();
  library.do("lend", { copy: "C", member: "M" });
  library.checkWith("A");
  const results = library.results();
  library.do("return", { copy: "C" });
  library.do("withdraw", { copies: ["B"], reason: "Missing" });
  library.add("H");
  expect(library.results()).toEqual(results);
});

test("a return in the very second before the start does not count, and one after it does", () => {
  const library = shelved();
  for (const copy of ["A", "B"]) library.do("lend", { copy, member: "M" });
  for (const [action, input] of [
    ["return", { copy: "A" }],
    ["start-stock-check", {}],
    ["return", { copy: "B" }],
  ])
    library.on("2026-06-03").do(action, input);
  expect(library.results()).toMatchObject({ A: "missing", B: "seen" });
});

test("a range of classes takes in the decimals of its last, and leaves out what has been withdrawn", () => {
  const library = shelved();
  library.do("withdraw", { copies: ["C"], reason: "Damp" });
  library.do("start-stock-check", { fromClass: "200", toClass: "400" });
  expect(library.results()).toEqual({ B: "missing", D: "missing" });
  expect(library.scan("C").scanned[0].words).toContain("has been withdrawn");
});

test("a book that was unknown and has been added is seen, with or without another scan", () => {
  const library = shelved();
  library.do("start-stock-check");
  for (const { steps } of library.scan("X", "Y").scanned)
    library.do(steps[0].action, { ...steps[0].values, title: "Stray" });
  expect(library.scan("X").scanned[0].is).toBe("taken");
  library.do("finish-stock-check");
  expect(library.results()).toMatchObject({ X: "seen", Y: "seen" });
});

test("one check is open at a time, and Today says so", () => {
  const library = shelved();
  library.refuses("check-stock", { copies: ["A"] }, "No stock check is open");
  library.refuses("finish-stock-check", {}, "No stock check is open");
  library.refuses("start-stock-check", { location: "Attic" }, "The locations in use are Annexe and Hall");
  library.do("start-stock-check");
  library.refuses("start-stock-check", {}, "is still open");
  expect(library.today()).toContain("The stock check of the whole library has been open since 1 June 2026");
});

test("a finish that came too soon is undone, and the check goes on; a scan is undone only while it is open", () => {
  const library = shelved();
  const start = library.do("start-stock-check");
  const { step } = library.scan("A");
  const finish = library.do("finish-stock-check");
  library.refuses("undo", { step }, "Finish the stock check");
  library.do("undo", { step: finish.step });
  library.refuses("undo", { step: start.step }, "Scans for the stock check");
  library.scan("B");
  library.do("undo", { step });
  const again = library.do("finish-stock-check");
  expect(library.results()).toMatchObject({ A: "missing", B: "seen" });
  library.do("start-stock-check");
  library.refuses("undo", { step: again.step }, "Start a stock check");
});

test("the committee's report counts the checks running, the losses to 1,000 loans, and the dear ones apart", () => {
  const library = shelved();
  const lendAndReturn = (times) =>
    library.do("scan", { scans: Array(times).fill(["M", "G", ".", "G"]).flat() });
  lendAndReturn(3);
  library.checkWith("C", "D", "E", "F", "G");
  library.on("2026-07-01").checkWith("A", "D", "E", "F", "G");
  lendAndReturn(8);
  library.on("2026-08-01").do("start-stock-check", { location: "Annexe" });
  library.do("finish-stock-check");
  library.on("2026-09-01").checkWith("D", "E", "F", "G");
  const { rows, notes, steps, signatures } = library.call("report", { report: "stock-losses" });
  expect(rows.map(({ copy, timesMissing, group }) => [copy, timesMissing, group])).toEqual([
    ["B", 3, "Over INR 1,000.00: to be looked into"],
    ["A", 1, "Other losses"],
    ["C", 2, "Other losses"],
  ]);
  expect(notes.slice(1)).toEqual([
    "That is 375.0 missing for each 1,000 loans, with 8 loans since the check that ended on 1 July 2026. Rule 215 of the General Financial Rules takes 5 as reasonable.",
    "The missing copies cost INR 3,000.01.",
  ]);
  expect([signatures.length, steps.map(({ values }) => values.copies)]).toEqual([
    3,
    [
      ["B", "A", "C"],
      ["B", "C"],
    ],
  ]);
  library.do("withdraw", steps[1].values);
  expect(library.call("report", { report: "stock-losses" }).steps).toMatchObject([
    { values: { copies: ["A"] } },
  ]);
  expect(library.results({ check: "1", result: "missing" })).toEqual({ A: "missing", B: "missing" });
});

test("a scanner's file is pasted as it is, and only the scans that need a word are quoted", () => {
  const library = shelved();
  library.do("start-stock-check");
  const { message } = library.do("check-stock", { copies: "A\r\nB\r\n\r\nZ\r\n" });
  expect(message).toBe(
    "1 not in the catalogue and 2 seen. So far 2 of 7.\nZ is not in the catalogue. Put the book aside.",
  );
});

test.each([
  ["A,09:01\nB,09:02", ["A", "B"]],
  ["2026-06-01 09:01\tA\n2026-06-01 09:01\tB", ["A", "B"]],
  ["A;1\nB;1\nC;2\nD;1\nE;1", ["A", "B", "C", "D", "E"]],
  ["A, B\nC, D", ["A", "B", "C", "D"]],
  [
    ["A;", "", " ", "B"],
    ["A", "B"],
  ],
])("of the list %j, only the copies count", (copies, seen) => {
  const library = shelved();
  library.do("start-stock-check");
  library.do("check-stock", { copies });
  expect(Object.entries(library.results()).filter(([, result]) => result !== "missing")).toEqual(
    seen.map((copy) => [copy, "seen"]),
  );
});

test("a second scan stands when the first is undone, and says more once the copy's place is put right", () => {
  const library = shelved();
  library.do("start-stock-check", { location: "Hall" });
  const { step } = library.scan("A", "G");
  library.do("edit-copy", { copy: "G", location: "Hall" });
  expect(library.scan("A", "G").scanned.map(({ is }) => is)).toEqual(["doubtful", "taken"]);
  library.do("undo", { step });
  expect(library.results()).toMatchObject({ A: "seen", G: "seen" });
});

test("a check cannot be reopened while a write-off that followed it stands", () => {
  const library = shelved();
  library.do("start-stock-check");
  const { step } = library.do("finish-stock-check");
  library.do("withdraw", { copies: ["A"], reason: "Missing" });
  library.refuses("undo", { step }, "Withdraw copies");
});
