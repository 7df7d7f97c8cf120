// Vitest runs this before any test of the built script, so that none can meet a stale dist.
import { execFileSync } from "node:child_process";

function build() {
  execFileSync(process.execPath, ["--import", "tsx", "src/build/build.ts"], { stdio: "inherit" });
}

export default function setup(project) {
  build();
  project.onTestsRerun(build);
}
