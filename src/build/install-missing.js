// Runs before anything is installed, so it is plain JavaScript and uses only Node.
import { execSync } from "node:child_process";
import { existsSync, readFileSync } from "node:fs";

/**
 * @param {string} path
 * @returns {{ version?: string, devDependencies?: Record<string, string> }}
 */
function manifestAt(path) {
  /** @type {unknown} */
  const manifest = existsSync(path) ? JSON.parse(readFileSync(path, "utf8")) : {};
  return manifest ?? {};
}

const wanted = Object.entries(manifestAt("package.json").devDependencies ?? {});
if (wanted.some(([name, version]) => manifestAt(`node_modules/${name}/package.json`).version !== version)) {
  console.log("Installing what is missing. The first time, this takes a minute.");
  // The flags override the --global and --prefix that npm passes down when installing from a git URL.
  execSync("npm ci --global=false --prefix=. --include=dev --ignore-scripts --no-audit --no-fund", {
    stdio: "inherit",
  });
}
