import { expect, it } from "vitest";
import { withPublicCatalogue } from "../public-catalogue";
import { describeInBrowser, openPractice, seriousFindings } from "./browser";

const [GODEL, LOOP] = ["Gödel, Escher, Bach", "I Am a Strange Loop"];
const MARKUP = '<img src=x onerror="document.title=1"> & <b>Reefs</b>';

async function asStranger(library) {
  const { page, errors, show } = await openPractice(library.copy);
  await show("Requester page");
  await page.getByLabel("Open the page as").selectOption("a stranger");
  const phone = page.frameLocator('iframe[title="Requester page"]');
  const shown = () => expect.poll(() => phone.locator("h3").allTextContents(), { timeout: 20_000 });
  return { page, errors, phone, shown, box: phone.getByRole("searchbox") };
}

describeInBrowser("the public catalogue", () => {
  it("lets a stranger find a book on a phone", async () => {
    const library = withPublicCatalogue();
    library.add("30", { title: MARKUP });
    library.lend("22");
    const { page, errors, phone, shown, box } = await asStranger(library);
    await shown().toEqual(["Collected Papers", GODEL]);
    expect(await phone.locator(".volumes").first().locator("li").allTextContents()).toEqual([
      "Volume 1 In",
      "Volume 2 Out, due 17 December 2026",
    ]);

    await box.pressSequentially("godel esc");
    await shown().toEqual([GODEL]);
    await phone.getByRole("button", { name: GODEL }).click();
    await phone.getByText("In, for reference only").waitFor();
    expect(await seriousFindings(page)).toEqual([]);
    await phone.getByRole("button", { name: "Logic" }).click();
    await phone.getByText("2 titles on Logic").waitFor();
    await box.fill("strnage");
    await shown().toEqual([LOOP]);
    await phone.getByRole("button", { name: "Hofstadter, Douglas R." }).click();
    await phone.getByText("2 titles by Hofstadter").waitFor();
    await box.fill("reefs");
    await shown().toEqual([MARKUP]);
    const widths = await phone.locator("html").evaluate((html) => [html.clientWidth, html.scrollWidth]);
    expect([widths, errors]).toEqual([[375, 375], []]);
  });

  it("asks the script for the likeliest titles when there are too many to send", async () => {
    const library = withPublicCatalogue();
    const details = JSON.stringify({ note: "Filler. ".repeat(4000) });
    library.byHand("Catalogue", (cells) => {
      for (let at = 0; at < 200; at++) {
        const row = { "Accession number": `X${at}`, Title: `Report ${at}`, Details: details };
        cells.push(cells[0].map((heading) => row[heading] ?? ""));
      }
    });
    expect(library.browse()).toMatchObject({ isLarge: true, lines: { length: 2 } });
    const { errors, shown, box } = await asStranger(library);
    await box.pressSequentially("strnage loop");
    await shown().toEqual([LOOP]);
    await box.fill("0-465-02656-7");
    await shown().toEqual([GODEL]);
    expect(errors).toEqual([]);
  });
});
