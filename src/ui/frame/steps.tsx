import type { JSX } from "preact";
import type { Step } from "../../engine/protocol";
import { useApp } from "./app-context";

/** The second half of a double click must not press whatever button has just appeared under the pointer. */
export function firstClick(press: () => void): (event: MouseEvent) => void {
  return (event) => {
    if (event.detail < 2) press();
  };
}

interface Props {
  readonly steps: readonly Step[];
  /** "column" and "lead" make the first one prominent; "lead" keeps the others small. */
  readonly look: "column" | "lead" | "small" | "plain";
}

export function Steps({ steps, look }: Props): JSX.Element | null {
  const app = useApp();
  return steps.length === 0 ? null : (
    <div class={`buttons steps ${look}`}>
      {steps.map((step, index) => (
        <button
          type="button"
          class={index === 0 && (look === "column" || look === "lead") ? "primary" : undefined}
          onClick={firstClick(() => app.follow(step))}
        >
          {step.label}
        </button>
      ))}
    </div>
  );
}
