// shelfward deploy, which is also what npm run deploy runs once it has built.
import { fileURLToPath } from "node:url";
import { claspIn } from "./clasp";
import { findClasp } from "./find-clasp";
import { parseOptions, USAGE } from "./options";
import { deploy } from "./steps";
import { Stop } from "./stop";

const byNpm = process.env.npm_lifecycle_event === "deploy";

/** Makes a message name the command that the user ran: `npm run deploy` or `shelfward deploy`. */
function worded(text: string): string {
  return byNpm ? text : text.replace(/npm run deploy( --(?= ))?/g, "shelfward deploy");
}

const say = (text: string): void => console.log(worded(text));

try {
  const options = parseOptions(process.argv.slice(3), byNpm ? process.env : {});
  // This file is built into dist/practice.
  const folders = { folder: process.cwd(), home: fileURLToPath(new URL("../../", import.meta.url)) };
  if (options.help) say(USAGE);
  else await deploy(folders, claspIn(folders.folder, findClasp(folders, say)), options, say);
} catch (error) {
  if (!(error instanceof Stop)) throw error;
  console.error(`\n${worded(error.message)}`);
  process.exitCode = 1;
}
