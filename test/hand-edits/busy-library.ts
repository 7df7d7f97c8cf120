// A library with several rows on every tab, on the eve of a morning that has reminders and notices to send.
import { sharedLibrary } from "../buying";

export const EVE = "2026-08-31";
export const MORNING = "2026-09-01";

function buying(library, all) {
  all(
    "save-subject",
    { code: "GEO", name: "Geology" },
    { code: "ART", name: "Art" },
    { code: "LAW", name: "Law" },
  );
  all(
    "save-fund",
    { code: "MAPS", name: "Maps", allocation: "90000" },
    { code: "ARTS", name: "Arts", allocation: "700" },
  );
  all(
    "save-rate",
    { currency: "USD", rate: "84" },
    { currency: "EUR", rate: "97", date: "2026-05-20" },
    { currency: "GBP", rate: "110", date: "2026-05-25" },
  );
  all("save-agent", { code: "POST", name: "Books by Post", kind: "regular", discount: "5" });
  for (const at of [1, 2, 3, 4, 5, 6, 7, 8]) {
    const reader = { requester: `Reader ${9 - at}`, email: `reader${9 - at}@example.org` };
    const fields = {
      ...reader,
      copies: 1 + (at % 3),
      price: String(100 * at),
      fund: at % 2 ? "BOOKS" : "MAPS",
    };
    library.on(`2026-06-0${at}`).request(`R${at}`, fields);
    if (at < 4) all("record-decisions", { meeting: String(at), request: `R${at}`, decision: "approved" });
    if (at < 4) all("record-quotation", { request: `R${at}`, agent: "NEAR", price: String(95 * at) });
    if (at < 8) all("choose-and-order", { request: `R${at}`, agent: at === 7 ? "POST" : "NEAR" });
  }
  all("pay-advance", { request: "R6", amount: "200" }, { request: "R7", amount: "150" });
  for (const at of [1, 2, 3, 4, 5]) {
    const [request, number] = [`R${at}`, `N/${at}`];
    library.on(`2026-06-1${at}`);
    all("receive-with-bill", { request, number, price: String(100 * at) });
    if (at < 3)
      all("enter-credit-note", {
        request,
        agent: "NEAR",
        bill: number,
        number: `C/${at}`,
        amount: String(10 * at),
      });
    if (at < 4) all("pass-bill", { agent: "NEAR", number });
    if (at < 4) all("pay-bill", { agent: "NEAR", number, payment: `00${at}` });
    all("catalogue", { request, classNumber: `55${at}` });
  }
  all("print-register", { requests: ["R1", "R2", "R3"] });
  all("archive", {});
  for (const request of ["R4", "R5"]) {
    const { accessionNumber } = library.rows("copies").find((copy) => copy.request === request);
    all("return-copies", { copies: [accessionNumber], outcome: "replace" });
  }
}

function lending(library, all) {
  all(
    "save-category",
    { name: "visitor", dailyFine: "2" },
    { name: "alumnus", dailyFine: "3", loanDays: 20 },
  );
  all(
    "save-term",
    { name: "Long", start: "2026-06-01", end: "2026-08-20" },
    { name: "Autumn", start: "2026-09-10", end: "2026-12-15" },
  );
  for (const [at, name] of ["Zara", "Asha", "Mira", "Ben"].entries())
    all("save-member", { number: `M${at + 1}`, name, email: `${name}@example.org` });
  for (const [at, title] of ["Zinc", "Atlases", "Moths", "Bees", "Kites", "Dunes", "Ferns"].entries()) {
    all("add-copy", { accessionNumber: `A${at + 1}`, title, price: String(40 + at) });
    if (at < 5)
      library.on(`2026-07-0${at + 1}`).do("lend", { copy: `A${at + 1}`, member: `M${1 + (at % 4)}` });
  }
  all("recall", { copy: "A1", member: "M3" }, { copy: "A2", member: "M4" });
  all("mark-lost", { copy: "A3" }, { copy: "A4" });
  all("pay-fine", { member: "M3", amount: "15" });
  all(
    "save-reserve",
    { copy: "A6", course: "Maps", period: "3-days" },
    { copy: "A7", course: "Botany", period: "3-days" },
  );
}

function stock(all) {
  all(
    "add-copy",
    ...["Yews", "Elms", "Oaks"].map((title) => ({
      accessionNumber: title,
      title,
      keywords: `${title} bark`,
    })),
  );
  for (const [scope, copies] of [
    [{}, ["A6", "X1"]],
    [{ fromClass: "0" }, ["Elms", "A7", "X2"]],
  ]) {
    all("start-stock-check", scope);
    all("check-stock", { copies });
    all("finish-stock-check", {});
  }
  all(
    "withdraw",
    { copies: ["Yews"], reason: "Missing" },
    { copies: ["Oaks", "Elms"], reason: "Damp", sanction: "LC/2" },
  );
  all("restore-copy", { copy: "Oaks" });
}

function journals(all) {
  for (const [code, title, price] of [
    ["J1", "Zoo Notes", "900"],
    ["J2", "Art Letters", "400"],
  ]) {
    all("save-subscription", {
      code,
      title,
      price,
      agent: code === "J1" ? "NEAR" : "OVER",
      issuesPerYear: 12,
      firstDate: "2026-02-05",
      fund: "MAPS",
    });
    all("check-in", { subscription: code, issues: code === "J1" ? ["1", "2"] : ["1"] });
  }
  all("send-claims", {});
}

export function busyLibrary() {
  const library = sharedLibrary();
  const all = (action, ...inputs) => inputs.forEach((input) => library.do(action, input, { confirm: true }));
  all("save-settings", { requesterPage: "https://script.google.com/macros/s/sample/exec" });
  all(
    "save-staff",
    { email: "desk@example.org", role: "desk" },
    { email: "buyer@example.org", role: "acquisitions" },
  );
  buying(library, all);
  library.morning("2026-06-20");
  lending(library, all);
  stock(all);
  journals(all);
  library.morning("2026-07-10");
  for (const title of ["Whales", "Almanacs"]) {
    const sent = { id: title, input: { title, requester: `Friend of ${title}` } };
    library.asReader(`${title}@example.org`, "suggest", sent);
  }
  all("revoke-links", { email: "reader8@example.org" });
  library.on(EVE);
  all("revoke-links", { email: "reader2@example.org" });
  // Its order and its acknowledgement wait in the outbox.
  library.submit("enter-request", {
    number: "R9",
    title: "Owls",
    requester: "Reader 9",
    email: "reader9@example.org",
    fund: "BOOKS",
    price: "50",
  });
  library.submit("choose-and-order", { request: "R9", agent: "NEAR" });
  return library;
}
