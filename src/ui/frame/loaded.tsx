// Makes a screen's call to the script, and shows a waiting message, the failure, or the screen itself.
import type { ComponentChildren, JSX } from "preact";
import { useLayoutEffect, useState } from "preact/hooks";
import type { Failure } from "../../engine/protocol";
import type { CallName, Sent } from "../../library/app/calls";
import { call, type Granted } from "../server";
import { useApp } from "./app-context";
import { Working } from "./working";

interface Props<C extends CallName> {
  readonly call: C;
  readonly sent: Sent<C>;
  /** Keeps the first successful answer, and does not reload when the workbook changes. */
  readonly once?: boolean;
  readonly waiting?: string;
  readonly children: (answer: Granted<C>) => ComponentChildren;
}

export function SetUpButton(): JSX.Element {
  const app = useApp();
  return (
    <button type="button" class="primary" onClick={() => app.follow({ label: "Set up", screen: "set-up" })}>
      Set up Shelfward
    </button>
  );
}

function Trouble({ failure, retry }: { failure: Failure; retry: () => void }): JSX.Element {
  return (
    <div class={failure.needsSetUp ? "notice" : "notice wrong"} role="alert">
      <p>{failure.error}</p>
      <div class="buttons">
        {failure.needsSetUp ? (
          <SetUpButton />
        ) : (
          <button type="button" onClick={retry}>
            Try again
          </button>
        )}
      </div>
    </div>
  );
}

/** While the same call is being reloaded, the last answer stays in view. */
export function Loaded<C extends CallName>({
  call: name,
  sent,
  once,
  waiting = "Loading…",
  children,
}: Props<C>): JSX.Element {
  const { dataVersion } = useApp();
  const [attempt, setAttempt] = useState(0);
  const [last, setLast] = useState<{ question: string; answer: Granted<C> | Failure } | null>(null);
  const question = JSON.stringify([name, sent, attempt]);
  const answer = last?.question === question ? last.answer : null;

  useLayoutEffect(() => {
    if (once && answer?.ok) return;
    let isWanted = true;
    void call(name, sent).then((fresh) => {
      if (isWanted) setLast({ question, answer: fresh as Granted<C> | Failure });
    });
    return () => {
      isWanted = false;
    };
  }, [question, dataVersion]);

  if (!answer) return <Working words={waiting} />;
  if (!answer.ok) return <Trouble failure={answer} retry={() => setAttempt(attempt + 1)} />;
  return <>{children(answer)}</>;
}
