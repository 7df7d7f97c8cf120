// The sidebar or a dialog: the screen that is showing, and what stands around it.
import type { JSX } from "preact";
import { useLayoutEffect } from "preact/hooks";
import { TopBar } from "../sidebar/top-bar";
import { useSelection } from "../sidebar/use-selection";
import type { Start } from "../start";
import { AppContext } from "./app-context";
import "./frame.css";
import { Icon } from "./icon";
import { ScreenFor } from "./screen-for";
import { StatusBar } from "./status-bar";
import { usePageApp } from "./use-page-app";
import { useNavigationStack } from "./use-navigation-stack";
import { firstView, type View } from "./views";

/** Selecting a row in the sheet must not take these away from under somebody's typing or scanning. */
const BUSY_SCREENS: readonly View["is"][] = ["form", "desk", "shelf", "stock", "withdrawal"];

export function Page({ start }: { start: Start }): JSX.Element {
  const inDialog = start.screen !== "sidebar";
  const navigation = useNavigationStack(firstView(start));
  const { app, status, dismiss } = usePageApp(navigation, inDialog);
  const showing = navigation.stops.at(-1);
  const back = showing && navigation.stops.length > 1 ? () => navigation.leave(showing.view) : undefined;

  useSelection(!inDialog && !BUSY_SCREENS.includes(showing?.view.is ?? "today"), navigation.go);
  useLayoutEffect(() => window.scrollTo(0, 0), [showing]);

  return (
    <AppContext.Provider value={app}>
      <div class={inDialog ? "page dialog" : "page sidebar"}>
        {!inDialog && <TopBar showing={showing?.view.is} back={back} />}
        {inDialog && back && (
          <nav class="way-back">
            <button type="button" class="link" onClick={back}>
              <Icon name="back" /> Back
            </button>
          </nav>
        )}
        <main>
          {/* A form that has been left stays, out of sight, so that Back finds its typing. */}
          {navigation.stops
            .filter((stop) => stop === showing || stop.view.is === "form")
            .map((stop) => (
              <div
                key={stop.key}
                class={stop.key === 0 ? "screen first" : "screen"}
                hidden={stop !== showing}
              >
                <ScreenFor view={stop.view} />
              </div>
            ))}
        </main>
        <StatusBar status={status} dismiss={dismiss} />
      </div>
    </AppContext.Provider>
  );
}
