import fc from "fast-check";
import { Marc } from "marcjs";
import { describe, expect, it } from "vitest";
import { agentKind } from "../../src/formats/kinds/agents";
import { requestKind } from "../../src/formats/kinds/requests";
import { catalogueRecords } from "../../src/formats/marc/catalogue-records";
import { writeIso2709, writeMarcXml } from "../../src/formats/marc/write-marc";
import { awkwardText, booksIn, expectNoCrash, FULL, readBooks, seeded } from "./books";

const KOHA = { branch: "MAIN", itemType: "BK", today: "2026-06-01" };
const BOOK = {
  title: "The नदियाँ & <tides>",
  authors: "Müller, É.; Sample, A.",
  isbn: "9780306406157",
  publisher: "Hill Press",
  year: "2019",
  classNumber: "551.46",
  authorMark: "MUL",
};
const RECORDS = catalogueRecords(
  [
    {
      description: BOOK,
      copies: [
        { accessionNumber: "007", date: "2019-04-03", cost: "1250.00" },
        { accessionNumber: "009", date: "2020-01-02" },
      ],
    },
    { description: { title: "Old Roads" }, copies: [{ accessionNumber: "008" }] },
  ],
  KOHA,
);

const mrk = (...lines) => ["=LDR  00000nam\\a2200000\\a\\4500", ...lines, ""].join("\r\n");

function asMrk(records) {
  const escaped = (text) =>
    text.replace(/[${}]/g, (sign) => ({ $: "{dollar}", "{": "{lcub}", "}": "{rcub}" })[sign]);
  const line = ({ tag, text, indicators, subfields }) =>
    `=${tag}  ${text ?? indicators + subfields.map(([code, value]) => `$${code}${escaped(value)}`).join("")}`;
  return records.map(({ fields }) => mrk(...fields.map(line))).join("\r\n");
}

/** A record whose title is these bytes, under a leader that says MARC-8. */
function withTitleBytes(bytes) {
  const fields = [{ tag: "245", indicators: "00", subfields: [["a", "x".repeat(bytes.length)]] }];
  return Buffer.from(
    writeIso2709([{ leader: "00000nam  2200000   4500", fields }]).replace(/x+/, () => bytes),
    "latin1",
  );
}

describe("what we write", () => {
  it.each([
    ["iso2709", Buffer.from(writeIso2709(RECORDS.slice(0, 1)))],
    ["marcxml", /<record>[^]*?<\/record>/.exec(writeMarcXml(RECORDS))[0]],
  ])("is read by marcjs as %s, with a 952 for each copy", (format, file) => {
    const { fields } = Marc.parse(file, format);
    expect(fields.find(([tag]) => tag === "008")[1]).toHaveLength(40);
    expect(
      fields.filter(([tag]) => ["100", "245", "952"].includes(tag)).map((field) => field.join("|")),
    ).toEqual([
      "100|1 |a|Müller, É.",
      "245|14|a|The नदियाँ & <tides>",
      "952|  |a|MAIN|b|MAIN|d|2019-04-03|g|1250.00|o|551.46 MUL|p|007|y|BK",
      "952|  |a|MAIN|b|MAIN|d|2020-01-02|o|551.46 MUL|p|009|y|BK",
    ]);
  });

  it.each([
    ["iso2709", (records) => Buffer.from(writeIso2709(records))],
    ["marcxml", (records) => /<record>[^]*?<\/record>/.exec(writeMarcXml(records))[0]],
  ])("has the whole description and each copy's standing, as marcjs reads %s", (format, write) => {
    const copies = ["Reference", "In repair", "Lost", "Withdrawn"].map((status, at) => ({
      accessionNumber: `${at + 1}`,
      status,
    }));
    Object.assign(copies[0], { volume: "2", location: "Annexe", source: "A donor", cost: "10.00" });
    const { fields } = Marc.parse(write(catalogueRecords([{ description: FULL, copies }], KOHA)), format);
    expect(fields.map((field) => field.join("|"))).toEqual([
      "001|1",
      `008|260601s2019    xx ${"|".repeat(17)}hin d`,
      "020|  |a|9780306406157",
      "041|  |a|hin|a|eng",
      "082|04|a|551.46|b|MUL",
      "088|  |a|TR-07",
      "100|1 |a|Müller, É.",
      "245|10|a|Tides",
      "246|3 |a|Ebb and flow",
      "250|  |a|2",
      "260|  |a|Pune|b|Hill Press|c|2019",
      "300|  |a|320|f|pages",
      "340|  |a|Print",
      "380|  |a|Report",
      "490|0 |a|Coast Studies",
      '500|  |a|Has a map, "folded".',
      "546|  |a|Hindi and English",
      "653|  |a|estuaries",
      "653|  |a|=moon",
      "700|1 |a|Sample, A.",
      "710|2 |a|Harbour Works and Tide Watch",
      "711|2 |a|Third Coast Meeting",
      "942|  |c|BK",
      "952|  |7|1|a|MAIN|b|MAIN|c|Annexe|e|A donor|g|10.00|h|2|o|551.46 MUL|p|1|y|BK",
      "952|  |4|1|a|MAIN|b|MAIN|o|551.46 MUL|p|2|y|BK",
      "952|  |1|1|a|MAIN|b|MAIN|o|551.46 MUL|p|3|y|BK",
      "952|  |0|1|a|MAIN|b|MAIN|o|551.46 MUL|p|4|y|BK",
    ]);
  });

  it.each([
    [{ corporateAuthor: "Tide Watch", conference: "Coast Meeting" }, ["110", "711"]],
    [{ conference: "Coast Meeting" }, ["111"]],
  ])("gives %j one main entry", (names, tags) => {
    const [{ fields }] = catalogueRecords(
      [{ description: { title: "Tides", ...names }, copies: [{}] }],
      KOHA,
    );
    expect(fields.map(({ tag }) => tag).filter((tag) => /^[17]/.test(tag))).toEqual(tags);
  });

  it.each([
    ["short", {}, 10],
    ["long", { volume: "न".repeat(60), location: "न".repeat(40), source: "न".repeat(100) }, 14],
  ])("parts a class set with %s holdings among records that ISO 2709 can hold", (_, own, count) => {
    const copies = Array.from({ length: 2000 }, (_, at) => ({ ...own, accessionNumber: String(at + 1) }));
    const records = catalogueRecords([{ description: { ...FULL, note: "न".repeat(1000) }, copies }], KOHA);
    const read = records.flatMap((one) => Marc.parse(Buffer.from(writeIso2709([one])), "iso2709").fields);
    expect([records.length, read.filter(([tag]) => tag === "952").length]).toEqual([count, 2000]);
  });
});

