import type { Day } from "./days";

/** It includes both its ends, and either may be left open. */
export interface Period {
  readonly from?: Day | null;
  readonly to?: Day | null;
}

export const BACKWARDS =
  "The period ends before it starts. Choose a later day here, or an earlier one in From.";

export function isBackwards({ from, to }: Period): boolean {
  return from != null && to != null && to < from;
}

export function isBounded({ from, to }: Period): boolean {
  return from != null || to != null;
}

/** An undated item is within a period only if both its ends are open. */
export function within(period: Period, day: Day | null): boolean {
  if (day === null) return !isBounded(period);
  return (period.from ?? day) <= day && day <= (period.to ?? day);
}

export function byDate(left: { readonly date: Day }, right: { readonly date: Day }): number {
  return left.date < right.date ? -1 : Number(left.date > right.date);
}
