// The library in which random stories begin, and what happens to it that no form brings about.
import { sharedLibrary } from "../buying";
import { isbn, openLibraryKnows } from "../cataloguing";

/** A little of everything, so that the clerk need not stumble on each by chance. */
export function opening() {
  const library = sharedLibrary();
  const all = (action, ...inputs) => inputs.forEach((input) => library.do(action, input, { confirm: true }));
  all("save-settings", { requesterPage: "https://script.google.com/macros/s/sample/exec" });
  all(
    "save-fund",
    { code: "MAPS", name: "Maps", allocation: "90000" },
    { code: "OLD", name: "Old", allocation: "1", year: "2025-26" },
  );
  all("roll-over", { year: "2025-26" });
  all("save-rate", { currency: "USD", rate: "84" });
  all("save-agent", { code: "POST", name: "Books by Post", kind: "regular" });
  library.order("R1", { copies: 3 });
  library.order("R2", { copies: 4, price: "20", currency: "USD" });
  library.request("R3", { kind: "gift" });
  library.request("R4");
  library.order("R5", { copies: 3, volumes: 2 });
  all("receive", { request: "R2", copies: 1 }, { request: "R5", copies: 2 });
  all("cancel-order", { request: "R5" });
  library.order("R6");
  all("receive-with-bill", { request: "R6", price: "500", number: "B6" });
  all("pass-bill", { agent: "NEAR", number: "B6" });
  all("catalogue", { request: "R6", classNumber: "500" });
  library.request("R7");
  all("give-up", { request: "R7", reason: "Too dear" });
  all("record-quotation", { request: "R4", agent: "NEAR", price: "450" });
  all(
    "save-member",
    ...["M1", "M2"].map((number) => ({ number, name: number, email: `${number}@example.org` })),
  );
  all(
    "add-copy",
    ...["A", "B", "C", "D"].map((accessionNumber) => ({
      accessionNumber,
      title: `Atlas ${accessionNumber}`,
      price: "40",
    })),
  );
  all(
    "add-copy",
    { accessionNumber: "E", title: "Atlas A", isbn: isbn(1) },
    { accessionNumber: "F", title: "Atlas F" },
  );
  all("withdraw", { copies: ["F"], reason: "Damp" });
  openLibraryKnows(library, { [isbn(1)]: { title: "Atlas A", number_of_pages: 90 } });
  all("save-term", { name: "Long", start: "2026-06-01", end: "2027-03-01" });
  all("lend", ...["A", "B", "C"].map((copy) => ({ copy, member: "M1" })));
  all("recall", { copy: "B", member: "M2" });
  all("mark-lost", { copy: "C" });
  all("save-reserve", { copy: "D", course: "Maps", period: "3-days" });
  all("save-subscription", {
    code: "J",
    title: "Notes",
    agent: "NEAR",
    issuesPerYear: 12,
    firstDate: "2026-02-05",
    price: "900",
    fund: "BOOKS",
  });
  all("check-in", { subscription: "J", issues: ["1", "2"] });
  all("start-stock-check", {});
  all("save-settings", { holdLetters: true });
  return library;
}

/** A reader suggests a book, the outbox is worked off, or days pass. */
export function letTheWorldTurn(library, clerk) {
  const what = clerk.any(["suggestion", "suggestion", "letters", "letters", "morning"]);
  if (what === "letters") library.copy.workOffOutbox();
  if (what === "morning")
    library.morning(
      new Date(library.copy.now + clerk.any([1, 9, 35]) * 86_400_000).toISOString().slice(0, 10),
    );
  if (what === "suggestion") {
    const input = { title: `Almanac ${clerk.random()}`, requester: "A Reader" };
    library.copy.visit(`reader${clerk.any([1, 2, 3])}@example.org`, "suggest", {
      id: String(clerk.random()),
      input,
    });
  }
}
