// What the library adds to the messages that pass between the script and the screens.
import type { Prepaid } from "../../values/prepaid";
import type { QuotedRate } from "../../values/reckon-bill";

/** Which record a card is of. A key of several parts has a space between them. A title goes by any copy. */
export interface CardName {
  readonly kind: "request" | "order" | "bill" | "agent" | "fund" | "title" | "copy";
  readonly key: string;
}

export interface BillFacts {
  readonly home: string;
  /** The currency and date that `rateOnFile` was looked up for. The user may have changed them since. */
  readonly currency: string;
  readonly date: string;
  readonly rateOnFile: QuotedRate | null;
  /** For the lines whose orders have a foreign advance, by request number. */
  readonly prepaid?: Readonly<Record<string, Prepaid | null>>;
}

declare module "../../engine/protocol" {
  interface Filling {
    /** Present if the form is a bill. Lets the screen compute the total and line costs during typing. */
    readonly bill?: BillFacts;
    /** The issues that a journal's pattern gives, each with its date. */
    readonly preview?: readonly {
      readonly heading: string;
      readonly items: readonly (readonly [string, string])[];
    }[];
  }

  interface FieldFacts {
    /** For a field of rows: the form shows it only once some row's key begins with this. */
    readonly ifAnyKeyBegins?: string;
  }

  interface Destinations {
    /** Any record's card. */
    card: { readonly card: CardName };
    /** A list of requests, to tick and act on. */
    requests: { readonly requests: readonly string[] };
    /** A screen with a box for a scanner. */
    scanning: { readonly scanning: "shelf" | "stock" | "withdrawal" };
    /** A subscription's card, by its code. */
    journal: { readonly journal: string };
  }

  interface Outcome {
    /** The requests that the action moved or changed. */
    readonly requests?: readonly string[];
  }
}
