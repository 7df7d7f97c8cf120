// An update of a workbook that has much to write: cut off, out of time, out of room, or edited by hand before.
import { expect, test } from "vitest";
import { FORMAT_VERSION } from "../../src/engine/system";
import { OutOfTime } from "../../src/local/google/errors";
import { cellCount, newTab } from "../../src/local/google/sheets/tab";
import { Buying } from "../buying";
import { LONG, olderLibrary, REVOKED, saidOf, TITLES_ADDED } from "./older-library";

const WRITE = "Sheets.Spreadsheets.batchUpdate";

let stored;

function older(): Buying {
  return Buying.from((stored ??= olderLibrary().saved()));
}

function detailsOf({ copy }) {
  const rows = copy.tab("Catalogue").records();
  return Object.fromEntries(rows.map((row) => [row["Accession number"], JSON.parse(row.Details || "{}")]));
}

function formatOf({ copy }): number {
  return Number(
    copy
      .tab("System")
      .records()
      .find(({ Name }) => Name === "formatVersion").Value,
  );
}

function fiveMinutesLater({ copy }): void {
  copy.now += 5 * 60_000;
  copy.fire("runOutbox");
}

function updated(library = older()): Buying {
  fiveMinutesLater(library);
  return library;
}

/** Whether the revocation comes back, when the workbook goes back to a version without it. */
function staysRevoked(library: Buying): boolean {
  library.google.state.tabs = structuredClone(stored.state.tabs);
  library.copy.tab("Revoked links").deleteRow(2);
  library.rows("funds");
  return library.cells("Revoked links").some(([reader]) => reader === REVOKED);
}

test("copies take what their live, archived and moved-out requests said, but never the staff's note", () => {
  const details = detailsOf(updated());
  expect(details["4510"]).toEqual(saidOf("R-10"));
  expect(details["K-1"]).toEqual(saidOf("KEPT"));
  expect(details["S-2"]).toEqual({ of: "S-1", ...saidOf("MOVED") });
});

test("copies are grouped into titles, and Check finds nothing", () => {
  const library = updated();
  const rivers = library.rows("titles", { query: "river" }).filter(({ copy }) => copy.startsWith("S-"));
  expect(rivers.map(({ copies }) => copies)).toEqual(Array(TITLES_ADDED).fill(3));
  expect(library.problems()).toEqual([]);
});

test("links that were revoked before the update stay revoked if the workbook goes back", () => {
  expect(staysRevoked(updated())).toBe(true);
});

test("cut off at any write, with the tab sorted meanwhile, it ends just the same", () => {
  const whole = older();
  let writes = 0;
  whole.google.hooks.after(WRITE, () => writes++, { times: Infinity });
  const wanted = detailsOf(updated(whole));
  const written = new Set();
  for (let skip = 0; skip < writes; skip++) {
    const library = older();
    library.google.hooks.after(
      WRITE,
      () => {
        throw new OutOfTime();
      },
      { skip },
    );
    expect(() => fiveMinutesLater(library)).toThrow(/maximum execution time/);
    written.add(Object.values(detailsOf(library)).filter(({ of }) => of).length);
    library.copy.tab("Catalogue").sortBy("Accession number", "descending");
    fiveMinutesLater(library);
    expect([skip, formatOf(library), detailsOf(library)]).toEqual([skip, FORMAT_VERSION, wanted]);
    expect([skip, library.problems(), JSON.stringify(library.google.state.properties)]).toEqual([
      skip,
      [],
      expect.stringContaining(REVOKED),
    ]);
  }
  // Some of the cuts fell between two writes of the copies.
  expect(written.size).toBeGreaterThan(2);
});

test("out of time, it tells a person so, and the frequent trigger finishes it with no error", () => {
  const library = older();
  library.google.hooks.after(WRITE, () => (library.google.now += 250_000), { times: Infinity });
  expect(library.copy.call("today", {}).error).toMatch(/being brought up to date.*carries on by itself/);
  let rounds = 0;
  for (; formatOf(library) < FORMAT_VERSION && rounds < 10; rounds++) fiveMinutesLater(library);
  expect(rounds).toBeGreaterThan(2);
  expect(detailsOf(library)).toEqual(detailsOf(updated()));
});

test("somebody who comes while the trigger is at it is told the same", () => {
  const library = older();
  let answer;
  library.google.hooks.before(WRITE, () => (answer = library.copy.call("today", {})), { skip: 2 });
  updated(library);
  expect(answer.error).toMatch(/being brought up to date/);
});

/** Adds a tab of the library's own, which leaves so many of Google's cells free. */
function fillUp({ google: { state } }, free: number): void {
  const rows = Math.floor((10_000_000 - free - cellCount(state.tabs)) / 100);
  state.tabs.push(newTab(1, "Our own", rows, 100));
}

test("with no room for the new columns, it changes nothing and says what to do", () => {
  const library = older();
  fillUp(library, 500);
  expect(library.copy.call("today", {}).error).toMatch(/more cells.*Delete empty.*Move closed years out/);
  expect([library.copy.usage.writes, formatOf(library)]).toEqual([0, 2]);
  library.copy.tab("Our own").deleteTab();
  expect(formatOf(updated(library))).toBe(FORMAT_VERSION);
});

test("if the room runs out on the way, it says what to do too", () => {
  const library = older();
  library.google.hooks.after(WRITE, () => fillUp(library, 0));
  expect(library.copy.call("today", {}).error).toMatch(/more cells.*Delete empty.*try again\.$/);
});

test.each([
  ["Status", "Lost"],
  ["Accession number", "4599"],
])("a copy's %s that was typed over is still found afterwards, and put back", (heading, typed) => {
  const library = older();
  const [tab, row] = [
    library.copy.tab("Catalogue"),
    library.copy.tab("Catalogue").rowOf("Accession number", "4508"),
  ];
  const [before, count] = [tab.sees(row, heading), tab.filledRows()];
  tab.type(row, heading, typed);
  updated(library).morning("2026-12-15");
  expect(library.problems().join()).toContain(`holds “${typed}”, but History has “${before}”`);
  library.do("repair", {}, { confirm: true });
  expect([tab.sees(row, heading), tab.filledRows(), library.problems()]).toEqual([before, count, []]);
});

test("one morning takes in more corrected titles than one write holds", () => {
  const library = updated();
  library.morning("2026-12-15");
  const tab = library.copy.tab("Catalogue");
  const isAdded = (row): boolean => row["Accession number"].startsWith("S-");
  for (const [at, row] of tab.records().entries()) {
    if (!isAdded(row)) continue;
    tab.type(at + 2, "Title", `Corrected ${at}`);
    tab.type(at + 2, "Publisher", LONG.repeat(3));
  }
  library.morning("2026-12-16");
  const keys = tab
    .records()
    .filter(isAdded)
    .map((row) => row["Match key"]);
  expect(keys).toEqual(Array(3 * TITLES_ADDED).fill(expect.stringContaining("|corrected")));
  expect(library.problems()).toEqual([]);
});
