import { spawnSync } from "node:child_process";
import { readdirSync, readFileSync, statSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { describe, expect, it } from "vitest";
import { PracticeCopy } from "../../src/local/practice-copy";
import { INDEX_FILE } from "../../src/local/storage/data-folder";
import { Library } from "../library";
import { scratchFolder } from "./scratch";

const open = (folder: string) => new Library(new PracticeCopy({ folder, now: "2026-06-01T10:00:00+05:30" }));
const fund = (code: string) => ({ code, name: `Fund ${code}`, allocation: "100" });
const codes = (library: Library) => library.rows("funds").map((row) => row.code);
const listing = (folder: string) =>
  readdirSync(folder).map((name) => `${name} ${statSync(join(folder, name)).mtimeMs}`);

function setUpFolder(): string {
  const folder = scratchFolder();
  const { copy } = open(folder);
  copy.together(() => (copy.google.state = new Library().google.state));
  return folder;
}

describe("a data folder", () => {
  it("shows each of two users the other's work", () => {
    const folder = setUpFolder();
    const [first, second] = [open(folder), open(folder)];
    first.do("save-fund", fund("A"));
    second.do("save-fund", fund("B"));
    first.do("save-fund", fund("C"));
    expect(codes(second)).toEqual(["A", "B", "C"]);
  });

  it("has only what changed written again", () => {
    const folder = setUpFolder();
    const before = listing(folder);
    open(folder).rows("funds");
    expect(listing(folder)).toEqual(before);
    open(folder).do("save-fund", fund("A"));
    expect(listing(folder)).toHaveLength(before.length);
    expect(listing(folder).filter((file) => !before.includes(file)).length).toBeLessThan(8);
  });

  it("keeps nothing of work that throws", () => {
    const library = open(setUpFolder());
    const work = () => {
      library.do("save-fund", fund("A"));
      throw new Error("Halfway");
    };
    expect(() => library.copy.together(work)).toThrow("Halfway");
    expect(codes(library)).toEqual([]);
  });

  it("gets over a process that died while writing", () => {
    const folder = setUpFolder();
    const count = readdirSync(folder).length;
    writeFileSync(join(folder, "practice-copy.lock"), String(spawnSync(process.execPath, ["--version"]).pid));
    writeFileSync(join(folder, `part-${crypto.randomUUID()}.json`), `{"revis`);
    writeFileSync(join(folder, `${INDEX_FILE}.new`), `{"form`);
    open(folder).do("save-fund", fund("A"));
    expect(readdirSync(folder)).toHaveLength(count);
  });

  it.each([
    [(index: string) => index.replace(`"format": 1`, `"format": 2`), "newer Shelfward"],
    [(index: string) => index.slice(0, 100), "damaged"],
  ])("is refused and left alone if it cannot be read (%#)", (spoil, saying) => {
    const folder = setUpFolder();
    writeFileSync(join(folder, INDEX_FILE), spoil(readFileSync(join(folder, INDEX_FILE), "utf8")));
    const before = listing(folder);
    expect(() => open(folder).rows("funds")).toThrow(saying);
    expect(listing(folder)).toEqual(before);
  });

  it("remembers how far its date was moved on", () => {
    const folder = setUpFolder();
    const [copy, later] = [new PracticeCopy({ folder }), new PracticeCopy({ folder })];
    const nextWeek = Date.now() + 7 * 86_400_000;
    copy.together(() => copy.skipTo(nextWeek));
    expect(later.together(() => later.now)).toBeGreaterThanOrEqual(nextWeek);
  });
});
