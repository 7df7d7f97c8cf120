import type { Need } from "../../engine/needs";
import type { Step } from "../../engine/protocol";
import type { Records } from "../../engine/records";

export interface TodayItem {
  /** Something is wrong; a request needs a decision; routine work is ready; a request has sat idle. */
  readonly group: "warning" | "decision" | "routine" | "idle";
  readonly request: string | null;
  readonly title: string | null;
  readonly reason: string;
  readonly steps: readonly Step[];
}

/** A Today item that is not about a particular request. */
export function general(group: TodayItem["group"], reason: string, ...steps: Step[]): TodayItem {
  return { group, request: null, title: null, reason, steps };
}

/** What one area has to say on Today about one subject. */
export interface TodayPart {
  readonly name: string;
  readonly reads: readonly Need[];
  items(records: Records): TodayItem[];
}
