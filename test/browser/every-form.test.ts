import { expect, it } from "vitest";
import { openLibraryKnows } from "../cataloguing";
import { describeInBrowser } from "./browser";
import { openDesk, sampleLibrary } from "./sample-desk";
import { type Answers, field, fill, openForm, press, row, sees, submit } from "./screens";

const TITLE = "Add a title";
const OTHERS = "Decision for every title not marked below";

/** What is typed in each action's form, and what the script then says. They are done in this order. */
// prettier-ignore
const FORMS: Record<string, readonly [Answers, saying: string]> = {
  "save-subject":      [{ Code: "MAT", Name: "Mathematics" }, "Mathematics has been saved"],
  "save-fund":         [{ Code: "MAT", Name: "Mathematics books", Allocation: "9000" }, "INR 9,000.00 available"],
  "save-rate":         [{ Currency: "eur", Rate: "98.5" }, "1 EUR is 98.5 INR"],
  "save-agent":        [{ Name: "Trial Books", "Postal code": "600 001" }, "with the code 600TRIA"],
  "enter-request":     [{ Title: "Flatland", Requester: "A. Sample", Fund: "mathem" }, "R-23 “Flatland” has been entered"],
  "edit-request":      [{ Request: "flatland", "Price of one copy": "300" }, "has been changed"],
  "record-decisions":  [{ [OTHERS]: "Approved" }, "Meeting 1: "],
  "request-purchase":  [{ [TITLE]: "flatland" }, "RFP/2026/0001 is made"],
  "send-enquiries":    [{ Flatland: false }, "goes to 2 agents"],
  "record-quotation":  [{ Request: "argumentative", Agent: "stall", "Price of one copy": "550" }, "550.00"],
  "accept-best-offers": [{ Argumentative: false }, "Indian Birds” to Sample Book House"],
  "give-up":           [{ [TITLE]: "diffraction", Reason: "Long out of print" }, "Molecular Diffraction"],
  "reopen":            [{ Request: "diffraction" }, "is open again"],
  "undo":              [{ Reason: "The wrong row" }, "Undone: Reopen"],
  "choose-agent":      [{ Agent: "trial", [TITLE]: "flatland" }, "will be ordered from Trial Books"],
  "place-orders":      [{}, "to Trial Books"],
  "choose-and-order":  [{ Agent: "stall", [TITLE]: "argumentative" }, "INR 495.00 is committed"],
  "pay-advance":       [{ Request: "argumentative" }, "INR 495.00 is paid in advance"],
  "record-refund":     [{ Request: "argumentative", Amount: "95" }, "INR 400.00 is still unadjusted"],
  "change-fund":       [{ Request: "argumentative", Fund: "science" }, "is charged to SCI"],
  "split-funds":       [{ Request: "quantum", "Add a fund": "general" }, "60% SCI, 40% GEN"],
  "change-allocation": [{ Fund: "mathem", Change: "Raise it", Amount: "500", Reason: "A grant" }, "Mathematics books has"],
  "transfer-allocation": [{ "From the fund": "science", "To the fund": "mathem", Amount: "500", Reason: "Agreed" }, "Science books has"],
  "record-reply":      [{ [TITLE]: "argumentative", Reply: "Confirmed" }, "Argumentative"],
  "extend-delivery":   [{ [TITLE]: "gravitation", "Or until": "2026-07-15" }, "15 July 2026"],
  "cancel-order":      [{ [TITLE]: "optics" }, "Principles of Optics"],
  "receive":           [{ [TITLE]: "c programming", "Copies received": "2" }, "Still due: 3 copies"],
  "undo-receipt":      [{ Request: "c programming" }, "C Programming"],
  "reorder-rest":      [{ Request: "c programming", Agent: "stall" }, "to Example Book Stall"],
  "receive-with-bill": [{ [TITLE]: "flatland", "Bill number": "T/1" }, "for INR 300.00"],
  "catalogue":         [{ [TITLE]: "flatland", "Class number": "530.11" }, "ready to lend"],
  "thank-donor":       [{ Request: "R-19", "Donor's name": "E. Sample" }, "E. Sample"],
  "enter-bill":        [{ Agent: "book house", "Bill number": "SB/1300" }, "Bill SB/1300 of Sample Book House"],
  "enter-credit-note": [{ Agent: "trial", "Bill that it is for": "T/1", "Credit note number": "C/1", Amount: "20" }, "C/1"],
  "pass-bill":         [{ "Bill number": "T/1" }, "with INR 280.00 to pay"],
  "pay-bill":          [{ "Bill number": "T/1", "Cheque or transfer number": "004711" }, "is paid: INR 280.00"],
  "edit-bill":         [{ "Bill number": "T/1", "Cheque or transfer number": "004712" }, "T/1 of Trial Books is corrected"],
  "return-copies":     [{ "Accession numbers": "4511", "We ask the agent to": "Replace it" }, "The replacement is due"],
  "buy-over-the-counter": [{ Title: "Sphereland", Requester: "A. Sample", Fund: "mathem", "Price of one copy": "200", "Bought from": "trial", "Bill number": "T/2" }, "for INR 200.00"],
  "void-bill":         [{ Agent: "book house", "Bill number": "SB/1300", Reason: "Entered twice" }, "is void"],
  "print-register":    [{}, "Entered in the register"],
  "archive":           [{}, "rchived"],
  "mark-letters-done": [{ "to Trial Books": true }, "1 letter marked as gone"],
  "resend-letters":    [{ "to Trial Books": true }, "1 letter put back"],
  "discard-letters":   [{ "to E. Sample": true }, "1 letter discarded"],
  "accept-suggestion": [{ Suggestion: "mythical" }, "“The Mythical Man-Month” has been entered"],
  "decline-suggestion": [{ Suggestion: "almanac", Reason: "Out of scope" }, "is declined"],
  "send-link":         [{ "Reader's name": "A. Sample", "E-mail": "a.sample@readers.invalid" }, "A link goes to"],
  "revoke-links":      [{ "Reader's e-mail": "a.sample@readers.invalid" }, "no longer work"],
  "save-subscription": [{ Title: "Sample Notes", "Agent or publisher": "trial", "Issues a year": "4", "Date of one issue": "2025-09-05" }, "3 issues are late"],
  "check-in":          [{ Journal: "sample notes" }, "vol. 1: 1, is checked in"],
  "undo-check-in":     [{ Journal: "sample notes" }, "is undone"],
  "send-claims":       [{}, "3 issues claimed from Trial Books"],
  "expect-issues":     [{ Journal: "sample notes", Issues: "2", "Now expected on": "2026-07-01" }, "is expected on 1 July 2026"],
  "mark-unobtainable": [{ Journal: "sample notes" }, "vol. 1: 1, 3, will not be claimed"],
  "renew-subscription": [{ Journal: "sample notes" }, "is renewed until 4 September 2027"],
  "stop-subscription": [{ Journal: "sample notes" }, "is stopped"],
  "save-term":         [{ Name: "Winter", "First day": "2026-11-01", "Last day": "2027-02-01" }, "due on 1 February 2027"],
  "save-category":     [{ Category: "visitor", "Fine a day": "2" }, "visitor is saved"],
  "save-member":       [{ Name: "Z. Sample" }, "with the number M-"],
  "add-copy":          [{ "Accession number": "Z1", Title: "Old Maps", Cost: "40" }, "in the catalogue as Z1"],
  "save-reserve":      [{ "Accession number": "Z1", Course: "Maps 101", "Lent for": "3 days" }, "on reserve for Maps 101"],
  "end-reserve":       [{ "Or the course": "maps 101" }, "off reserve: Z1"],
  "lend":              [{ Member: "z. sample", "Accession number": "Z1" }, "is lent to Z. Sample"],
  "renew":             [{ "Accession number": "Z1" }, "is renewed"],
  "recall":            [{ Member: "example", "Accession number": "Z1" }, "is first in the queue"],
  "withdraw-hold":     [{ Member: "example", "Accession number": "Z1" }, "is withdrawn"],
  "return":            [{ "Accession number": "Z1" }, "is returned"],
  "scan":              [{ "Cards and books": "M-1, Z1" }, "is lent to"],
  "mark-lost":         [{ "Accession number": "Z1" }, "INR 40.00 is billed"],
  "pay-fine":          [{ Member: "M-1", Amount: "15" }, "owes INR 25.00"],
  "waive-fine":        [{ Member: "M-1", Reason: "Found" }, "owes INR 0.00"],
  "set-copy-status":   [{ "Accession number": "Z1", "It is now": "Lendable" }, "is marked"],
  "add-shelf":         [{ ISBNs: "9786700000014" }, "Look it up later"],
  "look-up-titles":    [{}, "not known"],
  "edit-title":        [{ "Accession number": "Z1", Keywords: "charts" }, "is corrected, for 1 copy"],
  "edit-copy":         [{ "Accession number": "Z1", Source: "A donor" }, "has been changed"],
  "set-location":      [{ Location: "Annexe", "Accession numbers": "Z1" }, "Moved to Annexe: 1 copy"],
  "merge-titles":      [{ "A copy of the title that goes": "Z2", "A copy of the title that stays": "Z1" }, "one title, with 2 copies"],
  "move-copy":         [{ "Accession number": "Z2" }, "a title of its own"],
  "start-stock-check": [{ Location: "annexe" }, "with 1 copy to find"],
  "check-stock":       [{ "Accession numbers": "Z1\nZ2" }, "So far 1 of 1"],
  "finish-stock-check": [{}, "1 in the wrong place and 1 seen"],
  "withdraw":          [{ "Accession numbers": "Z2", Reason: "Damp" }, "Withdrawn on list W-1"],
  "restore-copy":      [{ "Accession number": "Z2" }, "is back in stock"],
  "save-staff":        [{ "Google account": "desk@example.org", Role: "Desk" }, "has the role Desk"],
  "save-settings":     [{ "Library's name": "Sample College Library" }, "settings have been saved"],
  "release-letters":   [{}, "released"],
  "roll-over":         [{}, "2025-26 is closed"],
  "move-closed-years": [{}, "before 1 April 2026 will move"],
  "repair":            [{}, "nothing to repair"],
};

