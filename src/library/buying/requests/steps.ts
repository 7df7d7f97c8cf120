import type { Step } from "../../../engine/protocol";
import type { HasSettings } from "../../../engine/settings";
import { numbersOf } from "./describe";
import type { RequestState } from "./request-state";
import { type TransitionName, TRANSITIONS } from "./stage-table";
import { allows, offeredNow } from "./transitions";

/** The button that opens a transition's form on some requests. */
export function stepTo(
  name: TransitionName,
  several: readonly Pick<RequestState, "number">[],
  label = TRANSITIONS[name].label,
): Step {
  const numbers = numbersOf(several);
  return {
    label,
    rare: TRANSITIONS[name].rare,
    action: name,
    values: TRANSITIONS[name].single ? { request: numbers[0] } : { requests: numbers },
  };
}

/** The buttons for what can be done now to all of these requests together, the likeliest first. */
export function stepsFor(several: readonly RequestState[], library: HasSettings, most = Infinity): Step[] {
  const [first = [], ...others] = several.map((request) => offeredNow(request, library));
  const shared = first.filter(
    (name) =>
      others.every((allowed) => allowed.includes(name)) && !(others.length > 0 && TRANSITIONS[name].single),
  );
  return shared.slice(0, most).map((name) => stepTo(name, several));
}

/** A button for whichever of these requests allow the transition. Empty if none does. */
export function stepIfAny(
  name: TransitionName,
  several: readonly RequestState[],
  library: HasSettings,
  label?: string,
): Step[] {
  const open = several.filter((request) => allows(name, request, library));
  return open.length > 0 ? [stepTo(name, open, label)] : [];
}

/** What is offered straight after orders have fallen through. */
export function reorderSteps(ended: readonly RequestState[], library: HasSettings): Step[] {
  return [
    ...stepIfAny("choose-and-order", ended, library, "Order from another agent"),
    ...stepIfAny("reorder-rest", ended, library),
    ...stepIfAny("give-up", ended, library),
  ];
}
