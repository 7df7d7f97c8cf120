// Money on the screens. Every figure that is expected here was worked out apart from the script.
import type { Locator } from "playwright-core";
import { expect, it } from "vitest";
import { Library } from "../library";
import { describeInBrowser, type Practice, seriousFindings } from "./browser";
import { onNextCall, openDesk } from "./sample-desk";
import {
  button,
  field,
  fill,
  openForm,
  outcome,
  type Place,
  press,
  row,
  search,
  sees,
  submit,
} from "./screens";

const [TIDES, WINDS, REEFS] = ["Sample Tides", "Sample Winds", "Sample Reefs"];
const [NEAR, FAR] = ["Sample Stall", "Specimen Overseas"];
const ALL = ["R-1", "R-2", "R-3"];

/** Three titles listed in dollars, at 84.25 rupees. */
function threeTitles(): Library {
  const library = new Library();
  library.do("save-fund", { code: "A", name: "Books", allocation: "50000" });
  library.do("save-rate", { currency: "USD", rate: "84.25" });
  library.do("save-agent", { code: "NEAR", name: NEAR, email: "stall@sample.invalid" });
  library.do("save-agent", { code: "FAR", name: FAR, email: "overseas@sample.invalid" });
  for (const [title, price, copies] of [
    [TIDES, "40", 2],
    [WINDS, "25.50", 1],
    [REEFS, "19.99", 3],
  ])
    library.do("enter-request", { title, price, copies, currency: "USD", fund: "A", requester: "A. Sample" });
  return library;
}

/** The overseas agent's 10% beats the stall's 5%. The stall's offer for the first title is left to be typed. */
function recordOffers(library: Library): void {
  for (const request of ALL) library.do("record-quotation", { request, agent: "FAR", discount: "10" });
  for (const request of ALL.slice(1))
    library.do("record-quotation", { request, agent: "NEAR", discount: "5" });
}

function reads(part: Locator, texts: readonly string[]): Promise<void> {
  return expect.poll(() => part.allTextContents(), { timeout: 10_000 }).toEqual(texts);
}

/** Each line's net and cost in turn, and then the totals. */
async function expectFigures(
  place: Place,
  lines: readonly string[],
  totals: readonly string[],
): Promise<void> {
  await reads(place.locator(".line-figures dd"), lines);
  await reads(place.getByRole("group", { name: "Totals" }).locator("strong"), totals);
}

async function expectAccessible({ page }: Practice, frame: "Sidebar" | "Dialog" = "Dialog"): Promise<void> {
  expect.soft(await seriousFindings(page, frame)).toEqual([]);
}

async function meet(desk: Practice): Promise<void> {
  const { sidebar, dialog } = desk;
  await press(sidebar, "More");
  await press(sidebar, /^Agenda for/);
  await sees(dialog, "Books: INR 13,940.85 is asked for, and INR 50,000.00 is available.");
  await press(dialog, "Record the decisions");
  await fill(dialog, { "Decision for every title not marked below": "Approved" });
  await fill(row(dialog, WINDS), { Decision: "Rejected" });
  await expectAccessible(desk);
  await fill(row(dialog, WINDS), { Decision: "Approved" });
  expect(await submit(dialog)).toBe("Meeting 1: 3 approved.");
  await press(dialog, "Print the approved list");
  await sees(dialog, "3 rows");
  await press(dialog, "Close");
}

async function compareAndOrder(desk: Practice): Promise<void> {
  const { sidebar, dialog } = desk;
  await search(sidebar, "tides");
  await press(sidebar, "Record an offer");
  await submit(sidebar, { Agent: NEAR, Discount: "5" });
  await press(sidebar, "More");
  await press(sidebar, /^Comparative statement/);
  await reads(dialog.locator(".marked .of-money"), ["3,033.00", "1,933.54", "1,515.74"]);
  expect(await dialog.getByRole("cell", { name: TIDES }).getAttribute("rowspan")).toBe("2");
  await expectAccessible(desk);
  await button(dialog, "Accept the best offers for 3 titles").dblclick();
  expect(await outcome(dialog)).toContain(`to ${FAR}`);
  await press(dialog, "Place the orders");
  expect(await submit(dialog)).toContain("PO/2026/0001");
  await sees(dialog, "1 letter filed but not mailed. Sample addresses get no mail.");
  await press(dialog, "Close");
}

