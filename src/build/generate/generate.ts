// npm run generate: the committed files that are made from the definitions.
import { existsSync, mkdirSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { isDeepStrictEqual } from "node:util";
import { NAMES_FILE } from "./names";
import { LETTERS_FOLDER, pages } from "./pages";
import { currentScript, TEMPLATES } from "./templates";
import { partChecksums, xlsxOf } from "./xlsx";

rmSync(LETTERS_FOLDER, { recursive: true, force: true });
mkdirSync(LETTERS_FOLDER, { recursive: true });
for (const [path, text] of pages()) writeFileSync(path, text);
console.log(`Wrote docs/reference.md, ${NAMES_FILE} and ${LETTERS_FOLDER}.`);

const script = await currentScript();
for (const [path, template] of Object.entries(TEMPLATES)) {
  const file = await xlsxOf(template(script));
  const same = existsSync(path) && isDeepStrictEqual(partChecksums(readFileSync(path)), partChecksums(file));
  if (!same) writeFileSync(path, file);
  console.log(same ? `${path} is up to date.` : `Wrote ${path}.`);
}
