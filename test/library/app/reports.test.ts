// Every figure here was worked out from the story, not copied from a report.
import { beforeAll, describe, expect, test } from "vitest";
import { REPORTS } from "../../../src/library/app/contents";
import { openLibrary } from "../../buying";
import { nineWeeks } from "./reports-story";

const JUNE = { from: "2026-06-01", to: "2026-06-30" };
const JULY = { from: "2026-07-01", to: "2026-07-31" };
const AUGUST = { from: "2026-08-01" };

let library;
beforeAll(() => void (library = nineWeeks()));

/** Each case is the filters, and then the rows that they must give, as their cells in these columns. */
function figures(report, columns, ...cases) {
  test.each(cases)(`${report} %j`, (filters, ...rows) => {
    const cellsOf = (row) => columns.split(" ").map((name) => (row[name] === null ? "-" : String(row[name])));
    expect(library.rows(report, filters).map((row) => cellsOf(row).join(" | "))).toEqual(rows);
  });
}

function refusal(call, sent) {
  library.copy.now += 5000;
  return library.copy.call(call, sent);
}

test("the story leaves the workbook sound", () => expect(library.problems()).toEqual([]));

// prettier-ignore
describe("requests", () => {
  figures("requests", "number stage copiesDue",
    [JUNE, "B | 9 | 2", "C | 12 | 0"],
    [{ stage: 10 }, "F | 10 | 0"],
    [{ kind: "gift" }, "G | 8 | 0"],
    [{ use: "personal" }],
    [{ fund: "REF" }, "B | 9 | 2"],
    [{ agent: "OVER" }, "C | 12 | 0", "D | 5 | 2"]);
  figures("on-order", "title name days copiesDue committed",
    [{}, "Old Bridges | Oversea Books | 24 | 2 | 500.00", "Seed Banks | Near Books | 63 | 2 | 400.00"],
    [{ fund: "BOOKS" }, "Old Bridges | Oversea Books | 24 | 2 | 500.00"]);
  figures("pending-orders", "agent request date",
    [{}, "NEAR | B | 2026-06-03", "OVER | D | 2026-07-12"],
    [{ agent: "over" }, "OVER | D | 2026-07-12"],
    [{ from: "2026-06-03", to: "2026-06-03" }, "NEAR | B | 2026-06-03"]);
  figures("to-cancel", "request copiesDue committed", [{}, "B | 2 | 400.00"], [{ agent: "OVER" }], [JULY]);
  figures("not-available", "request why date outcome",
    [{}, "E | Out of print or stock | 2026-07-10 | Given up: No reprint", "F | The order was cancelled | 2026-07-11 | Not yet decided"],
    [{ to: "2026-07-10" }, "E | Out of print or stock | 2026-07-10 | Given up: No reprint"],
    [{ agent: "OVER" }]);
  figures("requester", "request copies status expected",
    [{ requester: "rao" }, "A | 3 | On the shelf | -", "P | 1 | Arrived | -", "D | 2 | On order | 2026-10-10"],
    [{ use: "personal" }, "P | 1 | Arrived | -"],
    [{ requester: "rao asha", ...JULY }, "D | 2 | On order | 2026-10-10"]);
  figures("trace", "date stage",
    [{ request: "A", from: "2026-06-25" }, "2026-06-25 | 8", "2026-06-28 | 12", "2026-06-30 | 13"]);
  figures("archive", "request date", [JUNE, "A | 2026-06-30", "P | 2026-06-30"], [JULY, "E | 2026-07-12"]);
});

// prettier-ignore
describe("selection", () => {
  figures("agenda", "request estimate", [AUGUST, "K | 250.00"], [JUNE]);
  figures("committee-decisions", "request decision estimate", [AUGUST, "W | approved | 500.00"], [JULY]);
  figures("committee-spending", "meeting approved estimate spent", [AUGUST, "1 | 1 | 500.00 | 0.00"], [JULY]);
  figures("quotations", "request agent cost", [AUGUST, "W | NEAR | 400.00"], [JULY]);
});

