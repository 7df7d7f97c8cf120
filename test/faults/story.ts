// A small library's year, in which every action is done once, and the other work that faults are injected into.
import { openLibraryKnows } from "../cataloguing";
import { sharedLibrary } from "../buying";
import { PAGE } from "../readers";
import { branchOf, lettersThatAre, MINUTE } from "./worlds";

const reader = { requester: "A Reader", email: "reader@example.org" };
const book = (number, title) => ({ number, title, ...reader, fund: "BOOKS", price: "500", copies: 2 });
const [R1, R2, R3] = ["R1", "R2", "R3"].map((request) => ({ request }));
const [agent, journal, copy] = ["NEAR", { subscription: "J" }, "Z1"];
const monthly = { code: "J", title: "Sample Notes", agent, issuesPerYear: 12, firstDate: "2026-02-05" };
const bill = { agent, number: "B/2" };

const picking = (status) => (library) => ({
  letters: lettersThatAre(library, status).map(({ Letter }) => Letter),
});

function suggested(library, title) {
  const sent = { id: title, input: { title, requester: "A Reader" } };
  library.copy.visit(reader.email, "visit", "suggest", JSON.stringify(sent));
  return { suggestion: library.copy.tab("Suggestions").records().at(-1).Suggestion };
}

/** Each action's input, in the order in which they are done. A function first gets the library ready for it. */
// prettier-ignore
export const STORY = {
  "save-subject":        { code: "MAT", name: "Mathematics" },
  "save-fund":           { code: "MAT", name: "Mathematics books", allocation: "9000" },
  "change-allocation":   { fund: "MAT", change: "raise", amount: "500", reason: "A grant" },
  "transfer-allocation": { from: "MAT", to: "BOOKS", amount: "500", reason: "Agreed" },
  "save-agent":          { code: "POST", name: "Books by Post" },
  "save-staff":          { email: "librarian@example.org", role: "administrator" },
  "save-rate":           ({ google }) => {
    const body = JSON.stringify({ date: "2026-05-29", base: "EUR", quote: "INR", rate: 97.31 });
    google.state.web["https://api.frankfurter.dev/"] = { status: 200, body };
    return { currency: "EUR", fetch: true };
  },
  "enter-request":       book("R1", "Glass Making"),
  "edit-request":        { ...R1, price: "450" },
  "record-decisions":    { meeting: "1", ...R1, decision: "approved" },
  "request-purchase":    R1,
  "send-enquiries":      {},
  "record-quotation":    { ...R1, agent, price: "440" },
  "accept-best-offers":  {},
  "place-orders":        {},
  "record-reply":        { ...R1, reply: "DESP" },
  "extend-delivery":     { ...R1, days: 10 },
  "pay-advance":         { ...R1, amount: "300" },
  "record-refund":       { ...R1, amount: "100" },
  "change-fund":         { ...R1, fund: "MAT" },
  "split-funds":         { ...R1, shares: ["MAT", "BOOKS"].map((fund) => ({ fund, percent: "50" })) },
  "receive":             R1,
  "undo":                {},
  "undo-receipt":        (library) => library.submit("receive", R1) && R1,
  "enter-bill":          { ...R1, agent, number: "B/1", price: "440" },
  "void-bill":           { agent, number: "B/1", reason: "Entered twice" },
  "cancel-order":        R1,
  "give-up":             { ...R1, reason: "Out of print" },
  "reopen":              R1,
  "accept-suggestion":   (library) => ({ ...suggested(library, "Star Charts"), ...book("R2", "Star Charts") }),
  "decline-suggestion":  (library) => ({ ...suggested(library, "An Almanac"), reason: "Out of scope" }),
  "send-link":           { name: "A Reader", email: reader.email },
  "revoke-links":        { email: reader.email },
  "choose-and-order":    { ...R2, agent },
  "receive-with-bill":   { ...R2, number: "B/2", price: "500", charges: "40" },
  "enter-credit-note":   { ...R2, agent, bill: "B/2", number: "C/1", amount: "20" },
  "pass-bill":           bill,
  "pay-bill":            { ...bill, payment: "004711" },
  "catalogue":           { ...R2, classNumber: "523.8" },
  "print-register":      {},
  "archive":             {},
  "edit-bill":           { ...bill, newNumber: "B/22", charges: "30" },
  "return-copies":       (library) => ({ copies: [library.rows("copies")[0].accessionNumber], outcome: "credit" }),
  "reorder-rest":        { ...R2, agent: "POST" },
  "buy-over-the-counter": { ...book("R4", "Salt Pans"), agent, billNumber: "B/3" },
  "choose-agent":        (library) => {
    library.submit("enter-request", book("R3", "Old Bridges"));
    return { ...R3, agent: "POST" };
  },
  "thank-donor":         (library) => {
    library.submit("enter-request", { number: "G1", title: "Tea Estates", ...reader, kind: "gift" });
    library.submit("receive", { request: "G1" });
    return { request: "G1", donor: "A Donor" };
  },
  "discard-letters":     picking("Waiting to go"),
  "resend-letters":      picking("Sent"),
  "save-settings":       { holdLetters: true },
  "release-letters":     (library) => library.submit("place-orders") && {},
  "mark-letters-done":   (library) => library.copy.workOffOutbox() && picking("To print")(library),
  "save-subscription":   { ...monthly, price: "900", fund: "BOOKS" },
  "check-in":            journal,
  "undo-check-in":       journal,
  "send-claims":         {},
  "expect-issues":       { ...journal, issues: ["2"], date: "2026-07-01" },
  "mark-unobtainable":   { ...journal, issues: ["1"] },
  "renew-subscription":  journal,
  "stop-subscription":   journal,
  "save-term":           { name: "Winter", start: "2026-11-01", end: "2027-02-01" },
  "save-category":       { name: "visitor", dailyFine: "2" },
  "save-member":         { number: "A", name: "Asha", email: "a@example.org" },
  "add-copy":            { accessionNumber: copy, title: "Old Maps", price: "40" },
  "save-reserve":        { copy, course: "Maps 101", period: "3-days" },
  "end-reserve":         { copy },
  "lend":                { copy, member: "A" },
  "renew":               { copy },
  "recall":              (library) => library.submit("save-member", { number: "B", name: "Ben" }) && { copy, member: "B" },
  "withdraw-hold":       { copy, member: "B" },
  "return":              { copy },
  "scan":                { scans: ["A", copy] },
  "mark-lost":           { copy },
  "pay-fine":            { member: "A", amount: "15" },
  "waive-fine":          { member: "A", amount: "25", reason: "Found" },
  "set-copy-status":     { copy, status: "lendable" },
  "add-shelf":           { isbns: ["9786700000014"] },
  "look-up-titles":      (library) => openLibraryKnows(library, { "9786700000014": { title: "Kelp" } }) ?? {},
  "edit-title":          { copy, keywords: "charts" },
  "edit-copy":           { copy, volume: "1" },
  "set-location":        { copies: [copy], location: "Annexe" },
  "merge-titles":        (library) => library.submit("add-copy", { accessionNumber: "Z2", title: "Old Maps", edition: "2" }) && { copy: "Z2", into: copy },
  "move-copy":           { copy: "Z2" },
  "start-stock-check":   {},
  "check-stock":         { copies: [copy, "Z9"] },
  "finish-stock-check":  {},
  "withdraw":            { copies: ["Z2"], reason: "Missing" },
  "restore-copy":        { copy: "Z2" },
  "repair":              (library) => library.copy.tab("Requests").deleteRow(2) ?? {},
  "roll-over":           (library) => library.on("2027-04-02") && { year: "2026-27" },
  "move-closed-years":   {},
};

