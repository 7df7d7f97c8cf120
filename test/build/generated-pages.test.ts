import { readdirSync, readFileSync } from "node:fs";
import { expect, test } from "vitest";
import { LETTERS_FOLDER, pages } from "../../src/build/generate/pages";
import { reference } from "../../src/build/generate/reference";
import { parseInput } from "../../src/engine/input";
import { LETTER_KINDS } from "../../src/library/app/contents";
import { receive } from "../../src/library/buying/receipts/receive";

test.each([...pages()])("%s is up to date", (path, text) => {
  expect(readFileSync(path, "utf8").replaceAll("\r\n", "\n"), "Run npm run generate").toBe(text);
});

test("no letter's text outlives its kind", () => {
  expect(readdirSync(LETTERS_FOLDER).sort()).toEqual(LETTER_KINDS.map(({ kind }) => `${kind}.md`).sort());
});

test("the reference's two ways of sending rows do give the same input", () => {
  const lines = /```json\n([^`]*)\n```/.exec(reference())?.[1]?.split("\n") ?? [];
  const [listed, flat] = lines.map((line) => parseInput(receive.fields, JSON.parse(line)));
  expect(listed?.lines).toHaveLength(2);
  expect(flat).toEqual(listed);
});
