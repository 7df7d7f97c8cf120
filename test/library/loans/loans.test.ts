import { expect, test } from "vitest";
import { lendingLibrary } from "../../lending";

test("a recall shortens a loan, and a missed one needs the book back and the fine paid", () => {
  const library = lendingLibrary();
  library.lend("01");
  expect(library.usage).toMatchObject({ reads: 2, writes: 1 });
  library.refuses("recall", { copy: "01", member: "A" }, /has .* already/);
  library.refuses("recall", { copy: "02", member: "B" }, /not on loan/);
  library.on("2026-09-15").do("recall", { copy: "01", member: "B" });
  library.do("recall", { copy: "01", member: "C" });
  expect([library.due("01"), library.mailTo("A")]).toEqual([
    "2026-09-20",
    [expect.stringContaining("now due on 20 September")],
  ]);
  expect(library.mailTo("A")[0]).not.toContain("Ben");
  library.refuses("renew", { copy: "01" }, /recalled/);
  expect(["2026-09-20", "2026-09-21", "2026-12-19"].map((day) => library.on(day).standing())).toEqual([
    ["0.00", false],
    ["5.00", true],
    ["7.00", true],
  ]);
  library.do("pay-fine", { member: "A", amount: "7" });
  expect(library.standing()).toEqual(["0.00", true]);
  library.on("2026-12-20").do("return", { copy: "01" });
  expect(library.standing()).toEqual(["1.00", true]);
  library.refuses("pay-fine", { member: "A", amount: "2" }, /more than the INR 1.00/);
  library.do("waive-fine", { member: "A", amount: "1", reason: "Ill" });
  expect(library.standing()).toEqual(["0.00", false]);
  expect(library.rows("fine-receipts").map((row) => row.body)).toEqual([
    "Asha (A)\nReceived with thanks: INR 7.00",
    "Asha (A)\nINR 1.00 waived: Ill",
  ]);

  library.on("2026-12-27").refuses("lend", { copy: "01", member: "C" }, /held for another/);
  expect(library.rows("hold-slips")).toMatchObject([
    { heading: "Held for Ben (B)", body: "Tides\nUntil 27 December 2026" },
  ]);
  library.morning("2026-12-28");
  expect(library.mailTo("C")).toEqual([expect.stringContaining("until 4 January 2027")]);
  expect(library.today()).toContain("1 hold not collected");
  library.refuses("lend", { copy: "01", member: "B" }, /held for another/);
  library.lend("01", "C");
  expect(library.rows("holds").map((row) => row.status)).toEqual(["lapsed", "collected"]);
});

test("a recall never lengthens a loan, and one that is withdrawn in time is lifted", () => {
  const library = lendingLibrary();
  library.lend("01");
  library.on("2026-10-01").do("recall", { copy: "01", member: "B" });
  library.do("withdraw-hold", { copy: "01", member: "B" });
  expect(library.due("01")).toBe("2026-12-17");
  library.on("2026-12-15").do("recall", { copy: "01", member: "B" });
  expect(library.due("01")).toBe("2026-12-17");
  expect(["2026-12-20", "2026-12-21", "2027-06-01"].map((day) => library.on(day).standing()[0])).toEqual([
    "3.00",
    "9.00",
    "30.00",
  ]);
});

test("outside a term, lateness alone does not suspend, and closed days and categories count", () => {
  const library = lendingLibrary().on("2026-07-01");
  library.lend("01");
  library.lend("02");
  library.on("2026-07-10").do("renew", { copy: "02" });
  library.do("recall", { copy: "01", member: "B" });
  expect([library.due("01"), library.due("02"), library.mailTo("A")]).toEqual([
    "2026-07-15",
    "2026-07-24",
    [],
  ]);
  library.on("2026-07-25").refuses("renew", { copy: "02" }, /overdue/);
  expect(["2026-08-01", "2026-08-02"].map((day) => library.on(day).standing())).toEqual([
    ["25.00", false],
    ["27.00", true],
  ]);
  expect(library.rows("debtors")).toMatchObject([{ number: "A" }]);

  library.refuses("save-settings", { closedDays: "Someday" }, /days of the week/);
  library.do("save-settings", { closedDays: "Sunday, 2026-08-10 to 2026-08-11" });
  library.do("save-category", { name: "Visitor", loanDays: 7, dailyFine: "0.25" });
  library.do("save-member", { number: "C", category: "visitor" });
  library.lend("03", "C");
  // Seven days end on Sunday the 9th. Of the five days after the 12th, one is a Sunday.
  expect([library.due("03"), library.on("2026-08-17").standing("C")[0]]).toEqual(["2026-08-12", "1.00"]);
  expect(library.rows("overdue", { member: "C" })).toMatchObject([{ copy: "03", fine: "1.00" }]);
});

