// Each fixture is a practice copy that the code of its format stored, with what its reports then said.
import { readFileSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { gunzipSync } from "node:zlib";
import { PracticeCopy } from "../../src/local/practice-copy";
import { Buying } from "../buying";
import { scratchFolder } from "../local/scratch";

export function opened(format) {
  const { now, reports, files } = JSON.parse(
    gunzipSync(readFileSync(`test/fixtures/format-${format}.json.gz`)).toString(),
  );
  const folder = scratchFolder();
  for (const [name, text] of Object.entries(files)) writeFileSync(join(folder, name), text);
  const copy = new PracticeCopy({ now });
  const stored = new PracticeCopy({ folder, now });
  copy.google.state = stored.together(() => structuredClone(stored.google.state));
  return { library: new Buying(copy), reports };
}
