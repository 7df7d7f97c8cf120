import { describe, expect, test } from "vitest";
import { catalogueLibrary, isbn } from "../../cataloguing";

describe("which title a copy joins", () => {
  // prettier-ignore
  test.each([
    ["the same ISBN, whatever else is said", { isbn: isbn(1) }, { isbn: isbn(1), title: "Marshes", edition: "3" }, 1],
    ["another ISBN", { isbn: isbn(1) }, { isbn: isbn(2) }, 2],
    ["an ISBN on the first alone", { isbn: isbn(1) }, {}, 1],
    ["an ISBN on the second alone", {}, { isbn: isbn(1) }, 1],
    ["other capitals and stops", {}, { title: "The salt marshes." }, 1],
    ["the name the other way round, and a second author", {}, { authors: "U. Sample; Example, Ravi" }, 1],
    ["another first author", {}, { authors: "Example, Ravi; Sample, Uma" }, 2],
    ["no author on one", {}, { authors: null }, 2],
    ["no author on either", { authors: null }, { authors: null }, 1],
    ["a subtitle", {}, { title: "Salt Marshes: A Workbook" }, 2],
    ["another part", { title: "Physics, Part 1" }, { title: "Physics, Part 2" }, 2],
    ["another volume", { volume: "1" }, { volume: "2" }, 1],
    ["another edition", {}, { edition: "2" }, 2],
    ["an edition spelt otherwise", { edition: "2nd ed." }, { edition: "Second edition" }, 1],
    ["the first edition, named or not", {}, { edition: "1st" }, 1],
    ["another year", { year: "1990" }, { year: "1991" }, 2],
    ["a year on one alone", { year: "c1990" }, {}, 1],
    ["another publisher", { publisher: "Press 1" }, { publisher: "Press 12" }, 2],
    ["a publisher's longer name", { publisher: "Estuary" }, { publisher: "Estuary Books" }, 1],
    ["another script", { title: "नदी", authors: "नमूना" }, { title: "नदी।", authors: "नमूना" }, 1],
  ])("%s", (_, first, second, count) => {
    const library = catalogueLibrary();
    library.add("A", first);
    library.add("B", second);
    expect(library.titles()).toHaveLength(count);
  });

  test("a copy with no ISBN does not bridge two that have different ones", () => {
    const library = catalogueLibrary();
    for (const [number, fields] of Object.entries({ A: {}, B: { isbn: isbn(1) }, C: { isbn: isbn(2) } }))
      library.add(number, fields);
    expect(library.titles()).toEqual(["Salt Marshes ×2", "Salt Marshes ×1"]);
  });

  test("a bought copy, a gift and one over the counter join the title on the shelf, and take its class", () => {
    const library = catalogueLibrary();
    const book = {
      title: "Salt Marshes",
      authors: "Sample, Uma",
      requester: "A Reader",
      fund: "BOOKS",
      price: "90",
    };
    const confirmed = (action, input) => library.do(action, input, { confirm: true });
    library.add("A", { classNumber: "577.6", keywords: "samphire" });
    confirmed("enter-request", { ...book, number: "R1" });
    confirmed("choose-and-order", { request: "R1", agent: "NEAR" });
    library.do("receive", { request: "R1" });
    confirmed("enter-request", { ...book, kind: "gift" });
    expect(library.titles("samphire")).toEqual(["Salt Marshes ×3"]);
    expect(
      library.call("form", { action: "catalogue", values: { request: "R1" } }).values.lines,
    ).toMatchObject([{ classNumber: "577.6", keywords: "samphire" }]);
  });

  test("a row typed into the tab is a title at once, and joins its own the next morning", () => {
    const library = catalogueLibrary();
    library.add("A");
    library.byHand("Catalogue", (rows) =>
      rows.push(["B", "Salt marshes", "Sample, U."], ["C", "Kelp"], ["D", "Kelp"]),
    );
    expect(library.titles()).toHaveLength(4);
    library.morning("2026-06-02");
    expect(library.titles()).toEqual(["Salt Marshes ×2", "Kelp ×2"]);
  });

  test("a row that is copied and typed over does not stay with the title that it was copied from", () => {
    const library = catalogueLibrary();
    library.add("A", { keywords: "samphire" });
    library.byHand("Catalogue", (rows) =>
      rows.push(["B", "Kelp", ...rows[1].slice(2)], ["C", ...rows[1].slice(1)]),
    );
    library.morning("2026-06-02");
    expect([library.titles(), library.titles("samphire")]).toEqual([
      ["Salt Marshes ×2", "Kelp ×1"],
      ["Salt Marshes ×2"],
    ]);
  });

  test("a correction cannot be undone while a copy that joined the corrected title stands", () => {
    const library = catalogueLibrary();
    library.add("A");
    const { step } = library.do("edit-title", { copy: "A", title: "Kelp" });
    library.add("B", { title: "Kelp" });
    library.refuses("undo", { step }, "Add a book on the shelf");
  });

  test("a number that is undone and typed again for another book does not inherit the first book's title", () => {
    const library = catalogueLibrary();
    const { step } = library.add("A");
    library.add("B");
    library.do("undo", { step });
    library.add("A", { title: "Kelp" });
    expect(library.titles().sort()).toEqual(["Kelp ×1", "Salt Marshes ×1"]);
  });
});

