// Which workbook this folder deploys to. The ids are kept in a file that git ignores, and never in
// .clasp.json, where they would be committed by accident or conflict with an update.
import { existsSync, readFileSync, renameSync, writeFileSync } from "node:fs";
import { join, relative } from "node:path";
import { stop } from "./stop";

export const LOCAL_SETTINGS = ".clasp.local.json";
/** What deploy keeps in the working folder besides the ids. It can be deleted at any time. */
export const WORKSHOP = ".shelfward";
/** The only folder that clasp reads or writes. It is filled afresh from the build before each push. */
export const STAGING = `${WORKSHOP}/deploy`;

/** In a git clone of Shelfward, these two folders are the same. */
export interface Folders {
  /** Where the command was given. */
  readonly folder: string;
  /** Where Shelfward's package.json and its build are. */
  readonly home: string;
}

export interface Installation {
  /** The workbook. */
  readonly parentId?: string;
  readonly scriptId?: string;
  /** When a push last went through. */
  readonly pushedAt?: string;
  /** The requester page's deployment, and the hash of the build that it runs. */
  readonly deploymentId?: string;
  readonly published?: string;
  /** The account's administrator forbids pages that anyone can open. */
  readonly domainOnly?: boolean;
}

function settingsIn(folder: string, name: string): Installation {
  const path = join(folder, name);
  if (!existsSync(path)) return {};
  try {
    const text = readFileSync(path, "utf8").replace(/^\ufeff/, "");
    const { parentId, scriptId, pushedAt, deploymentId, published, domainOnly } = JSON.parse(
      text,
    ) as Installation;
    const page = { deploymentId, published, domainOnly };
    // clasp takes even an empty scriptId to mean that the script exists.
    return { parentId: parentId || undefined, scriptId: scriptId || undefined, pushedAt, ...page };
  } catch {
    stop(`${name} cannot be read. Mend it, or delete it and name your script with --script.`);
  }
}

/**
 * The saved ids. In a clone they may be in .clasp.json, if somebody ran clasp by hand. In any other folder
 * that file belongs to another project, whose script must not be overwritten.
 */
export function savedInstallation({ folder, home }: Folders): Installation {
  const byHand = relative(folder, home) === "" && !existsSync(join(folder, LOCAL_SETTINGS));
  return settingsIn(folder, byHand ? ".clasp.json" : LOCAL_SETTINGS);
}

/** Writes a temporary file and renames it, because clasp may be writing the same file at that moment. */
export function saveInstallation(folder: string, installation: Installation): void {
  const settings = { ...installation, rootDir: STAGING };
  const path = join(folder, LOCAL_SETTINGS);
  writeFileSync(`${path}.new`, `${JSON.stringify(settings, null, 2)}\n`);
  renameSync(`${path}.new`, path);
}

/** Combines the options with the saved ids. Stops if they would switch this folder to another workbook. */
export function chooseInstallation(saved: Installation, { parentId, scriptId }: Installation): Installation {
  const sameScript = scriptId !== undefined && scriptId === saved.scriptId;
  if (!saved.scriptId && (parentId ?? scriptId)) return { parentId, scriptId };
  if (sameScript) return { ...saved, parentId: parentId ?? saved.parentId };
  if (scriptId ?? (parentId && parentId !== saved.parentId))
    stop(
      `This folder already deploys to ${linkTo(saved)}\n` +
        `To deploy somewhere else, first rename or delete the file ${LOCAL_SETTINGS}.`,
    );
  return saved;
}

export function linkTo({ parentId, scriptId = "" }: Installation): string {
  return parentId
    ? `https://docs.google.com/spreadsheets/d/${parentId}/edit`
    : `https://script.google.com/d/${scriptId}/edit`;
}
