import { expect, test } from "vitest";
import { catalogueLibrary } from "../../cataloguing";

function stocked() {
  const library = catalogueLibrary();
  library.add("1", { title: "Glazes", keywords: "pottery" });
  library.add("2", { title: "A History of Pottery", classNumber: "738.09" });
  library.add("3", { title: "Kilns", authors: "Potter, Sam" });
  for (const number of ["4", "5", "40"]) library.add(number, { title: "Pottery", classNumber: "738" });
  library.do("save-member", { number: "M", name: "Mo" });
  library.do("lend", { copy: "4", member: "M" });
  return library;
}

const inTheBox = (library, query) => library.call("find", { query });

test("the box takes an unfinished word, puts the best match first, and says what is in", () => {
  expect(
    inTheBox(stocked(), "pott").shelved.map(({ title, stage, detail }) => [title, stage, detail]),
  ).toEqual([
    ["Pottery", "2 of 3 in", "Sample, Uma · 738"],
    ["A History of Pottery", "In", "Sample, Uma · 738.09"],
    ["Kilns", "In", "Potter, Sam"],
    ["Glazes", "In", "Sample, Uma"],
  ]);
});

test("the search report keeps to whole words, and the titles report does while they find something", () => {
  const library = stocked();
  expect([
    library.rows("search", { query: "pott" }),
    library.titles("potter"),
    library.titles("history pot"),
  ]).toEqual([[], ["Kilns ×1"], ["A History of Pottery ×1"]]);
});

test("a number is never unfinished, but a class number may be", () => {
  const library = stocked();
  expect(inTheBox(library, "4")).toMatchObject({ copy: "4", count: 1 });
  expect(inTheBox(library, "738.0").shelved).toMatchObject([{ title: "A History of Pottery" }]);
  expect(inTheBox(library, "pottery NOT hist").count).toBe(3);
});

test("a copy that is out, held, in repair, lost or being catalogued is not in", () => {
  const library = stocked();
  const pottery = () => library.rows("titles", { query: "738" }).find(({ title }) => title === "Pottery");
  library.do("save-member", { number: "N", name: "Noor" });
  library.do("recall", { copy: "4", member: "N" });
  library.do("return", { copy: "4" });
  expect(pottery()).toMatchObject({ copies: 3, available: 2 });
  library.do("set-copy-status", { copy: "5", status: "in-repair" });
  library.do("set-copy-status", { copy: "40", status: "lost" });
  library.do(
    "enter-request",
    { title: "Pottery", authors: "Sample, U.", requester: "A Donor", kind: "gift" },
    { confirm: true },
  );
  expect(pottery()).toMatchObject({ copies: 4, available: 0 });
  expect(library.on("2026-07-01") && pottery().available).toBe(1);
});

test("a bought book is listed as its request until it is catalogued, and as its title once the request is closed", () => {
  const library = catalogueLibrary();
  const listed = () =>
    ["found", "shelved"].map(
      (list) => inTheBox(library, "peat")[list].filter((one) => !one.isShelved).length,
    );
  library.order("R1", { title: "Peat" });
  library.do("receive-with-bill", { request: "R1", price: "500", number: "B1" });
  expect(listed()).toEqual([1, 0]);
  library.do("catalogue", { request: "R1", classNumber: "553" });
  expect(listed()).toEqual([1, 1]);
  library.do("print-register");
  expect(listed()).toEqual([0, 1]);
  expect(inTheBox(library, "R1").found).toMatchObject([{ number: "R1" }]);
});

test("the cards of a title and a copy say where each copy is, and offer only what can be done", () => {
  const library = stocked();
  const card = (kind, key) => library.call("card", { kind, key });
  const actions = (key) => card("copy", key).steps.flatMap(({ action }) => action ?? []);
  library.do("withdraw", { copies: ["5"], reason: "Damp" });
  expect(card("title", "40")).toMatchObject({ stage: "1 of 2 in", number: "738" });
  expect(card("title", "40").lists[0].rows.map(({ detail }) => detail)).toEqual([
    "On loan until 15 June 2026",
    "Withdrawn",
    "In",
  ]);
  expect(card("copy", "4").facts).toContainEqual(["Borrower", "Mo, M"]);
  expect([actions("4"), actions("5"), actions("40")]).toEqual([
    ["return", "recall", "edit-copy", "edit-title", "move-copy", "undo"],
    ["restore-copy", "undo"],
    ["lend", "edit-copy", "edit-title", "set-copy-status", "move-copy", "withdraw", "undo"],
  ]);
  library.byHand("Catalogue", (rows) => (rows[4][3] = "666"));
  expect(card("title", "4").facts).toContainEqual(["Its copies differ in", "Class number"]);
});
