import type { AnyAction } from "../../engine/action";

/** What History calls the morning run. */
export const MORNING_RUN = "morning-run";

export interface MorningWork {
  readonly action: AnyAction;
  /** When the action's message is included in the morning run's own message. By default, never. */
  readonly tells?: "always" | "if-it-wrote-letters";
}

/** Work that only the morning run does. It has no form, and no staff call reaches it. */
export function morningAction(work: Pick<AnyAction, "summary" | "reads" | "decide">): AnyAction {
  return { name: MORNING_RUN, title: "Morning run", role: "anybody", fields: {}, ...work };
}