function bought(library, fields = {}, description = {}) {
  library.order("R1", { title: "Peat", authors: "Sample, Ira", copies: 2, ...fields });
  library.do("receive-with-bill", { request: "R1", price: "500", number: "B1" });
  library.do("catalogue", { request: "R1", classNumber: "553.21", ...description });
}

describe("a title's description", () => {
  // prettier-ignore
  const FULL = {
    otherTitle: "Tourbe", corporateAuthor: "Fenland Trust", edition: "Revised", place: "Ely", publisher: "Sedge Press", year: "1988",
    series: "Wetland Papers", conference: "Mire Congress", reportNumber: "WP-41", language: "Frisian", isbn: isbn(7),
  };

  test("outlives its request, every word of it is found, and the staff's note stays behind", () => {
    const library = catalogueLibrary();
    bought(library, { ...FULL, note: "Haggle" }, { keywords: "sphagnum; turf", pages: "412" });
    for (const action of ["print-register", "archive"]) library.do(action);
    for (const query of [
      ...Object.values(FULL),
      "sphagnum",
      "412",
      "553.21",
      "553",
      "ira turf",
      "978-67-0000-007-" + isbn(7).at(-1),
    ]) {
      expect(library.titles(query), query).toEqual(["Peat ×2"]);
      expect(library.rows("search", { query }), query).toMatchObject([{ request: "R1" }]);
    }
    expect([library.titles("haggle"), library.proof("1").Note]).toEqual([[], null]);
  });

  test("is corrected for all its copies, on their loans and cards too, and that can be undone", () => {
    const library = catalogueLibrary();
    bought(library);
    library.add("A", { title: "Peat", authors: "Sample, Ira", volume: "2" });
    library.do("save-member", { number: "M", name: "Mo" });
    library.do("lend", { copy: "A", member: "M" });
    const before = library.proof("1");
    const { message } = library.do("edit-title", {
      copy: "2",
      title: "Peat Bogs",
      classNumber: "577",
      series: "Fens",
    });
    expect(message).toBe("“Peat Bogs” is corrected, for 3 copies. Its spine labels are now out of date.");
    expect(library.rows("copies").map(({ title, volume }) => [title, volume])).toEqual([
      ["Peat Bogs", null],
      ["Peat Bogs", null],
      ["Peat Bogs", "2"],
    ]);
    expect(library.rows("loans")).toMatchObject([{ title: "Peat Bogs, volume 2" }]);
    expect(library.rows("cards", { requests: ["R1"] }).map(({ heading }) => heading)).toEqual([
      "Sample, Ira",
      "Peat Bogs",
      "577",
      "Fens",
    ]);
    library.do("undo");
    expect(library.proof("1")).toEqual(before);
  });

  test("a part can be removed, but not the title itself", () => {
    const library = catalogueLibrary();
    library.add("A", { keywords: "mud", corporateAuthor: "Fenland Trust" });
    library.do("edit-title", { copy: "a", keywords: "", authors: "" });
    expect(library.proof("A")).toMatchObject({
      Keywords: null,
      Authors: null,
      "Corporate author": "Fenland Trust",
    });
    expect(library.copyRow("A").authors).toBe("Fenland Trust");
    library.refuses("edit-title", { copy: "A", title: " " }, "Title is needed");
    library.refuses("edit-title", { copy: "Z", title: "Kelp" }, "No book has the accession number Z");
    library.warns("edit-title", { copy: "A", isbn: "9786700000001" }, "wrong check digit");
  });

  test("a correction is not lost when the request is edited or catalogued, or more copies come", () => {
    const library = catalogueLibrary();
    library.order("R1", { title: "Paet", copies: 3 });
    library.do("receive", { request: "R1", copies: 1 });
    library.do("edit-title", { copy: "1", title: "Peat", series: "Fens" });
    library.do("edit-request", { request: "R1", price: "450" });
    library.do("receive", { request: "R1", copies: 1 });
    library.do("catalogue", { request: "R1", classNumber: "553" });
    library.do("receive", { request: "R1" });
    expect(
      library.rows("copies").map(({ title, classNumber, status }) => [title, classNumber, status]),
    ).toEqual(Array(3).fill(["Peat", "553", "lendable"]));
  });

  test("cataloguing another copy describes the whole title, unless it turns out to be another edition", () => {
    const library = catalogueLibrary();
    library.add("A", { title: "Peat", classNumber: "500" });
    for (const number of ["R1", "R2"]) {
      const gift = { number, title: "Peat", authors: "Sample, Uma", requester: "A Donor", kind: "gift" };
      library.do("enter-request", gift, { confirm: true });
    }
    library.do("catalogue", { request: "R1", classNumber: "622", edition: "2" });
    expect([library.titles(), library.copyRow("A").classNumber]).toEqual([["Peat ×2", "Peat ×1"], "500"]);
    expect(library.do("catalogue", { request: "R2", classNumber: "553" }).message).toContain(
      "1 copy that the library had before",
    );
    expect(library.rows("copies").map(({ classNumber }) => classNumber)).toEqual(["553", "622", "553"]);
  });

  test("a title with more copies than one write holds is corrected as one step", () => {
    const library = catalogueLibrary();
    library.request("R1", { title: "Set Text", kind: "gift", copies: 320 });
    library.do("edit-title", { copy: "320", title: "Poems" });
    expect(new Set(library.rows("copies").map(({ title }) => title))).toEqual(new Set(["Poems"]));
    library.do("undo");
    expect(new Set(library.rows("copies").map(({ title }) => title))).toEqual(new Set(["Set Text"]));
  });
});

