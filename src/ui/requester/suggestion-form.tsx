import type { JSX } from "preact";
import { useEffect, useRef, useState } from "preact/hooks";
import type { Failure, Values } from "../../engine/protocol";
import type { MyPage } from "../../library/app/readers/my-requests";
import { Field } from "../fields/field";
import { newSubmissionId, visit } from "../server";

interface Props {
  readonly page: MyPage;
  readonly linkKey: string;
  readonly onSent: () => void;
}

function Form({ page, linkKey, onSent }: Props): JSX.Element {
  const [id] = useState(newSubmissionId);
  const [input, setInput] = useState<Values>(page.values);
  const [isSending, setSending] = useState(false);
  const [refusal, setRefusal] = useState<Failure>();
  const element = useRef<HTMLFormElement>(null);
  const isWarned = refusal?.needsConfirmation === true;
  const problemsOf = (name?: string): string[] =>
    refusal && !isWarned
      ? refusal.problems.filter(({ field }) => field === name).map(({ message }) => message)
      : [];
  useEffect(
    () => element.current?.querySelector<HTMLElement>(refusal ? "[aria-invalid=true]" : "input")?.focus(),
    [refusal === undefined],
  );

  async function send(event: Event): Promise<void> {
    event.preventDefault();
    setSending(true);
    const answer = await visit("suggest", linkKey, { input, id, confirm: isWarned });
    setSending(false);
    if (answer.ok) onSent();
    else setRefusal(answer);
  }

  function type(name: string, value: unknown): void {
    setInput((old) => ({ ...old, [name]: value }));
    if (isWarned) setRefusal({ ...refusal, needsConfirmation: undefined, problems: [] });
  }

  return (
    <form ref={element} aria-label="Suggest a book" noValidate onSubmit={(event) => void send(event)}>
      <h2>Suggest a book</h2>
      {page.fields.map((field) => (
        <Field
          field={field}
          value={input[field.name]}
          problems={problemsOf(field.name)}
          onChange={(value) => type(field.name, value)}
        />
      ))}
      <div role="alert">
        {isWarned && <p class="notice caution">{refusal.error}</p>}
        {problemsOf().map((problem) => (
          <p class="notice wrong">{problem}</p>
        ))}
      </div>
      <button type="submit" class="primary" disabled={isSending}>
        {isSending ? "Sending…" : isWarned ? "Suggest it anyway" : "Send the suggestion"}
      </button>
    </form>
  );
}

/** A button until it is wanted, so that on a phone the requests come first. */
export function SuggestionForm({ onSent, ...props }: Props): JSX.Element {
  const [state, setState] = useState<"closed" | "open" | "sent">("closed");
  const sent = (): void => {
    setState("sent");
    onSent();
  };
  return (
    <div class="suggest">
      <div role="status">
        {state === "sent" && (
          <p class="notice">Thank you. The library will tell you by e-mail what it decides.</p>
        )}
      </div>
      {state === "open" ? (
        <Form {...props} onSent={sent} />
      ) : (
        <button type="button" class="primary" onClick={() => setState("open")}>
          Suggest a book
        </button>
      )}
    </div>
  );
}
