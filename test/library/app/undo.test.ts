// What Undo does in particular cases. test/laws has what it must do for every action.
import { TABLES } from "../../../src/library/app/areas";
import { expect, test } from "vitest";
import { Buying, openLibrary } from "../../buying";

const yes = { confirm: true };
const bill = { agent: "NEAR", number: "N/1" };
const undo = (library, { step } = {}) => library.do("undo", { step }, yes);
const kinds = (library) => library.rows("letters").map(({ kind, status }) => `${kind} ${status}`);

function shelved(library = openLibrary()) {
  library.order("R1", { copies: 3 });
  const received = library.do("receive-with-bill", { request: "R1", number: "N/1", price: "500" });
  const catalogued = library.do("catalogue", { request: "R1", classNumber: "551" });
  return { library, received, catalogued };
}

test("a book is walked back from the shelf to nothing, a step at a time, in three reads and a write each", () => {
  const { library } = shelved();
  const stages = [1, 2, 3, 4, 5].map(() => {
    undo(library);
    expect([library.usage.reads, library.usage.writes]).toEqual([3, 1]);
    return [library.row("R1")?.stage, ...library.fund().slice(0, 2)];
  });
  expect(stages).toEqual([
    [8, "0.00", "1500.00"],
    [5, "1500.00", "0.00"],
    [4, "0.00", "0.00"],
    [1, "0.00", "0.00"],
    [undefined, "0.00", "0.00"],
  ]);
  expect(library.rows("register").map(({ remarks }) => remarks)).toEqual(
    Array(3).fill("Void on 1 June 2026"),
  );
  expect(library.rows("ledger").filter(({ cause }) => cause.startsWith("Undone: "))).toHaveLength(3);
  library.order("R2");
  expect([library.row("R2").order, library.do("receive", { request: "R2" }).message]).toEqual([
    "PO/2026/0002",
    expect.stringContaining("accessioned as 4"),
  ]);
});

test("the form says what will change, and stays with the step that it described", () => {
  const { library, received } = shelved();
  undo(library);
  const form = library.call("form", { action: "undo" });
  expect(form.values).toEqual({ step: received.step });
  expect(form.effects).toEqual(
    expect.arrayContaining([
      expect.stringMatching(/^Request R1 “River Deltas”: Stage Received → Ordered/),
      "Bill B-1 “N/1” leaves the Bills tab.",
      expect.stringMatching(/^Fund BOOKS 2026-27 “Books”: Committed 0.00 → 1,500.00; Spent 1,500.00 → 0.00/),
      expect.stringMatching(/to A Reader has gone. A correction will follow/),
    ]),
  );
  expect(library.stages()).toEqual({ R1: 8 });
});

test("a step in the way is named, with a button, and once it is undone the first can be", () => {
  const { library, received, catalogued } = shelved();
  library.refuses(
    "undo",
    { step: received.step },
    /rests on this one: “Catalogue”, by librarian@example.org on 1 June 2026 .*Undo that first.*void the bill/,
  );
  expect(library.call("form", { action: "undo", values: { step: received.step } })).toMatchObject({
    barred: expect.stringContaining("“Catalogue”"),
    instead: [{ action: "undo", values: { step: catalogued.step } }],
  });
  undo(library, catalogued);
  undo(library, received);
  library.refuses("undo", { step: received.step }, /has been undone already/);
  expect(library.trace("R1")).toEqual([1, 4, 5]);
  const { timeline, steps } = library.call("card", { request: "R1" });
  expect(timeline.map(({ fate }) => fate ?? "stands").join()).toBe(
    "stands,stands,stands,undone,undone,undone,undoing,undoing",
  );
  expect(steps.at(-1)).toEqual(timeline[2].undo);
});

test("other work on the same fund and agent is no obstacle, a year later, and the agent's record forgets the step", () => {
  const library = openLibrary();
  const first = library.order("R1", { copies: 2 });
  library.order("R2");
  library.do("receive-with-bill", { request: "R2", number: "N/2", price: "500" });
  const cancelled = library.do("cancel-order", { request: "R1" });
  library.on("2027-03-30");
  undo(library, cancelled);
  undo(library, first);
  expect(library.fund()).toEqual(["0.00", "500.00", "9500.00"]);
  for (const period of [{}, { from: "2026-06-01", to: "2026-06-30" }])
    expect(library.rows("agents", period)[0]).toMatchObject({
      orders: 1,
      ordered: 1,
      supplied: 1,
      cancelled: 0,
    });
});

