// Brings the rows of an older workbook up to date, a write at a time. A large workbook may take several runs.
import type { CallContext } from "../call-context";
import { commit } from "../commit";
import { Draft } from "../draft";
import type { Need } from "../needs";
import { TIME_ALLOWED_MS } from "../perform";
import { Refusal } from "../refusal";
import { loadUnchecked } from "../storage/fetch";
import { refuseIfFull } from "./room-to-update";

/** Each step is one write, and safe to repeat. It may hand over to other work, which needs less to be read. */
export interface RowWork {
  readonly reads: readonly Need[];
  step(draft: Draft, context: CallContext): "more" | "done" | RowWork;
}

/** Upgrades the rows from the previous format version to `to`. */
export interface Migration extends RowWork {
  readonly to: number;
}

export class StillUpdating extends Refusal {
  constructor() {
    const message =
      "This workbook is being brought up to date. That carries on by itself, so try again in a quarter of an hour.";
    super([{ message }]);
  }
}

/** One write of set-up's, on a workbook of any format. */
export function saveDraft<T>(context: CallContext, needs: readonly Need[], change: (draft: Draft) => T): T {
  const snapshot = loadUnchecked(context, needs);
  const draft = new Draft(snapshot);
  const result = change(draft);
  try {
    commit(context, snapshot, draft, "set-up");
  } catch (error) {
    refuseIfFull(context);
    throw error;
  }
  return result;
}

/** Returns the work that is left, if any. The write that ends it records the format that has been `reached`. */
function takeStep(context: CallContext, work: RowWork, reached?: number): RowWork | null {
  return saveDraft(context, work.reads, (draft) => {
    const next = work.step(draft, context);
    if (next !== "done") return next === "more" ? work : next;
    if (reached) draft.setFact("formatVersion", String(reached));
    return null;
  });
}

/** It stops for lack of time only where the next run can go on from, so every run gets further. */
export function carryOut(context: CallContext, work: RowWork, started: number, reached?: number): void {
  for (let left: RowWork | null = work; left;) {
    left = takeStep(context, left, reached);
    const isLate = context.ports.clock.milliseconds() - started > TIME_ALLOWED_MS;
    if (isLate && (left ?? reached)) throw new StillUpdating();
  }
}

/** Each format on the way is recorded, so that the next run does not read everything for that one again. */
export function migrate(context: CallContext, due: readonly Migration[], started: number): void {
  due.forEach((one, at) =>
    carryOut(context, one, started, (due[at + 1]?.to ?? one.to) > one.to ? one.to : undefined),
  );
}
