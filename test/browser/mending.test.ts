// Ordinary slips, each made and then mended through the screens.
import { expect, it } from "vitest";
import { openLibrary } from "../buying";
import { describeInBrowser, seriousFindings } from "./browser";
import { openDesk } from "./sample-desk";
import { field, fill, openForm, outcome, press, search, sees, submit, unfold } from "./screens";

async function openCard(sidebar, title) {
  await search(sidebar, title);
  await sees(sidebar, "Timeline");
}

/** The form must ask first, and go through once it is told to. */
async function submitDespite(place, warning, answers = {}) {
  await expect(submit(place, answers)).rejects.toThrow(warning);
  await press(place, "Go ahead");
  await place.locator(".outcome .message").filter({ visible: true }).waitFor();
  return outcome(place);
}

/** R1, bought for 1,500.00 on the bill N/1, which is paid. It is catalogued and archived. */
function archivedBook() {
  const library = openLibrary();
  const bill = { agent: "NEAR", number: "N/1" };
  library.order("R1", { copies: 3 });
  library.do("receive-with-bill", { request: "R1", number: "N/1", price: "500" });
  library.do("catalogue", { request: "R1", classNumber: "551" });
  library.do("pass-bill", bill);
  library.do("pay-bill", { ...bill, payment: "004711" });
  library.do("print-register");
  library.do("archive");
  return library;
}

describeInBrowser("mending mistakes", () => {
  it("asks before the year is closed early, and undoes the closing", async () => {
    const { sidebar, dialog, page, library } = await openDesk(openLibrary());
    library.order("R1");
    await openForm(sidebar, "Funds", "Close the year");
    await expect(submit(dialog)).rejects.toThrow("runs until 31 March 2027");
    await press(dialog, "Go ahead");
    await sees(dialog, "2026-27 is closed");
    await press(dialog, "Undo");
    await sees(dialog, "What will change");
    expect(await seriousFindings(page, "Dialog")).toEqual([]);
    expect(await submit(dialog)).toContain("Undone: Close the year");
    expect(library.rows("funds")).toMatchObject([{ year: "2026-27", committed: "500.00" }]);
  });

  it("corrects an archived title's bill from its row, then voids it and enters it again", async () => {
    const { sidebar, dialog, page, library, openTab } = await openDesk(archivedBook());
    await openTab("Bills");
    await page.getByRole("cell", { name: "N/1", exact: true }).click();
    await sees(sidebar, "Timeline");
    expect(await seriousFindings(page, "Sidebar")).toEqual([]);
    await press(sidebar, "Correct");
    await expect.poll(() => field(dialog, "Cheque or transfer number").inputValue()).toBe("004711");
    await submit(dialog, { "Cheque or transfer number": "004712" });
    await press(dialog, "Close");
    expect(library.rows("bills")).toMatchObject([{ payment: "004712", status: "paid" }]);

    await press(sidebar, "Void");
    await fill(sidebar, { Reason: "Another library's bill" });
    expect(await submitDespite(sidebar, "correct the bill instead")).toContain("is void");
    expect(library.letters("payment-slip")).toMatchObject([{ status: "withdrawn" }]);
    await press(sidebar, "Today");
    await sees(sidebar, "Near Books owes INR 1,500.00");
    await search(sidebar, "R1");
    await press(sidebar, "Enter the bill");
    await fill(dialog, { "Bill number": "N/2" });
    await submit(dialog);
    await press(dialog, "Pass the bill for payment");
    expect(await submit(dialog)).toContain("INR 0.00 to pay");
    expect(library.fund()).toEqual(["0.00", "1500.00", "8500.00"]);
  });

  it("does not pay again for dollars that were prepaid", async () => {
    const { sidebar, library } = await openDesk(openLibrary());
    library.do("save-rate", { currency: "USD", rate: "84" });
    library.order("R1", { agent: "OVER", price: "100", currency: "USD" });
    await openCard(sidebar, "River Deltas");
    await unfold(sidebar, "Other steps");
    await press(sidebar, "Pay an advance");
    await submit(sidebar);
    library.on("2026-06-20").do("save-rate", { currency: "USD", rate: "86" });
    await openCard(sidebar, "River Deltas");
    await press(sidebar, "Receive with the bill");
    await fill(sidebar, { "Bill number": "O/1" });
    await expect
      .poll(() => sidebar.getByRole("group", { name: "Totals" }).innerText())
      .toContain("INR 8,400.00");
    await submit(sidebar);
    await press(sidebar, "Pass the bill for payment");
    expect(await submit(sidebar)).toContain("INR 0.00 to pay");
    expect(library.fund()).toEqual(["0.00", "8400.00", "1600.00"]);
  });

  it("sends a damaged copy back from an archived request's card", async () => {
    const { sidebar, dialog, library } = await openDesk(archivedBook());
    await search(sidebar, "River Deltas");
    await press(sidebar, /^Request R1/);
    await unfold(sidebar, "Other steps");
    await press(sidebar, "Return copies");
    await fill(sidebar, {
      "Accession numbers": "2",
      "We ask the agent to": "Replace it",
      "What is wrong": "Pages 33 to 48 are missing",
    });
    expect(await submit(sidebar)).toContain("The replacement is due");
    await press(sidebar, "More");
    await press(sidebar, /^Accession register/);
    await sees(dialog, /Returned.*1 June 2026/);
    expect(library.letters("return")).toHaveLength(1);
  });

  it("amends an order, and orders its cancelled rest elsewhere", async () => {
    const { sidebar, library } = await openDesk(openLibrary());
    library.order("R1", { copies: 4 });
    await openCard(sidebar, "River Deltas");
    await press(sidebar, "Edit");
    await fill(sidebar, { Copies: "6" });
    await submit(sidebar);
    expect(library.rows("letters").map(({ kind }) => kind)).toContain("amendment");
    library.do("receive", { request: "R1", copies: 2 });
    await openCard(sidebar, "River Deltas");
    await press(sidebar, /^Cancel/);
    await submit(sidebar);
    await openCard(sidebar, "River Deltas");
    await press(sidebar, "Order the rest again");
    await fill(sidebar, { Agent: "oversea" });
    expect(await submit(sidebar)).toContain("INR 2,000.00 is committed");
  });

  it("leads from a step that cannot be undone yet to the one in its way", async () => {
    const { sidebar, library } = await openDesk(openLibrary());
    library.order("R1");
    library.do("receive", { request: "R1" });
    await press(sidebar, "More");
    await press(sidebar, "Recent steps");
    await press(sidebar, /^Place orders/);
    await sees(sidebar, "A later step rests on this one");
    await press(sidebar, "Undo that step first");
    await sees(sidebar, "What will change");
    expect(await submitDespite(sidebar, "has gone")).toContain("Undone: Receive books");
    await openCard(sidebar, "River Deltas");
    expect(library.stages()).toEqual({ R1: 5 });
  });
});
