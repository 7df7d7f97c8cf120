// Mending a request or an order when later work stands.
import { expect, test } from "vitest";
import { openLibrary } from "../../buying";

const yes = { confirm: true };
const R1 = { request: "R1" };
const costs = (library) =>
  Object.fromEntries(library.rows("copies").map((copy) => [copy.accessionNumber, copy.cost]));
const credit = (library, amount, number = "C/1") =>
  library.do("enter-credit-note", { agent: "NEAR", bill: "N/1", number, ...R1, amount }, yes);

/** Three copies, which cost 333.33, 333.33 and 333.34. */
function shelved({ archived = false } = {}) {
  const library = openLibrary();
  library.order("R1", { copies: 3, price: "300" });
  library.do("receive-with-bill", { ...R1, number: "N/1", price: "300", charges: "100" });
  library.do("catalogue", { ...R1, classNumber: "551" });
  if (archived) for (const action of ["print-register", "archive"]) library.do(action);
  return library;
}

test("a rejected request that was archived goes back before the committee", () => {
  const library = openLibrary();
  library.do("save-settings", { committeeApproval: true });
  library.request("R1");
  library.do("record-decisions", { meeting: "1", ...R1, decision: "rejected", reason: "The wrong row" });
  library.do("archive");
  library.do("reopen", R1);
  expect([library.trace("R1"), library.rows("archive"), library.rows("agenda").length]).toEqual([
    [1, 13, 1],
    [],
    1,
  ]);
  library.refuses("reopen", R1, /is at stage 1/);
});

test("an archived title's description is corrected where it is, in its copies too", () => {
  const library = shelved({ archived: true });
  library.do("edit-request", { ...R1, title: "River Mouths" });
  expect(library.usage.reads).toBe(3);
  expect([library.stages(), library.rows("archive")[0].title, library.rows("register")[2].title]).toEqual([
    {},
    "River Mouths",
    "River Mouths",
  ]);
  expect(library.call("card", R1).timeline.at(-1).note).toBe("Edited");
  library.refuses("edit-request", { ...R1, copies: 4 }, /is closed. Reopen it/);
  library.do("undo");
  expect(library.rows("archive")[0].title).toBe("River Deltas");
});

test("an amendment gives old and new, and the reminder asks for what the agent was told", () => {
  const library = openLibrary();
  library.do("save-rate", { currency: "USD", rate: "80" });
  library.order("R1", { copies: 4, price: "10", currency: "USD" });
  expect(library.call("form", { action: "edit-request", values: R1 }).values.tellAgent).toBe(true);
  library.do("edit-request", { ...R1, copies: 6, discount: "10", edition: "2", rate: "82", tellAgent: true });
  expect(library.fund()[0]).toBe("4428.00");
  expect(library.letters("amendment")[0].text).toMatch(
    /PO\/2026\/0001[^]*Edition: not given\nCopies: 4\nPrice a copy: USD 10.00\nAmount: USD 40.00 \| Edition: 2nd edition\nCopies: 6\nPrice a copy: USD 10.00 less 10%\nAmount: USD 54.00/,
  );
  expect(library.do("edit-request", { ...R1, copies: 5 }).message).toContain("The agent has not been told.");
  library.do("edit-request", { ...R1, note: "For the annexe", tellAgent: true });
  expect(library.letters("amendment")).toHaveLength(1);
});

test("a replacement is due, is chased, and takes over the cost of the copy that went back", () => {
  const library = shelved({ archived: true });
  library.do("return-copies", { copies: ["1"], outcome: "replace", reason: "Water stains" });
  expect(library.row("R1")).toMatchObject({ stage: 5, copiesDue: 1 });
  library.morning("2026-07-05");
  expect(library.letters("first-reminder")).toHaveLength(1);
  library.do("receive", R1);
  expect([costs(library), library.fund()]).toEqual([
    { 1: null, 2: "333.33", 3: "333.34", 4: "333.33" },
    ["0.00", "1000.00", "9000.00"],
  ]);
  expect(library.rows("register")[0].remarks).toBe(
    "Returned to the agent on 1 June 2026: Water stains. Replaced by 4",
  );
  expect([library.row("R1").stage, library.rows("agents")[0].supplied]).toEqual([12, 3]);
  library.do("undo-receipt", R1);
  expect(costs(library)).toEqual({ 1: "333.33", 2: "333.33", 3: "333.34" });
});