// prettier-ignore
describe("agents", () => {
  const near = "1 | 3 | 10 | 4 | 1 | 2 | 150.00 | 8.3 | 3 | 1 | 0 | 0 | 0";
  figures("agents", "enquiries orders ordered supplied reminders cancelled discount discountPercent within15 within30 within45 within60 later",
    // All time is counted on the agent's own row, and a period from the records. They must agree.
    [{ agent: "NEAR" }, near],
    [{ agent: "NEAR", from: "2026-01-01" }, near],
    [{ agent: "NEAR", ...JULY }, "0 | 1 | 4 | 0 | 1 | 2 | - | - | 0 | 0 | 0 | 0 | 0"],
    [{ agent: "OVER" }, "0 | 2 | 3 | 1 | 0 | 0 | 550.00 | 25.0 | 0 | 0 | 0 | 1 | 0"]);
  figures("delivery-times", "agent band copies share",
    [{}, "NEAR | 1-15 | 3 | 75", "NEAR | 16-30 | 1 | 25", "OVER | 46-60 | 1 | 100"],
    [{ agent: "NEAR", from: "2026-06-14" }, "NEAR | 1-15 | 1 | 50", "NEAR | 16-30 | 1 | 50"]);
  figures("deliveries", "title days copies",
    [{ band: "1-15" }, "River Deltas | 10 | 2", "Star Charts | 10 | 1"],
    [{ band: "22+" }, "River Deltas | 22 | 1", "Glass Making | 50 | 1"],
    [JULY, "Glass Making | 50 | 1"]);
  figures("addresses", "group city code",
    [{}, "home | Agra | ZED", "home | Pune | NEAR", "foreign | Leeds | OVER", "publishers | Agra | QUILL"],
    [{ city: "agra" }, "home | Agra | ZED", "publishers | Agra | QUILL"],
    [{ agent: "GONE" }, "home | Agra | GONE"]);
  figures("address-labels", "label",
    [{ group: "home" }, "Zed Stall\nAgra", "Near Books\n1 Mill Lane\nPune 411001"],
    [{ group: "foreign" }, "Oversea Books\nLeeds\nUnited Kingdom"]);
});

// prettier-ignore
describe("funds and bills", () => {
  figures("funds", "code allocated committed spent available",
    [{}, "BOOKS | 10000.00 | 500.00 | 3190.00 | 6310.00", "REF | 5000.00 | 400.00 | 0.00 | 4600.00"],
    [{ fund: "BOOKS", to: "2026-06-30" }, "BOOKS | 10000.00 | 2000.00 | 1350.00 | 6650.00"],
    [{ fund: "BOOKS", ...JULY }, "BOOKS | 0.00 | -1500.00 | 1950.00 | -450.00"]);
  figures("fund-activity", "code ordered received spent",
    [{}, "BOOKS | 10 | 4 | 3190.00", "REF | 2 | 0 | 0.00"],
    [{ fund: "BOOKS", ...JUNE }, "BOOKS | 4 | 3 | 1350.00"],
    [{ fund: "BOOKS", ...JULY }, "BOOKS | 6 | 1 | 1950.00"]);
  figures("ledger", "date request allocated committed spent",
    [{ fund: "REF", year: "2026-27" }, "2026-06-01 | - | 5000.00 | 0.00 | 0.00", "2026-06-03 | B | 0.00 | 400.00 | 0.00"],
    [AUGUST, "2026-08-03 | C | 0.00 | 0.00 | -110.00"]);
  figures("ledger", "request spent", [{ balance: "spent" }, "A | 1350.00", "D | 300.00", "C | 1650.00", "C | -110.00"]);
  figures("bills", "name number total homeTotal",
    [{ agent: "OVER" }, "Oversea Books | O/1 | 15.00 | 1650.00"],
    [JUNE, "Near Books | N/1 | 300.00 | 300.00", "Near Books | N/2 | 1350.00 | 1350.00"],
    [{ status: "paid" }]);
  figures("bill-lines", "request copies credited cost",
    [{ fund: "BOOKS" }, "A | 3 | 0.00 | 1350.00", "C | 1 | 110.00 | 1540.00"],
    [JULY, "C | 1 | 110.00 | 1540.00"]);
  figures("advances", "name days unadjusted", [JULY, "Oversea Books | 16 | 300.00"], [{ agent: "NEAR" }], [{ fund: "REF" }]);
});

