import type { Usage } from "../google/execution";
import { PracticeCopy } from "../practice-copy";
import { SAMPLES } from "../samples/samples";
import { setUpCopy } from "../set-up-copy";
import type { Work } from "./work";

export type Size = "usual" | "tenfold";

export interface Measured extends Usage {
  readonly name: string;
  readonly kind: string | undefined;
  readonly budgetMs: number;
  /** Real time in the script's own code, its loading included. */
  readonly computingMs: number;
  /** Peak heap growth, including uncollected garbage and the stand-in's own memory. */
  readonly heapBytes: number;
  /** The budgets exceeded. Computing time depends on the machine, so its budget is not checked here. */
  readonly over: readonly string[];
}

export function libraryOf(size: Size, now = "2026-10-01T10:00:00+05:30"): PracticeCopy {
  const copy = new PracticeCopy({ now });
  setUpCopy(copy);
  SAMPLES[size]?.(copy);
  return copy;
}

/** Runs the work and sums its executions. `beforehand` runs after `prepare`, just before measuring. */
export async function measure(
  copy: PracticeCopy,
  size: Size,
  work: Work,
  beforehand?: () => void,
): Promise<Measured> {
  const { google } = copy;
  work.prepare?.(copy);
  // Advance the clock a minute, so that earlier calls do not count against the per-minute quota.
  copy.now += 60_000;
  beforehand?.();
  const usage: Usage = { reads: 0, writes: 0, cellsRead: 0, cellsWritten: 0, modelledMs: 0 };
  const start = process.memoryUsage().heapUsed;
  let [computingMs, heapBytes] = [0, 0];
  const weigh = (): void => void (heapBytes = Math.max(heapBytes, process.memoryUsage().heapUsed - start));
  google.hooks.before("Sheets.Spreadsheets.batchUpdate", weigh, { times: Infinity });
  google.onEnd = (run) => {
    for (const name of Object.keys(usage) as (keyof Usage)[]) usage[name] += run.usage[name];
    computingMs += run.computingMs;
    weigh();
  };
  await work.run(copy);
  google.onEnd = undefined;
  google.hooks.clear();

  const budgetMs = work.budget[size === "usual" ? 0 : 1] * 1000;
  const over = [
    ...(work.onOneRecord && (usage.reads > (work.isMending ? 3 : 2) || usage.writes > 1) ? ["calls"] : []),
    ...(usage.modelledMs > budgetMs ? ["time"] : []),
  ];
  return { ...usage, name: work.name, kind: work.kind, budgetMs, computingMs, heapBytes, over };
}