test("a credit falls on the copies that went back, a note at a time, and their postage stays with them", () => {
  const library = shelved({ archived: true });
  library.do("return-copies", { copies: ["1", "3"], outcome: "credit" });
  expect(library.today("R1")).toEqual(["Bill N/1 charges for copies 1 and 3, which went back for credit."]);
  credit(library, "300");
  expect(library.today("R1")).toEqual(["Bill N/1 charges for copy 3, which went back for credit."]);
  credit(library, "300", "C/2");
  expect([costs(library), library.today("R1"), library.stages()]).toEqual([
    { 1: "33.33", 2: "333.33", 3: "33.34" },
    [],
    {},
  ]);
  expect(library.fund()).toEqual(["0.00", "400.00", "9600.00"]);
});

test("an earlier discount stays with every copy, and a credit that never comes can be given up", () => {
  const library = shelved();
  credit(library, "100", "C/0");
  library.do("return-copies", { copies: ["2"], outcome: "credit" });
  expect(costs(library)).toEqual({ 1: "300.00", 2: "300.00", 3: "300.00" });
  library.warns(
    "enter-credit-note",
    { agent: "NEAR", bill: "N/1", number: "none", ...R1, amount: "0" },
    /no credit will come/,
  );
  expect(library.today("R1")).toEqual([]);
});

test("a copy that goes back before its bill frees its money, and one that goes back from a part delivery does not", () => {
  const library = openLibrary();
  library.order("R1", { copies: 3 });
  library.do("receive-with-bill", { ...R1, copies: 1, number: "N/1", price: "500" });
  library.do("receive", { ...R1, copies: 1 });
  library.do("return-copies", { copies: ["2"], outcome: "credit" });
  expect([library.fund(), library.today("R1")]).toEqual([["500.00", "500.00", "9000.00"], []]);
  library.do("return-copies", { copies: ["1"], outcome: "credit" });
  expect([library.fund(), library.row("R1").copiesDue]).toEqual([["500.00", "500.00", "9000.00"], 1]);
});

test("when the only copy goes back for credit, the book can be ordered elsewhere", () => {
  const library = openLibrary();
  library.order("R1");
  library.do("receive-with-bill", { ...R1, number: "N/1", price: "500" });
  library.do("return-copies", { copies: ["1"], outcome: "credit" });
  library.do("choose-and-order", { ...R1, agent: "OVER" });
  library.do("receive-with-bill", { ...R1, number: "O/1", price: "450" });
  credit(library, "500");
  expect(library.rows("register").map(({ agent, cost }) => [agent, cost])).toEqual([
    ["Near Books", "0.00"],
    ["Oversea Books", "450.00"],
  ]);
});

test("what cannot go back, or be unreceived, says why", () => {
  const library = shelved();
  library.do("save-member", { number: "M", name: "A Member" });
  library.do("lend", { copy: "2", member: "M" });
  library.do("add-copy", { title: "Atlas", accessionNumber: "A" });
  library.do("return-copies", { copies: ["3"], outcome: "credit" });
  library.refuses(
    "return-copies",
    { copies: ["1", "2", "3", "A", "9"], outcome: "replace" },
    /Copy 2 is on loan[^]*Copy 3 .* marked “Returned to the agent”[^]*not bought through Shelfward[^]*No book has the accession number 9/,
  );
  library.refuses("lend", { copy: "3", member: "M" }, /Returned to the agent/);
  library.refuses("undo-receipt", R1, /Copy 2 is on loan/);
  library.do("return", { copy: "2" });
  expect(library.do("undo-receipt", R1).message).toContain(
    "Void accession numbers: 1 and 2. Bill N/1 still stands",
  );
  expect(library.row("R1")).toMatchObject({ stage: 5, copiesDue: 2 });
});