// prettier-ignore
describe("accessions", () => {
  figures("arrivals", "date accessionNumbers request name copies",
    [JUNE, "2026-06-13 | 1 and 2 | A | Near Books | 2", "2026-06-25 | 5 | A | Near Books | 1"],
    [JULY, "2026-07-02 | 6 | G | Gift | 1", "2026-07-25 | 7 | C | Oversea Books | 1"]);
  figures("arrivals", "request", [{ subject: "GEO" }, "A", "A", "G"], [{ agent: "OVER" }, "C"], [{ fund: "REF" }]);
  figures("subjects", "name titlesOrdered ordered titlesReceived received spent",
    [{}, "Geography | 1 | 3 | 2 | 4 | 1350.00", "Physics | 2 | 3 | 1 | 1 | 1540.00", "No subject group | 3 | 6 | 0 | 0 | 300.00"],
    [{ subject: "PHY", ...JULY }, "Physics | 0 | 0 | 1 | 1 | 1650.00"]);
  figures("additions", "heading title shelf",
    [{ month: "2026-06" }, "June 2026 | River Deltas | Shelved at 551.4 SEN"],
    [JULY, "July 2026 | Glass Making | Shelved at 530", "July 2026 | =SUM(A1) | Being catalogued"]);
  figures("new-publications", "heading title imprint price",
    [{}, "Physics | Wind Farms | Sample House, 2026 | INR 500.00", "General | Clay Pots | - | INR 250.00"]);
  figures("new-publications", "request", [{ subject: "PHY" }, "W"], [{ kind: "on-approval" }, "K"], [JULY]);
  figures("register", "accessionNumber cost",
    [{}, "1 | 450.00", "2 | 450.00", "3 | -", "4 | -", "5 | 450.00", "6 | -", "7 | 1540.00"],
    [{ from: "2026-06-14" }, "5 | 450.00", "6 | -", "7 | 1540.00"]);
  figures("copies", "accessionNumber request cost", [{ from: "2026-07-03" }, "7 | C | 1540.00"]);
  figures("order-cards", "request", [{}, "D", "B"], [JUNE, "B"], [{ agent: "OVER" }, "D"], [{ requests: ["A"] }, "A"]);
  figures("cards", "kind heading", [AUGUST, "title | Glass Making", "class | 530"], [JULY]);
  figures("spine-labels", "label",
    [{}, "551.4\nSEN\n1", "551.4\nSEN\n2", "551.4\nSEN\n5", "530\n7"],
    [{ requests: ["C"] }, "530\n7"]);
  figures("barcode-labels", "label", [{ first: "2", last: "6" }, "2", "5", "6"], [JULY, "6", "7"]);

  test("an order card has the order's facts", () => {
    expect(library.rows("order-cards", JUNE)[0].tracings).toMatch(
      /^Order .+ to Near Books\n2 copies at INR 200.00. Fund REF\nFor A Reader\n/,
    );
  });
});

// prettier-ignore
describe("the whole", () => {
  figures("work", "month requests enquiries orders reminders ordered received catalogued",
    [{}, "2026-06 | 4 | 1 | 3 | 0 | 7 | 4 | 1", "2026-07 | 4 | 0 | 2 | 1 | 6 | 2 | 0", "2026-08 | 2 | 0 | 0 | 0 | 0 | 0 | 1"],
    [{ from: "2026-07-07", to: "2026-07-15" }, "2026-07 | 0 | 0 | 1 | 1 | 2 | 0 | 0"]);
  figures("days-to-shelf", "request beforeOrder onOrder cataloguing days",
    [{}, "A | 2 | 22 | 3 | 27", "C | 0 | 50 | 10 | 60"],
    [JUNE, "A | 2 | 22 | 3 | 27"],
    [{ agent: "OVER" }, "C | 0 | 50 | 10 | 60"]);
  figures("days-by-stage", "stage titles average longest days share",
    [{}, "1 | 2 | 0.0 | 0 | 0 | 0.0", "2 | 1 | 2.0 | 2 | 2 | 2.3", "4 | 2 | 0.0 | 0 | 0 | 0.0", "5 | 2 | 36.0 | 50 | 72 | 82.8", "8 | 2 | 6.5 | 10 | 13 | 14.9"]);
  figures("days-by-stage", "stage days", [AUGUST, "1 | 0", "4 | 0", "5 | 50", "8 | 10"]);
  figures("letters", "date what",
    [{ agent: "NEAR", ...JULY }, "2026-07-06 | Order", "2026-07-10 | Cancellation", "2026-07-15 | First reminder"]);
});

