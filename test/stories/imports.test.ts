import { expect, it } from "vitest";
import { copyKind } from "../../src/formats/kinds/copies";
import { requestKind } from "../../src/formats/kinds/requests";
import { granted } from "../../src/local/set-up-copy";
import { Import, type Judged, previewRecords, type Script } from "../../src/ui/import/chunks";
import { readBooks } from "../formats/books";
import { delimited, understand } from "../formats/reading";
import { Library } from "../library";

const WRITE = "Sheets.Spreadsheets.batchUpdate";

function scriptOf({ copy }: Library): Script {
  return {
    preview: async (sent) => granted(copy.call("previewImport", sent)),
    import: async (sent) => granted(copy.call("importRows", sent)),
  };
}

function preview(library: Library, file: string): Promise<Judged[]> {
  const { records } = understand(file, { fill: { requester: "Sample Reader" } });
  return previewRecords(scriptOf(library), requestKind, records);
}

async function prepared(library: Library, file: string): Promise<Import> {
  return new Import(scriptOf(library), requestKind, await preview(library, file));
}

const imported = async (library: Library, file: string) => (await prepared(library, file)).run();
const verdictsOf = (judged: Judged[]) => judged.map(({ status, notes }) => [status, ...notes]);
const titlesOf = (library: Library) => library.rows("requests").map(({ title }) => title);

function longList(count: number, more: (at: number) => string[] = () => []): string {
  const rows = Array.from({ length: count }, (_, at) => [
    `Sample study ${at + 1}`,
    "Sample, A.",
    "450",
    ...more(at),
  ]);
  return delimited([["Title", "Author", "Price", "Note"], ...rows]);
}

it("adds the new rows, tells why it leaves the others, mails nobody, and adds nothing the second time", async () => {
  const library = new Library();
  library.do("save-fund", { code: "A", name: "Science books", allocation: "10000" });
  library.do("enter-request", { title: "The Tides", authors: "Sample, A.", requester: "Library" });
  library.do("enter-request", { title: "Desert Birds", requester: "Library", kind: "gift" });
  library.do("catalogue", { request: "R-2", classNumber: "598" });
  library.do("print-register");
  library.do("archive");
  const file = `Title,Author,ISBN,Qty,Price,Fund,E-mail
=SUM(A1),Model B,0306406152,2,£4.99,science books,reader@example.org
Another name,,978-0-306-40615-7,,,,
tides,A Sample,,,,,
Desert birds,,,,,,
Winds,,12345,,On request,,
Rains,,,0,-5,,
Rains,,,,,B,
,Model C,,,,,
Rains,,,,,a,
`;
  const wanted = [
    ["new"],
    ["duplicate", "Repeats row 2."],
    ["duplicate", expect.stringContaining("request R-1, Requested")],
    ["duplicate", expect.stringContaining("in the catalogue as 1")],
    ["new", expect.stringContaining("not an ISBN"), expect.stringContaining("“On request”")],
    ["problem", expect.stringContaining("Copies must be"), expect.stringContaining("cannot be negative")],
    ["problem", expect.stringContaining("There is no fund B")],
    ["problem", expect.stringContaining("Title is needed")],
    ["new"],
  ];
  expect(verdictsOf(await preview(library, file))).toEqual(wanted);
  expect(library.copy.usage).toMatchObject({ reads: 2, writes: 0 });
  const judged = await imported(library, file);
  expect(verdictsOf(judged)).toEqual(wanted);
  expect(judged.flatMap(({ number }) => number ?? [])).toEqual(["R-3", "R-4", "R-5"]);
  expect((await imported(library, file)).filter(({ status }) => status === "new")).toEqual([]);
  expect(titlesOf(library)).toEqual(["The Tides", "=SUM(A1)", "Winds", "Rains"]);
  expect(
    library
      .rows("letters")
      .filter(({ kind, text }) => kind === "acknowledgement" && /SUM/.test(String(text))),
  ).toEqual([]);
  expect(library.rows("check")).toEqual([]);
});

it("checks again under the lock, and finds what a colleague entered after the preview", async () => {
  const library = new Library();
  const ready = await prepared(library, "Title\nTides\nWinds\n");
  library.do("enter-request", { title: "Tides", requester: "Library" });
  expect((await ready.run()).map(({ status }) => status)).toEqual(["duplicate", "new"]);
  expect(titlesOf(library)).toEqual(["Tides", "Winds"]);
});

