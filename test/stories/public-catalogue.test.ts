// What the public catalogue costs the desk, through the built script.
import { expect, test } from "vitest";
import { titlesIn, withPublicCatalogue } from "../public-catalogue";
import { withReaders } from "../readers";

const NOTHING = { ok: false, error: expect.stringContaining("opens from the link") };

function servicesUsedBy(library, work) {
  const used = new Set();
  library.google.hooks.before("*", (_, call) => used.add(call), { times: Infinity });
  work();
  library.google.hooks.clear();
  return [...used].filter((call) => !/^(Session|User|CacheService)\./.test(call));
}

function useUpTheShare(library) {
  for (let made = 0; made < 10; made++) library.copy.visit("b@example.org", "visit", "mine", "{}");
}

test("a stranger's warm visit only gets from the cache", () => {
  const library = withPublicCatalogue();
  library.browse({});
  expect(library.copy.usage).toMatchObject({ reads: 2, writes: 0 });
  const visit = () => {
    expect(library.asReader("", "mine")).toMatchObject(NOTHING);
    for (const sent of [{}, { all: true }, { probes: [" bach"] }])
      expect(titlesIn(library.browse(sent))).toContain("Gödel, Escher, Bach");
  };
  expect(servicesUsedBy(library, visit)).toEqual(["Cache.getAll"]);
});

test("staff call no cache to keep it up to date", () => {
  const library = withPublicCatalogue();
  library.browse();
  expect(servicesUsedBy(library, () => library.add("30", { title: "Rivers" })).join()).not.toContain("Cache");
  library.wait(1);
  expect(titlesIn(library.browse())).toContain("Rivers");
});

test("ten minutes of strangers at a closed catalogue cost two reads", () => {
  const library = withPublicCatalogue();
  library.do("save-settings", { publicCatalogue: false });
  let reads = 0;
  for (let visits = 0; visits < 30; visits++, library.wait(0.25)) {
    expect(library.browse()).toMatchObject(NOTHING);
    reads += library.copy.usage.reads;
  }
  expect(reads).toBe(2);
});

test("when the visitors' reads are used up, what is cached is served, unless the settings have changed", () => {
  const library = withPublicCatalogue();
  const before = titlesIn(library.browse());
  library.add("30", { title: "Rivers" });
  library.wait(2);
  useUpTheShare(library);
  expect([titlesIn(library.browse()), library.copy.usage.reads]).toEqual([before, 0]);
  library.do("save-settings", { publicCatalogue: false });
  library.wait(2);
  useUpTheShare(library);
  expect(library.browse()).toMatchObject({ ok: false, mustWait: true });
});

test("whichever entry the cache drops, and if it fails or keeps nothing, the answer is the same", () => {
  const library = withPublicCatalogue();
  library.lend("01");
  const { lines, uses } = library.browse();
  const { state, switches, hooks } = library.google;
  for (const { key } of [...state.cache]) {
    state.cache = state.cache.filter((entry) => entry.key !== key);
    expect(library.browse()).toMatchObject({ lines, uses });
  }
  library.wait(70);
  hooks.fail("Cache.putAll", { times: Infinity });
  expect(library.browse()).toMatchObject({ lines, uses });
  hooks.clear();
  switches.cacheKeepsMs = 0;
  expect(library.browse()).toMatchObject({ lines, uses });
});

test("a link opens a closed catalogue until it is revoked, and an altered one costs no read", () => {
  const { library, keyOf, visit } = withReaders();
  const [first, second] = [keyOf("first@example.org"), keyOf("second@example.org")];
  expect([visit("browse", { key: `${first}x` }), library.copy.usage.reads]).toMatchObject([NOTHING, 0]);
  expect(visit("browse", { key: first })).toMatchObject({ ok: true, isStranger: false });
  library.do("revoke-links", { email: "FIRST@example.org" });
  library.copy.now += 60_000;
  expect([visit("browse", { key: first }), visit("browse", { key: second })]).toMatchObject([
    NOTHING,
    { ok: true },
  ]);
});
