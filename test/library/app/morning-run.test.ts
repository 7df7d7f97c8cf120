import { expect, test } from "vitest";
import { openLibrary } from "../../buying";

/** The days on which a request's stage changed, with the morning run on each of the days given. */
function moves(library, request, days) {
  for (const day of days) library.morning(day);
  return library
    .rows("trace", { request })
    .filter((row) => row.date > "2026-06-01")
    .map((row) => [row.date, row.stage]);
}

test("an enquiry waits more than 15 days, and for ever once there is an offer", () => {
  const library = openLibrary();
  for (const number of ["NONE", "CANNOT", "OFFER"]) library.request(number);
  library.do("send-enquiries");
  library.do("record-quotation", { request: "CANNOT", agent: "NEAR" });
  library.do("record-quotation", { request: "OFFER", agent: "NEAR", price: "480" });
  expect(moves(library, "NONE", ["2026-06-16", "2026-06-17"])).toEqual([["2026-06-17", 3]]);
  expect(library.stages()).toEqual({ NONE: 3, CANNOT: 3, OFFER: 2 });
  expect(library.letters("enquiry")).toHaveLength(1);
  expect(library.today()).toContain("1 title with offers, to choose an agent for");
});

test("at home there is one reminder, and abroad two", () => {
  const library = openLibrary();
  library.choose("R1");
  library.choose("R2");
  library.order("R3", { agent: "OVER" });
  const days = ["07-01", "07-02", "07-17", "07-18", "08-30", "08-31", "09-30", "10-01", "10-31", "11-01"].map(
    (day) => `2026-${day}`,
  );
  expect(moves(library, "R3", days)).toEqual([
    ["2026-08-31", 6],
    ["2026-10-01", 7],
    ["2026-11-01", 9],
  ]);
  expect(moves(library, "R1", [])).toEqual([
    ["2026-07-02", 6],
    ["2026-07-18", 9],
  ]);
  expect(library.letters("first-reminder")[0].text).toMatch(/River Deltas[^]*Seed Banks/);
  expect(library.rows("agents").map((agent) => agent.reminders)).toEqual([1, 2]);
});

test("after months of silence a request moves one stage, and a second run changes nothing", () => {
  const library = openLibrary();
  library.order("R1", { agent: "OVER" });
  library.morning("2027-03-01");
  const tabs = JSON.stringify(library.saved().state.tabs);
  library.morning("2027-03-01");
  expect(JSON.stringify(library.saved().state.tabs)).toBe(tabs);
  expect(library.stages()).toEqual({ R1: 6 });
});

test("the day is the library's, not Greenwich's", () => {
  const library = openLibrary();
  library.on("2026-05-31T19:00:00Z").order("R1");
  expect(library.letters("order")[0].date).toBe("2026-06-01");
});

test("a pausing reply comes up for review, and CONF starts the reminders again", () => {
  const library = openLibrary();
  library.order("R1");
  library.on("2026-06-10").do("record-reply", { request: "R1", reply: "NPUB" });
  library.morning("2026-07-10");
  expect([library.row("R1").stage, library.today("R1")]).toEqual([5, []]);
  library.morning("2026-07-11");
  expect(library.today("R1")).toEqual([expect.stringContaining("Not yet published")]);
  library.do("record-reply", { request: "R1", reply: "CONF" });
  library.morning("2026-07-12");
  expect([library.row("R1").stage, library.today("R1")]).toEqual([6, []]);
});

test("more time takes an overdue order off Today until the new date", () => {
  const library = openLibrary();
  library.order("R1");
  moves(library, "R1", ["2026-07-02", "2026-07-18"]);
  library.do("record-reply", { request: "R1", reply: "REOR" });
  library.refuses("extend-delivery", { request: "R1", until: "2026-07-01" }, /in the past/);
  library.do("extend-delivery", { request: "R1", until: "2026-08-10" });
  expect(library.today("R1")).toEqual([]);
  expect(moves(library, "R1", ["2026-08-10", "2026-08-11"]).slice(-2)).toEqual([
    ["2026-07-18", 5],
    ["2026-08-11", 6],
  ]);
});

test("a held letter is dated when it is released, and its clock starts then", () => {
  const library = openLibrary();
  library.do("save-settings", { holdLetters: true });
  library.order("R1");
  library.morning("2026-07-20");
  expect(library.stages()).toEqual({ R1: 5 });
  expect(library.today()).toContain("1 letter to review");
  expect(library.mail.filter((mail) => mail.to === "near@example.org")).toEqual([]);
  library.do("release-letters");
  expect(library.letters("order")).toMatchObject([
    { date: "2026-07-20", status: "sent", text: expect.stringContaining("20 July 2026") },
  ]);
  expect(moves(library, "R1", ["2026-08-19", "2026-08-20", "2026-12-01"])).toEqual([["2026-08-20", 6]]);
  library.do("discard-letters", { letters: [library.letters("first-reminder")[0].id] });
  expect(moves(library, "R1", ["2026-12-17"]).at(-1)).toEqual(["2026-12-17", 9]);
});

test("staff get one digest a day, and only when there is something to decide", () => {
  const library = openLibrary();
  library.request("R1");
  library.do("send-enquiries");
  for (const day of ["2026-06-16", "2026-06-17", "2026-06-17"]) library.morning(day);
  expect(library.mail.filter((mail) => mail.to === "librarian@example.org")).toMatchObject([
    {
      subject: "Practice Library: 1 thing to decide",
      body: expect.stringContaining("- R1 “River Deltas”: No agent has made an offer."),
    },
  ]);
});

test("Today warns when the run has not happened for two days", () => {
  const library = openLibrary();
  library.morning("2026-06-05");
  expect(library.on("2026-06-06").today()).toEqual([]);
  expect(library.on("2026-06-07").today()).toEqual([
    expect.stringContaining("has not happened since 5 June 2026"),
  ]);
});

test("Today names a request that has sat for over 30 days with no clock running", () => {
  const library = openLibrary();
  library.request("IDLE");
  library.order("AWAY", { agent: "OVER" });
  expect(library.on("2026-07-01").today("IDLE")).toEqual([]);
  expect(library.on("2026-07-02").today("IDLE")).toEqual(["At “Requested” for 31 days."]);
  expect(library.today("AWAY")).toEqual([]);
});

test("a spoilt row does not hold up the others, and is named", () => {
  const library = openLibrary({ spoilt: true });
  library.choose("R1");
  library.choose("R2");
  library.order("R3");
  library.copy.tab("Requests").type(2, "Price", "about 500");
  library.copy.tab("Requests").type(3, "Agent", "NOBODY");
  library.morning("2026-07-02");
  expect(
    library.copy
      .tab("Requests")
      .records()
      .map((row) => row.Stage),
  ).toEqual(["Ordered", "Ordered", "First reminder"]);
  for (const request of ["R1", "R2"])
    expect(library.today(request)).toEqual([expect.stringContaining("could not move it")]);
  expect(library.problems()).toEqual([
    expect.stringMatching(/^Cell H2 of the Requests tab \(Price of R1\) holds “about 500”/),
    expect.stringMatching(/^Cell K3 .* holds “NOBODY”, but History has “NEAR”/),
    expect.stringContaining("names the agent NOBODY"),
  ]);
});