it("gives a chunk whose answer was lost its first answer, and carries on", async () => {
  const library = new Library();
  const ready = await prepared(library, longList(900));
  library.google.hooks.fail(WRITE, { when: "after" });
  await expect(ready.run()).rejects.toThrow(/did not finish/);
  expect((await ready.run()).filter(({ status }) => status === "new")).toHaveLength(900);
  expect(titlesOf(library)).toHaveLength(900);
});

it("finishes an import that was cut off when the file is imported again", async () => {
  const library = new Library();
  library.google.hooks.fail(WRITE, { skip: 1 });
  await expect(imported(library, longList(900))).rejects.toThrow();
  const soFar = titlesOf(library).length;
  expect(soFar).toBeGreaterThan(0);
  expect((await imported(library, longList(900))).filter(({ status }) => status === "new")).toHaveLength(
    900 - soFar,
  );
  expect(titlesOf(library)).toHaveLength(900);
});

it("previews a repeat of a row that went in an earlier chunk", async () => {
  const file = `Title,Request number\nTides,X1\n${"Winds,\n".repeat(5000)}The tides,\nRains,x1\n`;
  expect(verdictsOf((await preview(new Library(), file)).slice(-3))).toEqual([
    ["duplicate", "Repeats row 3."],
    ["duplicate", "Repeats row 2."],
    ["problem", expect.stringContaining("Request number x1 has been used")],
  ]);
});

it("keeps each write under 2 MB whatever the rows hold", async () => {
  const library = new Library();
  const gifts = "Title,Kind,Copies\nTides,gift,300\nWinds,gift,300\nRains,gift,300\nSnows,gift,9999\n";
  expect((await imported(library, gifts)).map(({ status }) => status)).toEqual([
    "new",
    "new",
    "new",
    "problem",
  ]);
  await imported(
    library,
    longList(300, (at) => [(at % 2 ? "न" : '"').repeat(2000)]),
  );
  expect(titlesOf(library)).toHaveLength(303);
});

it.each(['"', "न"])(
  "keeps each write under 2 MB when copies take a long description, of %s, from their title",
  async (letter) => {
    const library = new Library();
    const text = (length: number) => `x${letter.repeat(length - 1)}`;
    const long = {
      note: text(1000),
      keywords: text(300),
      series: text(300),
      conference: text(300),
      otherTitle: text(300),
    };
    library.do("add-copy", { accessionNumber: "1", title: "Tides", ...long });
    const rows = Array.from({ length: 300 }, (_, at) => [String(at + 2), "Tides", "", ""]);
    const classSet = ["1001 to 1300", "Winds", long.note, "Annexe"];
    const { records } = await readBooks(
      delimited([["Accession number", "Title", "Public note", "Location"], ...rows, classSet]),
    );
    const sizes: number[] = [];
    library.google.hooks.before(WRITE, ([body]) => void sizes.push(Buffer.byteLength(JSON.stringify(body))), {
      times: 100,
    });
    const script = scriptOf(library);
    await new Import(script, copyKind, await previewRecords(script, copyKind, records)).run();
    expect(Math.max(...sizes)).toSatisfy((most) => most > 1_000_000 && most < 2_000_000);
    expect(library.rows("copies").map(({ accessionNumber }) => accessionNumber)).toHaveLength(601);
    expect(library.call("tableCells", { table: "Catalogue" }).titles).toMatchObject([
      { description: long, copies: { length: 301 } },
      { description: { note: long.note }, copies: { length: 300 } },
    ]);
    expect(library.rows("check")).toEqual([]);
  },
);

it("refuses at the start a field that no row could take", () => {
  const start = (fill: Record<string, string>) =>
    new Library().copy.call("startImport", { kind: "requests", fill });
  expect(start({ currency: "usd" })).toMatchObject({ currency: "INR", fill: { currency: "USD" } });
  expect(start({ colour: "red" })).toMatchObject({
    error: expect.stringContaining("no field called colour"),
  });
  expect(start({ email: "nobody" })).toMatchObject({ problems: [{ field: "email" }] });
});
