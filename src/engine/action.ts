import type { Role } from "./auth/staff";
import type { CallContext } from "./call-context";
import type { Draft } from "./draft";
import type { Fields, InputOf } from "./field-types";
import type { Partly } from "./input";
import type { ActionName } from "./names";
import type { Need } from "./needs";
import type { Web } from "./ports";
import type { Filling, Outcome } from "./protocol";
import type { Records } from "./records";
import type { Part } from "./undo/steps";

export interface Decision extends Outcome {
  /** The action did as much as one write can hold, and should be run again for the rest. */
  readonly more?: boolean;
  /** Set by Undo alone. */
  readonly undoes?: Part;
}

export interface FormEvent {
  /** The field that the user just changed. Absent when the form first opens. */
  readonly changed?: string;
  readonly web: Web;
}

export interface FormFiller<I> {
  reads(input: Partly<I>, changed?: string): readonly Need[];
  /** The draft is never saved, so a form may try its action out on it. */
  fill(input: Partly<I>, records: Draft, event: FormEvent): Filling;
}

/** Any work that changes records: a staff or reader action, a chunk of an import, or a morning job. */
export interface AnyAction<F extends Fields = Fields, Found = unknown> {
  /** The name shown in History's Action column. */
  readonly name: string;
  readonly title: string;
  readonly summary: string;
  /** The words on the form's button, if not the title. */
  readonly submit?: string;
  /** The lowest role allowed, by default acquisitions. "anybody" is for actions that staff never call. */
  readonly role?: Role | "anybody";
  readonly writesLetters?: boolean;
  /** The form has rows to compare side by side, so it opens in a dialog instead of the sidebar. */
  readonly wide?: boolean;
  /**
   * Every action can be undone, unless it is "final", or is the morning run's and so "automatic". A
   * "follow-up" only sees an earlier step's letters on their way, and is no obstacle to undoing that step.
   */
  readonly undo?: "final" | "automatic" | "follow-up";
  /** A sentence that names the correction to use when it is too late to undo the action. */
  readonly instead?: string;
  /** What to say if none of its writes had anything to say. */
  readonly ifIdle?: string;
  readonly fields: F;
  /** Calls an outside service before the lock is taken. `library()` reads the settings, and any needs. */
  lookUp?(input: InputOf<F>, web: Web, library: (needs?: readonly Need[]) => Records): Found;
  /** For Repair alone: mends the tabs that could not otherwise be read. Its result goes to `decide` too. */
  prepare?(context: CallContext, input: InputOf<F>): Found;
  reads(input: InputOf<F>, found?: Found): readonly Need[];
  /** An access check that needs the records. It runs before `decide`, and refuses to keep a caller out. */
  admits?(records: Records): void;
  /** Pure: it sees only what was read, changes only the draft, and may refuse. */
  decide(input: InputOf<F>, draft: Draft, found?: Found): Decision;
  /** Suggests values for the form from the records on file. */
  readonly form?: FormFiller<InputOf<F>>;
}

/** Something that staff can do. The form, the checks, the help and the reference all come from this. */
export interface Action<F extends Fields = Fields, Found = unknown> extends AnyAction<F, Found> {
  /** The name that scripts use: "place-orders". A new name compiles only after `npm run generate`. */
  readonly name: ActionName;
}

/** For an action that is in no area's list, so that no button, menu or script can name it. */
export function defineUnlistedAction<F extends Fields, Found>(
  action: AnyAction<F, Found>,
): AnyAction<F, Found> {
  return action;
}

export function defineAction<F extends Fields, Found>(action: Action<F, Found>): Action<F, Found> {
  return action;
}
