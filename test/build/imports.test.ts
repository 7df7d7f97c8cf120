import { existsSync, readdirSync, readFileSync } from "node:fs";
import { dirname, join } from "node:path";
import { ESLint } from "eslint";
import ts from "typescript";
import { expect, test } from "vitest";

function importsOf(file) {
  return ts
    .preProcessFile(readFileSync(file, "utf8"))
    .importedFiles.filter(({ fileName }) => fileName.startsWith("."))
    .flatMap(({ fileName }) => [".ts", ".tsx"].map((ending) => join(dirname(file), fileName + ending)))
    .filter(existsSync);
}

function circlesAmong(files, next) {
  const [circles, seen] = [[], new Set()];
  function follow(path) {
    for (const file of next(path.at(-1))) {
      if (path.includes(file)) circles.push([...path.slice(path.indexOf(file)), file].join(" > "));
      else if (!seen.has(file)) follow([...path, file]);
    }
    seen.add(path.at(-1));
  }
  for (const file of files) if (!seen.has(file)) follow([file]);
  return circles;
}

test("no files import each other in a circle, even for their types", () => {
  const files = readdirSync("src", { recursive: true })
    .filter((name) => /\.tsx?$/.test(name))
    .map((name) => join("src", name));
  expect(circlesAmong(["a"], (file) => ({ a: ["b"], b: ["c"], c: ["b"] })[file])).toEqual(["b > c > b"]);
  expect(importsOf("src/main.ts")).toContain("src/engine/answer.ts");
  expect(circlesAmong(files, importsOf)).toEqual([]);
});

/** The rules that need types are left out: they take a minute to start. */
async function complaintsOf(filePath, text) {
  const eslint = new ESLint({
    overrideConfig: { languageOptions: { parserOptions: { projectService: false } } },
    ruleFilter: ({ ruleId }) => /no-restricted-imports|no-dupe-keys/.test(ruleId),
  });
  const [{ messages }] = await eslint.lintText(text, { filePath });
  return messages.map(({ message }) => message).join(" ");
}

test.each([
  ["funds/a.ts", "../buying/requests/requests", /funds must not depend on buying/],
  ["buying/bills/a.ts", "../../serials/pricing", /buying must not depend on serials/],
  ["loans/a.ts", "../serials/pricing", /loans must not depend on serials/],
  ["serials/a.ts", "../app/today", /serials must not depend on app/],
  ["loans/a.ts", "../../google/ports", /library must not depend on google/],
  ["serials/a.ts", "../buying/bills/bills", /^$/],
])("lint on %s importing %s: %s", async (file, from, saying) => {
  expect(await complaintsOf(`src/library/${file}`, `import type { A } from "${from}";`)).toMatch(saying);
});

test("lint finds a key that a test repeats", async () => {
  expect(await complaintsOf("test/a.test.ts", "export const forms = { a: 1, a: 2 };")).toMatch(
    /Duplicate key/,
  );
});
