import { parseArgs } from "node:util";
import { stop } from "./stop";

export const USAGE = `Installs Shelfward in a Google Sheets workbook, or updates the one installed from this folder.

npm run deploy -- [options]

  --name <name>          what to call a new workbook (Shelfward)
  --workbook <link|id>   install in this workbook, which does not have Shelfward yet
  --script <link|id>     update a Shelfward that was installed from another folder, or by pasting
  --publish              publish the requester page at a public address; later runs keep it up to date
  --login                sign in again, as when changing account
  --no-browser           open nothing here: sign in with a browser on any other device
  --help                 show this`;

export interface Options {
  readonly name: string;
  readonly parentId?: string;
  readonly scriptId?: string;
  readonly publish: boolean;
  readonly login: boolean;
  readonly browser: boolean;
  readonly help: boolean;
}

const ID = "([\\w-]{25,})";
const BARE_ID = new RegExp(`^${ID}$`);
const WORKBOOK_LINK = new RegExp(`(?:/spreadsheets/(?:u/\\d+/)?d/|drive\\.google\\.com/open\\?id=)${ID}`);
const SCRIPT_LINK = new RegExp(`script\\.google\\.com/.*\\b(?:projects|d)/${ID}`);

function workbookIdIn(text: string): string {
  if (/[?&]rtpof=true/.test(text))
    stop(
      "That link is to an Excel file. Open it, choose File > Save as Google Sheets, and give the new link.",
    );
  return (
    (BARE_ID.exec(text) ?? WORKBOOK_LINK.exec(text))?.[1] ??
    stop("--workbook needs a workbook's link. Open the workbook, and copy the link from the address bar.")
  );
}

function scriptIdIn(text: string): string {
  return (
    (BARE_ID.exec(text) ?? SCRIPT_LINK.exec(text))?.[1] ??
    stop(
      "--script needs a script's link. In the workbook choose Extensions > Apps Script, and copy that link.",
    )
  );
}

const KINDS = {
  name: { type: "string" },
  workbook: { type: "string" },
  script: { type: "string" },
  publish: { type: "boolean" },
  login: { type: "boolean" },
  "no-browser": { type: "boolean" },
  help: { type: "boolean" },
} as const;

function valuesIn(args: string[]): ReturnType<typeof parseArgs<{ options: typeof KINDS }>>["values"] {
  try {
    return parseArgs({ args, options: KINDS }).values;
  } catch (error) {
    stop(`${(error as Error).message}\n\n${USAGE}`);
  }
}

export function parseOptions(args: string[], environment: NodeJS.ProcessEnv): Options {
  // Without the "--", npm swallows the options, and deploy would go on to create an unwanted workbook.
  const kept = ["name", "workbook", "script", "publish", "login"].find(
    (name) => environment[`npm_config_${name}`],
  );
  if (kept)
    stop(`Put -- before the options: npm run deploy -- --${kept} ...\nIn PowerShell, write it as "--".`);
  const values = valuesIn(args);
  return {
    name: values.name?.trim() || "Shelfward",
    parentId: values.workbook === undefined ? undefined : workbookIdIn(values.workbook.trim()),
    scriptId: values.script === undefined ? undefined : scriptIdIn(values.script.trim()),
    publish: values.publish ?? false,
    login: values.login ?? false,
    browser: !values["no-browser"],
    help: values.help ?? false,
  };
}
