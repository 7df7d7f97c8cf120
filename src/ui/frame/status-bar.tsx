// Work that goes on behind the screens, reported along the bottom of the page.
import type { JSX } from "preact";
import { useLayoutEffect, useRef } from "preact/hooks";
import { useApp } from "./app-context";
import { Icon } from "./icon";

export interface Status {
  readonly is: "working" | "good" | "wrong";
  readonly words: string;
  /** Adds a link to the Letters screen, which has the details. */
  readonly seeLetters?: boolean;
}

export function StatusBar({ status, dismiss }: { status: Status | null; dismiss: () => void }): JSX.Element {
  const app = useApp();
  const bar = useRef<HTMLDivElement>(null);
  // A form's buttons also stick to the bottom, so they need this bar's height to sit above it.
  useLayoutEffect(() => {
    document.documentElement.style.setProperty("--status-height", `${bar.current?.offsetHeight ?? 0}px`);
  }, [status]);
  const toLetters = (): void => {
    dismiss();
    app.go({ is: "letters" });
  };
  return (
    <div class="status-bar" role="status" ref={bar}>
      {status && (
        <div class={`is-${status.is}`}>
          <p class={status.is === "working" ? "working" : undefined}>{status.words}</p>
          {status.seeLetters && (
            <button type="button" class="link" onClick={toLetters}>
              See letters
            </button>
          )}
          {status.is !== "working" && (
            <button type="button" class="icon" aria-label="Dismiss" onClick={dismiss}>
              <Icon name="close" />
            </button>
          )}
        </div>
      )}
    </div>
  );
}
