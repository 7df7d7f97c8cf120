import type { LetterKind } from "./kinds";
import type { Texts } from "./merge";

export interface Addressee {
  /** The code of the addressee's record, such as an agent's. Null for somebody with none, like a reader. */
  readonly code: string | null;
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
  /** The keys of the records that it concerns. */
  readonly about: string[];
}
