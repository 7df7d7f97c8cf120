import type { Step } from "../../engine/protocol";

export interface TodayItem {
  /** Something is wrong; a request needs a decision; routine work is ready; a request has sat idle. */
  readonly group: "warning" | "decision" | "routine" | "idle";
  readonly request: string | null;
  readonly title: string | null;
  readonly reason: string;
  readonly steps: readonly Step[];
}

/** An item that is about no one request. */
export function general(group: TodayItem["group"], reason: string, ...steps: Step[]): TodayItem {
  return { group, request: null, title: null, reason, steps };
}
