import { expect, test } from "vitest";
import { openLibrary } from "../buying";

/** Its morning run has had no time left for the closed year, whose one request is still in the Archive. */
function outOfTime() {
  const library = openLibrary();
  library.request("R1");
  library.do("give-up", { request: "R1", reason: "Out of print" });
  library.do("archive", { requests: ["R1"] });
  library.on("2027-04-02").do("roll-over", { year: "2026-27" });
  library.do("move-closed-years");
  library.google.hooks.after("File.makeCopy", () => (library.google.now += 250_000));
  library.morning("2027-04-03");
  expect(library.copy.tab("Archive").records().length).toBe(1);
  return library;
}

test("the frequent trigger carries on a move for which the morning had no time, and then rests", () => {
  const library = outOfTime();
  library.copy.fire("runOutbox");
  expect(library.copy.tab("Archive").records()).toEqual([]);
  expect(library.rows("search", { query: "river" }).length).toBe(1);
  library.copy.fire("runOutbox");
  expect(library.copy.usage).toMatchObject({ reads: 1, writes: 0 });
});

test("after trouble, it leaves the rest to the next morning", () => {
  const library = outOfTime();
  library.google.hooks.fail("Sheets.Spreadsheets.batchUpdate");
  library.copy.fire("runOutbox");
  library.copy.fire("runOutbox");
  expect(library.today().join()).toContain("Closed years could not be moved out.");
  expect(library.copy.tab("Archive").records().length).toBe(1);
  library.morning("2027-04-04");
  expect(library.copy.tab("Archive").records()).toEqual([]);
});

test("a book that was returned during a stock check is still seen when its year moves out", () => {
  const library = openLibrary();
  library.do("add-copy", { accessionNumber: "A", title: "Tides" });
  library.do("save-member", { number: "M", name: "Mo" });
  library.on("2027-03-20").do("lend", { copy: "A", member: "M" });
  library.do("start-stock-check");
  library.do("return", { copy: "A" });
  library.on("2027-04-02").do("roll-over", { year: "2026-27" });
  library.do("move-closed-years");
  library.morning("2027-04-03");
  expect(library.copy.tab("Loan log").records()).toMatchObject([{ What: "Returned" }]);
  expect(library.do("finish-stock-check").message).toContain("1 seen");
});
