import { expect, it } from "vitest";
import { catalogueLibrary, isbn, openLibraryKnows } from "../cataloguing";
import { describeInBrowser, seriousFindings } from "./browser";
import { holdNextCall, onNextCall, openDesk } from "./sample-desk";
import { button, field, fill, press, search, sees, submit } from "./screens";

/** The stock check spaces out its saves. */
const ONE_SAVE_MS = 20_000;

describeInBrowser("the catalogue", () => {
  it("adds a shelf of 20 books scanned faster than the script answers, and corrects one from its card", async () => {
    const library = catalogueLibrary();
    const book = (n) => ({
      title: `Sample Flora, Part ${n}`,
      authors: [{ name: "Uma <b>Sample</b>" }],
      classifications: { dewey_decimal_class: ["581.9"] },
      subjects: [{ name: "Botany" }],
    });
    const known = Array.from({ length: 18 }, (_, at) => at + 1);
    openLibraryKnows(library, Object.fromEntries(known.map((n) => [isbn(n), book(n)])));
    const { page, sidebar, dialog } = await openDesk(library);
    await press(sidebar, "More");
    await press(sidebar, "Add a shelf");

    // The cursor is still in the location's box when the scanning starts.
    const release = await holdNextCall(page, "do");
    await field(sidebar, "Location, if you keep one").click();
    await page.keyboard.type(
      ["Annexe" + isbn(1), ...known.slice(1).map(isbn), isbn(18), "00417", isbn(99), ""].join("\n"),
    );
    await sees(sidebar, "21 scans to save");
    await onNextCall(page, "do", () => "NetworkError");
    release();
    await sees(sidebar, "20 books added. All scans are saved.");
    await sees(sidebar, "19: “Sample Flora, Part 18” · Uma <b>Sample</b> · 581.9 · copy 2");
    await sees(sidebar, "“00417” is not an ISBN");
    expect(await seriousFindings(page, "Sidebar")).toEqual([]);
    expect(library.rows("copies").map(({ location }) => location)).toEqual(Array(20).fill("Annexe"));

    await press(sidebar, "Type its details");
    expect(await submit(sidebar, { Title: "Mosses of Sampleton", Keywords: "bryophytes" })).toContain(
      "is corrected",
    );
    await search(sidebar, "sample flo");
    await sees(sidebar, "18 books found");
    await press(sidebar, "Sample Flora, Part 18");
    await sees(sidebar, "2 of 2 in");
    expect(await seriousFindings(page, "Sidebar")).toEqual([]);
    await press(sidebar, "Print a proof");
    await sees(dialog, "Lendable · Annexe");
  });

  it("checks the stock, and writes off what is missing and what is worn out", async () => {
    const library = catalogueLibrary();
    for (let n = 1; n <= 8; n++)
      library.add(`A${n}`, {
        title: `Sample Atlas ${n}`,
        classNumber: `91${n}`,
        price: String(150 * n),
        location: n === 1 ? "Annexe" : "Hall",
      });
    library.do("save-member", { number: "M", name: "Mo" });
    library.do("lend", { copy: "A2", member: "M" });
    const { page, sidebar, dialog } = await openDesk(library);
    page.setDefaultTimeout(ONE_SAVE_MS);
    await press(sidebar, "More");
    await press(sidebar, "Check the stock");
    await press(sidebar, "Start a stock check");
    expect(await submit(sidebar, { Location: "hall" })).toContain("7 copies to find");
    await press(sidebar, "Scan the shelves");
    await field(sidebar, "Accession number").evaluate((box) => {
      const clipboardData = new DataTransfer();
      clipboardData.setData("text", "A3\t09:01\r\nA4\t09:02\r\n");
      box.dispatchEvent(new ClipboardEvent("paste", { clipboardData }));
    });
    await page.keyboard.type("A4\nA1\nZZ\nA5\n");
    await sees(sidebar, "3 of 7 copies scanned");
    for (const words of [
      "has been scanned already",
      "belongs elsewhere: Annexe",
      "ZZ is not in the catalogue",
    ])
      await sees(sidebar, words);
    expect(await seriousFindings(page, "Sidebar")).toEqual([]);

    await press(sidebar, "Finish the check");
    await sees(sidebar, "As it stands: 3 missing");
    await submit(sidebar);
    await press(sidebar, "Open the report for the committee");
    await sees(dialog, "Over INR 1,000.00: to be looked into");
    await press(dialog, "Withdraw the missing copies (3)");
    await fill(dialog, { Sanction: "LC/14" });
    expect(await submit(dialog)).toBe("Withdrawn on list W-1: 3 copies, which cost INR 3,150.00.");
    await press(dialog, "Print the list to sign");
    await sees(dialog, "Sanctioning authority");
  });

  it("gathers a pile to withdraw, with a word for a book that is out, unknown or scanned twice", async () => {
    const library = catalogueLibrary();
    for (const number of ["A", "B", "C"]) library.add(number);
    library.do("save-member", { number: "M", name: "Mo" });
    library.do("lend", { copy: "B", member: "M" });
    const { page, sidebar } = await openDesk(library);
    for (const label of ["More", "Check the stock", "Scan books to withdraw"]) await press(sidebar, label);
    await page.keyboard.type("A\nB\nZZ\na\nC\n");
    for (const words of [
      "it is on loan to member M",
      "No book has the accession number ZZ",
      "A is on the pile already",
    ])
      await sees(sidebar, words);
    await button(sidebar, "Withdraw 2 copies…").waitFor();
    // The pile outlasts a form that is left unsaved.
    for (const label of ["Withdraw 2 copies…", "Back", "Withdraw 2 copies…"]) await press(sidebar, label);
    expect(await submit(sidebar, { Reason: "Worn out" })).toBe("Withdrawn on list W-1: 2 copies.");
    for (const label of ["More", "Check the stock", "Scan books to withdraw"]) await press(sidebar, label);
    await button(sidebar, "Withdraw 0 copies…").waitFor();
    await search(sidebar, "c");
    await sees(sidebar, "Withdrawn on 1 June 2026: Worn out");
    await press(sidebar, "Put it back in stock");
    expect(await submit(sidebar)).toContain("is back in stock");
  });
});
