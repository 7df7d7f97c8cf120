// npm run bench [usual|tenfold|cells]: what each piece of work costs on the stand-in.
import { readFileSync } from "node:fs";
import { groupBy } from "../../values/lists";
import { DIST, scriptFrom } from "../built-script";
import { cellCount } from "../google/sheets/tab";
import type { PracticeCopy } from "../practice-copy";
import { Touched } from "./baseline";
import { fitsOnceMovedOut } from "./closed-year";
import { libraryOf, measure, type Measured, type Size } from "./measure";
import type { Work } from "./work";
import { WORKLOAD } from "./workload";

type Result = Measured & { readonly baselineMs?: number };

const HEADINGS = [
  "Work",
  "Reads",
  "Writes",
  "Cells",
  "Modelled s",
  "Budget s",
  "Baseline s",
  "Computing ms",
  "Heap MB",
  "Over",
];

function seconds(milliseconds: number | undefined, ifEndless: string): string {
  if (milliseconds === undefined) return "";
  return Number.isFinite(milliseconds) ? (milliseconds / 1000).toFixed(2) : ifEndless;
}

function cellsOf(result: Result): string[] {
  return [
    result.name,
    ...[result.reads, result.writes, result.cellsRead + result.cellsWritten].map((count) =>
      count.toLocaleString("en"),
    ),
    seconds(result.modelledMs, ""),
    seconds(result.budgetMs, "none"),
    seconds(result.baselineMs, "over 360"),
    result.computingMs.toFixed(0),
    (result.heapBytes / 1e6).toFixed(0),
    result.over.join(", "),
  ];
}

function printLine(cells: readonly string[]): void {
  const padded = cells.map((cell, at) =>
    at === 0 ? cell.padEnd(28) : cell.padStart(Math.max(9, HEADINGS[at]?.length ?? 0)),
  );
  console.log(`| ${padded.join(" | ")} |`);
}

/** Reloads the script with V8's caches defeated, since Google parses it anew for each call. Returns ms. */
function loadAfresh(copy: PracticeCopy): number {
  const read = (name: string): string => readFileSync(`${DIST}apps-script/${name}`, "utf8");
  const code = `${read("Code.js")}// ${Math.random()}`;
  const started = performance.now();
  copy.google.script = scriptFrom((name) => (name === "Code.js" ? code : read(name)));
  return performance.now() - started;
}

async function resultOf(copy: PracticeCopy, size: Size, work: Work): Promise<Result> {
  let [touched, parsingMs] = [undefined as Touched | undefined, 0];
  const measured = await measure(copy, size, work, () => {
    gc?.();
    parsingMs = loadAfresh(copy);
    if (work.kind && !work.name.startsWith("report")) touched = new Touched(copy);
  });
  return { ...measured, computingMs: measured.computingMs + parsingMs, baselineMs: touched?.baselineMs() };
}

/** The slowest by the model, with the most computing and heap that any of them took. */
function worstOf(kind: string, results: readonly Result[]): Result[] {
  const most = (name: "computingMs" | "heapBytes"): number =>
    Math.max(...results.map((result) => result[name]));
  const slowest = [...results].sort((a, b) => b.modelledMs - a.modelledMs).slice(0, 1);
  return slowest.map((result) => ({
    ...result,
    name: kind,
    computingMs: most("computingMs"),
    heapBytes: most("heapBytes"),
  }));
}

console.log(
  "Times are modelled, not measured on Google. The floor for an action, one read and one write, is 0.50 s.",
);
for (const size of (["usual", "tenfold"] as const).filter((one) => (process.argv[2] ?? one) === one)) {
  const copy = libraryOf(size);
  console.log(`\nThe ${size} size: ${cellCount(copy.google.state.tabs).toLocaleString("en")} cells`);
  printLine(HEADINGS);
  const results: Result[] = [];
  for (const work of WORKLOAD) {
    const result = await resultOf(copy, size, work);
    printLine(cellsOf(result));
    results.push(result);
  }
  console.log("\nThe worst of each kind:");
  printLine(HEADINGS);
  for (const [kind, its] of groupBy(results, (result) => result.kind))
    if (kind) worstOf(kind, its).map(cellsOf).forEach(printLine);
  if (results.some(({ over }) => over.length > 0)) process.exitCode = 1;
}
if ((process.argv[2] ?? "cells") === "cells" && !fitsOnceMovedOut()) process.exitCode = 1;
