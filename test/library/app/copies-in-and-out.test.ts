import { expect, it } from "vitest";
import { copyKind } from "../../../src/formats/kinds/copies";
import { granted } from "../../../src/local/set-up-copy";
import { exportsOf } from "../../../src/ui/export/exports";
import { Import, previewRecords } from "../../../src/ui/import/chunks";
import { booksIn, readBooks } from "../../formats/books";
import { Library } from "../../library";

async function imported(library, file) {
  const script = {
    preview: async (sent) => granted(library.copy.call("previewImport", sent)),
    import: async (sent) => granted(library.copy.call("importRows", sent)),
  };
  const previewed = await previewRecords(script, copyKind, (await readBooks(file)).records);
  return new Import(script, copyKind, previewed).run();
}

async function exported(library, kind, format, filters = {}) {
  const { formats } = exportsOf(library.call("contents", {})).find(({ name }) => name === kind);
  const ask = async (name, sent) => library.call(name, sent);
  return (await formats.find(({ name }) => name === format).write(ask, filters)).content;
}

const shelfOf = (library) => library.rows("copies").map((copy) => `${copy.accessionNumber} ${copy.title}`);

const REGISTER = `Acc. No.,Acc_Date,Name of the Title,Author,Year,Qty,Price,Status
,,Kilns,"Model, B.",2001,,
00001,03-04-2019,=Tides,"Sample, A.",,,Rs. 450,Issued
00002,21-05-2019,=Tides,"Sample, A.",,,£4.99,Missing
00001,,Winds,,,,
00010-12,,Rains,,,3,
,,Kilns,B. Model,2001,,
,,Kilns,"Model, B.",2010,2,
00099,,,,,,
`;

it("imports a register once, numbers what has no number after all that has, and goes on from there", async () => {
  const library = new Library();
  const judged = await imported(library, REGISTER);
  expect(judged.map(({ status }) => status).join(" ")).toBe(
    "new new new duplicate new duplicate new problem",
  );
  expect(judged[2].notes).toEqual(["The catalogue keeps costs in INR, so GBP 4.99 is left out."]);
  const shelf = [
    "13 Kilns",
    "00001 =Tides",
    "00002 =Tides",
    "00010 Rains",
    "00011 Rains",
    "00012 Rains",
    "14 Kilns",
    "15 Kilns",
  ];
  expect(shelfOf(library)).toEqual(shelf);
  expect(library.rows("copies").slice(0, 3)).toMatchObject([
    { date: null, status: "lendable" },
    { date: "2019-04-03", cost: "450.00", status: "lendable" },
    { cost: null, status: "lost" },
  ]);

  await imported(library, REGISTER);
  library.refuses("add-copy", { accessionNumber: "00002", title: "Winds" }, /belongs to “=Tides”/);
  library.do("enter-request", { title: "Desert Birds", requester: "Library", kind: "gift" });
  expect(shelfOf(library)).toEqual([...shelf, "16 Desert Birds"]);
  expect(library.rows("check")).toEqual([]);
});

it("goes on after numbers that begin with letters, while the library has no series of its own", async () => {
  const library = new Library();
  await imported(library, "Accession No,Title\nA-106,Tides\n");
  library.do("add-copy", { title: "Winds" });
  await imported(library, "Accession No,Title\nG-9000,Rains\n");
  library.do("add-copy", { title: "Gales" });
  expect(shelfOf(library)).toEqual(["A-106 Tides", "107 Winds", "G-9000 Rains", "108 Gales"]);
});

it.each([
  ["101, 102 & 105", "101\n102\n105"],
  ["B098 to B100", "B098\nB099\nB100"],
  ["101,102", "101\n102"],
  ["12,345", "12345"],
  ["2019-21", "2019-21"],
  ["101/2", "101/2"],
])("reads the accession cell %s", async (cell, accessionNumber) => {
  expect(await booksIn(`Title\tAcc No\nTides\t${cell}\n`)).toMatchObject([{ accessionNumber }]);
});

it("makes a problem of an accession number that a spreadsheet has rounded", async () => {
  expect((await readBooks("Title,Barcode\nTides,3.0007E+13\n")).records[0].fault).toMatch(/rounded/);
});

it("moves the catalogue to another library in every format, and exports every tab", async () => {
  const library = new Library();
  await imported(library, REGISTER);
  const inOrder = (one) => one.rows("copies").toSorted((a, b) => a.accessionNumber - b.accessionNumber);
  for (const format of ["csv", "xlsx", "marc", "marcxml"]) {
    const other = new Library();
    await imported(other, await exported(library, "copies", format));
    expect(inOrder(other), format).toEqual(inOrder(library));
  }
  const may = await exported(library, "copies", "csv", { from: "2019-05-01", to: "2019-05-31" });
  expect(may.split("\r\n").slice(1)).toEqual([`00002,"'=Tides","Sample, A.",,,Lost,2019-05-21,,,,,,`, ""]);
  await expect(exported(library, "copies", "csv", { from: "3/4/2019" })).rejects.toThrow(/not a date/);
  for (const { name } of exportsOf(library.call("contents", {})).filter(({ group }) => group === "Tabs"))
    expect(await exported(library, name, "csv"), name).toMatch(/^\ufeff\w.*,/);
});