describe("every report", () => {
  const taking = (filter) => REPORTS.filter(({ filters }) => filter in filters).map(({ name }) => name);

  test("takes a period, but for those that show how things stand now, or at a check or the end of a year", () => {
    expect(REPORTS.map(({ name }) => name).filter((name) => !taking("to").includes(name))).toEqual([
      "status-sheet",
      "addresses",
      "address-labels",
      "proof",
      "titles",
      "availability",
      "members",
      "debtors",
      "hold-slips",
      "reserves",
      "stock-check",
      "stock-losses",
      "today",
      "annual-statistics",
      "class-statistics",
      "check",
    ]);
  });

  test.each(taking("to"))("%s refuses a backwards period, at its end", (report) => {
    expect(refusal("report", { report, filters: { from: "2026-07-02", to: "2026-07-01" } })).toMatchObject({
      error: expect.stringContaining("ends before it starts"),
      problems: [{ field: "to" }],
    });
  });

  test.each(taking("agent"))("%s refuses an unknown agent", (report) => {
    expect(refusal("report", { report, filters: { agent: "NAER" } })).toMatchObject({
      error: expect.stringContaining("no agent NAER"),
      problems: [{ field: "agent" }],
    });
  });

  test("says what was asked for and in which currency, and adds up", () => {
    const sent = { report: "fund-activity", filters: { from: "2026-06-01" }, forPeople: true };
    expect(library.call("report", sent)).toMatchObject({
      asked: [expect.stringMatching(/^From: 0?1\D.*2026$/)],
      notes: expect.arrayContaining([expect.stringContaining("INR")]),
      totals: ["", "", "12", "4", "3,190.00"],
    });
  });
});

test("the account of funds adds up one year, and never two", () => {
  const twoYears = openLibrary();
  twoYears.do("save-fund", { code: "BOOKS", name: "Books", year: "2027-28", allocation: "7000" });
  const totals = (filters) => twoYears.call("report", { report: "funds", filters, forPeople: true }).totals;
  expect(totals({})).toBeUndefined();
  expect(totals({ year: "2027-28" }).slice(-4)).toEqual(["7,000.00", "0.00", "0.00", "7,000.00"]);
});

describe("Put in a tab", () => {
  const sent = { report: "copies", filters: JULY, tabId: 1_234_567_890 };
  const titleIn = ({ message }) => /“(.+)”/.exec(message)[1];

  test("keeps text as text and amounts as numbers, and makes one tab however often it is sent", () => {
    const title = titleIn(library.call("reportToTab", sent));
    expect(library.call("reportToTab", sent).message).toBe(`It is already in the tab “${title}”.`);
    expect(library.copy.tab(title).records()).toMatchObject([
      { "Accession number": "6", Title: "=SUM(A1)" },
      { "Accession number": "7", Title: "Glass Making", Cost: 1540 },
    ]);
    expect(titleIn(library.call("reportToTab", { ...sent, tabId: sent.tabId + 1 }))).toBe(`${title} (2)`);
    expect(library.problems()).toEqual([]);
  });

  test("makes none for an empty report", () => {
    const empty = { ...sent, filters: AUGUST, tabId: sent.tabId + 2 };
    expect(refusal("reportToTab", empty).error).toContain("no rows");
  });
});
