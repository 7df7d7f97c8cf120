import { expect, it } from "vitest";
import { lendingLibrary } from "../lending";
import { withReaders } from "../readers";
import { describeInBrowser, openPractice, seriousFindings } from "./browser";

const TITLE = '<img src=x onerror="document.title=1"> & <b>Tides</b>';

describeInBrowser("the requester page", () => {
  it("shows a reader their requests on a phone, takes a suggestion, and shows a stranger nothing", async () => {
    const { library } = withReaders();
    library.request("R3", { title: TITLE, requester: "First Reader", email: "first@example.org" });
    const { page, sidebar, errors, show } = await openPractice(library.copy);
    await show("Requester page");
    const phone = page.frameLocator('iframe[title="Requester page"]');
    await phone.getByRole("heading", { name: TITLE }).waitFor();
    expect(await phone.locator("h3").allTextContents()).toEqual([TITLE, "River Deltas"]);

    await phone.getByRole("button", { name: "Suggest a book" }).click();
    await phone.getByRole("button", { name: "Send the suggestion" }).click();
    await phone.getByText("Title is needed").waitFor();
    await phone.getByRole("textbox", { name: "Title" }).fill("Seed Banks");
    await phone.getByRole("button", { name: "Send the suggestion" }).click();
    await phone.getByText("already been asked for “Seed Banks”").waitFor();
    expect(await seriousFindings(page)).toEqual([]);
    expect(await phone.locator("html").evaluate((html) => [html.clientWidth, html.scrollWidth])).toEqual([
      375, 375,
    ]);
    await phone.getByRole("textbox", { name: "Title" }).fill("<i>Old</i> Mills");
    await phone.getByRole("button", { name: "Send the suggestion" }).click();
    await phone.getByRole("heading", { name: "<i>Old</i> Mills" }).waitFor();

    await sidebar.getByRole("button", { name: "Today", exact: true }).click();
    await sidebar.getByText("First Reader suggests “<i>Old</i> Mills”.").waitFor();

    await page.getByLabel("Open the page as").selectOption("a stranger");
    await phone.getByText("This page opens from the link").waitFor();
    expect([await phone.locator("h3, form, button").count(), errors]).toEqual([0, []]);
  });

  it("shows two members of one address apart, and asks them to wait when visitors have had their share", async () => {
    const library = lendingLibrary();
    library.do("save-member", { number: "D", name: "Devi", email: "a@example.org" }, { confirm: true });
    library.do("scan", { scans: ["A", "01", "D", "02", "B", "03"] });
    library.morning("2026-12-20");
    const visits = (count) => {
      for (let made = 0; made < count; made++) library.copy.visit("b@example.org", "visit", "mine", "{}");
    };
    visits(10);
    const { page, errors, show } = await openPractice(library.copy);
    await show("Requester page");
    await page.getByLabel("Open the page as").selectOption("a@example.org, signed in");
    const phone = page.frameLocator('iframe[title="Requester page"]');
    await phone.getByText("Please wait a minute").waitFor();
    library.copy.now += 61_000;
    await phone.getByRole("button", { name: "Try again" }).click();
    const booksOf = (name) => phone.getByRole("region", { name: `Loans of ${name}` }).locator("h3");
    await booksOf("Devi").waitFor();
    expect([await booksOf("Asha").allTextContents(), await booksOf("Devi").allTextContents()]).toEqual([
      ["Tides"],
      ["Soils"],
    ]);

    await phone.getByRole("searchbox").fill("birds");
    await phone.getByRole("button", { name: "Birds", exact: true }).click();
    const recall = phone.getByRole("button", { name: "Recall Birds for Devi" });
    await recall.waitFor();
    // Others come just as the recall ends, so the page cannot be brought up to date at once.
    library.google.hooks.after("Cache.put", () => visits(10), { skip: 1 });
    await recall.click();
    await phone.getByText("is saved, but is not shown below yet").waitFor();
    expect(await seriousFindings(page)).toEqual([]);
    library.copy.now += 61_000;
    await phone.getByRole("button", { name: "Try again" }).click();
    await booksOf("Devi").getByText("Birds").waitFor();
    expect([await booksOf("Asha").allTextContents(), errors]).toEqual([["Tides"], []]);
  });
});
