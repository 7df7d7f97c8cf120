// The loans desk: one box for a scanner.
import type { JSX } from "preact";
import { useEffect, useLayoutEffect, useRef, useState } from "preact/hooks";
import type { Step } from "../../engine/protocol";
import type { AtTheDesk } from "../../library/loans/scan";
import { FINISH } from "../../values/scans";
import { counted } from "../../values/text";
import { useApp } from "../frame/app-context";
import { Heading } from "../frame/heading";
import { Steps } from "../frame/steps";
import { call, newSubmissionId } from "../server";
import "./desk.css";
import { ScanQueue } from "./scan-queue";

/** A member's turn ends after this long idle, so the next person's returns are not taken as loans. */
const TURN_MS = 45_000;

const queue = new ScanQueue({
  send: (input, id) => call("do", { action: "scan", input, id }),
  newId: newSubmissionId,
  now: () => Date.now(),
  pause: (milliseconds) => new Promise((resolve) => setTimeout(resolve, milliseconds)),
});

const ALWAYS: readonly Step[] = [
  { label: "Is it in?", report: "availability" },
  { label: "Recall", action: "recall" },
  { label: "New member", action: "save-member" },
];

function MemberPanel({ number, name, detail, owes, suspension, loans, ready }: AtTheDesk): JSX.Element {
  const app = useApp();
  const values = { member: number };
  return (
    <section class={suspension ? "at-desk is-suspended" : "at-desk"} aria-label="At the desk">
      <h2>{name}</h2>
      <p class="quiet">{detail}</p>
      {suspension && <p class="stop">Suspended: {suspension}.</p>}
      {owes && <p>Owes {owes}</p>}
      {ready.map((book) => (
        <p>Held for them: {book}</p>
      ))}
      {owes && (
        <Steps
          look="small"
          steps={[
            { label: "Take a payment", action: "pay-fine", values },
            { label: "Waive", action: "waive-fine", values },
          ]}
        />
      )}
      <ul>
        {[...loans].reverse().map(({ copy, title, due, late }) => (
          <li>
            {title}{" "}
            <span class={late ? "stop" : "quiet"}>
              {late ? "was due" : "due"} {due}
            </span>{" "}
            {!late && (
              <button
                type="button"
                class="link"
                aria-label={`Renew ${title}`}
                onClick={() =>
                  app.follow({ label: "Renew", action: "renew", values: { copy }, atOnce: true })
                }
              >
                Renew
              </button>
            )}
          </li>
        ))}
      </ul>
    </section>
  );
}

export function DeskScreen(): JSX.Element {
  const app = useApp();
  const box = useRef<HTMLInputElement>(null);
  const [{ waiting, done, member, trouble }, setState] = useState(queue.state);
  const [isListening, setListening] = useState(true);

  useLayoutEffect(() => {
    queue.onChange = setState;
    queue.onLetters = app.sendLetters;
    box.current?.focus();
    // Reload the member at the desk, since a form may have changed what they owe.
    if (queue.state.member) void queue.add();
    return () => void (queue.onChange = null);
  }, []);
  useLayoutEffect(() => {
    // A scanner types wherever the focus is. Move the focus to the box, or its Enter could press a button.
    function catchScanner({ key, ctrlKey, metaKey, target }: KeyboardEvent): void {
      if (/^\S$/.test(key) && !ctrlKey && !metaKey && !(target instanceof HTMLInputElement))
        box.current?.focus();
    }
    const noteFocus = (): void => setListening(document.hasFocus());
    const closing = new AbortController();
    addEventListener("keydown", catchScanner, { signal: closing.signal });
    for (const event of ["focus", "blur"]) addEventListener(event, noteFocus, { signal: closing.signal });
    noteFocus();
    return () => closing.abort();
  }, []);
  useEffect(() => {
    const timer =
      member && waiting.length === 0 ? setTimeout(() => void queue.add(FINISH), TURN_MS) : undefined;
    return () => clearTimeout(timer);
  }, [member, waiting]);

  function scanned(event: Event): void {
    event.preventDefault();
    // Clean and shorten the code: one that the script refuses would be retried for ever, blocking the queue.
    const code = box.current?.value
      .replace(/[^ -~\u00a1-\u1fff\u3000-\ud7ff]|;/g, "")
      .trim()
      .slice(0, 40);
    box.current?.form?.reset();
    if (code) void queue.add(code);
  }

  const prompt = member ? `Lending to ${member.name}` : "Card, or book to return";
  return (
    <>
      <Heading
        title="Desk"
        detail={
          member
            ? "Scan books to lend, and the card again to finish."
            : "Scan a card to lend, or a book to return it."
        }
      />
      <form class="scan-box" onSubmit={scanned}>
        <input
          ref={box}
          aria-label="Card or book"
          class={isListening ? undefined : "is-deaf"}
          placeholder={isListening ? prompt : "Click here before you scan"}
          autocomplete="off"
          onKeyDown={({ key }) => key === "Escape" && void queue.add(FINISH)}
        />
        {member && (
          <button type="button" onClick={() => (box.current?.focus(), void queue.add(FINISH))}>
            Finish
          </button>
        )}
      </form>
      <p class={trouble ? "notice wrong" : "quiet"} role="status">
        {waiting.length > 0
          ? `${counted(waiting.length, "scan")} to save. Keep this open.`
          : "All scans are saved."}{" "}
        {trouble}
      </p>
      {member && <MemberPanel {...member} />}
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
      <Steps steps={ALWAYS} look="small" />
    </>
  );
}
