// What the screens with a scan box have in common on the server's side.
import type { Draft } from "../../engine/draft";
import type { Step } from "../../engine/protocol";
import { Refusal } from "../../engine/refusal";
import { endStep } from "../../engine/undo/record-step";

/** What became of one scan. */
export interface ScanLine<Is extends string = "taken" | "doubtful"> {
  readonly is: Is | "refused";
  readonly words: string;
  readonly steps?: readonly Step[];
  /** If the scan was a step of its own, this number undoes it. */
  readonly step?: number;
}

/** Takes one scan as a step of its own. If it is refused it changes nothing, and the scans behind it go on. */
export function asOwnStep<Is extends string>(
  draft: Draft,
  take: () => ScanLine<Is>,
  ifRefused = (why: string): string => why,
): ScanLine<Is> {
  try {
    const line = draft.attempt(take);
    return { ...line, step: endStep(draft, line.words).step };
  } catch (error) {
    if (!(error instanceof Refusal)) throw error;
    return { is: "refused", words: ifRefused(error.message) };
  }
}