describe("merging and moving", () => {
  function twoTitles() {
    const library = catalogueLibrary();
    library.add("A", { classNumber: "577" });
    library.add("B", { title: "Salt Marhses", keywords: "samphire", classNumber: "999", volume: "2" });
    library.add("C", { title: "Salt Marhses" });
    return library;
  }

  test("a merge keeps the second title's description, and fills its gaps from the first", () => {
    const library = twoTitles();
    library.warns("merge-titles", { copy: "C", into: "A" }, /“Salt Marhses”.* will become “Salt Marshes”/);
    expect(library.titles("samphire")).toEqual(["Salt Marshes ×3"]);
    expect(library.copyRow("B")).toMatchObject({ title: "Salt Marshes", classNumber: "577", volume: "2" });
    library.refuses("merge-titles", { copy: "B", into: "A" }, "one title already");
    library.do("undo");
    expect(library.titles()).toEqual(["Salt Marshes ×1", "Salt Marhses ×2"]);
  });

  test("a copy moves to another title, or to one of its own", () => {
    const library = twoTitles();
    library.warns("move-copy", { copy: "B", to: "A" });
    expect(library.titles()).toEqual(["Salt Marshes ×2", "Salt Marhses ×1"]);
    library.do("move-copy", { copy: "A" });
    library.do("edit-title", { copy: "A", title: "Kelp" });
    expect(library.titles()).toEqual(["Kelp ×1", "Salt Marshes ×1", "Salt Marhses ×1"]);
    library.refuses("move-copy", { copy: "A" }, "a title of its own already");
  });

  test("giving a title another's ISBN offers to merge them", () => {
    const library = twoTitles();
    library.do("edit-title", { copy: "A", isbn: isbn(1) });
    expect(library.do("edit-title", { copy: "B", isbn: isbn(1) }).next[0]).toMatchObject({
      action: "merge-titles",
      values: { copy: "B", into: "A" },
    });
  });
});

