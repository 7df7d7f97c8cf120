import fc from "fast-check";
import { beforeAll, describe, expect, test } from "vitest";
import { Refusal } from "../../../src/engine/refusal";
import { matcherOf } from "../../../src/library/common/search/matcher";
import { parseQuery } from "../../../src/library/common/search/query";
import { sharedLibrary } from "../../buying";

const matches = (query, record) => matcherOf(parseQuery(query))(record);

test.each([
  ["deltas river", "River Deltas", true],
  ["delta", "River Deltas", false],
  ["delta*", "River Deltas", true],
  ["*ology", "Marine Geology", true],
  ["wom*n", "Women at Work", true],
  ["wom*k", "Women at Work", false],
  ["*a*a*a*a*a*b", "Alabama Maharajah Abracadabrab", true],
  ["ab*ba", "Aba", false],
  ['"riv* * ind*"', "The River Deltas, India", true],
  ["\ue000", "River Deltas", false],
  ["r\ue000r", "R\ue000r", true],
  ["中*史", "古中国历史概要", true],
  ["史*中", "古中国历史概要", false],
  ['"river deltas"', "River Deltas", true],
  ["“deltas river”", "River Deltas", false],
  ["ALFVEN", "Alfvén waves", true],
  ["homme", "L’Homme révolté", true],
  ["l'homme revolte", "L’Homme révolté", true],
  ["ΚΟΣ* κοσμοσ", "Κόσμος", true],
  ["война", "ВОЙНА И МИР", true],
  ["भारत", "भारत की खोज", true],
  ["भार", "भारत की खोज", false],
  ["كتاب", "كِتَاب الأغاني", true],
  ["历史", "中国历史概要", true],
  ["to be or not", "To Be or Not to Be", true],
  ["Optics: an introduction (2nd) - #2", "Optics: An Introduction, 2nd part, 2", true],
  ["rice OR wheat fields", "Rice", true],
  ["(rice OR wheat) fields", "Rice", false],
  ["fields AND NOT (rice OR wheat)", "Magnetic Fields", true],
  ["NOT NOT rice", "Rice", true],
  ["author:rice", "Rice", false],
  ["Title: (oats OR rice)", "Rice", true],
])("%s in “%s”: %s", (query, title, found) => {
  expect(matches(query, { title: [title] })).toBe(found);
});

test("a phrase does not run from one text into the next", () => {
  for (const query of ['"deltas second"', '"deltas * second"', '"delta* second"'])
    expect(matches(query, { title: ["River Deltas", "Second Series"] })).toBe(false);
});

test("a pattern finds just what its regular expression would", () => {
  const spelt = (letters) => fc.string({ unit: fc.constantFrom(...letters), minLength: 1, maxLength: 4 });
  const phrase = (letters) =>
    fc.array(spelt(letters), { minLength: 1, maxLength: 3 }).map((all) => all.join(" "));
  const agrees = (query, title) => {
    fc.pre(/[ab]/.test(query));
    const expression = new RegExp(` ${query.replace(/\*+/g, "[^ ]*")} `);
    return matches(`"${query}"`, { title: [title] }) === expression.test(` ${title} `);
  };
  fc.assert(fc.property(phrase("ab*"), phrase("ab"), agrees), { seed: 4, numRuns: 3000 });
});

// Backtracking would take hours over any one of the first four.
test.each([
  ["private-use characters", `${"\ue000".repeat(40)}b`, "a"],
  ["private-use characters between letters", `${"a\ue000".repeat(40)}b`, "a"],
  ["many stars", `${"*a".repeat(140)}*b*a*b`, "a"],
  ["stars in an unspaced script", `${"中*".repeat(140)}b*中*b`, "中"],
  ["a long phrase of patterns", `"${"a* ".repeat(90)}b* a*"`, "a "],
  ["deep brackets", `${"(".repeat(149)}c${")".repeat(149)}`, "a"],
  ["many alternatives", Array(40).fill("b*c").join(" OR "), "a "],
])("a search of %s is soon over", (_, query, letters) => {
  const [matcher, started] = [matcherOf(parseQuery(query)), performance.now()];
  const records = Array(200).fill({ title: [`${letters.repeat(150)}b`] });
  expect(records.filter(matcher)).toEqual([]);
  expect(performance.now() - started).toBeLessThan(3000);
});

