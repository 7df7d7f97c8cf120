import { expect, test } from "vitest";
import { catalogueLibrary, isbn, openLibraryKnows } from "../../cataloguing";

const KELP = {
  title: "Kelp",
  subtitle: "A Field Guide",
  authors: [{ name: "Uma Sample" }],
  publishers: [{ name: "Estuary Books" }],
  publish_date: "May 2004",
  number_of_pages: 212,
  classifications: { dewey_decimal_class: ["579.8/87"] },
  subjects: [{ name: "Seaweed" }, { name: "list:sample=1" }, { name: "Coasts; cold" }],
};

const scan = (library, ...isbns) => library.do("add-shelf", { isbns, location: "Annexe" }).scanned;

test("each scan gets its number and its description, and a second scan is a second copy", () => {
  const library = catalogueLibrary();
  openLibraryKnows(library, { [isbn(1)]: KELP });
  expect(scan(library, isbn(1), isbn(1)).map(({ words }) => words)).toEqual([
    "1: “Kelp: A Field Guide” · Uma Sample · 579.887",
    "2: “Kelp: A Field Guide” · Uma Sample · 579.887 · copy 2",
  ]);
  expect(library.proof("2")).toMatchObject({
    Keywords: "Seaweed; Coasts, cold",
    Pages: "212",
    Year: "2004",
    "Copy 2": "Lendable · Annexe",
  });
  expect(library.rows("additions")).toEqual([]);
});

test("a scan that is no ISBN, or is misread, gets a word and no number, and the rest go on", () => {
  const library = catalogueLibrary();
  openLibraryKnows(library, { [isbn(1)]: KELP });
  expect(scan(library, "00417", "9786700000001", "5012345678900", isbn(1))).toMatchObject([
    { is: "refused", words: "“00417” is not an ISBN." },
    { is: "refused", words: expect.stringContaining("Scan it again") },
    { is: "refused", words: expect.stringContaining("978 or 979") },
    { is: "taken", words: expect.stringMatching(/^1: /) },
  ]);
});

test("each scan can be undone alone, and its number stays used", () => {
  const library = catalogueLibrary();
  openLibraryKnows(library, { [isbn(1)]: KELP });
  library.do("undo", { step: scan(library, isbn(1), isbn(1))[0].step });
  expect(library.rows("copies")).toMatchObject([{ accessionNumber: "2", title: "Kelp: A Field Guide" }]);
  expect(scan(library, isbn(1))[0].words).toMatch(/^3: .* copy 2$/);
});

test("the library's own description of a book that it has is kept, even in an outage", () => {
  const library = catalogueLibrary();
  library.add("A", { title: "Kelp", isbn: isbn(1), classNumber: "589" });
  for (const known of [{ [isbn(1)]: KELP }, 503]) {
    openLibraryKnows(library, known);
    expect(scan(library, isbn(1))).toMatchObject([
      { is: "taken", words: expect.stringContaining("“Kelp” · Sample, Uma · 589") },
    ]);
  }
});

test("an outage is told apart from an unknown book, loses no scan, and is made good in bulk", () => {
  const library = catalogueLibrary();
  const isbns = Array.from({ length: 60 }, (_, at) => isbn(at + 1));
  openLibraryKnows(library, 429);
  expect(scan(library, ...isbns.slice(0, 50))[0].words).toBe(
    `1: ISBN ${isbn(1)}. Open Library is turning requests away (429). Look it up later.`,
  );
  scan(library, ...isbns.slice(50), isbn(1));
  library.do("edit-title", { copy: "2", title: "Typed by Hand" });
  library.refuses("look-up-titles", {}, "Try again later");

  openLibraryKnows(
    library,
    Object.fromEntries(
      isbns.slice(0, 59).map((one, at) => [one, { ...KELP, title: `Kelp ${at + 1}`, subtitle: null }]),
    ),
  );
  expect(library.do("look-up-titles").message).toBe("50 titles found. 9 titles found. 1 title not known.");
  expect([library.titles().slice(0, 2), library.titles().at(-1), library.copyRow("2").classNumber]).toEqual([
    ["Kelp 1 ×2", "Typed by Hand ×1"],
    `${isbn(60)} (title not known) ×1`,
    "579.887",
  ]);
  expect(library.do("look-up-titles").message).toContain("No book is waiting");
  expect(scan(library, isbn(61))[0].words).toContain("Its details are not known");
});

test.each([
  null,
  [],
  { title: 7 },
  { title: "T", authors: "x", subjects: [null, {}], number_of_pages: "many", classifications: [] },
])("an answer of the wrong shape adds the book all the same: %j", (book) => {
  const library = catalogueLibrary();
  openLibraryKnows(library, { [isbn(1)]: book });
  scan(library, isbn(1));
  expect(library.rows("copies")).toMatchObject([{ isbn: isbn(1), authors: null, classNumber: null }]);
});

test("books that are looked up later join the title that the library had with no ISBN", () => {
  const library = catalogueLibrary();
  library.add("A", { title: "Kelp: a field guide", classNumber: "589" });
  scan(library, isbn(1), isbn(1));
  openLibraryKnows(library, { [isbn(1)]: KELP });
  library.do("look-up-titles");
  expect(library.rows("titles")).toMatchObject([{ copies: 3, isbn: isbn(1) }]);
  expect(library.copyRow("2").classNumber).toBe("589");
});