export interface Scene {
  readonly name: string;
  readonly start: ReturnType<typeof branchOf>;
  /** Answers as a call does, or throws. */
  readonly work: (library) => { ok: boolean; message?: string };
  /** Who puts a failure right: a person who is told to try again, or the triggers alone. */
  readonly mendedBy: "person" | "triggers" | "next morning";
  /** It takes seconds, so the slice leaves it at one fault. */
  readonly isLarge?: boolean;
  /** The kinds of letter that a clean run mails. */
  readonly mails?: readonly string[];
}

function submitting(name, start, action, input, isLarge = false): Scene {
  const work = ({ copy }) => copy.call("do", { action, input, id: name, confirm: true });
  return { name, start, work, mendedBy: "person", isLarge };
}

const morningRun = ({ copy }) => copy.fire("runMorning");

/** R0 is on order, its reader has had a notice with a link, and the status sheet is up to date. */
export function opening() {
  const library = sharedLibrary();
  library.do("save-settings", { requesterPage: PAGE });
  library.order("R0", { copies: 3 });
  library.copy.fire("runOutbox");
  return library;
}

function* outboxScenes(opened): Generator<Scene> {
  const library = branchOf(opened);
  library.submit("enter-request", book("R1", "Glass Making"));
  library.submit("choose-and-order", { ...R1, agent });
  yield {
    name: "the sidebar sends letters",
    start: branchOf(library),
    work: ({ copy }) => copy.call("sendLetters", {}),
    mendedBy: "triggers",
    mails: ["acknowledgement", "order"],
  };
  const posted = branchOf(library);
  posted.copy.workOffOutbox();
  yield submitting("undoing an order that has gone", posted, "undo", {});
  library.submit("discard-letters", picking("Waiting to go")(library));
  library.submit("enter-request", book("R2", "Star Charts"));
  library.submit("enter-request", book("R3", "Old Bridges"));
  library.submit("request-purchase", R2);
  yield {
    name: "the frequent trigger",
    start: library,
    work: ({ copy }) => copy.fire("runOutbox"),
    mendedBy: "triggers",
    mails: ["acknowledgement", "acknowledgement"],
  };
}