test.each([
  [
    "an agent",
    ["save-agent", { code: "NEW", name: "New Books" }],
    ["choose-agent", { request: "R1", agent: "NEW" }],
  ],
  [
    "a fund",
    ["save-fund", { code: "MAPS", name: "Maps", allocation: "1" }],
    ["edit-request", { request: "R1", fund: "MAPS" }],
  ],
  [
    "a rate",
    ["save-rate", { currency: "USD", rate: "84" }],
    ["choose-and-order", { request: "R1", agent: "NEAR", currency: "USD", price: "5" }],
  ],
  [
    "the numbering",
    ["save-settings", { nextAccessionNumber: 500 }],
    ["add-copy", { title: "Atlas", accessionNumber: "200" }],
  ],
  [
    "a bill's number",
    ["edit-bill", { ...bill, newNumber: "N/7" }],
    [
      "buy-over-the-counter",
      { title: "Atlas", requester: "A", price: "5", fund: "BOOKS", agent: "NEAR", billNumber: "n / 1" },
    ],
  ],
])("a step that only looked up %s rests on it too", (_, first, second) => {
  const library = openLibrary();
  library.order("R0");
  library.bill("N/1", [{ request: "R0", price: "500" }]);
  library.request("R1");
  const [earlier, later] = [first, second].map(([action, input]) => library.do(action, input, yes));
  library.refuses("undo", { step: earlier.step }, /A later step rests on this one/);
  undo(library, later);
  undo(library, earlier);
});

test("a change of an agent's address is undone past the orders that followed it", () => {
  const library = openLibrary();
  const moved = library.do("save-agent", { code: "NEAR", email: "wrong@example.org" });
  library.order("R1");
  undo(library, moved);
  expect(library.copy.tab("Agents").records()[0]).toMatchObject({
    "E-mail": "near@example.org",
    "Order letters": 1,
  });
});

test("a letter that has not gone is withdrawn without a question, and one that has is corrected after one", () => {
  const library = openLibrary();
  library.choose("R1", { email: null });
  library.submit("place-orders");
  library.do("undo");
  library.copy.workOffOutbox();
  expect([kinds(library), library.mail]).toEqual([["order withdrawn"], []]);
  library.do("place-orders");
  library.warns(
    "undo",
    { reason: "The wrong agent" },
    "Order PO/2026/0002 to Near Books has gone. A correction will follow",
  );
  expect(library.letters("correction")).toMatchObject([
    {
      to: "near@example.org",
      status: "sent",
      text: expect.stringMatching(/PO\/2026\/0002[^]*Please do not supply the books/),
    },
  ]);
  library.refuses("resend-letters", { letters: [library.letters("order")[1].id] }, /was taken back/);
});

test("releasing or printing a letter is no obstacle to undoing its step, but the mail cannot be called back", () => {
  const library = openLibrary();
  library.do("save-settings", { holdLetters: true });
  const ordered = library.order("R1", { email: null });
  library.on("2026-06-05").do("release-letters");
  library.refuses("undo", {}, /mail that has gone cannot be undone/);
  undo(library, ordered);
  expect([library.stages(), kinds(library)]).toEqual([{ R1: 4 }, ["order sent", "correction held"]]);
});

test("a reader who was told is told otherwise", () => {
  const library = openLibrary();
  library.request("R1");
  library.do("give-up", { request: "R1", reason: "The wrong row" });
  undo(library);
  expect(library.letters("correction")).toMatchObject([
    { to: "reader@example.org", text: expect.stringContaining("“About your request R1: River Deltas”") },
  ]);
});

test("the morning run is nobody's step, and once it has moved a record the refusal names the correction", () => {
  const library = openLibrary();
  library.do("save-settings", { claimEachMorning: true });
  library.do("save-subscription", {
    code: "J",
    title: "Notes",
    agent: "NEAR",
    issuesPerYear: 12,
    firstDate: "2026-06-05",
  });
  library.order("R1");
  library.morning("2026-08-20");
  expect(library.letters("claim")).toHaveLength(1);
  library.refuses("undo", {}, /moved by “Morning run”.*cannot be undone. Use Edit or “Cancel the order”/);
});

test("what cannot be undone says so", () => {
  const library = new Buying();
  library.refuses("undo", {}, /no step left to undo. Set-up, and steps that are older/);
  library.refuses("undo", { submission: "never sent" }, /No such step/);
  library.do("save-agent", { code: "NEAR", name: "Near Books" });
  library.copy.tab("Agents").deleteRow(2);
  library.refuses("undo", {}, /Agents NEAR is no longer on its tab/);
  expect(library.do("repair").step).toBeUndefined();
  library.refuses("undo", {}, /“Repair from History”.* cannot be undone. History has what each cell held/);
});

