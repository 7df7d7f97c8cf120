import { useState } from "preact/hooks";
import type { Failure } from "../../engine/protocol";
import { failureOf } from "./script";

export interface Progress {
  readonly doing: string;
  readonly done?: number;
  readonly of?: number;
}

export interface Work {
  /** Null when nothing is under way. */
  readonly progress: Progress | null;
  readonly failure: Failure | null;
  start(doing: string, job: (report: (done: number, of: number) => void) => unknown): void;
}

/** One long job at a time, with its progress and its failure. */
export function useWork(): Work {
  const [progress, setProgress] = useState<Progress | null>(null);
  const [failure, setFailure] = useState<Failure | null>(null);
  return {
    progress,
    failure,
    start(doing, job) {
      if (progress) return;
      setFailure(null);
      setProgress({ doing });
      // Reading a large file freezes the page, so wait a moment for the progress message to be drawn first.
      new Promise((resolve) => setTimeout(resolve, 30))
        .then(() => job((done, of) => setProgress({ doing, done, of })))
        .catch((error: unknown) => setFailure(failureOf(error)))
        .finally(() => setProgress(null));
    },
  };
}
