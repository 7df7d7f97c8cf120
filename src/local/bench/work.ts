// A piece of work to be measured, with its budget in modelled seconds at the usual size and at tenfold.
import type { ActionName } from "../../engine/names";
import type { Values } from "../../engine/protocol";
import type { CardName } from "../../library/common/protocol";
import type { PracticeCopy } from "../practice-copy";
import { granted } from "../set-up-copy";

export interface Work {
  readonly name: string;
  /** The line of the summary that it counts under. Left out, it is only in the full table. */
  readonly kind?: string;
  readonly budget: readonly [usual: number, tenfold: number];
  /** Work on one record, which may take at most two reads and one write. */
  readonly onOneRecord?: boolean;
  /** It is allowed a third read, to find a step or an archived request. */
  readonly isMending?: boolean;
  readonly prepare?: (copy: PracticeCopy) => void;
  readonly run: (copy: PracticeCopy) => unknown;
}

export const DUPLICATE_CHECK = [1.3, 5] as const;

let submissions = 0;

export function action(name: ActionName, input: Values, budget: Work["budget"] = [1, 2.5]): Work {
  return {
    name,
    kind: budget === DUPLICATE_CHECK ? "With the duplicate check" : "An action on one record",
    budget,
    onOneRecord: true,
    run: (copy) =>
      granted(copy.call("do", { action: name, input, id: `bench ${++submissions}`, confirm: true })),
  };
}

export function card(kind: CardName["kind"], key: string): Work {
  return {
    name: `a card: ${kind}`,
    budget: [1.5, 5],
    run: (copy) => granted(copy.call("card", { kind, key })),
  };
}
