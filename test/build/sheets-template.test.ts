import { readFileSync } from "node:fs";
import { beforeAll, describe, expect, test } from "vitest";
import { currentScript, TEMPLATES } from "../../src/build/generate/templates";
import { partChecksums, xlsxOf } from "../../src/build/generate/xlsx";
import type { Cell } from "../../src/engine/ports";
import { TABLES } from "../../src/library/app/areas";
import type { BuiltScript } from "../../src/local/built-script";
import { newTab } from "../../src/local/google/sheets/tab";
import { PracticeCopy } from "../../src/local/practice-copy";
import { type Moment, toSerial } from "../../src/values/days";
import { Library } from "../library";
import readXlsxFile from "read-excel-file/node";

const [EMPTY = "", SAMPLE = ""] = Object.keys(TEMPLATES);

let script: BuiltScript;
beforeAll(async () => {
  script = await currentScript();
});

function stored(value: unknown): Cell {
  if (!(value instanceof Date)) return (value ?? "") as Cell;
  return toSerial(new Date(Math.round(value.getTime() / 1000) * 1000).toISOString().slice(0, 19) as Moment);
}

async function cellsIn(file: Buffer) {
  const sheets = await readXlsxFile(file, { trim: false });
  return sheets.map(({ sheet, data }) => ({ title: sheet, rows: data.map((row) => row.map(stored)) }));
}

/** As Google imports it: new tab ids, no protections, and a grid that may have no room to spare. */
async function imported(path: string, grid = { rows: 1000, columns: 26 }): Promise<Library> {
  const copy = new PracticeCopy({ now: "2027-02-01T10:00:00Z", script });
  copy.google.state.tabs = (await cellsIn(readFileSync(path))).map(({ title, rows }, index) => {
    const size = [Math.max(grid.rows, rows.length), Math.max(grid.columns, rows[0]?.length ?? 1)] as const;
    return { ...newTab(900_001 + index, title, ...size), rows };
  });
  return new Library(copy);
}

test.each(Object.entries(TEMPLATES))("%s is up to date", async (path, template) => {
  const [committed, fresh] = [readFileSync(path), await xlsxOf(template(script))];
  expect(await cellsIn(committed), "Run npm run generate").toEqual(await cellsIn(fresh));
  expect(partChecksums(committed), "Its looks have changed. Run npm run generate").toEqual(
    partChecksums(fresh),
  );
});

test.each([EMPTY, SAMPLE])("%s has every tab, and nothing of one installation", async (path) => {
  const tabs = await cellsIn(readFileSync(path));
  expect(tabs.map(({ title }) => title)).toEqual(["Start", ...TABLES.map(({ name }) => name)]);
  expect(JSON.stringify(tabs)).not.toMatch(/google\.com|workbookId|lettersFolder|lastMorningRun/);
  expect(tabs.find(({ title }) => title === "Submissions")?.rows).toHaveLength(1);
  const addresses = JSON.stringify(tabs).match(/@[\w-]+(\.[\w-]+)+/g) ?? [];
  expect(addresses.filter((address) => !address.endsWith(".invalid"))).toEqual([]);
});

test("text stays text, and a change of looks alone changes the checksums", async () => {
  const rows = [["=SUM(A1)", "007", "3/4", " <a> & b\n", "9780140449136", 7.5]];
  const tab = { ...newTab(1, "One", 1, 6), rows };
  const file = await xlsxOf([tab]);
  expect(await cellsIn(file)).toEqual([{ title: "One", rows }]);
  expect(partChecksums(await xlsxOf([{ ...tab, frozenRows: 1 }]))).not.toEqual(partChecksums(file));
});

describe("once imported and set up", () => {
  test("the empty one takes its country's conventions, and a request", async () => {
    const library = await imported(EMPTY, { rows: 1, columns: 1 });
    library.refuses("enter-request", { title: "Emma", requester: "Ann" }, /Set up/);
    const { message } = library.call("setUp", { input: { name: "Elm Street Library", country: "US" } });
    expect(message).toMatch(/USD.*July.*America\/New_York/);
    expect(library.google.state.tabs).toHaveLength(TABLES.length + 1);
    library.do("enter-request", { title: "Emma", requester: "Ann", email: "ann@example.org" });
    expect(library.rows("requests")).toMatchObject([{ number: "R-1", stage: 1 }]);
    expect(library.mail).toMatchObject([{ to: "ann@example.org" }]);
    expect(library.rows("check")).toEqual([]);
  });

  test("the sample balances, carries on its numbering, and writes reminders but mails nobody", async () => {
    const library = await imported(SAMPLE);
    const { values } = library.call("setUpForm", {});
    library.call("setUp", { input: { name: values?.name, country: values?.country } });
    expect(library.rows("check")).toEqual([]);
    expect(new Set(library.rows("requests").map(({ stage }) => stage)).size).toBe(13);

    const before = library.rows("letters").length;
    expect(library.morning("2027-02-02")).toMatchObject({ sent: 0, stuck: 0 });
    const kinds = library.rows("letters").map(({ kind }) => kind);
    expect(kinds.length).toBeGreaterThan(before);
    expect(kinds).toContain("digest");
    expect(library.mail).toEqual([]);
    library.do("enter-request", { title: "A title that the sample lacks", requester: "Ann" });
    expect(library.rows("check")).toEqual([]);
  });
});
