import { useRef, useState } from "preact/hooks";
import type { View } from "./views";

const LONGEST = 20;

export interface Stop {
  readonly key: number;
  readonly view: View;
}

/** The screens that Back leads through. The last is the one that is showing. */
export interface NavigationStack {
  readonly stops: readonly Stop[];
  /** Uses the current stack, even when called from a callback created several screens ago. */
  readonly isShowing: (view: View) => boolean;
  readonly go: (view: View) => void;
  readonly replace: (old: View, view: View) => void;
  readonly leave: (view: View) => void;
}

/** Going to Today empties the stack, unless that would discard a form that may be half filled in. */
function leadingTo(stops: readonly Stop[], view: View): readonly Stop[] {
  if (view.is === "today" && !stops.some((stop) => stop.view.is === "form")) return [];
  const isAnother = view.is !== "form" && stops.at(-1)?.view.is === view.is;
  return stops.slice(1 - LONGEST, isAnother ? -1 : undefined);
}

export function useNavigationStack(first: View): NavigationStack {
  const [stops, setStops] = useState<readonly Stop[]>([{ key: 0, view: first }]);
  const keys = useRef(0);
  const showing = useRef<View | undefined>(first);
  showing.current = stops.at(-1)?.view;
  const stopAt = (view: View): Stop => ({ key: ++keys.current, view });
  return {
    stops,
    isShowing: (view) => showing.current === view,
    go: (view) => setStops((old) => [...leadingTo(old, view), stopAt(view)]),
    replace: (gone, view) => setStops((old) => old.map((stop) => (stop.view === gone ? stopAt(view) : stop))),
    leave: (view) => setStops((old) => (old.length > 1 ? old.filter((stop) => stop.view !== view) : old)),
  };
}
