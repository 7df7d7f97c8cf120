import { expect, it } from "vitest";
import { PracticeCopy } from "../../src/local/practice-copy";
import { Library } from "../library";
import { describeInBrowser, seriousFindings } from "./browser";
import { openDesk, record, sampleLibrary } from "./sample-desk";
import { button, field, fill, outcome, pick, press, row, search, sees, submit } from "./screens";

describeInBrowser("whole journeys through the screens", () => {
  it("sets an empty workbook up from the menu, and leads on to the first fund", async () => {
    const library = new Library(new PracticeCopy({ now: "2026-06-01T09:00:00+05:30" }));
    const { page, sidebar, dialog, chooseFromMenu } = await openDesk(library);
    await button(sidebar, "Set up Shelfward").waitFor();
    await chooseFromMenu("Set up");
    await expect(submit(dialog)).rejects.toThrow("Library's name is needed");
    expect(await seriousFindings(page, "Dialog")).toEqual([]);
    const said = await submit(dialog, { "Library's name": "Sample Town Library", Country: "united king" });
    expect(said).toContain("money in GBP");

    await press(dialog, "Add a fund");
    expect(await submit(dialog, { Code: "BOOKS", Name: "Books", Allocation: "5000" })).toContain(
      "GBP 5,000.00",
    );
    await press(dialog, "Close");
    await sees(sidebar, "There is no agent yet");
    await expect.poll(() => sidebar.getByText("There is no fund").count()).toBe(0);
  });

  it("takes a book from request to shelf in four forms, and prints its register", async () => {
    const library = new Library();
    library.do("save-fund", { code: "BOOKS", name: "Books", allocation: "10000" });
    library.do("save-agent", { name: "Sample Books", email: "agent@example.org", discount: "10" });
    const { sidebar, dialog } = await openDesk(library);
    await sees(sidebar, "Nothing is waiting for you.");

    await press(sidebar, "New request");
    await submit(sidebar, {
      Title: "Flatland",
      Authors: "Abbott, Edwin",
      Copies: "2",
      "Price of one copy": "500",
      Requester: "A. Sample",
    });
    await press(sidebar, "Choose agent and order");
    await fill(sidebar, { Agent: "sample" });
    await press(sidebar, "Preview");
    await sees(sidebar, "less 10%");
    expect(library.mail).toEqual([]);
    expect(await submit(sidebar)).toContain("INR 900.00 is committed");
    await sees(sidebar, "1 letter sent.");
    await press(sidebar, "Open the request");
    await press(sidebar, "Receive with the bill");
    await submit(sidebar, {
      "Bill number": "S/1",
      "Postage and other charges": "50",
      "Total on the bill": "950",
    });
    await press(sidebar, "Catalogue");
    await fill(sidebar, { "Class number": "530.11" });
    await field(sidebar, "Class number").press("Enter");
    await sees(sidebar, "Proof: 530.11 ABB");
    expect(await submit(sidebar)).toContain("ready to lend");

    await press(sidebar, "Enter in the register");
    await submit(sidebar);
    await press(sidebar, "Open the pages to print");
    await sees(dialog, "2 rows");
    expect(await dialog.getByRole("columnheader").count()).toBe(15);
    expect(await dialog.locator("tbody td:nth-last-child(2)").allInnerTexts()).toEqual([
      "475.00",
      "475.00",
      "950.00",
    ]);
    expect(library.rows("check")).toEqual([]);
  });

  it("does with a scanner and a keyboard alone", async () => {
    const { page, sidebar, library } = await openDesk();
    const enter = async (text = ""): Promise<void> => {
      await page.keyboard.type(text);
      await page.keyboard.press("Enter");
    };
    await button(sidebar, "New request").press("Enter");
    await field(sidebar, "ISBN").waitFor();
    await enter("9780465026562");
    await expect.poll(() => field(sidebar, "Publisher").inputValue()).toBe("Basic Books");
    expect(await sidebar.locator(".problem").count()).toBe(0);
    for (const text of ["", "", "", "", "", "899", "", "sci"]) await enter(text);
    await page.keyboard.type("B. Example");
    await page.keyboard.press("Control+Enter");
    expect(await outcome(sidebar)).toContain("Gödel, Escher, Bach");
    expect(record(library, "Requests", "ISBN", "9780465026562")).toMatchObject({
      Fund: "SCI",
      Section: "Computing",
    });

    await page.keyboard.press("Tab");
    await enter();
    await field(sidebar, "Agent").waitFor();
    await page.keyboard.type("110exam");
    await page.keyboard.press("Control+Enter");
    expect(await outcome(sidebar)).toContain("Example Book Stall");

    await search(sidebar, "9780131103627");
    await button(sidebar, "Receive").press("Enter");
    await field(sidebar, "Add a title").focus();
    await enter("0-201-63361-2");
    await row(sidebar, "Design Patterns: Elements of Reusable Object-Oriented Software").waitFor();
    await page.keyboard.press("Control+Enter");
    expect(await outcome(sidebar)).toContain("Received 6 copies of 2 titles");
  });

  it("follows the selection to one request or many, but never out of a form", async () => {
    const { page, sidebar, library } = await openDesk();
    const tab = library.copy.tab("Requests");
    const select = (...titles: string[]): void =>
      tab.select(...titles.map((title) => tab.rowOf("Title", title)));
    // The sidebar's first look only notes what is selected.
    await page.waitForResponse((response) => response.request().postData()?.includes('"selection"') === true);
    select("Gravitation");
    await sidebar.getByRole("heading", { name: "Gravitation" }).waitFor();
    select("The C Programming Language", "A Brief History of Time", "The Argumentative Indian");
    await sees(sidebar, "No one step suits all that are ticked");
    await fill(sidebar, { "The Argumentative Indian": false });
    await press(sidebar, "Record a reply");
    await fill(sidebar, { Reply: "Confirmed" });
    select("Gravitation");
    await page.waitForTimeout(2300);
    await submit(sidebar);
    await press(sidebar, "Show the 2 requests");
  });

  it("carries a half-typed bill over to a wide window, and the sidebar hears of it", async () => {
    const { sidebar, dialog } = await openDesk();
    await search(sidebar, "design patterns");
    await press(sidebar, "Receive with the bill");
    await fill(sidebar, { "Bill number": "SB/1300", Discount: "20" });
    await press(sidebar, "Open in a wide window");
    await pick(dialog, "Add a title", "c programming");
    expect(await submit(dialog)).toContain("Bill SB/1300 of Sample Book House is entered, for INR 2,728.50");
    await press(dialog, "Close");
    await sees(sidebar, "1 (1 received)");
  });

  it("prints a letter with its office copies and label, and then marks it as gone", async () => {
    const library = sampleLibrary();
    library.do("choose-and-order", { request: "R-21", agent: "411PLAC" });
    const { page, sidebar, dialog } = await openDesk(library);
    await press(sidebar, "Letters");
    await press(sidebar, "Print");
    await sees(dialog, "Order for books");
    expect(await dialog.getByText("Order for books").count()).toBe(3);
    expect(await dialog.getByText("Office copy", { exact: true }).count()).toBe(2);
    expect(await dialog.getByRole("list", { name: "Address labels" }).innerText()).toContain("4 Sample Marg");
    expect(await seriousFindings(page, "Dialog")).toEqual([]);
    await press(dialog, "Print");
    await press(dialog, "Mark as gone");
    expect(await outcome(dialog)).toBe("1 letter marked as gone.");
    await press(dialog, "Close");
    await sees(sidebar, "The outbox is empty.");
  });
});