describeInBrowser("every action's form", () => {
  it("can be found under More and finished", { timeout: 300_000 }, async () => {
    const library = sampleLibrary();
    const forms = library
      .call("contents", {})
      .sections.flatMap(({ heading, actions }) => actions.map((form) => ({ ...form, heading })));
    expect(Object.keys(FORMS).sort()).toEqual(forms.map((form) => form.action).sort());

    const suggestion = { id: "1", input: { title: "A Sample Almanac", requester: "A. Sample" } };
    library.copy.visit("a.sample@readers.invalid", "visit", "suggest", JSON.stringify(suggestion));
    const { sidebar, dialog } = await openDesk(library);
    for (const [action, [answers, saying]] of Object.entries(FORMS)) {
      if (action === "release-letters") {
        library.do("save-settings", { holdLetters: true });
        library.do("cancel-order", { request: "R-1" });
      }
      if (action === "look-up-titles") openLibraryKnows(library, {});
      if (action === "merge-titles")
        library.do("add-copy", { accessionNumber: "Z2", title: "Old Maps", edition: "2" });
      if (action === "reorder-rest") {
        library.do("receive", { request: "R-13", copies: 1 });
        library.do("cancel-order", { request: "R-13" });
      }
      const { heading = "", title = "", wide } = forms.find((form) => form.action === action) ?? {};
      await openForm(sidebar, heading, title);
      const place = wide ? dialog : sidebar;
      await fill(place, answers);
      if (action === "split-funds") {
        await fill(row(place, "Science books"), { Share: "60" });
        await fill(row(place, "General books"), { Share: "40" });
      }
      expect(await submit(place), action).toContain(saying);
      if (wide) await press(dialog, "Close");
    }
    expect(library.rows("check")).toEqual([]);
  });

  it("fetches a rate, and asks for one to be typed when the service is down", async () => {
    const { sidebar, library } = await openDesk();
    library.google.state.web["https://api.frankfurter.dev/v2/rate/EUR/INR?date=2026-06-01"] = {
      status: 200,
      body: JSON.stringify({ date: "2026-05-29", base: "EUR", quote: "INR", rate: 97.31 }),
    };
    await openForm(sidebar, "Funds", "Exchange rate");
    await fill(sidebar, { Currency: "eur", "Fetch the day's rate": true });
    await expect.poll(() => field(sidebar, "Rate").inputValue(), { timeout: 10_000 }).toBe("97.31");
    expect(await submit(sidebar)).toBe("1 EUR is 97.31 INR from 29 May 2026.");

    await openForm(sidebar, "Funds", "Exchange rate");
    await fill(sidebar, { Currency: "chf", "Fetch the day's rate": true });
    await sees(sidebar, "Frankfurter is not answering. Type the rate");
    await expect(submit(sidebar)).rejects.toThrow("not answering");
    expect(await submit(sidebar, { Rate: "104" })).toBe("1 CHF is 104 INR from 1 June 2026.");
  });
});