function* actionScenes(opened): Generator<Scene> {
  const library = branchOf(opened);
  for (const [action, line] of Object.entries(STORY)) {
    const input = typeof line === "function" ? line(library) : line;
    // As if the status sheet had caught up, so that each action must leave its own mark on it.
    library.google.state.properties["status sheet is behind"] = "";
    library.copy.now += MINUTE;
    const scene = submitting(action, branchOf(library), action, input);
    yield scene;
    scene.work(library);
  }
  library.submit("discard-letters", picking("Waiting to go")(library));
  const start = library.on("2027-04-03T06:30:00+05:30");
  yield {
    name: "a morning that moves closed years out",
    start,
    work: morningRun,
    mendedBy: "next morning",
    isLarge: true,
  };
}

/** On 1 September a reminder, a claim, a recall and the digest are due. */
function dueMorning(opened) {
  const library = branchOf(opened);
  library.do("save-settings", { claimEachMorning: true });
  library.do("save-subscription", { ...monthly, firstDate: "2026-07-05" });
  library.do("save-term", { name: "Long", start: "2026-06-01", end: "2026-12-17" });
  library.do("save-member", { number: "A", name: "Asha", email: "a@example.org" });
  library.do("save-member", { number: "B", name: "Ben", email: "b@example.org" });
  library.do("add-copy", { accessionNumber: copy, title: "Old Maps" });
  library.do("lend", { copy, member: "A" });
  library.do("recall", { copy, member: "B" });
  library.request("R1", { title: "Glass Making" });
  return library.on("2026-09-01T06:30:00+05:30");
}

function* longScenes(opened): Generator<Scene> {
  const library = branchOf(opened);
  const values = (at) => ({ title: `Survey ${at}`, requester: "A Reader" });
  const rows = (from, count) =>
    Array.from({ length: count }, (_, at) => ({ row: from + at, values: values(from + at) }));
  const importing = (sent) => (on) =>
    on.copy.call("importRows", { kind: "requests", rows: sent, id: `from ${sent[0].row}` });
  importing(rows(1, 490))(library);
  const lastChunk = importing(rows(491, 11));
  yield {
    name: "the last chunk of an import",
    start: branchOf(library),
    work: lastChunk,
    mendedBy: "person",
  };
  lastChunk(library);
  const enquiries = submitting("an action of two writes", branchOf(library), "send-enquiries", {}, true);
  yield enquiries;
  enquiries.work(library);
  yield submitting("an undoing of two writes", branchOf(library), "undo", {}, true);
  library.submit("discard-letters", picking("Waiting to go")(library));
  library.submit("extend-delivery", { request: "R0", days: 90 });
  library.submit("save-settings", { statusSheet: false });
  const start = library.on("2026-06-20T06:30:00+05:30");
  yield { name: "a morning of two writes", start, work: morningRun, mendedBy: "triggers", isLarge: true };
}

export function scenes(): Scene[] {
  const opened = opening();
  return [
    ...actionScenes(opened),
    ...outboxScenes(opened),
    {
      name: "the morning run",
      start: dueMorning(opened),
      work: morningRun,
      mendedBy: "triggers",
      mails: ["first-reminder", "claim", "recall", "digest"],
    },
    ...longScenes(opened),
  ];
}