test("the rest of a part order is ordered elsewhere once, and is taken in after a question if it comes after all", () => {
  const library = openLibrary();
  library.order("R1", { copies: 3, authors: "Sample, A." });
  library.refuses("reorder-rest", { ...R1, agent: "OVER" }, /Cancel what is due first/);
  library.do("receive", { ...R1, copies: 1 });
  library.do("cancel-order", R1);
  library.do("reorder-rest", { ...R1, agent: "OVER", number: "R2", discount: "10" });
  expect(library.row("R2")).toMatchObject({ stage: 5, agent: "OVER", copiesDue: 2, authors: "Sample, A." });
  expect(library.call("card", { request: "R2" }).facts).toContainEqual([
    "Rest of",
    "R1",
    { kind: "request", key: "R1" },
  ]);
  library.refuses("reorder-rest", { ...R1, agent: "OVER" }, /no cancelled copies/);
  library.warns(
    "receive",
    { ...R1, copies: 1 },
    /1 copy of R1 .* had been cancelled.* ordered again: cancel that order/,
  );
  expect([library.row("R1").copiesReceived, library.fund()[0]]).toEqual([2, "1900.00"]);
  library.refuses("receive", { ...R1, copies: 2 }, /cannot be 2/);
});

test("the library's own change of mind is not held against the agent", () => {
  const library = openLibrary();
  library.order("R1");
  library.do("cancel-order", { ...R1, doing: "library" });
  expect([
    library.rows("agents")[0].cancelled,
    library.copy.tab("Requests").records()[0]["Failed to supply"],
  ]).toEqual([0, ""]);
});

test("a fund is retired once nothing is committed, and is then neither offered nor carried on", () => {
  const library = openLibrary();
  library.do("save-fund", { code: "MAPS", name: "Maps", allocation: "900" });
  library.order("R1", { fund: "MAPS" });
  library.refuses("save-fund", { code: "MAPS", retired: true }, /INR 500.00 is committed/);
  library.do("receive-with-bill", { ...R1, number: "N/1", price: "500" });
  library.do("save-fund", { code: "MAPS", retired: true });
  const { fields } = library.call("form", { action: "enter-request" });
  expect(fields.find(({ name }) => name === "fund").options.map(({ value }) => value)).toEqual(["BOOKS"]);
  library.refuses("enter-request", { title: "Atlas", requester: "A", fund: "MAPS" }, /Maps is retired/);
  library.on("2027-04-01").do("roll-over", { year: "2026-27" });
  expect(library.rows("funds", { year: "2027-28" }).map(({ code }) => code)).toEqual(["BOOKS"]);
  credit(library, "100");
  expect(library.fund("MAPS", "2027-28")).toEqual(["0.00", "-100.00", "100.00"]);
});

test("an ISBN in the wrong box does not move the numbering, which can be set lower and then steps over what is in use", () => {
  const library = openLibrary();
  const add = (accessionNumber) =>
    library.do("add-copy", { title: "Atlas", accessionNumber }).message.match(/as (\w+)/)[1];
  library.warns("add-copy", { title: "Atlas", accessionNumber: "9780306406157" }, /is an ISBN/);
  expect([add(), add("3"), add("4"), add("9000"), add()]).toEqual(["1", "3", "4", "9000", "9001"]);
  library.do("save-settings", { nextAccessionNumber: 2 });
  expect([add(), add(), add()]).toEqual(["2", "5", "6"]);
});

test("the first order is questioned if it would not say where to send the books, and names what its total leaves out", () => {
  const library = openLibrary();
  library.do("save-settings", { address: null });
  library.do("save-rate", { currency: "USD", rate: "80" });
  library.choose("R1", { copies: 2, discount: "10" });
  library.choose("R2", { price: "7", currency: "USD" });
  library.choose("R3", { price: null });
  library.warns("place-orders", {}, /address is not in Settings/);
  expect(library.letters("order")[0].text).toContain(
    "Total: INR 900.00 and USD 7.00, besides R3 at the published price",
  );
  library.order("R4");
});
