// What Undo must do in a real workbook: keep within Google's limits, and give rows back as people had them.
import { expect, test } from "vitest";
import { openLibrary } from "../buying";

function importAll(library, rows) {
  let step;
  for (let from = 0; from < rows.length;) {
    const sent = { kind: "requests", id: `from ${from}`, rows: rows.slice(from, from + 500), partOf: step };
    const answer = library.call("importRows", sent);
    [step, from] = [step ?? answer.step, from + answer.verdicts.length];
  }
  return step;
}

const listOf = (count, note) =>
  Array.from({ length: count }, (_, at) => ({
    row: at + 2,
    values: { number: `N${at}`, title: `Survey ${at}`, requester: "A Reader", note },
  }));

test.each([
  ["short", 900, "A note"],
  ["long, quoted", 300, 'ग्रंथ "x" '.repeat(90)],
])("an import of many writes, with %s notes, is undone whole", (_, count, note) => {
  const library = openLibrary();
  const step = importAll(library, listOf(count, note));
  expect(library.rows("requests")).toHaveLength(count);
  library.do("undo", { step });
  expect([library.usage.writes > 1, library.rows("requests")]).toEqual([true, []]);
});

test("archiving some hundreds of requests is undone whole", () => {
  const library = openLibrary();
  importAll(library, listOf(400, "A note"));
  const requests = library.rows("requests").map(({ number }) => number);
  for (const from of [0, 200])
    library.do("give-up", { requests: requests.slice(from, from + 200), reason: "Out of print" });
  const before = library.copy.tab("Requests").records();
  library.do("archive");
  library.do("undo");
  expect(library.copy.tab("Requests").records()).toEqual(before);
});

function archivedWithOwnColumn() {
  const library = openLibrary();
  for (const number of ["R1", "R2", "R3"]) library.request(number);
  const tab = library.copy.tab("Requests");
  tab.insertColumn("Our shelf", 2);
  for (const row of [2, 3, 4]) tab.type(row, "Our shelf", `Bay ${row}`);
  library.do("give-up", { request: "R2", reason: "Out of print" });
  library.do("archive");
  return { library, shelves: () => tab.records().map((row) => [row.Number, row["Our shelf"]].join()) };
}

test("a row comes back where it stood, with what staff had in their own column", () => {
  const { library, shelves } = archivedWithOwnColumn();
  expect(shelves()).toEqual(["R1,Bay 2", "R3,Bay 4"]);
  library.do("undo");
  expect(shelves()).toEqual(["R1,Bay 2", "R2,Bay 3", "R3,Bay 4"]);
});

test("so does that column when an archived request is reopened", () => {
  const { library, shelves } = archivedWithOwnColumn();
  library.do("reopen", { request: "R2" });
  expect(shelves()).toEqual(["R1,Bay 2", "R3,Bay 4", "R2,Bay 3"]);
});

test("a step is found behind hundreds of later ones, even if the Steps tab has been sorted", () => {
  const library = openLibrary();
  const { step } = library.request("R1", { email: null });
  library.do("save-member", { number: "M", name: "A Reader" });
  library.do("add-copy", { accessionNumber: "Z1", title: "Old Maps" });
  const scans = Array.from({ length: 16 }, () => ["M", "Z1", "Z1"]).flat();
  for (let batch = 0; batch < 14; batch++) library.do("scan", { scans }, { confirm: true });
  library.copy.tab("Steps").sortBy("Form", "descending");
  expect(library.do("undo", { step }).step).toBeGreaterThan(step + 200);
  expect(library.stages()).toEqual({});
});
