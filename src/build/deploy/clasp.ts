// Runs clasp's entry file with the current Node binary. That needs no shell, so it works the same on Windows.
import { spawn } from "node:child_process";
import { once } from "node:events";
import { createInterface } from "node:readline";
import { LOCAL_SETTINGS } from "./installation";

export interface Reply {
  readonly ok: boolean;
  readonly output: string;
  /** clasp's error message. */
  readonly complaint: string;
}

export interface Clasp {
  /** Runs clasp and captures its output. `onLog` gets each line of its debug log as it is written. */
  ask(args: readonly string[], onLog?: (line: string) => void): Promise<Reply>;
  /** Runs clasp interactively in the terminal, and returns whether it succeeded. */
  show(args: readonly string[]): Promise<boolean>;
}

/** Turns on clasp's debug log. Depth 0 keeps out the sign-in tokens nested in the objects that it logs. */
const LOGGING = { DEBUG: "clasp:core", DEBUG_DEPTH: "0", DEBUG_COLORS: "no", DEBUG_HIDE_DATE: "no" };
const LOG_LINE = /^\S+Z clasp:|^[\s}\]]|^$/;

export function claspIn(folder: string, entry: string): Clasp {
  const command = (args: readonly string[]): string[] => [entry, "--project", LOCAL_SETTINGS, ...args];
  return {
    async ask(args, onLog) {
      const env = { ...process.env, ...(onLog ? LOGGING : { DEBUG: "" }) };
      const child = spawn(process.execPath, command(args), {
        cwd: folder,
        env,
        stdio: ["ignore", "pipe", "pipe"],
      });
      let [output, complaint] = ["", ""];
      child.stdout.setEncoding("utf8").on("data", (text: string) => (output += text));
      createInterface(child.stderr).on("line", (line) => {
        onLog?.(line);
        if (!LOG_LINE.test(line)) complaint = line;
      });
      await once(child, "close");
      return { ok: child.exitCode === 0, output, complaint };
    },
    async show(args) {
      const child = spawn(process.execPath, command(args), { cwd: folder, stdio: "inherit" });
      await once(child, "close");
      return child.exitCode === 0;
    },
  };
}

/** What clasp printed for --json, or null if it failed or printed something else. */
export function jsonIn({ ok, output }: Reply): unknown {
  try {
    return ok ? JSON.parse(output) : null;
  } catch {
    return null;
  }
}
