import type { Locator } from "playwright-core";
import { expect, it } from "vitest";
import { describeInBrowser } from "./browser";
import { holdNextCall, onNextCall, openDesk, record } from "./sample-desk";
import {
  button,
  field,
  fill,
  outcome,
  pick,
  type Place,
  press,
  row,
  search,
  sees,
  submit,
  unfold,
} from "./screens";

/** What a screen reader says with the control. */
function saidBeside(control: Locator): Promise<string | undefined> {
  return control.evaluate(
    (one) => document.getElementById(one.getAttribute("aria-describedby") ?? "")?.innerText,
  );
}

function hasFocus(control: Locator): Promise<boolean> {
  return control.evaluate((one) => one === document.activeElement);
}

const FLATLAND = { Title: "Flatland", Requester: "A. Sample" };

describeInBrowser("slips and mishaps in a form", () => {
  it("puts each problem beside its field, goes to the first, and keeps the typing", async () => {
    const { page, sidebar } = await openDesk();
    await press(sidebar, "New request");
    await expect(
      submit(sidebar, { ...FLATLAND, Copies: "two", "Price of one copy": "-5" }),
    ).rejects.toThrow();
    expect(await saidBeside(field(sidebar, "Copies"))).toContain("must be a whole number");
    expect(await saidBeside(field(sidebar, "Price of one copy"))).toContain("cannot be negative");
    await expect.poll(() => hasFocus(field(sidebar, "Copies"))).toBe(true);
    await press(sidebar, "Today");
    await press(sidebar, "Back");
    expect(await field(sidebar, "Copies").inputValue()).toBe("two");

    await fill(sidebar, { Copies: "2", "Price of one copy": "5" });
    await field(sidebar, "Fund").fill("no such");
    await expect(submit(sidebar)).rejects.toThrow("no such");
    await fill(sidebar, { Fund: "general" });

    for (const keys of ["02312026", "02"]) {
      await unfold(sidebar, "Kind, number and notes");
      await field(sidebar, "Requested on").fill("");
      await field(sidebar, "Requested on").focus();
      await page.keyboard.type(keys);
      await unfold(sidebar, "Kind, number and notes");
      await press(sidebar, "Enter the request");
      await expect.poll(() => hasFocus(field(sidebar, "Requested on"))).toBe(true);
      expect(await saidBeside(field(sidebar, "Requested on"))).toContain("not in the calendar");
      await unfold(sidebar, "Kind, number and notes");
    }
  });

  it("keeps a row's problem with its row when another is removed", async () => {
    const { sidebar } = await openDesk();
    await search(sidebar, "brief history");
    await press(sidebar, "Receive");
    await pick(sidebar, "Add a title", "c programming");
    const second = row(sidebar, "The C Programming Language");
    await fill(second, { "Copies received": "6" });
    await expect(submit(sidebar)).rejects.toThrow("has 5 copies due");
    await press(sidebar, "Remove A Brief History of Time");
    expect(await saidBeside(field(second, "Copies received"))).toContain("cannot be 6");
    expect(await submit(sidebar, { "Copies received": "5" })).toContain("Received 5 copies");
  });

  it("warns of a duplicate, and asks again after any edit", async () => {
    const { sidebar } = await openDesk();
    await press(sidebar, "New request");
    const again = { Title: "the selfish gene", Authors: "Richard Dawkins", Requester: "A. Sample" };
    await expect(submit(sidebar, again)).rejects.toThrow("may already have this book");
    await fill(sidebar, { Copies: "2" });
    await button(sidebar, "Go ahead").waitFor({ state: "detached" });
    await press(sidebar, "Enter the request");
    await press(sidebar, "Go back");
    await press(sidebar, "Enter the request");
    await press(sidebar, "Go ahead");
    await sees(sidebar, "R-23 “the selfish gene” has been entered.");
  });

  it("enters once for a double click, and once for a retry after a lost answer", async () => {
    const { page, sidebar, library } = await openDesk();
    await press(sidebar, "New request");
    await fill(sidebar, FLATLAND);
    await button(sidebar, "Enter the request").dblclick();
    await outcome(sidebar);

    await press(sidebar, "Enter another");
    await onNextCall(page, "do", () => "Error code PERMISSION_DENIED.");
    await expect(submit(sidebar, { Title: "Sphereland" })).rejects.toThrow("private window");
    await press(sidebar, "Enter the request");
    await sees(sidebar, "Already done");
    expect(
      library
        .rows("requests")
        .slice(-3)
        .map((request) => request.number),
    ).toEqual(["R-22", "R-23", "R-24"]);
  });

  it("waits for a slow look-up before it submits, and lets typing stand over it", async () => {
    const { page, sidebar, library } = await openDesk();
    await press(sidebar, "New request");
    const release = await holdNextCall(page, "refill");
    await fill(sidebar, { ISBN: "9780465026562", Publisher: "Penguin", Requester: "B. Example" });
    await press(sidebar, "Enter the request");
    expect(await button(sidebar, "Enter the request").isDisabled()).toBe(true);
    release();
    await outcome(sidebar);
    expect(record(library, "Requests", "ISBN", "9780465026562")).toMatchObject({
      Publisher: "Penguin",
      Place: "New York",
      Section: "Computing",
    });

    await press(sidebar, "Enter another");
    await submit(sidebar, FLATLAND);
    expect(record(library, "Requests", "Title", "Flatland")?.Section).toBeFalsy();
  });

  it("says so when a form that was left while saving is refused", async () => {
    const { page, sidebar } = await openDesk();
    await press(sidebar, "New request");
    const release = await holdNextCall(page, "do");
    await press(sidebar, "Enter the request");
    await press(sidebar, "Today");
    release();
    await sees(sidebar, "The form that you left was not saved. Title is needed.");
  });

  it("does not overwrite what a colleague changed while the form was open", async () => {
    const { sidebar, dialog, library, chooseFromMenu } = await openDesk();
    await press(sidebar, "More");
    await press(sidebar, "Agents");
    await fill(sidebar, { "Filter Agents": "stall" });
    await press(sidebar, /^Example Book Stall/);
    await press(sidebar, "Edit");
    await fill(sidebar, { City: "Agra" });
    expect(await field(sidebar, "Code").evaluate((code) => code.tagName)).toBe("OUTPUT");
    library.do("save-agent", { code: "110EXAM", email: "new@book-stall.invalid" });
    await submit(sidebar);
    expect(record(library, "Agents", "Code", "110EXAM")).toMatchObject({
      City: "Agra",
      "E-mail": "new@book-stall.invalid",
    });

    await chooseFromMenu("Settings");
    await fill(dialog, { Address: "9 Sample Road" });
    library.do("save-settings", { name: "Renamed Library", nextAccessionNumber: 6000 });
    await submit(dialog);
    expect(library.call("form", { action: "save-settings" }).values).toMatchObject({
      name: "Renamed Library",
      address: "9 Sample Road",
      nextAccessionNumber: 6000,
    });
  });

  it("shows markup in a title as the text that it is", async () => {
    const { sidebar, dialog, library } = await openDesk();
    const title = `<img src=x onerror="throw 1"> & <b>{{bold}}</b>`;
    await press(sidebar, "New request");
    expect(await submit(sidebar, { ...FLATLAND, Title: title })).toContain(title);
    await press(sidebar, "Open the request");
    await sidebar.getByRole("heading", { name: title }).waitFor();
    await press(sidebar, "Send an enquiry");
    await press(sidebar, "Preview");
    await sees(sidebar.getByRole("article").first(), title);
    const markup = async (place: Place): Promise<number> => {
      await sees(place, title);
      return place.locator("img, b").count();
    };
    expect(await markup(sidebar)).toBe(0);
    await search(sidebar, "onerror OR optics");
    expect(await markup(sidebar)).toBe(0);
    await press(sidebar, "Narrow or print");
    expect(await markup(dialog)).toBe(0);
    await press(dialog, "Close");
    library.do("save-fund", { code: "X", name: title, allocation: "1" });
    await press(sidebar, "More");
    await press(sidebar, "Dashboard");
    expect(await markup(dialog)).toBe(0);
  });
});
