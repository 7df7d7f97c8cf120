import type { Role } from "./auth/staff";
import type { Draft } from "./draft";
import type { Fields, InputOf } from "./field-types";
import type { Partly } from "./input";
import type { ActionName } from "./names";
import type { Need } from "./needs";
import type { Web } from "./ports";
import type { Filling, Outcome } from "./protocol";
import type { Records } from "./records";

export interface Decision extends Outcome {
  /** It stopped at the most that one write can hold, and should be run again for the rest. */
  readonly more?: boolean;
}

export interface FormEvent {
  /** The field whose change led to this filling. Absent when the form opens. */
  readonly changed?: string;
  readonly web: Web;
}

export interface FormFiller<I> {
  reads(input: Partly<I>, changed?: string): readonly Need[];
  fill(input: Partly<I>, records: Records, event: FormEvent): Filling;
}

/** Whatever goes down the write path: a staff action, a reader's, a chunk of an import, or morning work. */
export interface AnyAction<F extends Fields = Fields, Found = unknown> {
  /** What History calls it. */
  readonly name: string;
  readonly title: string;
  readonly summary: string;
  /** The words on the form's button, if not the title. */
  readonly submit?: string;
  /** The least role that may do it: acquisitions, unless it says. "anybody" is for what no staff call reaches. */
  readonly role?: Role | "anybody";
  readonly writesLetters?: boolean;
  /** Its form has rows to compare, and opens in a dialog. */
  readonly wide?: boolean;
  readonly fields: F;
  /** Asks an outside service, before the lock is taken. `library` costs a read, and gives the settings. */
  lookUp?(input: InputOf<F>, web: Web, library: () => Records): Found;
  reads(input: InputOf<F>): readonly Need[];
  /** Refuses a caller whom only the records can rule out. It comes before everything else. */
  admits?(records: Records): void;
  /** Pure: it sees only what was read, changes only the draft, and may refuse. */
  decide(input: InputOf<F>, draft: Draft, found?: Found): Decision;
  /** Fills the form with all that is known. */
  readonly form?: FormFiller<InputOf<F>>;
}

/** Something that staff can do. The form, the checks, the help and the reference all come from this. */
export interface Action<F extends Fields = Fields, Found = unknown> extends AnyAction<F, Found> {
  /** As scripts call it: "place-orders". A new name compiles after `npm run generate`. */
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