test("a closed year keeps its figures, and the closing can be undone until something rests on it", () => {
  const { library, received, catalogued } = shelved();
  const raised = library.do("change-allocation", {
    fund: "BOOKS",
    change: "raise",
    amount: "50",
    reason: "A gift",
  });
  library.order("R2");
  const closing = library.warns(
    "roll-over",
    { year: "2026-27", carryBalances: true },
    "2026-27 runs until 31 March 2027",
  );
  library.request("R3");
  undo(library, closing);
  expect([library.rows("funds").length, library.fund()]).toEqual([1, ["500.00", "1500.00", "8050.00"]]);

  const again = library.on("2027-03-01").do("roll-over", { year: "2026-27" });
  library.on("2027-04-02").refuses("undo", { step: raised.step }, /2026-27 has been closed since/);
  undo(library, catalogued);
  undo(library, received);
  expect([library.fund(), library.fund("BOOKS", "2027-28")]).toEqual([
    ["0.00", "1500.00", "8550.00"],
    ["2000.00", "-1500.00", "9550.00"],
  ]);
  library.refuses("undo", { step: again.step }, /rests on this one: “Undo”/);
});

test("people undo their own steps, and an administrator anybody's", () => {
  const library = openLibrary();
  const [first, second] = ["one", "two"].map((name, at) =>
    library.as(`${name}@example.org`).request(`R${at + 1}`),
  );
  library.refuses(
    "undo",
    { step: first.step },
    /Only one@example.org, who took that step, or an administrator/,
  );
  library.as("one@example.org").do("undo", {}, yes);
  expect(library.stages()).toEqual({ R2: 1 });
  undo(library.as("librarian@example.org"), second);
  expect(
    library
      .call("list", { list: "steps" })
      .rows.slice(0, 3)
      .map(({ step }) => step.label),
  ).toEqual(["New request (undone)", "New request (undone)", "Agent"]);
});

test("an undoing is taken back until something else is done, and sent twice is done once", () => {
  const library = openLibrary();
  library.order("R1");
  library.do("pay-advance", { request: "R1", amount: "100" }, { id: "advance" });
  library.do("undo", { submission: "advance" }, { id: "undoing" });
  expect(library.do("undo", {}, { id: "undoing" }).repeated).toBe(true);
  library.do("undo", { submission: "undoing" });
  expect([library.fund(), library.letters("advance-slip")[0].status]).toEqual([
    ["400.00", "100.00", "9500.00"],
    "to-print",
  ]);
  const last = library.do("undo");
  library.request("R2");
  library.refuses("undo", { step: last.step }, /only until something else is done/);
});

test("each scan is a step, and a return comes back with its place, its fine gone", () => {
  const library = openLibrary();
  library.do("save-member", { number: "M", name: "A Member" });
  for (const accessionNumber of "ABC")
    library.do("add-copy", { accessionNumber, title: `Atlas ${accessionNumber}` });
  const { scanned } = library.do("scan", { scans: ["M", "A", "B", "C"] });
  undo(library, scanned[2]);
  const out = library.on("2026-08-01").rows("loans");
  expect(out.map(({ copy }) => copy)).toEqual(["A", "C"]);
  library.do("scan", { scans: ["A", "C"] }, { id: "both" });
  const paid = library.do("pay-fine", { member: "M", amount: "1" });
  library.refuses("undo", { submission: "both" }, /“Take a payment”/);
  undo(library, paid);
  library.do("undo", { submission: "both" });
  expect([library.rows("loans"), library.copy.tab("Fines").records()]).toEqual([out, []]);
});

test("a whole import is one step, and its typed numbers are free again", () => {
  const library = openLibrary();
  const rows = (from, to) =>
    Array.from({ length: to - from }, (_, at) => ({
      row: from + at,
      values: { title: `Atlas ${from + at}`, accessionNumber: `A${from + at}` },
    }));
  const { step } = library.call("importRows", { kind: "copies", rows: rows(0, 300), id: "first" });
  library.request("R1");
  library.call("importRows", { kind: "copies", rows: rows(300, 320), id: "second", partOf: step });
  expect(undo(library, { step }).message).toBe("Undone: Import copies");
  expect([library.rows("register"), library.stages()]).toEqual([[], { R1: 1 }]);
  expect(
    library.call("importRows", { kind: "copies", rows: rows(0, 1), id: "again" }).verdicts,
  ).toMatchObject([{ status: "new" }]);
});

test("a cell that was changed by hand since is not overwritten unawares", () => {
  const library = openLibrary();
  library.request("R1", { email: null });
  library.do("edit-request", { request: "R1", publisher: "Wrong Press" });
  library.copy.tab("Requests").type(2, "Publisher", "Typed Press");
  library.warns("undo", {}, "“Publisher” of Requests R1 has been changed since");
});

test("no tab that History copies has a column named as History's own marks are", () => {
  const names = TABLES.filter(({ sealed }) => !sealed).flatMap(({ columns }) => Object.keys(columns));
  expect(names.filter((name) => ["step", "undoes", "#"].includes(name))).toEqual([]);
});