describe("one copy", () => {
  test("has its own volume, location, source and cost", () => {
    const library = catalogueLibrary();
    library.add("A", { volume: "1" });
    library.add("B");
    library.do("edit-copy", {
      copy: "A",
      volume: "Index",
      location: "Annexe",
      source: "A donor",
      price: "12.50",
    });
    expect(library.rows("copies")).toMatchObject([
      { title: "Salt Marshes", volume: "Index", location: "Annexe", cost: "12.50" },
      { title: "Salt Marshes", volume: null, location: null, cost: null },
    ]);
    expect(library.rows("register")[0]).toMatchObject({ title: "Salt Marshes, Index", agent: "A donor" });
    library.do("edit-copy", { copy: "A", location: "Attic" });
    expect(library.call("form", { action: "undo" }).effects).toEqual([
      "Copy A “Salt Marshes, Index”: Location Attic → Annexe.",
    ]);
    library.do("edit-copy", { copy: "A", volume: null });
    expect(library.cells("Catalogue")[1][1]).toBe("Salt Marshes");
  });

  test("that was bought keeps its bill's cost", () => {
    const library = catalogueLibrary();
    bought(library);
    library.refuses("edit-copy", { copy: "1", price: "3" }, "Correct the bill");
    library.do("edit-copy", { copy: "1", price: "500", location: "Annexe" });
    expect(library.copyRow("1")).toMatchObject({ location: "Annexe", cost: "500.00" });
  });

  test("many are given a location by their classes or their numbers", () => {
    const library = catalogueLibrary();
    for (const classNumber of ["499.9", "500", "599.97", "600"])
      library.add(classNumber, { title: classNumber, classNumber });
    library.do("set-location", { location: "Science", fromClass: "500", toClass: "599" });
    library.do("set-location", { location: "Annexe", copies: "600" });
    expect(library.rows("copies").map(({ location }) => location)).toEqual([
      null,
      "Science",
      "Science",
      "Annexe",
    ]);
    library.refuses("set-location", { location: "Attic" }, "Say which copies");
    library.refuses("set-location", { location: "Attic", fromClass: "6", toClass: "5" }, "Swap them");
  });

  test("for reference is lent only after a warning, and never holds up the desk's scans", () => {
    const library = catalogueLibrary();
    library.add("A", { status: "reference" });
    library.add("B");
    library.do("save-member", { number: "M", name: "Mo" });
    const { scanned } = library.do("scan", { scans: ["M", "A", "B"] });
    expect(scanned.map(({ is }) => is)).toEqual(["member", "refused", "lent"]);
    library.warns(scanned[1].steps[0].action, scanned[1].steps[0].values, "reference copy");
    expect(library.rows("loans")).toHaveLength(2);
  });

  test("whose hidden cell is typed over is named by Check, and put right by Repair", () => {
    const library = catalogueLibrary();
    library.add("A", { keywords: "samphire" });
    library.byHand("Catalogue", ([headings, row]) => (row[headings.indexOf("Details")] = "oops"));
    library.refuses("edit-title", { copy: "A", year: "2001" }, /Cell O2 of the Catalogue tab/);
    library.do("repair", {}, { confirm: true });
    expect(library.titles("samphire")).toEqual(["Salt Marshes ×1"]);
  });
});
