// The buttons for letters in each status.
import type { JSX } from "preact";
import type { LetterStatus } from "../../engine/letters/tables";
import type { FormStep } from "../../engine/protocol";
import { useApp } from "../frame/app-context";

const RELEASE: FormStep = { label: "Release", action: "release-letters" };
const RESEND: FormStep = { label: "Send again", action: "resend-letters" };
const DISCARD: FormStep = { label: "Discard", action: "discard-letters" };
export const MARK_GONE: FormStep = { label: "Mark as gone", action: "mark-letters-done" };

const DECISIONS: Partial<Record<LetterStatus, readonly FormStep[]>> = {
  held: [RELEASE, DISCARD],
  waiting: [DISCARD],
  failed: [RESEND, MARK_GONE, DISCARD],
  unsure: [MARK_GONE, RESEND, DISCARD],
  "to-print": [MARK_GONE, RESEND, DISCARD],
  sent: [RESEND],
  printed: [RESEND],
};

/** Printing a held letter would bypass its review, and printing a waiting one would send it twice. */
const PRINTABLE: readonly LetterStatus[] = ["to-print", "printed", "sent", "sample"];

export function LetterSteps({
  status,
  letters,
}: {
  status: LetterStatus;
  letters: readonly string[];
}): JSX.Element {
  const app = useApp();
  return (
    <div class="buttons steps small">
      {status === "waiting" && (
        <button type="button" class="primary" onClick={app.sendLetters}>
          Send now
        </button>
      )}
      {PRINTABLE.includes(status) && (
        <button
          type="button"
          class={status === "to-print" ? "primary" : undefined}
          onClick={() => void app.openDialog("print", "Print letters", { letters })}
        >
          Print
        </button>
      )}
      {DECISIONS[status]?.map((step) => (
        <button type="button" onClick={() => app.follow({ ...step, values: { letters } })}>
          {step.label}
        </button>
      ))}
    </div>
  );
}
