import { useRef, useState } from "preact/hooks";
import type { Answer, Filling, FormField, Values } from "../../engine/protocol";
import { type Entries, openToRows, refillValues, withFilling, withTyping } from "./entries";

export type Refill = (values: Values, changed: string) => Promise<Answer<Filling>>;

export interface Typing {
  readonly entries: Entries;
  /** Suggestions have been asked for, and have not come yet. */
  readonly isRefilling: boolean;
  readonly type: (path: string, value: unknown) => void;
  /** Call when the user finishes a field that refills. `changed` is its name, or its `rows` field's name. */
  readonly commit: (path: string, changed: string) => void;
  /** The entries, once every suggestion that was asked for is in. */
  readonly settled: () => Promise<Entries>;
}

export function useEntries(fields: readonly FormField[], opening: () => Entries, refill?: Refill): Typing {
  const [entries, show] = useState(opening);
  const [awaited, setAwaited] = useState(0);
  // Keys can come faster than renders, especially from a scanner, so handlers use this ref and not state.
  const { current: now } = useRef({
    entries,
    uncommitted: new Set<string>(),
    latest: new Map<string, unknown>(),
    queue: Promise.resolve(),
  });

  function update(next: Entries): void {
    now.entries = next;
    show(next);
  }

  function commit(path: string, changed: string): void {
    if (!refill || !now.uncommitted.delete(path)) return;
    update(openToRows(fields, now.entries, changed));
    const asked = refill(refillValues(fields, now.entries, changed), changed);
    now.latest.set(changed, asked);
    setAwaited((count) => count + 1);
    // Responses can arrive out of order, so apply them in the order of asking. A failed refill is ignored.
    now.queue = now.queue.then(async () => {
      const answer = await asked;
      if (answer.ok && now.latest.get(changed) === asked) update(withFilling(fields, now.entries, answer));
      setAwaited((count) => count - 1);
    });
  }

  return {
    entries,
    isRefilling: awaited > 0,
    commit,
    type(path, value) {
      now.uncommitted.add(path);
      update(withTyping(now.entries, path, value));
    },
    async settled() {
      for (let queue; queue !== now.queue;) await (queue = now.queue);
      return now.entries;
    },
  };
}
