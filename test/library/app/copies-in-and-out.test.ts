import { expect, it } from "vitest";
import { copyKind } from "../../../src/formats/kinds/copies";
import { PARTS } from "../../../src/library/catalogue/description";
import { granted } from "../../../src/local/set-up-copy";
import { exportsOf } from "../../../src/ui/export/exports";
import { Import, previewRecords } from "../../../src/ui/import/chunks";
import { booksIn, FULL, readBooks } from "../../formats/books";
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
  expect(may.split("\r\n").slice(1)).toEqual([
    `00002,"'=Tides","Sample, A.",,,Lost,2019-05-21${",".repeat(21)}`,
    "",
  ]);
  await expect(exported(library, "copies", "csv", { from: "3/4/2019" })).rejects.toThrow(/not a date/);
  for (const { name } of exportsOf(library.call("contents", {})).filter(({ group }) => group === "Tabs"))
    expect(await exported(library, name, "csv"), name).toMatch(/^\ufeff\w.*,/);
});

/** Each title's description, with what is its copies' own. */
function titlesIn(library) {
  const { titles, rows, columns } = library.call("tableCells", { table: "Catalogue" });
  const cell = (row, name) => rows[row][0][columns.findIndex((column) => column.name === name)];
  return titles.map(({ description, copies }) => ({
    ...description,
    copies: copies.map(({ row, ...own }) => ({
      ...own,
      number: cell(row, "accessionNumber"),
      status: cell(row, "status"),
    })),
  }));
}

function fullLibrary() {
  const library = new Library();
  const add = (copy) => library.do("add-copy", copy, { confirm: true });
  add({ title: "Tides", isbn: FULL.isbn, volume: "1", location: "Annexe", status: "reference" });
  add({ ...FULL, volume: "Atlas suppl.", source: "@donor", status: "in-repair", date: "2020-01-02" });
  add({ ...FULL, volume: "iv", location: "007", price: "12.50" });
  add({
    title: "Annual Report",
    corporateAuthor: FULL.corporateAuthor,
    language: "Bhojpuri",
    status: "lost",
  });
  add({ title: "Annual Report", corporateAuthor: "Salt Board", note: "-1 map", pages: "2 v." });
  library.do("edit-title", { copy: "1", ...FULL }, { confirm: true });
  library.do("withdraw", { copies: ["3"], reason: "Worn out" });
  return library;
}

it.each(["csv", "xlsx", "marc", "marcxml"])(
  "brings titles back whole from %s, and only once",
  async (format) => {
    const [library, other] = [fullLibrary(), new Library()];
    expect(Object.keys(FULL).sort()).toEqual(PARTS.toSorted());
    expect(titlesIn(library)).toMatchObject([{ ...FULL, copies: { length: 3 } }, {}, {}]);
    const file = await exported(library, "copies", format);
    expect((await imported(other, file)).flatMap(({ notes }) => notes)).toEqual([]);
    expect(titlesIn(other)).toEqual(titlesIn(library));
    expect(other.rows("copies")).toEqual(library.rows("copies"));
    expect(other.rows("check")).toEqual([]);
    expect(new Set((await imported(library, file)).map(({ status }) => status))).toEqual(
      new Set(["duplicate"]),
    );
  },
);

it("exports the tab's own columns first, then the rest in words, and nothing that would run as a formula", async () => {
  const library = fullLibrary();
  library.byHand("Catalogue", (cells) => cells.forEach((row, at) => row.push(at ? "Ours" : "Remarks")));
  const csv = await exported(library, "copies", "csv", { from: "2020-01-02", to: "2020-01-02" });
  expect(csv.split("\r\n")).toEqual([
    "\ufeffAccession number,Title,Authors,Class number,Author mark,Status,Accessioned on,Edition,Publisher,Year,ISBN,Request,Cost,Remarks," +
      "Volume or part,Location,Source,Place,Pages,Series,Language,Corporate author,Conference,Other title,Report number,Medium,Type of material,Keywords,Public note",
    '2,"Tides, Atlas suppl.","Müller, É.; Sample, A.",551.46,MUL,In repair,2020-01-02,2,Hill Press,2019,9780306406157,,,Ours,' +
      `Atlas suppl.,,"'@donor",Pune,320,Coast Studies,Hindi and English,Harbour Works and Tide Watch,Third Coast Meeting,Ebb and flow,TR-07,Print,Report,estuaries; =moon,"Has a map, ""folded""."`,
    "",
  ]);
});

it("cuts what is too long with a note, and keeps remarks for staff out of the public note", async () => {
  const library = new Library();
  const subjects = Array.from({ length: 40 }, (_, at) => `Subject ${at + 10}`);
  const judged = await imported(
    library,
    [
      "Title,Public note,Subjects,Location,Vendor,Series,Vol,Notes,Private Notes",
      `Tides,${"𠮷".repeat(1000)},${subjects.join("|")},${"L".repeat(41)},${"V".repeat(101)},${"S".repeat(301)},${"P".repeat(61)},,`,
      'Winds,"Two\nlines",<Air><Sky>,Stack; 2,\u0007,-,,Donor was rude,Overpriced',
    ].join("\n"),
  );
  expect(judged.map(({ status, notes }) => [status, notes.length])).toEqual([
    ["new", 6],
    ["new", 1],
  ]);
  expect(titlesIn(library)).toEqual([
    expect.objectContaining({ note: `${"𠮷".repeat(499)}…`, keywords: subjects.slice(0, 25).join("; ") }),
    {
      title: "Winds",
      note: "Two lines",
      keywords: "Air; Sky",
      copies: [{ number: "2", location: "Stack, 2", status: "Lendable" }],
    },
  ]);
});

it.each([
  ["Weeded out", "withdrawn", 0],
  ["Missing", "lost", 0],
  ["Not for loan", "reference", 0],
  ["At bindery", "in-repair", 0],
  ["Checked out", undefined, 0],
  ["Eaten", undefined, 1],
])("reads the status %s", async (cell, status, notes) => {
  const [{ values, notes: said }] = (await readBooks(`Title,Status\nTides,${cell}\n`)).records;
  expect([values.status, said.length]).toEqual([status, notes]);
});

it("tells volumes, bodies and replacements from duplicates, and adds nothing the second time", async () => {
  const library = new Library();
  const list = `Title,Vol,ISBN,Corporate author,Status
Tides,1,${FULL.isbn},,
Tides,2,${FULL.isbn},,
Tides,II,${FULL.isbn},,
Annual Report,,,Salt Board,
Annual Report,,,Tide Watch,
Kilns,,,,Withdrawn
Kilns,,,,
Winds,,,,Withdrawn
`;
  const statuses = async (file) => (await imported(library, file)).map(({ status }) => status).join(" ");
  expect(await statuses(list)).toBe("new new duplicate new new new new new");
  expect(await statuses(list)).not.toContain("new");
  expect(await statuses("Title,Corporate author\nAnnual Report,Tea Council\n")).toBe("new");
  expect(
    await statuses("=LDR  00000nam\n=245  00$aTides\n=952  \\\\$aA$yBK$h2\n=952  \\\\$aA$yBK$h3\n"),
  ).toBe("new");
  expect(titlesIn(library)[0].copies.map(({ volume }) => volume)).toEqual(["1", "2", "3"]);
});