test("a reserve is fined by the hour, and a lost book is billed at its cost", () => {
  const library = lendingLibrary();
  library.do("save-reserve", { copy: "01", course: "Geology 1", period: "2-hours" });
  library.do("save-reserve", { copy: "02", course: "Geology 1", period: "3-days" });
  library.on("2026-09-01T23:00:00+05:30").lend("01");
  library.lend("02", "B");
  expect(library.rows("loans")).toMatchObject([{ due: "2026-09-02", time: "01:00" }, { due: "2026-09-04" }]);
  expect(
    ["00:59", "01:05", "03:10"].map((time) => library.on(`2026-09-02T${time}:00+05:30`).standing()[0]),
  ).toEqual(["0.00", "1.00", "3.00"]);
  library.do("return", { copy: "01" });
  library.on("2026-09-06").do("mark-lost", { copy: "02" });
  expect(library.standing("B")).toEqual(["310.00", true]);
  library.refuses("lend", { copy: "02", member: "C" }, /Lost/);
  library.do("set-copy-status", { copy: "03", status: "in-repair" });
  library.lend("04", "C");
  expect(library.rows("availability", { query: "55" }).map((row) => [row.status, row.with])).toEqual([
    ["In repair", null],
    ["On loan until 17 December 2026", "Chen"],
    ["Lost", null],
    ["On reserve for Geology 1, 2 hours at a time", null],
  ]);
  expect(library.rows("use", { by: "course" })).toEqual([{ group: "Geology 1", loans: 2, members: 2 }]);
  expect(library.rows("use")).toEqual([{ group: "550", loans: 3, members: 3 }]);
  expect(library.rows("use-of-copies", { least: true })[0]).toMatchObject({ copy: "03", loans: 0 });
  expect(
    library.rows("transactions", { from: "2026-09-06" }).map((row) => `${row.event} ${row.title}`),
  ).toEqual(["lost Soils", "lent Maps"]);
  expect(library.rows("reserves")).toHaveLength(2);
});

test("a course's books come off reserve together", () => {
  const library = lendingLibrary();
  library.do("save-reserve", { copy: "01", course: "Geology 1", period: "2-hours" });
  library.do("save-reserve", { copy: "02", course: "Maps 2", period: "3-days" });
  library.do("end-reserve", { course: "geology 1" });
  expect(library.rows("reserves")).toMatchObject([{ course: "Maps 2" }]);
  library.refuses("end-reserve", {}, "Nothing is on reserve");
});

test("penalty points warn, and then suspend for a time once the books are back", () => {
  const library = lendingLibrary();
  library.do("save-settings", { penalty: "points" });
  library.do("save-reserve", { copy: "01", course: "Geology 1", period: "1-day" });
  library.on("2026-12-06").lend("01");
  // Due on the 7th. Two days at 3 points, and from the 10th the exams double them.
  library.morning("2026-12-10");
  expect(library.mailTo("A")[0]).toContain("12 penalty points");
  expect(["2026-12-11", "2026-12-12"].map((day) => library.on(day).standing())).toEqual([
    ["0.00", false],
    ["0.00", true],
  ]);
  library.on("2027-01-05").do("return", { copy: "01" });
  expect(["2027-01-19", "2027-01-20"].map((day) => library.on(day).standing()[1])).toEqual([true, false]);
});

test("the desk has a word for each slip, and goes on", () => {
  const library = lendingLibrary();
  library.lend("04", "C");
  const scans = ["A", "A", "01", "01", "04", "02", "A", "03", "04", "B", "04", "zz", "02", "02"];
  const { scanned, member } = library.do("scan", { scans });
  expect(library.usage).toMatchObject({ reads: 2, writes: 1 });
  expect(scanned.map(({ is, words }) => (is === "refused" ? words : is))).toEqual([
    ...["member", "member", "lent", expect.stringContaining("Asha has “Tides” (01) already")],
    ...[expect.stringContaining("already on loan, to C"), "lent", "finished", "“Birds” (03) is in already."],
    ...[
      "returned",
      "member",
      "lent",
      expect.stringMatching(/zz is neither.*card again/),
      "returned",
      "“Soils” (02) is in already.",
    ],
  ]);
  expect([member, library.rows("loans").map((row) => row.copy + row.member)]).toEqual([null, ["04B", "01A"]]);
  library.do("scan", { scans: ["04", "01", "C", "01"] });
  expect(library.rows("loans").map((row) => row.copy + row.member)).toEqual(["01C"]);
});

test("a book that was bought is lendable once catalogued, with nothing typed again", () => {
  const library = lendingLibrary();
  library.order("R1", { copies: 2 });
  library.do("receive", { request: "R1", copies: 1 });
  library.refuses("lend", { copy: "5", member: "A" }, /In cataloguing/);
  library.do("catalogue", { request: "R1", classNumber: "551" });
  library.lend("5");
  expect(library.rows("loans")).toMatchObject([{ copy: "5", title: "River Deltas" }]);
});

test("a spoilt row holds up neither the other members' notices nor the desk", () => {
  const library = lendingLibrary({ spoilt: true });
  for (const [copy, member] of [
    ["01", "A"],
    ["02", "B"],
    ["03", "C"],
  ])
    library.lend(copy, member);
  library.do("recall", { copy: "01", member: "C" });
  library.do("recall", { copy: "02", member: "C" });
  library.copy.tab("Loans").type(2, "Lent until", "soon");
  library.copy.tab("Loans").type(4, "Member", "");
  library.copy.tab("Holds").type(2, "Asked on", "Monday");
  library.morning("2026-09-15");
  expect(library.mailTo("B")).toEqual([expect.stringContaining("“Soils” (02), now due on 20 September")]);
  expect(library.do("scan", { member: "A", scans: ["04"] })).toMatchObject({
    scanned: [{ is: "refused" }],
    member: null,
  });
  expect(library.do("scan", { scans: ["A", "B", "04"] }).scanned.map(({ is }) => is)).toEqual([
    "refused",
    "member",
    "lent",
  ]);
});

test.each([
  ["2026-08-31", "2026-09-14"],
  ["2026-09-01", "2026-12-17"],
  ["2026-12-17", "2026-12-17"],
  ["2026-12-18", "2027-01-01"],
])("a term includes its first and last days: lent on %s, a book is due on %s", (day, due) => {
  const library = lendingLibrary().on(day);
  library.lend("01");
  expect(library.due("01")).toBe(due);
});
