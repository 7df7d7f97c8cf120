// The names of the actions and reports, as types. They cannot be inferred from the definitions,
// because those name each other in their buttons, and the compiler would go round in a circle.
import { ACTIONS, REPORTS } from "../../library/app/contents";

export const NAMES_FILE = "src/library/app/names.ts";

function declared(type: string, all: readonly { readonly name: string }[]): string[] {
  const names = all.map(({ name }) => name).sort();
  return [`  interface ${type} {`, ...names.map((name) => `    "${name}": true;`), "  }"];
}

export function names(): string {
  return [
    "// Made by `npm run generate` from the areas' lists. Do not edit it.",
    "export {};",
    "",
    'declare module "../../engine/names" {',
    ...declared("ActionNames", Object.values(ACTIONS).flat()),
    ...declared("ReportNames", REPORTS),
    "}",
    "",
  ].join("\n");
}
