// Whether a book is in, in a reader's words.
import type { Use } from "../../../library/app/readers/desk-state";
import { total } from "../../../values/lists";
import { codeKey, joined } from "../../../values/text";
import type { ListedCopy } from "../../../values/title-line";

export type Uses = ReadonlyMap<string, Use>;

export interface Availability {
  readonly words: string;
  readonly is: "in" | "out" | "away";
}

type Copy = ListedCopy & Use;

const AWAY: Partial<Record<string, string>> = {
  "in-cataloguing": "Being catalogued",
  "in-repair": "In repair",
};

function isOut({ due, waiting, status }: Copy): boolean {
  return Boolean(due ?? (waiting && !AWAY[status]));
}

function someIn(present: readonly Copy[], of: number): string {
  const forReference = present.filter(({ status }) => status === "reference").length;
  const isOnReserve = present.every(({ period }) => period);
  return joined([
    of > 1 ? `${present.length} of ${of} in` : "In",
    forReference === present.length
      ? "for reference only"
      : forReference > 0 && `${forReference} for reference only`,
    isOnReserve && `on reserve: ${present[0]?.period ?? ""} at a time`,
  ]);
}

function allOut(out: readonly Copy[]): string {
  const dues = out.flatMap(({ due }) => (due ? [due] : []));
  const [first] = dues.filter(([day]) => day).sort((a, b) => a.join().localeCompare(b.join()));
  if (dues.length === 0) return "Held for a member";
  return first ? `Out, due ${first[1]}` : "Out";
}

/** Of one copy, or of several that can stand in for each other. */
export function availabilityOf(listed: readonly ListedCopy[], uses: Uses): Availability {
  const copies = listed.map((copy): Copy => ({ ...copy, ...uses.get(codeKey(copy.number)) }));
  const [present, out] = [copies.filter((copy) => !isOut(copy) && !AWAY[copy.status]), copies.filter(isOut)];
  const waiting = total(copies.map((copy) => copy.waiting ?? 0));
  const withQueue = (words: string): string => joined([words, waiting > 0 && `${waiting} waiting`], " · ");
  if (present.length > 0) return { is: "in", words: withQueue(someIn(present, copies.length)) };
  if (out.length > 0) return { is: "out", words: withQueue(allOut(out)) };
  return { is: "away", words: withQueue(AWAY[copies[0]?.status ?? ""] ?? "") };
}