test("a query too long to try on every record is refused, however deep its brackets go", () => {
  expect(() => parseQuery(`${"(".repeat(50_000)}a`)).toThrow("Keep a search to 300 characters.");
});

test.each([
  ["magnet* (rocks OR ice", "This bracket is never closed. See character 9: magnet* ▶(rocks OR ice"],
  ["rocks) ice", "never opened. See character 6: rocks▶) ice"],
  ['rocks "and ice', 'never closed. See character 7: rocks ▶"and ice'],
  ["rocks OR", "“OR” needs a word after it. See character 7"],
  ["OR rocks", "“OR” needs a word before it. See character 1"],
  ["rocks NOT OR ice", "“NOT” needs a word after it. See character 7"],
  ["rocks ()", "“(” needs a word after it"],
  ["author:", "“author:” needs a word after it"],
  ["ice autor:rao", "“autor:” is not a prefix"],
  ["ice *", "needs some letters beside it. See character 5"],
  ["- ?", "no word or number"],
])("%s is refused, with the place", (query, saying) => {
  expect(() => parseQuery(query)).toThrow(saying);
});

test("whatever is typed is either understood or refused in words", () => {
  const piece = fc.constantFrom(...'( ) " * OR NOT AND author: x: a é \\ [ + $ 1-2'.split(" "), " ");
  const answered = (pieces) => {
    try {
      return typeof matches(pieces.join(""), { title: ["a"] }) === "boolean";
    } catch (error) {
      return error instanceof Refusal;
    }
  };
  fc.assert(fc.property(fc.array(piece, { maxLength: 12 }), answered), { seed: 4, numRuns: 2000 });
});

describe("in a library", () => {
  let library;
  const found = (query, more = {}) =>
    library.rows("search", { query, ...more }).map((row) => row.request ?? row.title);

  beforeAll(() => {
    library = sharedLibrary();
    library.order("R1", { title: "River Deltas", authors: "Rao, K.", isbn: "0-306-40615-2", copies: 2 });
    library.do("receive-with-bill", { request: "R1", number: "INV/77", price: "500" });
    library.do("catalogue", { request: "R1", classNumber: "551" });
    library.do("print-register");
    library.do("archive");
    library.on("2026-07-01").order("R2", { title: "River Birds", requester: "Meera Sample" });
    library.do("receive", { request: "R2" });
    library.do("undo-receipt", { request: "R2" });
    library.request("R3", { title: "Salt Pans", fund: undefined });
    library.do("record-decisions", { meeting: "41", request: "R3", decision: "deferred" });
    library.order("P1", { title: "Own Poems", use: "personal", fund: undefined, agent: "OVER" });
    library.do("receive", { request: "P1" });
    library.copy
      .tab("Catalogue")
      .appendRows([["OLD-9", "River Gods", ...Array(8).fill(""), "9780465026562"]]);
  });

  test.each([
    ["river", ["R2", "R1", "River Gods"]],
    ["river NOT fund:books", ["River Gods"]],
    ["agent:near", ["R2", "R1"]],
    ["requester:meera", ["R2"]],
    ["meeting:41", ["R3"]],
    ["r3", ["R3"]],
    ["inv/77", ["R1"]],
    ["accession:2 rao", ["R1"]],
    ["accession:3", []],
    ["old-9", ["River Gods"]],
    ["0306406152", ["R1"]],
    ["978 0 306 40615 7", ["R1"]],
    ["isbn:978046* gods", ["River Gods"]],
  ])("%s", (query, wanted) => {
    expect(found(query)).toEqual(wanted);
  });

  test("an order is found by its number", () => {
    expect(found(`order:${library.row("R2").order}`)).toEqual(["R2"]);
  });

  test("results narrow by state and by the order's date", () => {
    expect(found("river", { state: "on-order" })).toEqual(["R2"]);
    expect(found("river", { state: "received" })).toEqual(["R1", "River Gods"]);
    expect(found("poems", { state: "received" })).toEqual(["P1"]);
    expect(found("river", { to: "2026-06-30" })).toEqual(["R1"]);
  });

  test("the sidebar's search is one read", () => {
    expect(library.call("find", { query: "river" })).toMatchObject({
      found: [{ stage: "Ordered" }, { stage: "Archived", isShelved: true }],
      shelved: [
        { title: "River Deltas", stage: "2 of 2 in" },
        { title: "River Gods", copy: "OLD-9" },
      ],
      count: 3,
    });
    expect(library.copy.usage.reads).toBe(1);
  });
});
