// The script that runs on Google: one file, in syntax that its parser accepts.
import { runInNewContext } from "node:vm";
import { parse } from "acorn";
import { build, type Plugin, transform } from "esbuild";
import * as countryTable from "../values/country-table";
import { shareNames } from "./share-names";

const GLOBAL = "Shelfward";
/** Google loads the whole script for every call, which may take 60 ms. docs/speed.md has the figures. */
export const LARGEST_BYTES = 650_000;

/** Google's parser is older than its engine, and one token that it does not know rejects the whole file. */
export function checkServerBundle(code: string): void {
  try {
    parse(code, { ecmaVersion: 2019, sourceType: "script" });
  } catch (error) {
    throw new Error(`Google would refuse to save the script: it is not ES2019 (${String(error)}).`, {
      cause: error,
    });
  }
  const size = Buffer.byteLength(code);
  if (size > LARGEST_BYTES)
    throw new Error(`The script is ${size} bytes, over its budget of ${LARGEST_BYTES}.`);
}

/** Google finds only top-level function declarations, so each export gets one that forwards to it. */
function entryPoints(bundle: string): string {
  const names = runInNewContext(`${bundle}; Object.keys(${GLOBAL})`) as string[];
  return names
    .map((name) => `function ${name}() { return ${GLOBAL}.${name}.apply(null, arguments); }\n`)
    .join("");
}

/** Works out the table of countries now, so that the script need not carry the package that it comes from. */
const tableOfCountries: Plugin = {
  name: "table of countries",
  setup: (bundler) =>
    bundler.onLoad({ filter: /country-table\.ts$/ }, () => ({
      contents: JSON.stringify({ ...countryTable }),
      loader: "json",
    })),
};

const BANNER = "// Shelfward. This file is built from its source, and the next update will replace any edit.";
/** Not es2020, which would keep BigInt literals such as 10n. Google's parser rejects them. */
const OUTPUT = { target: "es2019", legalComments: "eof", logLevel: "warning" } as const;

async function minified(bundle: string): Promise<string> {
  const { declarations, code } = shareNames(bundle);
  const wrapped = `var ${GLOBAL} = (() => { "use strict"; ${declarations}\n${code}\nreturn ${GLOBAL}; })();`;
  return (await transform(wrapped, { ...OUTPUT, minify: true, lineLimit: 500, banner: BANNER })).code;
}

export async function serverBundle(entry: string): Promise<string> {
  const { outputFiles } = await build({
    ...OUTPUT,
    entryPoints: [entry],
    bundle: true,
    write: false,
    format: "iife",
    globalName: GLOBAL,
    minifySyntax: true,
    plugins: [tableOfCountries],
  });
  const bundle = await minified(outputFiles[0]?.text ?? "");
  const code = `${bundle}\n${entryPoints(bundle)}`;
  checkServerBundle(code);
  return code;
}
