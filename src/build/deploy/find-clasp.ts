// clasp is some 200 MB and only deploy needs it, so it is installed on demand. A clone has it already.
import { spawnSync } from "node:child_process";
import { existsSync, mkdirSync, readFileSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { type Folders, WORKSHOP } from "./installation";
import { stop } from "./stop";

const CLASP = "@google/clasp";

interface Manifest {
  readonly version?: string;
  readonly bin?: Readonly<Record<string, string>>;
  readonly devDependencies?: Readonly<Record<string, string>>;
}

function manifestIn(folder: string): Manifest {
  const path = join(folder, "package.json");
  return existsSync(path) ? (JSON.parse(readFileSync(path, "utf8")) as Manifest) : {};
}

/** clasp's entry file, if exactly the wanted version is installed. Deploy parses that version's log. */
function entryUnder(folder: string, wanted: string): string | undefined {
  const root = join(folder, "node_modules", CLASP);
  const { version, bin } = manifestIn(root);
  return version === wanted && bin?.clasp ? join(root, bin.clasp) : undefined;
}

/** Returns the path of clasp's entry file, first installing clasp in the working folder if need be. */
export function findClasp({ folder, home }: Folders, say: (text: string) => void): string {
  const wanted = manifestIn(home).devDependencies?.[CLASP] ?? "";
  const workshop = join(folder, WORKSHOP);
  const found = entryUnder(home, wanted) ?? entryUnder(workshop, wanted);
  if (found) return found;
  say(`Installing clasp, Google's upload tool, in ${WORKSHOP}. This takes a minute, the first time only.`);
  mkdirSync(workshop, { recursive: true });
  writeFileSync(join(workshop, "package.json"), JSON.stringify({ dependencies: { [CLASP]: wanted } }));
  const install =
    "npm install --global=false --prefix=. --ignore-scripts --no-audit --no-fund --loglevel=error";
  const { status } = spawnSync(install, { cwd: workshop, shell: true, stdio: "inherit" });
  return (
    (status === 0 ? entryUnder(workshop, wanted) : undefined) ??
    stop("clasp could not be installed. Check the connection, and run npm run deploy again.")
  );
}
