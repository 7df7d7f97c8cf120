import type { JSX } from "preact";
import { useLayoutEffect } from "preact/hooks";

/** Shows a waiting message, and runs `on` once when it first appears. */
export function Working({ words, on }: { words: string; on?: () => Promise<void> }): JSX.Element {
  useLayoutEffect(() => void on?.(), []);
  return (
    <p class="working loading" role="status">
      {words}
    </p>
  );
}