async function enterBill(desk: Practice): Promise<void> {
  const { sidebar, dialog } = desk;
  await openForm(sidebar, "Bills and advances", "Enter a bill");
  await fill(dialog, { Agent: FAR, "Bill number": "X/9" });
  await reads(dialog.locator(".sum strong"), ["USD 148.92", "INR 12,546.51"]);
  await fill(row(dialog, WINDS), { "Price billed, a copy": "26,0" });
  await expectFigures(dialog, ["72.00", "—", "—", "—", "53.97", "—"], ["—", "—"]);
  await sees(dialog, "1 line to finish or correct.");

  // 72.00 + 24.57 + 53.97 + 12.50 - 3 is 160.04. At 85.10 that is 13,619.404.
  await fill(row(dialog, WINDS), { "Price billed, a copy": "26", Tax: "5" });
  await fill(dialog, {
    "Postage and other charges": "12.50",
    "Discount on the whole bill": "3",
    "Rate on the bill": "85.10",
    "Total on the bill": "160.40",
  });
  await expectFigures(
    dialog,
    ["72.00", "6,513.86", "24.57", "2,222.86", "53.97", "4,882.68"],
    ["USD 160.04", "INR 13,619.40"],
  );
  await sees(dialog, "The total on the bill, 160.40, is 0.36 more than this.");
  await expectAccessible(desk);
  await fill(dialog, { "Total on the bill": "160.04" });
  await sees(dialog, "Agrees with the total on the bill.");
  expect(await submit(dialog)).toContain("for USD 160.04, which is INR 13,619.40");
}

async function passAndPrint(desk: Practice): Promise<void> {
  const { dialog } = desk;
  await press(dialog, "Pass the bill for payment");
  expect(await submit(dialog)).toContain("INR 13,619.40 to pay");
  await sees(dialog, "3 letters to print.");
  await press(dialog, "Print the 3 papers");
  await sees(dialog, "3 papers and 5 office copies.");
  const inWords = "Rupees Thirteen Thousand Six Hundred Nineteen and Paise Forty Only";
  expect(await dialog.locator(".paper:not(:has(.stamp))").allInnerTexts()).toEqual([
    expect.stringMatching(`Sanction and contingent bill[^]*1 USD = 85.1 INR[^]*INR 13,619.40\\n${inWords}`),
    expect.stringMatching(/Certified receipt voucher[^]*1 and 2\s+INR 6,513.86[^]*2,222.86[^]*4,882.68/),
    expect.stringMatching(`please pay this bill[^]*${inWords}[^]*SAN/2026/0001[^]*CRV/2026/0001`),
  ]);
  await expectAccessible(desk);
  await press(dialog, "Print");
  await press(dialog, "Mark as gone");
  expect(await outcome(dialog)).toBe("3 letters marked as gone.");
}

describeInBrowser("money", () => {
  it("takes three titles through committee, offers, order and a foreign bill to its vouchers", async () => {
    const library = threeTitles();
    library.do("save-settings", { committeeApproval: true });
    const desk = await openDesk(library);
    await meet(desk);
    recordOffers(library);
    await compareAndOrder(desk);
    library.do("receive", { requests: ALL });
    await enterBill(desk);
    await passAndPrint(desk);
    expect(library.rows("bill-lines").map((line) => line.cost)).toEqual(["6513.86", "2222.86", "4882.68"]);
    expect(library.rows("check")).toEqual([]);
  }, 120_000);

  it("reckons a bill in the sidebar, and says when there is no rate", async () => {
    const library = threeTitles();
    library.do("save-rate", { currency: "JPY", rate: "57", per: 100 });
    library.do("choose-and-order", { request: "R-1", agent: "FAR", discount: "10" });
    const desk = await openDesk(library);
    const { sidebar } = desk;
    await search(sidebar, "tides");
    await press(sidebar, "Receive with the bill");
    await expectFigures(sidebar, ["72.00", "6,066.00"], ["USD 72.00", "INR 6,066.00"]);
    // An empty discount is the order's, not none.
    await fill(sidebar, { Discount: "", "Price billed, a copy": "5900" });
    await sidebar.getByText("Currency and rate").click();
    await fill(sidebar, { Currency: "eur" });
    await sees(sidebar, "There is no rate for EUR");
    await expectFigures(sidebar, ["10,620.00", "—"], ["EUR 10,620.00", "—"]);
    await expectAccessible(desk, "Sidebar");
    await fill(sidebar, { Currency: "jpy", "Rate on the bill": "58" });
    await expectFigures(sidebar, ["10,620", "6,159.60"], ["JPY 10,620", "INR 6,159.60"]);
    expect(await submit(sidebar, { "Bill number": "Y/1" })).toContain("which is INR 6,159.60");
  });

  it("leads a one-click step that fails to its form, where it is not done twice", async () => {
    const library = threeTitles();
    recordOffers(library);
    const { page, sidebar, dialog } = await openDesk(library);
    await press(sidebar, "More");
    await press(sidebar, /^Comparative statement/);
    await onNextCall(page, "do", () => "Timed out");
    await press(dialog, /^Accept the best/);
    await sees(dialog, "The workbook did not answer");
    await press(dialog, "Accept the best offers");
    await sees(dialog, "Already done");
  });

  it("keeps a typed allocation in the year end's preview", async () => {
    const { sidebar, dialog } = await openDesk(threeTitles().on("2027-04-02"));
    await press(sidebar, "Close the year");
    await fill(dialog, { "New allocation": "60000", "Carry the balances forward": true });
    await sees(dialog, "60,000.00 allocated, 50,000.00 carried forward");
    expect(await field(dialog, "Preview").count()).toBe(0);
    expect(await submit(dialog)).toContain("1,10,000.00 available");
  });
});
