// Joins a page's navigation, dialogs and outbox into the app context that its screens use.
import { useEffect, useState } from "preact/hooks";
import type { Step } from "../../engine/protocol";
import { shortened } from "../../values/text";
import { useLetterSending } from "../letters/use-letter-sending";
import { call } from "../server";
import type { App } from "./app-context";
import type { Status } from "./status-bar";
import { useDataVersion } from "./use-data-version";
import type { NavigationStack } from "./use-navigation-stack";
import { viewOfStep } from "./views";

const DIALOG_TITLES = {
  import: "Import a file",
  export: "Export",
  "set-up": "Set up Shelfward",
  dashboard: "Dashboard",
};
const GOOD_NEWS_MS = 8000;

export function usePageApp(
  navigation: NavigationStack,
  inDialog: boolean,
): { app: App; status: Status | null; dismiss: () => void } {
  const [status, setStatus] = useState<Status | null>(null);
  const { dataVersion, refresh, distrust } = useDataVersion();
  const sendLetters = useLetterSending(setStatus, refresh);
  const dismiss = (): void => setStatus(null);

  useEffect(() => {
    if (status?.is !== "good") return;
    const timer = setTimeout(dismiss, GOOD_NEWS_MS);
    return () => clearTimeout(timer);
  }, [status]);

  const openDialog: App["openDialog"] = async (screen, title, start) => {
    const opening: Status = { is: "working", words: "Opening…" };
    setStatus((old) => old ?? opening);
    const answer = await call("openDialog", { screen, title, start });
    setStatus((old) => (answer.ok ? (old === opening ? null : old) : { is: "wrong", words: answer.error }));
    if (screen !== "print") distrust();
    return answer.ok;
  };

  function follow(step: Step): void {
    const view = viewOfStep(step, inDialog);
    if (view) navigation.go(view);
    else if ("report" in step)
      void openDialog("print", step.label, { report: step.report, filters: step.filters });
    else if ("print" in step) void openDialog("print", step.label, { letters: step.print });
    else if ("screen" in step && step.screen !== "letters")
      void openDialog(step.screen, DIALOG_TITLES[step.screen]);
  }

  const finish: App["finish"] = (form, done) => {
    if (!navigation.isShowing(form)) {
      setStatus({ is: "good", words: done.message });
      refresh();
    }
    navigation.replace(form, { is: "outcome", done });
    if (done.lettersWaiting > 0) sendLetters();
  };

  const turnedBack: App["turnedBack"] = (form, why) => {
    if (!navigation.isShowing(form))
      setStatus({ is: "wrong", words: `The form that you left was not saved. ${shortened(why, 200)}` });
  };

  const { go, leave } = navigation;
  return {
    status,
    dismiss,
    app: { inDialog, dataVersion, go, leave, follow, finish, turnedBack, sendLetters, openDialog },
  };
}
