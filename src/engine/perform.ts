// The one write path: lock, read, decide, write once.
import { joined } from "../values/text";
import type { AnyAction, Decision } from "./action";
import { admitCaller } from "./auth/admit";
import { staff } from "./auth/staff";
import type { CallContext } from "./call-context";
import { commit } from "./commit";
import { Draft } from "./draft";
import { parseInput } from "./input";
import { lettersMadeReady } from "./letters/compose";
import { previewLetters } from "./letters/pages";
import { templates } from "./letters/tables";
import { type Need, whole } from "./needs";
import type { Done } from "./protocol";
import { Refusal, refuse, TooMuchAtOnce, Unconfirmed } from "./refusal";
import { warnOfDamage } from "./safeguards/known-damage";
import { guardAgainstRepeats } from "./safeguards/went-back";
import { load, read } from "./storage/load";
import { firstAnswer, keepAnswer, submissionReads } from "./submissions";
import { endStep, type Taking } from "./undo/record-step";
import { isFinal } from "./undo/steps";

/** Google ends a run at six minutes, without warning. Long work stops here and leaves the rest for later. */
export const TIME_ALLOWED_MS = 4 * 60_000;

const SMALLEST_PORTION = 1 / 8;

export interface Saved<T> {
  readonly result: T;
  /** A message for the user if somebody moved rows during the write, saying what was done about it. */
  readonly mishap: string | null;
}

/** Locks, reads, runs `decide`, and saves all its changes or none. History shows `name` as the action. */
export function transact<T>(
  context: CallContext,
  name: string,
  needs: readonly Need[],
  decide: (draft: Draft) => T,
  taking?: (result: T) => Taking,
): Saved<T> {
  return context.ports.lock.holding(() => {
    const snapshot = load(context, needs);
    for (let portion = 1; ; portion /= 2) {
      const draft = Object.assign(new Draft(snapshot), { portion });
      const result = decide(draft);
      try {
        return { result, mishap: commit(context, snapshot, draft, name, taking?.(result)) };
      } catch (error) {
        if (!(error instanceof TooMuchAtOnce && draft.canDoLess && portion > SMALLEST_PORTION)) throw error;
      }
    }
  });
}

export interface Submission {
  readonly input: unknown;
  readonly id?: string;
  readonly confirm?: boolean;
  /** The step that this carries on, as each later chunk of an import does. */
  readonly partOf?: number;
}

function performOnce(
  context: CallContext,
  action: AnyAction,
  { input: sent, id, confirm, partOf }: Submission,
): Done & Decision {
  const input = parseInput(action.fields, sent);
  const found =
    action.prepare?.(context, input) ??
    action.lookUp?.(input, context.ports.web, (needs = []) => read(context, needs));
  const reads = action.reads(input, found);
  const needs = [whole(staff), ...reads, ...(id ? submissionReads(id) : [])];
  function decide(draft: Draft): Done & Decision {
    admitCaller(context, draft, action);
    const first = id && firstAnswer(draft, id);
    if (first) return first;
    const decision = action.decide(input, draft, found);
    if (!action.prepare && !context.unattended) warnOfDamage(draft, reads);
    guardAgainstRepeats(draft, context.unattended !== undefined);
    if (draft.warnings.length > 0 && !confirm) throw new Unconfirmed(draft.warnings);
    const { print, step } = endStep(draft, decision.message);
    const done = {
      ...decision,
      next: print ? [print, ...(decision.next ?? [])] : decision.next,
      lettersWaiting: lettersMadeReady(draft),
      step: partOf ?? step,
    };
    if (id) keepAnswer(draft, id, done);
    return done;
  }
  const taking = ({ undoes }: Decision): Taking => ({ action, submission: id, partOf, undoes });
  const { result, mishap } = transact(context, action.name, needs, decide, taking);
  const { undoes, ...done } = result;
  return { ...done, isUndoing: undoes && true, message: joined([done.message, mishap], " ") };
}

/** Runs a later write of a long action. If it refuses, the message adds that the earlier ones are saved. */
function following<T>(saved: Done, work: () => T): T {
  try {
    return work();
  } catch (error) {
    if (!(error instanceof Refusal)) throw error;
    const problems = [
      { message: joined([saved.message, "That much is saved. As for the rest:"], " ") },
      ...error.problems,
    ];
    throw error instanceof Unconfirmed ? new Unconfirmed(problems) : new Refusal(problems);
  }
}

/** Combines the results of two writes of one action, joining their messages and their lists. */
function joinRounds(first: Done, second: Done): Done {
  const lists: Record<string, unknown[]> = {};
  for (const [name, value] of [...Object.entries(first), ...Object.entries(second)])
    if (Array.isArray(value)) lists[name] = (lists[name] ?? []).concat(value);
  return {
    ...lists,
    message: joined([first.message, second.message], " "),
    step: second.step,
    isUndoing: second.isUndoing,
    lettersWaiting: first.lettersWaiting + second.lettersWaiting,
    repeated: second.repeated,
  };
}

/** Runs an action: once, or in several writes if it has more to do than one can hold. */
export function perform(context: CallContext, action: AnyAction, submission: Submission): Done {
  const { id } = submission;
  if (id !== undefined && !/^\S(.{0,198}\S)?$/.test(id))
    refuse("A submission's id is one line of up to 200 characters.");
  const { clock } = context.ports;
  const started = clock.milliseconds();
  let { more, ...done } = performOnce(context, action, submission);
  for (let round = 2; more && clock.milliseconds() - started < TIME_ALLOWED_MS; round++) {
    const next = following(done, () =>
      performOnce(context, action, { ...submission, id: id && `${id} round ${round}`, partOf: done.step }),
    );
    more = next.more;
    done = joinRounds(done, next);
  }
  return {
    ...done,
    step: isFinal({ kind: action.undo }) ? undefined : done.step,
    message: joined(
      [done.message || action.ifIdle, more && "More are ready: do this again for the rest."],
      " ",
    ),
  };
}

/** What an action would say and write, with nothing changed. */
export function preview(context: CallContext, action: AnyAction, sent: unknown): Done {
  const input = parseInput(action.fields, sent);
  const draft = new Draft(load(context, [...action.reads(input), whole(templates), whole(staff)]));
  admitCaller(context, draft, action);
  const { message } = action.decide(input, draft);
  return { message, lettersWaiting: 0, previews: previewLetters(context.ports.documents, draft) };
}
