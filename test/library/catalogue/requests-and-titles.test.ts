// What happens to a title when a request for it is received, catalogued or corrected.
import { expect, test } from "vitest";
import { catalogueLibrary, isbn } from "../../cataloguing";

/** The shelf has A, of 1990. R1 is for the same title and author, and says no more. */
function reordered(parcel = {}) {
  const library = catalogueLibrary();
  library.add("A", { isbn: isbn(1), year: "1990", pages: "90", classNumber: "577", location: "Hall" });
  const request = {
    number: "R1",
    title: "Salt Marshes",
    authors: "Sample, U.",
    requester: "A Reader",
    fund: "BOOKS",
    price: "90",
  };
  library.do("enter-request", request, { confirm: true });
  library.do("choose-and-order", { request: "R1", agent: "NEAR" });
  const old = library.rows("register");
  library.do("receive", { request: "R1", ...parcel });
  return Object.assign(library, {
    expectOldCopyUntouched: () => expect(library.rows("register").at(-1)).toEqual(old[0]),
  });
}

test.each([
  ["catalogue", { classNumber: "578", edition: "5", year: "2024" }],
  ["catalogue", { classNumber: "578", isbn: isbn(2) }],
  ["edit-request", { title: "Gamma Rays", authors: "Example, R." }],
])("%s %j shows that it is another book, which takes nothing from the old one", (action, input) => {
  const library = reordered();
  expect(library.titles()).toHaveLength(1);
  library.do(action, { request: "R1", ...input });
  expect(library.proof("1")).toMatchObject({
    ISBN: input.isbn ?? null,
    Year: input.year ?? null,
    Pages: null,
  });
  expect(library.titles()).toHaveLength(2);
  library.expectOldCopyUntouched();
});

test("the ISBN that is scanned on arrival tells another edition at once", () => {
  const library = reordered({ isbn: isbn(2) });
  library.do("catalogue", { request: "R1", classNumber: "578" });
  expect(library.rows("titles").map((row) => row.isbn)).toEqual([isbn(1), isbn(2)]);
});

test("if it is the same book, the form offers its class and place, and the old copy stays as it was", () => {
  const library = reordered();
  const { values, notes } = library.call("form", { action: "catalogue", values: { request: "R1" } });
  expect(values.lines).toMatchObject([{ classNumber: "577", pages: "90", location: "Hall", year: null }]);
  expect(notes["lines.R1"].join()).toContain("The library has this title, as A");
  expect(library.do("catalogue", { ...values.lines[0], authorMark: null }).message).not.toContain(
    "had before",
  );
  expect([library.titles(), library.copyRow("1").location]).toEqual([["Salt Marshes ×2"], "Hall"]);
  library.expectOldCopyUntouched();
});

test("a copy that was moved to another title is left out of its request's corrections", () => {
  const library = catalogueLibrary();
  library.order("R1", { title: "Peat", copies: 2 });
  library.do("receive", { request: "R1" });
  library.do("move-copy", { copy: "1" });
  library.do("edit-title", { copy: "1", title: "Kelp", authors: "Example, R." });
  library.do("catalogue", { request: "R1", classNumber: "553" });
  library.do("edit-request", { request: "R1", title: "Peat Bogs" });
  expect(library.rows("copies").map(({ title, authors, status }) => [title, authors, status])).toEqual([
    ["Kelp", "Example, R.", "lendable"],
    ["Peat Bogs", null, "lendable"],
  ]);
  for (const query of ["kelp", "bogs"]) expect(library.rows("search", { query })).toHaveLength(1);
});

test("a request's correction finds the title's other copies, and its loans, under the name that it has now", () => {
  const library = catalogueLibrary();
  library.request("R1", { title: "Slat Marshes", authors: "Sample, Uma", kind: "gift" });
  library.do("catalogue", { request: "R1", classNumber: "500" });
  library.do("edit-title", { copy: "1", title: "Salt Marshes" });
  library.add("A");
  library.do("edit-request", { request: "R1", classNumber: "600" });
  library.do("edit-request", { request: "R1", year: "2001" });
  expect([library.titles(), library.copyRow("A").classNumber]).toEqual([["Salt Marshes ×2"], "600"]);
  library.do("save-member", { number: "M", name: "Mo" });
  library.do("lend", { copy: "1", member: "M" });
  library.do("edit-request", { request: "R1", title: "Kelp" });
  expect(library.rows("loans")).toMatchObject([{ title: "Kelp" }]);
});
