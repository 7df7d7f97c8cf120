import type { AnyAction } from "../../engine/action";

/** What History calls the morning run. */
export const MORNING_RUN = "morning-run";

export interface MorningWork {
  readonly action: AnyAction;
  /** When the morning run repeats its message in its own answer. Never, if this is absent. */
  readonly tells?: "always" | "if-it-wrote-letters";
}

/** Work that only the morning run does. It has no form, and no staff call reaches it. */
export function morningAction(work: Pick<AnyAction, "summary" | "reads" | "decide">): AnyAction {
  return { name: MORNING_RUN, title: "Morning run", role: "anybody", fields: {}, ...work };
}
