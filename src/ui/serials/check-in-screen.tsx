// Checking in the day's post: for each issue, type a few letters of the title and press Enter.
import type { JSX } from "preact";
import { useId, useLayoutEffect, useMemo, useRef, useState } from "preact/hooks";
import type { ActionName } from "../../engine/names";
import type { JournalOption } from "../../library/serials/journal-views";
import { Picker } from "../fields/picker";
import { useApp } from "../frame/app-context";
import { Heading } from "../frame/heading";
import { Loaded } from "../frame/loaded";
import { Steps } from "../frame/steps";
import { call, newSubmissionId } from "../server";
import "./serials.css";

interface Entry {
  readonly id: string;
  readonly journal: JournalOption;
  readonly issue: JournalOption["coming"][number];
  readonly state: "saving" | "in" | "undone" | "failed";
  readonly problem?: string;
}

const STATES = { saving: "Saving…", in: "Checked in", undone: "Undone", failed: "Not checked in" };

function CheckIn({ journals }: { journals: readonly JournalOption[] }): JSX.Element {
  const app = useApp();
  const boxId = useId();
  const [entries, setEntries] = useState<readonly Entry[]>([]);
  const [onlyOpen, setOnlyOpen] = useState(false);
  const queue = useRef(Promise.resolve());
  useLayoutEffect(() => document.getElementById(boxId)?.focus(), [boxId]);

  const nextOf = (journal: JournalOption): Entry["issue"] | undefined =>
    journal.coming.find(
      (issue) =>
        !entries.some(
          (one) =>
            one.journal === journal && one.issue === issue && (one.state === "saving" || one.state === "in"),
        ),
    );
  const options = useMemo(
    () => journals.map((journal) => ({ ...journal, aside: nextOf(journal)?.name ?? "None is expected" })),
    [journals, entries],
  );

  /** Queues the call, so that entries are saved one at a time and in order, however fast they are typed. */
  function send(entry: Entry, action: ActionName, id: string, done: Entry["state"]): void {
    const set = (changes: Partial<Entry>): void =>
      setEntries((all) => all.map((one) => (one.id === entry.id ? { ...one, ...changes } : one)));
    set({ state: "saving", problem: undefined });
    queue.current = queue.current.then(async () => {
      const answer = await call("do", {
        action,
        input: { subscription: entry.journal.value, issues: [entry.issue.id] },
        id,
      });
      set(answer.ok ? { state: done } : { state: done === "in" ? "failed" : "in", problem: answer.error });
    });
  }

  function pick(code: string): void {
    const journal = journals.find(({ value }) => value === code);
    const issue = journal && nextOf(journal);
    if (onlyOpen) app.go({ is: "journal", code });
    else if (!journal || !issue) app.go({ is: "form", action: "check-in", values: { subscription: code } });
    else {
      const entry: Entry = { id: newSubmissionId(), journal, issue, state: "saving" };
      setEntries((all) => [entry, ...all]);
      send(entry, "check-in", entry.id, "in");
    }
  }

  return (
    <>
      <div class="field">
        <label for={boxId}>Title of the journal</label>
        <Picker
          label="Journals"
          options={options}
          value=""
          ties={{ id: boxId }}
          placeholder="A few letters, then Enter"
          onPick={pick}
        />
        <label class="tick">
          <input type="checkbox" checked={onlyOpen} onChange={() => setOnlyOpen(!onlyOpen)} />
          Only open it, and check nothing in
        </label>
      </div>
      <ul class="hits" aria-label="Checked in" aria-live="polite">
        {entries.map((entry) => (
          <li key={entry.id}>
            <button
              type="button"
              class="link request"
              onClick={() => app.go({ is: "journal", code: entry.journal.value })}
            >
              {entry.journal.label}
            </button>
            <p class={entry.problem ? "problem" : "quiet"}>
              {STATES[entry.state]}: {entry.issue.name}. {entry.problem}{" "}
              {entry.state === "in" && (
                <button
                  type="button"
                  class="link"
                  onClick={() => send(entry, "undo-check-in", `${entry.id} undone`, "undone")}
                >
                  Undo
                </button>
              )}
              {entry.state === "failed" && (
                <button type="button" class="link" onClick={() => send(entry, "check-in", entry.id, "in")}>
                  Try again
                </button>
              )}
            </p>
          </li>
        ))}
      </ul>
    </>
  );
}

export function CheckInScreen(): JSX.Element {
  return (
    <Loaded call="journals" sent={{}} once>
      {({ journals }) => (
        <>
          <Heading title="Journals" detail="Enter checks in the journal's next issue.">
            <Steps steps={[{ label: "Subscribe", action: "save-subscription" }]} look="small" />
          </Heading>
          {journals.length > 0 ? (
            <CheckIn journals={journals} />
          ) : (
            <p class="empty">Subscribe to a journal, and Shelfward will know which issues should come.</p>
          )}
        </>
      )}
    </Loaded>
  );
}
