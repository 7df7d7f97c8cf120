import type { LetterKind } from "./kinds";
import type { Texts } from "./merge";

export interface Addressee {
  /** Null for a reader. */
  readonly agent: string | null;
  readonly name: string;
  readonly address: string;
  readonly email: string | null;
}

/** One text, going to one or more addressees. */
export interface DraftLetter {
  readonly kind: LetterKind;
  readonly reference: string | null;
  readonly to: readonly Addressee[];
  readonly values: Texts;
  readonly items: Texts[];
  /** The numbers of the requests that it concerns. */
  readonly about: string[];
}
