// What the page knows of the practice copy, and how it runs the script.
import { useEffect, useState } from "preact/hooks";
import { messageOf } from "../../engine/refusal";
import type { Menu } from "../google/windows";
import type { FrameView, Overview, Ran } from "../server/page-calls";
import { ask, useAnswer } from "./asking";

/** How often to poll, since the command line may change the same folder without telling the page. */
const LOOK_AGAIN_MS = 3000;

type Where = "sidebar" | "dialog";

export interface Practice {
  readonly overview: Overview | undefined;
  readonly menus: readonly Menu[];
  readonly windows: Partial<Record<Where, FrameView>>;
  /** What the page has to say: the morning runs' news, or an error. */
  readonly notice: readonly string[];
  readonly tell: (lines: readonly string[]) => void;
  readonly refresh: () => void;
  readonly close: (where: Where, id: string) => void;
  readonly run: (name: string, values: unknown[]) => Promise<Ran>;
  /** Runs a menu item. */
  readonly choose: (entryPoint: string) => Promise<void>;
}

export function usePractice(): Practice {
  const [looks, setLooks] = useState(0);
  const [windows, setWindows] = useState<Practice["windows"]>({});
  const [notice, tell] = useState<readonly string[]>([]);
  const { answer: menus, error: failedToOpen } = useAnswer("open", {});
  const { answer: overview, error = failedToOpen } = useAnswer("overview", {}, looks);

  const refresh = (): void => setLooks((count) => count + 1);
  const close: Practice["close"] = (where, id) =>
    setWindows((old) => (old[where]?.id === id ? { ...old, [where]: undefined } : old));
  const run: Practice["run"] = async (name, values) => {
    const ran = await ask("run", { name, values });
    setWindows((old) => ({ sidebar: ran.sidebar ?? old.sidebar, dialog: ran.dialog ?? old.dialog }));
    refresh();
    return ran;
  };
  const choose: Practice["choose"] = async (entryPoint) => {
    const ran = await run(entryPoint, []).catch((failure: unknown) => ({ error: messageOf(failure) }));
    if (ran.error) tell([ran.error]);
  };

  useEffect(() => {
    if (menus) void choose("openSidebar");
  }, [menus]);
  useEffect(() => {
    const timer = setInterval(refresh, LOOK_AGAIN_MS);
    return () => clearInterval(timer);
  }, []);
  return {
    overview,
    menus: menus ?? [],
    windows,
    notice: error ? [error] : notice,
    tell,
    refresh,
    close,
    run,
    choose,
  };
}
