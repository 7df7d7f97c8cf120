import { expect, test } from "vitest";
import { catalogueLibrary } from "../../cataloguing";

function stocked() {
  const library = catalogueLibrary();
  library.order("R1", { title: "Peat", copies: 2 });
  library.do("receive-with-bill", { request: "R1", price: "500", number: "B1" });
  library.do("catalogue", { request: "R1", classNumber: "553" });
  library.add("A");
  for (const number of ["M", "N"]) library.do("save-member", { number, name: number });
  return library;
}

test("a write-off makes a list to sign, keeps the register and the funds, and takes the copies out of everything else", () => {
  const library = stocked();
  const funds = library.fund();
  const { message, next } = library.do("withdraw", { copies: "A, 1, 1", reason: "Flood", sanction: "LC/9" });
  expect(message).toBe("Withdrawn on list W-1: 2 copies, which cost INR 500.00.");
  const page = library.call("report", { ...next[0], forPeople: true });
  expect(page.rows).toMatchObject([
    { copy: "1", cost: "500.00", sanction: "LC/9", reason: "Flood" },
    { copy: "A", cost: null },
  ]);
  expect([page.totals.filter(Boolean), page.notes[1]]).toEqual([
    ["500.00"],
    "The total leaves out 1 copy whose cost is not on record.",
  ]);
  expect(library.rows("register")[0]).toMatchObject({
    cost: "500.00",
    remarks: "Withdrawn on 1 June 2026: Flood. Sanction LC/9",
  });
  expect([library.titles(), library.fund(), library.rows("availability").length]).toEqual([
    ["Peat ×1"],
    funds,
    1,
  ]);
  library.refuses("lend", { copy: "A", member: "M" }, "marked “Withdrawn”");
  library.refuses("set-copy-status", { copy: "A", status: "lendable" }, "Put it back in stock first");
  expect(library.do("scan", { scans: ["A"] }).scanned[0].words).toContain("not in stock");
  library.request("R2", { title: "Salt Marshes", authors: "Sample, Uma" });
});

test("one copy that cannot go stops the list, and each is named", () => {
  const library = stocked();
  library.do("lend", { copy: "1", member: "M" });
  library.do("withdraw", { copies: ["A"], reason: "Damp" });
  const { problems } = library.refuses("withdraw", { copies: ["1", "2", "A", "Z"], reason: "Damp" });
  expect(problems.map(({ message }) => message)).toEqual([
    "1 “Peat” cannot be withdrawn: it is on loan to member M. Take it back first, or mark it lost.",
    "A “Salt Marshes” cannot be withdrawn: it is marked “Withdrawn” already.",
    "No book has the accession number Z.",
  ]);
  expect(library.call("canBeWithdrawn", { copies: ["1", "2"] }).scanned).toMatchObject([
    { is: "refused" },
    { copy: "2" },
  ]);
});

test("a copy that somebody waits for goes after a warning, with its hold and its reserve", () => {
  const library = stocked();
  library.do("save-reserve", { copy: "A", course: "Coasts", period: "3-days" });
  library.do("lend", { copy: "A", member: "M" });
  library.do("recall", { copy: "A", member: "N" });
  library.do("return", { copy: "A" });
  const before = ["holds", "reserves"].map((name) => library.rows(name));
  library.warns("withdraw", { copies: ["A"], reason: "Damp" }, "Member N is waiting");
  expect([library.cells("Holds")[1][5], library.rows("reserves")]).toEqual(["Withdrawn", []]);
  library.do("undo");
  expect(["holds", "reserves"].map((name) => library.rows(name))).toEqual(before);
});

test("a copy that turns up goes back into stock, and can be withdrawn again", () => {
  const library = stocked();
  library.do("withdraw", { copies: ["A"], reason: "Missing" });
  library.on("2026-07-01").do("restore-copy", { copy: "A" });
  expect([library.rows("register").at(-1).remarks, library.titles("salt")]).toEqual([
    null,
    ["Salt Marshes ×1"],
  ]);
  library.refuses("restore-copy", { copy: "A" }, "has not been withdrawn");
  library.do("withdraw", { copies: ["A"], reason: "Damp" });
  expect(library.rows("write-off").map(({ list, remarks }) => [list, remarks])).toEqual([
    ["W-1", "Back in stock on 1 July 2026"],
    ["W-2", null],
  ]);
  expect(library.rows("register").at(-1).remarks).toBe("Withdrawn on 1 July 2026: Damp");
});

test("no later work on its request brings a withdrawn copy back, or loses its write-off", () => {
  const library = stocked();
  library.do("withdraw", { copies: ["1"], reason: "Damp" });
  library.do("edit-request", { request: "R1", title: "Peat Bogs" });
  library.do("edit-bill", { agent: "NEAR", number: "B1", charges: "10" });
  expect(library.copyRow("1")).toMatchObject({ status: "withdrawn", cost: "505.00" });
  library.refuses("undo-receipt", { request: "R1" }, "has been withdrawn");
  library.refuses("return-copies", { copies: ["1"], outcome: "credit" }, "marked “Withdrawn”");
});

test("a copy that is put back is again for reference, or still to be catalogued", () => {
  const library = catalogueLibrary();
  library.add("A", { status: "reference" });
  library.request("R1", { kind: "gift" });
  library.warns("withdraw", { copies: ["A", "1"], reason: "Missing" }, "has only just come");
  for (const copy of ["A", "1"]) library.do("restore-copy", { copy });
  expect(library.rows("copies").map(({ status }) => status)).toEqual(["reference", "in-cataloguing"]);
});
