// The parts that every screen with a scanner has: its box, what is still to save, and what became of each scan.
import type { ComponentChildren, JSX } from "preact";
import { useLayoutEffect, useRef, useState } from "preact/hooks";
import { asCode, codesInText } from "../../values/scans";
import { counted } from "../../values/text";
import { useApp } from "../frame/app-context";
import { Steps } from "../frame/steps";
import { newSubmissionId } from "../server";
import { type Errand, type QueueState, ScanQueue } from "./scan-queue";
import "./scanning.css";

export function queueFor<Kept>(errand: Errand<Kept>): ScanQueue<Kept> {
  return new ScanQueue(errand, {
    newId: newSubmissionId,
    now: () => Date.now(),
    pause: (milliseconds) => new Promise((resolve) => setTimeout(resolve, milliseconds)),
  });
}

export function useQueue<Kept>(queue: ScanQueue<Kept>): QueueState<Kept> {
  const app = useApp();
  const [state, setState] = useState(queue.state);
  useLayoutEffect(() => {
    queue.onChange = setState;
    queue.onLetters = app.sendLetters;
    return () => void (queue.onChange = null);
  }, []);
  return state;
}

interface BoxProps {
  readonly label: string;
  readonly prompt: string;
  readonly onScans: (codes: readonly string[]) => void;
  readonly onEscape?: () => void;
  /** A button beside the box. */
  readonly children?: ComponentChildren;
}

export function ScanBox({ label, prompt, onScans, onEscape, children }: BoxProps): JSX.Element {
  const box = useRef<HTMLInputElement>(null);
  const [isListening, setListening] = useState(true);

  useLayoutEffect(() => {
    // A scanner types wherever the focus is. Move the focus to the box, or its Enter could press a button.
    function catchScanner({ key, ctrlKey, metaKey, target }: KeyboardEvent): void {
      if (/^\S$/.test(key) && !ctrlKey && !metaKey && !(target instanceof HTMLInputElement))
        box.current?.focus();
    }
    const noteFocus = (): void => setListening(document.hasFocus());
    const closing = new AbortController();
    box.current?.focus();
    addEventListener("keydown", catchScanner, { signal: closing.signal });
    for (const event of ["focus", "blur"]) addEventListener(event, noteFocus, { signal: closing.signal });
    noteFocus();
    return () => closing.abort();
  }, []);

  function take(event: Event, typed: readonly string[]): void {
    event.preventDefault();
    const codes = typed.map(asCode).filter(Boolean);
    box.current?.form?.reset();
    if (codes.length > 0) onScans(codes);
  }

  /** A one-line box would run the lines of a scanner's file together. */
  function pasted(event: ClipboardEvent): void {
    const codes = codesInText(event.clipboardData?.getData("text") ?? "");
    if (codes.length > 1) take(event, codes);
  }

  return (
    <form
      class="scan-box"
      onSubmit={(event) => take(event, [box.current?.value ?? ""])}
      onClick={() => box.current?.focus()}
    >
      <input
        ref={box}
        aria-label={label}
        class={isListening ? undefined : "is-deaf"}
        placeholder={isListening ? prompt : "Click here before you scan"}
        autocomplete="off"
        onPaste={pasted}
        onKeyDown={({ key }) => key === "Escape" && onEscape?.()}
      />
      {children}
    </form>
  );
}

export function Unsaved({
  waiting,
  trouble,
  idle = "All scans are saved.",
}: QueueState<unknown> & { idle?: string }): JSX.Element {
  return (
    <p class={trouble ? "notice wrong" : "quiet"} role="status">
      {waiting.length > 0 ? `${counted(waiting.length, "scan")} to save. Keep this open.` : idle} {trouble}
    </p>
  );
}

export function ScanLines({ done }: Pick<QueueState<unknown>, "done">): JSX.Element {
  const app = useApp();
  return (
    <ol class="scans" aria-label="Scans" aria-live="polite">
      {done.map(({ key, is, words, steps = [], step }) => (
        <li key={key} class={`is-${is}`}>
          {words}{" "}
          {step && (
            <button
              type="button"
              class="link"
              aria-label={`Undo: ${words}`}
              onClick={() => app.follow({ label: "Undo", action: "undo", values: { step } })}
            >
              Undo
            </button>
          )}
          <Steps steps={steps} look="small" />
        </li>
      ))}
    </ol>
  );
}
