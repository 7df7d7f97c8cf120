// clasp can report success after sending only some files, or none, so its list of sent files is checked.
import { createHash } from "node:crypto";
import {
  appendFileSync,
  cpSync,
  existsSync,
  readdirSync,
  readFileSync,
  rmSync,
  writeFileSync,
} from "node:fs";
import { join } from "node:path";
import { type Clasp, jsonIn } from "./clasp";
import { type Folders, type Installation, saveInstallation, STAGING } from "./installation";
import { Stop, stop, stopBecause } from "./stop";

const BUILT = "dist/apps-script";
const SCRIPT = "Code.js";
const MANIFEST = "appsscript.json";

/** Matches Google's error when an administrator bans public pages. It is undocumented, so this is loose. */
export const FORBIDS_STRANGERS = /domain admin|ANYONE\w* access/i;

export function refuseIfUnbuilt(home: string): void {
  for (const name of [SCRIPT, MANIFEST])
    if (!existsSync(join(home, BUILT, name))) stop(`${BUILT}/${name} is missing. Run npm run build.`);
}

/** A hash of the built files, to tell whether the build has changed. */
export function buildMark(home: string): string {
  const hash = createHash("sha256");
  for (const name of readdirSync(join(home, BUILT)).sort())
    hash.update(name).update(readFileSync(join(home, BUILT, name)));
  return hash.digest("hex");
}

/** Copies the build into the staging folder, and returns the names of the files. */
export function stage({ folder, home }: Folders, now: string, domainOnly = false): string[] {
  const staging = join(folder, STAGING);
  // Making a script leaves Google's own manifest and an empty Code file here.
  rmSync(staging, { recursive: true, force: true });
  cpSync(join(home, BUILT), staging, { recursive: true });
  // clasp skips the push unless a local file differs, so a deleted file would stay on Google. Force a change.
  appendFileSync(join(staging, SCRIPT), `// Deployed at ${now}.\n`);
  const manifest = join(staging, MANIFEST);
  if (domainOnly)
    writeFileSync(manifest, readFileSync(manifest, "utf8").replace("ANYONE_ANONYMOUS", "DOMAIN"));
  return readdirSync(staging);
}

async function push(clasp: Clasp, names: readonly string[]): Promise<void> {
  // Without --force, a changed manifest makes clasp skip the push.
  const reply = await clasp.ask(["push", "--force", "--json"]);
  if (!reply.ok) stopBecause("Shelfward could not be sent to Google.", reply.complaint);
  const paths = jsonIn(reply);
  const sent = Array.isArray(paths) ? paths.map((path) => String(path).split(/[\\/]/).pop()) : [];
  const missing = names.filter((name) => !sent.includes(name));
  if (missing.length > 0)
    stop(
      `clasp did not send ${missing.join(", ")}, so this version is not installed.\n` +
        "If this folder has a .claspignore file, remove it. Then run npm run deploy again.",
    );
}

/** Pushes the script. If an administrator bans public pages, retries with the page limited to the domain. */
export async function send(
  clasp: Clasp,
  folders: Folders,
  installation: Installation,
): Promise<Installation> {
  const pushedAt = new Date().toISOString();
  try {
    await push(clasp, stage(folders, pushedAt, installation.domainOnly));
  } catch (error) {
    if (installation.domainOnly || !(error instanceof Stop && FORBIDS_STRANGERS.test(error.message)))
      throw error;
    return send(clasp, folders, { ...installation, domainOnly: true });
  }
  const sent = { ...installation, pushedAt };
  saveInstallation(folders.folder, sent);
  return sent;
}
