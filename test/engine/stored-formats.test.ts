import { describe, expect, test } from "vitest";
import { FORMAT_VERSION } from "../../src/engine/system";
import { opened } from "./stored-copy";

/** What a letter's kind is called for people may be reworded, but not its code. Paise are now named first. */
function asWordedNow(row) {
  if ("what" in row) return { ...row, what: expect.any(String) };
  if (!("totalInWords" in row)) return row;
  return { ...row, totalInWords: row.totalInWords.replace(/ and (.+) Paise Only/, " and Paise $1 Only") };
}

test.each(Array.from({ length: FORMAT_VERSION }, (_, at) => at + 1))(
  "a workbook of format %i opens whole, and work goes on",
  (format) => {
    const { library, reports } = opened(format);
    for (const [name, rows] of Object.entries(reports))
      expect({ [name]: library.rows(name) }).toMatchObject({
        [name]: rows.map(asWordedNow),
      });
    expect(library.problems()).toEqual([]);
    library.do("cancel-order", { request: "R-1" });
    const { requests } = JSON.parse(library.copy.visit("a.sample@readers.invalid", "visit", "mine", "{}"));
    expect(requests.find(({ number }) => number === "R-1").timeline.length).toBe(library.trace("R-1").length);
  },
);

test("a trigger brings an older workbook up to date too, even if it was cut off the first time", () => {
  const { library } = opened(1);
  library.google.hooks.fail("Sheets.Spreadsheets.batchUpdate", { skip: 2, when: "after" });
  expect(() => library.morning("2026-12-15")).toThrow();
  library.morning("2026-12-15");
  expect(library.copy.tab("System").records()).toContainEqual({
    Name: "formatVersion",
    Value: String(FORMAT_VERSION),
  });
  expect(library.problems()).toEqual([]);
});

test("an update renews the templates that nobody has edited, and leaves the others alone", () => {
  const { library } = opened(2);
  const [drive, order, slip] = [library.copy.drive, "Template: Order", "Template: Slip to pay a bill"];
  const before = drive.text(slip);
  expect(drive.text(order)).not.toContain("{{total}}");
  drive.reword(slip, "Please tell the library", "Kindly tell the library");
  library.rows("funds");
  expect(drive.text(order)).toContain("{{total}}");
  expect(drive.text(slip)).toBe(before.replace("Please tell", "Kindly tell"));
});

test("a template whose looks alone were changed is left alone, too", () => {
  const { library } = opened(2);
  library.on("2026-12-20").copy.drive.edit("Template: Order", () => undefined);
  library.rows("funds");
  expect(library.copy.drive.text("Template: Order")).not.toContain("{{total}}");
});

// Format 2's own code stored it, from debts-story.json.
describe("a workbook of format 2 in which agents owe money", () => {
  test("keeps its figures, and shows what is still owed", () => {
    const { library, reports } = opened("2-debts");
    expect(library.rows("funds")).toMatchObject(reports.funds);
    expect(library.problems()).toEqual([]);
    expect([library.today()[0], ...library.today("CANCELLED")].join()).toMatch(/owes INR 100.00.*INR 400.00/);
    expect(library.rows("statement", { agent: "NEAR" }).at(-1).balance).toBe("500.00");
    library.refuses("undo", {}, /older than Undo/);
  });

  test("voids a bill that was passed then, and takes back its papers", () => {
    const { library } = opened("2-debts");
    library.do("void-bill", { agent: "NEAR", number: "N/4", reason: "Twice" }, { confirm: true });
    const withdrawn = library.rows("letters").filter(({ status }) => status === "withdrawn");
    expect(withdrawn.map(({ reference }) => reference.split("/")[0]).sort()).toEqual(["CRV", "SAN", "SLIP"]);
    expect(library.problems()).toEqual([]);
  });

  test("does not pay again for dollars that were prepaid then", () => {
    const { library } = opened("2-debts");
    library.on("2026-12-20").do("save-rate", { currency: "USD", rate: "86" });
    library.do("receive-with-bill", { request: "PREPAID", number: "O/1", price: "100" });
    expect(library.rows("copies").at(-1).cost).toBe("8400.00");
    expect(library.do("pass-bill", { agent: "OVER", number: "O/1" }).message).toContain("INR 0.00 to pay");
    expect(library.problems()).toEqual([]);
  });
});
