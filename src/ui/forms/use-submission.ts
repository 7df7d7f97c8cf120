import { useRef, useState } from "preact/hooks";
import type { Answer, Done, Failure, FormField, Values } from "../../engine/protocol";
import { type Entries, inputOf, type Said } from "./entries";
import { placed, mistakesIn } from "./problems";

export type Phase =
  | { readonly is: "editing" | "saving" | "drafting" }
  | { readonly is: "refused"; readonly needsSetUp: boolean }
  | { readonly is: "warned"; readonly warnings: readonly string[]; readonly input: Values }
  | { readonly is: "previewing"; readonly preview: Done };

export interface Sending {
  readonly send: (input: Values, confirm: boolean) => Promise<Answer<Done>>;
  readonly preview?: (input: Values) => Promise<Answer<Done>>;
  readonly onDone: (done: Done) => void;
}

export interface Submission {
  readonly phase: Phase;
  readonly problems: Said;
  readonly submit: () => void;
  readonly confirm: () => void;
  readonly preview: () => void;
  /** Returns to editing. If `path` is given, clears the problem shown at that field. */
  readonly edit: (path?: string) => void;
}

export function useSubmission(
  fields: readonly FormField[],
  settled: () => Promise<Entries>,
  { send, preview, onDone }: Sending,
): Submission {
  const [phase, setPhase] = useState<Phase>({ is: "editing" });
  const [problems, setProblems] = useState<Said>({});
  const isBusy = useRef(false);

  function turnBack(input: Values, failure: Omit<Failure, "ok" | "error">): void {
    const warnings = failure.problems.map((problem) => problem.message);
    if (failure.needsConfirmation) setPhase({ is: "warned", warnings, input });
    else {
      setProblems(placed(fields, input, failure.problems));
      setPhase({ is: "refused", needsSetUp: failure.needsSetUp === true });
    }
  }

  async function attempt(
    is: "saving" | "drafting",
    ask: (input: Values) => Promise<Answer<Done>>,
  ): Promise<void> {
    if (isBusy.current) return;
    isBusy.current = true;
    setPhase({ is });
    const input = inputOf(fields, await settled());
    const mistakes = mistakesIn(fields, input);
    const answer = mistakes.length > 0 ? { ok: false as const, problems: mistakes } : await ask(input);
    isBusy.current = false;
    setProblems({});
    if (!answer.ok) turnBack(input, answer);
    else if (is === "drafting") setPhase({ is: "previewing", preview: answer });
    else onDone(answer);
  }

  /** A confirmation covers only the input that was warned about. */
  const isWarnedOf = (input: Values): boolean =>
    phase.is === "warned" && JSON.stringify(phase.input) === JSON.stringify(input);

  return {
    phase,
    problems,
    submit: () => void attempt("saving", (input) => send(input, false)),
    confirm: () => void attempt("saving", (input) => send(input, isWarnedOf(input))),
    preview: () => void (preview && attempt("drafting", preview)),
    edit(path) {
      if (!isBusy.current) setPhase({ is: "editing" });
      if (path) setProblems((old) => ({ ...old, [path]: [] }));
    },
  };
}
