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
