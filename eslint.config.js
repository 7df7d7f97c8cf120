import js from "@eslint/js";
import { defineConfig } from "eslint/config";
import typescript from "typescript-eslint";

const LAYERS = ["values", "engine", "library", "formats", "google", "ui", "local", "build"];

/** What each layer may import. Screens know the script only by its types, so none of it is in their pages. */
const MAY_IMPORT = {
  values: { code: [] },
  engine: { code: ["values"] },
  library: { code: ["values", "engine"] },
  formats: { code: ["values"] },
  google: { code: ["values", "engine"] },
  ui: { code: ["values", "formats"], types: ["engine", "library"] },
  // Here "google" is the stand-in's own folder. The compiler keeps src/google out: local lacks Google's globals.
  local: { code: ["values", "engine", "library", "formats", "ui", "google"] },
  build: { code: ["values", "engine", "library", "formats", "local"] },
};

/** The areas of src/library. Each may import only from those in the rows above its own. */
const AREAS = [
  ["common"],
  ["agents"],
  ["funds"],
  ["catalogue"],
  ["buying"],
  ["serials", "loans"],
  ["stock"],
  ["app"],
];

function barredLayers(layer) {
  const { code, types = [] } = MAY_IMPORT[layer];
  return LAYERS.filter((other) => other !== layer && !code.includes(other)).map((other) => ({
    regex: `^(\\.\\./)+${other}/`,
    allowTypeImports: types.includes(other),
    message: `${layer} must not depend on ${other}.`,
  }));
}

function barredAreas(area, row) {
  return AREAS.slice(row)
    .flat()
    .filter((other) => other !== area)
    .map((other) => ({
      regex: `^(\\.\\./)+(library/)?${other}/`,
      message: `${area} must not depend on ${other}. See the order of areas in docs/architecture.md.`,
    }));
}

function barImports(folder, patterns) {
  return {
    files: [`${folder}/**`],
    rules: { "@typescript-eslint/no-restricted-imports": ["error", { patterns }] },
  };
}

// A later setting of a rule replaces an earlier one, so each area repeats what its layer is barred from.
const importDirections = [
  ...LAYERS.map((layer) => barImports(`src/${layer}`, barredLayers(layer))),
  ...AREAS.flatMap((areas, row) =>
    areas.map((area) =>
      barImports(`src/library/${area}`, [...barredLayers("library"), ...barredAreas(area, row)]),
    ),
  ),
];

const GOOGLE_GLOBALS =
  "SpreadsheetApp Sheets DocumentApp DriveApp MailApp LockService PropertiesService CacheService ScriptApp Session Utilities UrlFetchApp HtmlService";

export default defineConfig(
  { ignores: ["dist", "practice-data", ".shelfward"] },
  js.configs.recommended,
  { files: ["**/*.{ts,tsx}"], extends: [typescript.configs.recommended] },
  {
    // The preset above leaves these to the compiler, which never sees the tests.
    files: ["test/**"],
    rules: { "no-dupe-keys": "error", "no-const-assign": "error", "no-unreachable": "error" },
  },
  {
    files: ["src/**/*.{js,ts,tsx}"],
    extends: [typescript.configs.strictTypeChecked],
    languageOptions: { parserOptions: { projectService: true } },
    rules: {
      "no-undef": "off",
      "@typescript-eslint/explicit-function-return-type": ["error", { allowExpressions: true }],
      "@typescript-eslint/restrict-template-expressions": ["error", { allowNumber: true }],
      "@typescript-eslint/no-confusing-void-expression": ["error", { ignoreArrowShorthand: true }],
      "@typescript-eslint/no-misused-spread": ["error", { allow: ["string"] }],
    },
  },
  { files: ["src/**/*.js"], rules: { "@typescript-eslint/explicit-function-return-type": "off" } },
  importDirections,
  {
    // Whatever people type stays text, because no page has a way to turn text into markup.
    files: ["src/**"],
    rules: {
      "no-restricted-syntax": [
        "error",
        {
          selector:
            ":matches(Identifier, JSXIdentifier)[name=/^(dangerouslySetInnerHTML|innerHTML|outerHTML|insertAdjacentHTML|srcdoc)$/]",
          message: "Draw it with Preact, which escapes text.",
        },
      ],
    },
  },
  {
    files: ["src/{values,engine,library}/**", "src/main.ts"],
    rules: { "no-restricted-globals": ["error", ...GOOGLE_GLOBALS.split(" ")] },
  },
);
