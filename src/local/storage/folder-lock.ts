// One process at a time works on a folder. The lock is a file that names the process that holds it.
import { readFileSync, rmSync, statSync, writeFileSync } from "node:fs";
import { refuse } from "../../engine/refusal";

const LONGEST_WAIT_MS = 120_000;
const PAUSE_MS = 15;
/** A lock file is empty only between being created and written. One empty for longer is abandoned. */
const LONGEST_EMPTY_MS = 5000;

export function codeOf(error: unknown): unknown {
  return (error as NodeJS.ErrnoException | null)?.code;
}

function isRunning(processId: number): boolean {
  try {
    return process.kill(processId, 0);
  } catch (error) {
    return codeOf(error) === "EPERM";
  }
}

/** Whether the lock's holder has died. The file is reread after, in case it just exited and released it. */
function isAbandoned(path: string): boolean {
  try {
    const holder = readFileSync(path, "utf8");
    if (!/^[1-9]\d*$/.test(holder)) return Date.now() - statSync(path).mtimeMs > LONGEST_EMPTY_MS;
    const isGone = Number(holder) === process.pid || !isRunning(Number(holder));
    return isGone && readFileSync(path, "utf8") === holder;
  } catch (error) {
    if (codeOf(error) === "ENOENT") return false;
    throw error;
  }
}

function tryToTake(path: string): boolean {
  try {
    writeFileSync(path, String(process.pid), { flag: "wx" });
    return true;
  } catch (error) {
    if (codeOf(error) !== "EEXIST") throw error;
    if (isAbandoned(path)) rmSync(path, { force: true });
    return false;
  }
}

export function holdingLock<T>(path: string, work: () => T): T {
  const started = Date.now();
  while (!tryToTake(path)) {
    if (Date.now() - started > LONGEST_WAIT_MS)
      refuse(
        `Another shelfward command is still using this practice copy. If none is running, delete ${path}.`,
      );
    Atomics.wait(new Int32Array(new SharedArrayBuffer(4)), 0, 0, PAUSE_MS);
  }
  try {
    return work();
  } finally {
    rmSync(path, { force: true });
  }
}