describe.each([
  ["ISO 2709", writeIso2709],
  ["MARCXML", writeMarcXml],
  ["MARC as text", asMrk],
])("%s", (_, write) => {
  it("keeps each copy's own number, date and cost", async () => {
    expect(await booksIn(write(RECORDS))).toMatchObject([
      { ...BOOK, copies: 2, accessionNumber: "007\n009", date: "2019-04-03\n2020-01-02", price: "1250.00\n" },
      { title: "Old Roads", accessionNumber: "008" },
    ]);
  });

  it("reads back any catalogue", async () => {
    const law = fc.asyncProperty(
      fc.array(fc.record({ title: awkwardText, publisher: awkwardText }), { minLength: 1, maxLength: 4 }),
      async (books) => {
        const copies = books.map((book, at) => ({
          ...book,
          accessionNumber: `0${at}`,
          year: `${2000 + at}`,
        }));
        const titles = copies.map((copy) => ({ description: copy, copies: [copy] }));
        expect(await booksIn(write(catalogueRecords(titles, KOHA)))).toMatchObject(copies);
      },
    );
    await fc.assert(law, seeded);
  });

  it("answers damage with records or a message", () => expectNoCrash(write(RECORDS)));
});

it.each([
  ["an accent before its letter", "Po\xe2esies de No\xe8el \xb2 \xc7", "Poésies de Noël ø ß"],
  ["two accents", "Vi\xf2\xe3et", "Việt"],
  ["Cyrillic", "\x1b(NmORE\x1b(B 2", "Море 2"],
  ["Chinese", "\x1b$1!04\x1b(B", "中"],
  ["a subscript and a reference", "H\x1bb2\x1bsO &#x0915;", "H₂O क"],
  ["UTF-8 under a wrong leader", "Caf\xc3\xa9", "Café"],
  ["Windows-1252 under a wrong leader", "Un \xe9t\xe9 \xe0 Z\xfcrich", "Un été à Zürich"],
])("MARC-8 with %s", async (_, bytes, title) => {
  expect(await booksIn(withTitleBytes(bytes))).toMatchObject([{ title }]);
});

