import { expect, test } from "vitest";
import { keepText, keptText } from "../../../src/engine/cached-text";
import { availabilityOf } from "../../../src/ui/requester/catalogue/availability";
import { probesFor } from "../../../src/ui/requester/catalogue/query";
import { titleInLine } from "../../../src/values/title-line";
import { emptyState, portsInMemory } from "../../memory/ports";
import { titlesIn, withPublicCatalogue } from "../../public-catalogue";

const GODEL = "Gödel, Escher, Bach";
const NOTHING = { ok: false, error: expect.stringContaining("opens from the link") };
const titled = (answer, title) => answer.lines.map(titleInLine).find((one) => one.title === title);

test("a stranger sees each title once, and never a name, a cost or a copy that has gone", () => {
  const library = withPublicCatalogue();
  library.add("LOST-1", { title: GODEL, isbn: "9780465026562", status: "lost" });
  library.add("LOST-2", { title: "Vanished", status: "lost" });
  library.do("withdraw", { copies: ["04"], reason: "Worn" }, { confirm: true });
  library.lend("01", "A");
  library.do("recall", { copy: "01", member: "B" });
  const answer = library.browse();
  expect(titlesIn(answer).sort()).toEqual([
    "Birds",
    "Collected Papers",
    GODEL,
    "I Am a Strange Loop",
    "Soils",
    "Tides",
  ]);
  expect(titled(answer, GODEL).copies).toEqual([
    { number: "10", status: "", volume: "", location: "Main hall" },
    { number: "11", status: "reference", volume: "", location: "Main hall" },
  ]);
  expect(JSON.stringify({ ...answer, version: "" })).not.toMatch(/Asha|Ben|example|Donor|7654|300|LOST|Worn/);
});

test("it says what is in, when the rest is due, and how many wait", () => {
  const library = withPublicCatalogue();
  for (const copy of ["01", "02", "10"]) library.lend(copy, "A");
  for (const member of ["B", "C"]) library.do("recall", { copy: "01", member });
  library.do("recall", { copy: "02", member: "B" });
  library.do("return", { copy: "02" });
  library.do("save-reserve", { copy: "03", course: "Dr Iyer's class", period: "2-hours" });
  library.do("set-copy-status", { copy: "04", status: "in-repair" });
  const answer = library.browse();
  const said = (title) => availabilityOf(titled(answer, title).copies, new Map(answer.uses)).words;
  expect(["Tides", "Soils", "Birds", "Maps", GODEL].map(said)).toEqual([
    "Out, due 17 December 2026 · 2 waiting",
    "Held for a member · 1 waiting",
    "In, on reserve: 2 hours at a time",
    "In repair",
    "1 of 2 in, for reference only",
  ]);
  expect(JSON.stringify(answer)).not.toContain("Iyer");
});

test("the new arrivals are the titles of the last six months, the newest first", () => {
  const library = withPublicCatalogue();
  library.add("13", { title: "I Am a Strange Loop", authors: "Hofstadter, Douglas R.", date: "2026-08-30" });
  expect(titlesIn(library.browse({}))).toEqual(["Collected Papers", GODEL]);
});

test("a journal is listed with the issues that have come", () => {
  const library = withPublicCatalogue();
  const pattern = { firstDate: "2026-07-01", firstVolume: 20, issuesPerYear: 12, until: "2026-12-31" };
  library.do("save-subscription", {
    code: "S1",
    title: "Roof Studies",
    agent: "NEAR",
    source: "gift",
    ...pattern,
  });
  library.do("check-in", { subscription: "S1", issues: ["1"] });
  expect(titled(library.browse(), "Roof Studies")).toMatchObject({
    holdings: "Vol. 20 (2026): 1",
    copies: [],
  });
  library.do("check-in", { subscription: "S1", issues: ["2"] });
  library.wait(20);
  expect(titled(library.browse(), "Roof Studies").holdings).toMatch(/: 1.+2$/);
});

test("once it is closed, only known readers can search, within a minute", () => {
  const library = withPublicCatalogue();
  expect(library.browse().ok).toBe(true);
  library.do("save-settings", { publicCatalogue: false });
  library.wait(1);
  expect([library.browse(), library.browse({ probes: [" tides"] })]).toMatchObject([NOTHING, NOTHING]);
  expect(titlesIn(library.browse({ all: true }, "a@example.org"))).toContain("Tides");
});

test("the workbook is read only for what has changed", () => {
  const library = withPublicCatalogue();
  const readsAfter = (change) => (change(), library.wait(1), library.browse(), library.copy.usage.reads);
  expect([
    readsAfter(() => {}),
    readsAfter(() => {}),
    readsAfter(() => library.lend("01")),
    readsAfter(() => library.add("30", { title: "Rivers" })),
  ]).toEqual([2, 0, 1, 2]);
  expect(titlesIn(library.browse())).toContain("Rivers");
});

test("a title that is typed over in the tab shows within an hour", () => {
  const library = withPublicCatalogue();
  library.browse();
  library.copy.tab("Catalogue").type(2, "Title", "Tides\tand\nWaves");
  library.wait(60);
  expect(titlesIn(library.browse())).toContain("Tides and Waves");
});

test("a page that has the list already is sent only what is out", () => {
  const library = withPublicCatalogue();
  const { version } = library.browse();
  library.lend("01");
  library.wait(1);
  expect(library.browse({ all: true, has: version })).toMatchObject({ lines: [], uses: [["01", {}]] });
});

test("a catalogue that is known to be mixed up is not shown, even from the cache", () => {
  const library = withPublicCatalogue({ spoilt: true });
  library.browse();
  library.byHand("Catalogue", (cells) => {
    const numbers = cells
      .slice(1)
      .map(([number]) => number)
      .reverse();
    numbers.forEach((number, at) => (cells[at + 1][0] = number));
  });
  library.morning("2026-09-02");
  expect(library.browse()).toMatchObject({ ok: false, error: expect.stringContaining("cannot be reached") });
});

test("probes pick the likeliest titles, through typing slips and hyphens", () => {
  const library = withPublicCatalogue();
  const first = (text) => titlesIn(library.browse({ probes: probesFor({ text }) }))[0];
  expect(["godel esc", "strnage loop", "0-465-02656-7", "552.1"].map(first)).toEqual([
    GODEL,
    "I Am a Strange Loop",
    GODEL,
    "Birds",
  ]);
  expect(library.browse({ probes: [null, 7, {}] }).lines).toEqual([]);
});

test("a long text in any script comes back from the cache whole, or not at all", () => {
  const state = emptyState();
  const { cache } = portsInMemory(state, 0, {});
  const text = `a${"📚".repeat(60_000)}${"plain ".repeat(40_000)}${"गोदान".repeat(30_000)}`;
  keepText(cache, "text", "label", text);
  const first = keptText(cache, "text");
  expect([first.label, first.text() === text]).toEqual(["label", true]);
  expect([...state.cache.values()].every(({ value }) => value.isWellFormed())).toBe(true);
  keepText(cache, "text", "label", text);
  state.cache.delete("text 2");
  expect([first.text(1), keptText(cache, "text").text()]).toEqual([undefined, undefined]);
});
