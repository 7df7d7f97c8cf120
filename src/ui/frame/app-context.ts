import { createContext } from "preact";
import { useContext } from "preact/hooks";
import type { DialogStart, Screen } from "../../engine/ports";
import type { Done, Step } from "../../engine/protocol";
import type { View } from "./views";

/** What any screen may ask of the page around it. */
export interface App {
  readonly inDialog: boolean;
  /** Goes up whenever the workbook may have changed behind the screen. */
  readonly dataVersion: number;
  readonly go: (view: View) => void;
  readonly follow: (step: Step) => void;
  readonly leave: (view: View) => void;
  /** Replaces a form with its outcome, and sends any letters that it wrote. */
  readonly finish: (form: View, done: Done) => void;
  /** Reports a failed save in the status bar, if the user has left the form that would have shown it. */
  readonly turnedBack: (form: View, why: string) => void;
  readonly sendLetters: () => void;
  /** Resolves to whether the dialog opened. */
  readonly openDialog: (screen: Screen, title: string, start?: DialogStart) => Promise<boolean>;
}

export const AppContext = createContext<App | null>(null);

export function useApp(): App {
  const app = useContext(AppContext);
  if (!app) throw new Error("A screen was drawn outside its page.");
  return app;
}