it("leaves out a cataloguer's punctuation, and reads names in braces", async () => {
  const file = mrk(
    "=020  \\\\$a0306406152 (pbk.) :$c{pound}4.99",
    "=082  04$a551.4/6$223",
    "=100  1\\$aM{uml}uller, Ren{eacute},$d1950-",
    "=245  10$aTides :$ba study.$nVolume 2,$pSeas$h[text] /$cby R. Müller.",
    "=264  \\4$c©2001",
    "=264  \\1$aPune :$bHill Press,$c[2004]",
    "=700  12$aModel, B.$tAnother work.",
  );
  expect(await booksIn(file)).toMatchObject([
    {
      title: "Tides: a study. Volume 2. Seas",
      authors: "Müller, René",
      publisher: "Hill Press",
      year: "2004",
      isbn: "9780306406157",
      price: "4.99",
      currency: "GBP",
      classNumber: "551.46",
    },
  ]);
});

it.each([
  [
    "=949  \\\\$aPS 94 H6$wLC$i3000700$p{dollar}12.00",
    { accessionNumber: "3000700", classNumber: "PS 94 H6", currency: "USD" },
  ],
  [
    "=852  \\\\$aSCH$h598$iSAM$pT 1201$9p12.95usd",
    { accessionNumber: "T 1201", classNumber: "598 SAM", price: "12.95" },
  ],
  ["=952  \\\\$aA$yBK$p12\r\n=952  \\\\$aA$yBK", { accessionNumber: "12\n", copies: 2 }],
])("reads the copies in %s", async (field, values) => {
  expect(await booksIn(mrk("=245  00$aTides", field))).toMatchObject([values]);
});

it("reads another library's fuller record, without its notes for staff", async () => {
  const [book] = await booksIn(
    mrk(
      `=008  ${"0".repeat(35)}fre d`,
      "=111  2\\$aCoast Meeting$d(2001)",
      "=245  10$aTides.",
      "=300  \\\\$axii, 320 p. :$bill. ;$c24 cm.",
      "=490  1\\$aCoast studies ;$v4",
      "=500  \\\\$aHas an index.",
      "=546  \\\\$aTranslated from the Tamil.",
      "=590  \\\\$aBought too dear.",
      "=650  \\0$aTides$zIndia.",
      "=650  \\7$aTides$zIndia$2local",
      "=710  2\\$aA Donor's Collection$5XX",
      "=952  \\\\$00$10$40$70$aA$yBK$hv.1$cSTACK$xAsk before lending",
      "=952  \\\\$00$10$40$72$aA$yBK$hv.2",
    ),
  );
  expect(book).toEqual({
    title: "Tides",
    conference: "Coast Meeting",
    pages: "xii, 320 p.",
    series: "Coast studies",
    note: "Has an index.",
    language: "French",
    keywords: "Tides -- India",
    copies: 2,
    accessionNumber: "\n",
    volume: "v.1\nv.2",
    location: "STACK\n",
    status: "\nreference",
  });
});

it("keeps the author mark of copies that stand in different classes", async () => {
  const copies = [
    { accessionNumber: "1" },
    { accessionNumber: "2", classNumber: "R 551", authorMark: "MUL" },
  ];
  expect(await booksIn(writeIso2709(catalogueRecords([{ description: BOOK, copies }], KOHA)))).toMatchObject([
    { classNumber: "551.46\nR 551", authorMark: "MUL" },
  ]);
});

it("adds up a vendor's order, and does not take a table of contents for one", async () => {
  const order = mrk("=245  00$aTides", "=970  \\\\$aEAST$b2$fF1$p25.00", "=970  \\\\$aWEST$b1$fF1$p25.00");
  const contents = mrk("=245  00$aWinds", "=970  11$b1$tGales$p17");
  const [tides, winds] = await booksIn(order + contents, requestKind);
  expect([tides.copies, tides.price, tides.fund, winds.copies, winds.price]).toEqual([
    3,
    "25.00",
    undefined,
    undefined,
    undefined,
  ]);
});

it("makes a problem of one damaged record, and reads the rest", async () => {
  const { records } = await readBooks(writeIso2709(RECORDS).replace("Hill", "H\x1ell"));
  expect(records.map(({ fault, values }) => fault ?? values.title)).toEqual([
    expect.stringMatching(/damaged/),
    "Old Roads",
  ]);
});

it.each([
  ["ISO 2709 that is cut short", writeIso2709(RECORDS).slice(0, -9), /record 2.*cut short/],
  ["MARCXML that is cut short", writeMarcXml(RECORDS).slice(0, -14), /cut short/],
  ["MARCXML with no records", writeMarcXml([]), /no records/],
  ["UNIMARC", mrk("=200  1\\$aTides"), /UNIMARC/],
  ["MARC as a list of agents", writeIso2709(RECORDS), /lists books/, agentKind],
])("refuses %s", async (_, file, message, kind = undefined) => {
  await expect(readBooks(file, kind)).rejects.toThrow(message);
});
