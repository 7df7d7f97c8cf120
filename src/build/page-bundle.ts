// A screen as one HTML file, with its script and styles inside, that survives being served by Google.
import { tokenizer, tokTypes } from "acorn";
import { build } from "esbuild";

/** Google strips what looks like a comment inside a template literal, and reads "<?" as a scriptlet. */
export function checkPageScript(script: string): void {
  const sequence = /<!--|<\?|<\/script/i.exec(script)?.[0];
  if (sequence) throw new Error(`The page's script contains ${sequence}, which would break it when served.`);
  for (const token of tokenizer(script, { ecmaVersion: "latest" })) {
    if (token.type === tokTypes.backQuote)
      throw new Error("The page's script contains a template literal, which Google alters when serving it.");
  }
}

export async function pageBundle(entry: string, title: string, largestBytes = Infinity): Promise<string> {
  const { outputFiles } = await build({
    entryPoints: [entry],
    bundle: true,
    write: false,
    outdir: "page",
    format: "iife",
    target: "es2020",
    supported: { "template-literal": false },
    minify: true,
    lineLimit: 200,
    jsx: "automatic",
    jsxImportSource: "preact",
    logLevel: "warning",
  });
  const part = (extension: string): string =>
    outputFiles.find((file) => file.path.endsWith(extension))?.text ?? "";
  // Google breaks on these sequences. XML libraries have them in strings and regexes, so escaping is safe.
  const script = part(".js").replaceAll("<?", "\\x3c?").replaceAll("<!--", "<!\\x2d-");
  checkPageScript(script);
  const page = [
    `<!DOCTYPE html>`,
    `<html lang="en">`,
    `<head><meta charset="utf-8"><base target="_blank"><title>${title}</title><style>${part(".css")}</style></head>`,
    `<body><div id="app"></div><script>${script}</script></body>`,
    `</html>\n`,
  ].join("\n");
  const size = Buffer.byteLength(page);
  if (size > largestBytes) throw new Error(`${title} is ${size} bytes, over its budget of ${largestBytes}.`);
  return page;
}
