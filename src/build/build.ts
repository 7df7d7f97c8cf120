// Makes dist/apps-script, which clasp pushes, and dist/practice, which is the shelfward command.
import { mkdirSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { dirname } from "node:path";
import { build } from "esbuild";
import { pageBundle } from "./page-bundle";
import { serverBundle } from "./server-bundle";

async function commandBundle(entry: string): Promise<string> {
  const { outputFiles } = await build({
    entryPoints: [entry],
    bundle: true,
    write: false,
    platform: "node",
    format: "esm",
    target: "node20",
    // Some bundled packages still call `require`, which an ES module has to create for itself.
    banner: {
      js: `#!/usr/bin/env node\nimport { createRequire as requireFrom } from "node:module";\nconst require = requireFrom(import.meta.url);`,
    },
    logLevel: "warning",
  });
  return outputFiles[0]?.text ?? "";
}

const [script, sidebar, importPage, requesterPage, command, deploy, practicePage] = await Promise.all([
  serverBundle("src/main.ts"),
  pageBundle("src/ui/sidebar-page.tsx", "Shelfward", 200_000),
  pageBundle("src/ui/import-page.tsx", "Shelfward import"),
  pageBundle("src/ui/requester-page.tsx", "The library", 100_000),
  commandBundle("src/local/command.ts"),
  commandBundle("src/build/deploy/deploy.ts"),
  pageBundle("src/local/page/practice-page.tsx", "Shelfward practice copy"),
]);

const files = {
  "dist/apps-script/Code.js": script,
  "dist/apps-script/sidebar.html": sidebar,
  "dist/apps-script/import.html": importPage,
  "dist/apps-script/requester.html": requesterPage,
  "dist/apps-script/appsscript.json": readFileSync("appsscript.json", "utf8"),
  "dist/practice/shelfward.js": command,
  "dist/practice/deploy.js": deploy,
  "dist/practice/page.html": practicePage,
};

rmSync("dist", { recursive: true, force: true });
for (const [path, text] of Object.entries(files)) {
  mkdirSync(dirname(path), { recursive: true });
  writeFileSync(path, text, { mode: text.startsWith("#!") ? 0o755 : 0o644 });
}
const size = (text: string): string => `${Math.round(Buffer.byteLength(text) / 1000)} KB`;
console.log(
  `Built dist/apps-script: script ${size(script)}, sidebar ${size(sidebar)}, import ${size(importPage)}.`,
);
