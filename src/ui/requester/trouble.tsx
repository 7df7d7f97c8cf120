import type { JSX } from "preact";
import type { Failure } from "../../engine/protocol";

interface Props {
  readonly failure: Failure;
  readonly onRetry: () => void;
  /** Otherwise only a visitor who was asked to wait is offered another try. */
  readonly alwaysRetries?: boolean;
}

export function Trouble({ failure, onRetry, alwaysRetries }: Props): JSX.Element {
  if (!failure.mustWait && !alwaysRetries) return <p>{failure.error}</p>;
  return (
    <div class="trouble">
      <p class="notice caution">{failure.error}</p>
      <button type="button" onClick={onRetry}>
        Try again
      </button>
    </div>
  );
}
