// clasp saves the new ids only after making the workbook and the script, and pulling. If a step fails (as it
// does until the Apps Script API is on), each retry would leave another workbook in Drive. So we read each id
// from clasp's debug log and save it at once.
import type { Clasp } from "./clasp";
import {
  type Folders,
  type Installation,
  linkTo,
  savedInstallation,
  saveInstallation,
  STAGING,
} from "./installation";
import { stopBecause } from "./stop";

const MADE = /clasp:core Created (container|script) ([\w-]+)/;

/** Makes the script, and a workbook for it if there is none yet. */
export async function create(
  clasp: Clasp,
  folders: Folders,
  start: Installation,
  name: string,
): Promise<Installation> {
  let made = start;
  // Given --type as well, clasp would ignore the parent and make a new workbook.
  const where = start.parentId ? `--parentId=${start.parentId}` : "--type=sheets";
  const reply = await clasp.ask(
    ["create-script", where, `--title=${name}`, `--rootDir=${STAGING}`],
    (line) => {
      const [, kind, id] = MADE.exec(line) ?? [];
      if (!id) return;
      made = { ...made, [kind === "script" ? "scriptId" : "parentId"]: id };
      saveInstallation(folders.folder, made);
    },
  );
  if (!made.scriptId) made = savedInstallation(folders);
  // If the script exists, any failure was in clasp's final pull, which we do not need.
  if (made.scriptId) return made;
  stopBecause(
    made.parentId
      ? `The script could not be added to ${linkTo(made)}\nThe next run will use that same workbook.`
      : "The workbook could not be made.",
    reply.complaint,
  );
}
