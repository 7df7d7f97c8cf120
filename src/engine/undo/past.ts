// The steps that have been taken, in outline: which of them stand, and which rest on which.
import { groupBy, unique } from "../../values/lists";
import { type Marks, type Outline, outlineIn, type Part, partIn, type StepRow } from "./steps";

export interface PastPart extends Part, Marks, Pick<Outline, "undoes" | "kind"> {
  readonly who?: string | null;
  readonly submission?: string | null;
  readonly isUndone: boolean;
}

export type Skimmed = Pick<StepRow, "outline"> & Partial<Pick<StepRow, "who" | "submission">>;

/** Every part of every step, the latest first. */
export function pastOf(rows: readonly Skimmed[]): PastPart[] {
  const outlines = rows.flatMap(({ outline, ...row }) => {
    const read = outlineIn(outline);
    return read ? [{ ...row, ...read, step: read.of ?? read.part }] : [];
  });
  const undone = new Set<number>();
  return [...groupBy(outlines, ({ part }) => part)]
    .sort(([a], [b]) => b - a)
    .flatMap(([part, its]) => {
      const [first] = its;
      if (!first) return [];
      const isUndone = undone.has(part);
      if (first.undoes && !isUndone) undone.add(first.undoes.part);
      const all = (mark: keyof Marks): string[] => its.flatMap((one) => one[mark] ?? []);
      const marks = {
        changed: all("changed"),
        edited: all("edited"),
        touched: all("touched"),
        affects: all("affects"),
        used: all("used"),
      };
      return [{ ...first, ...marks, isUndone }];
    });
}

/** How a caller says which step to undo. With neither, it is their own latest. */
export interface Naming {
  readonly step?: number | null;
  readonly submission?: string | null;
}

/** The parts of the step that is meant, the latest first. A batch of scans is one submission of several steps. */
function partsMeant(past: readonly PastPart[], { step, submission }: Naming, user: string): PastPart[] {
  const [latest, ...earlier] = past.filter((one) => {
    if (step) return one.step === step;
    return submission ? one.submission === submission : one.who === user && !one.isUndone && !one.undoes;
  });
  if (!latest) return [];
  // An id may have been used before, long ago. The steps of one write have neighbouring numbers.
  const batch = submission && !step ? earlier.filter(({ part }, at) => part === latest.part - at - 1) : [];
  const numbers = [latest, ...batch].map((one) => one.step);
  return past.filter((one) => numbers.includes(one.step));
}

const RECENT = 200;

/**
 * The parts that are meant, and the past at least as far back as they go. Most undoing is of a recent step, and
 * then the year's other outlines need no parsing.
 */
export function lookBack(
  rows: readonly Skimmed[],
  naming: Naming,
  user: string,
): { past: PastPart[]; meant: PastPart[] } {
  const parts = rows.map(({ outline }) => partIn(outline));
  const since = parts.reduce((latest, part) => Math.max(latest, part), 0) - RECENT;
  const recent = pastOf(rows.filter((_, at) => (parts[at] ?? 0) >= since));
  const meant = partsMeant(recent, naming, user);
  if (meant.length > 0 && meant.every(({ step }) => step > since)) return { past: recent, meant };
  const past = pastOf(rows);
  return { past, meant: partsMeant(past, naming, user) };
}

/** The later parts that count. A step and its undoing cancel out, if both came after `part`. */
function standingAfter(past: readonly PastPart[], part: number): PastPart[] {
  return past.filter((one) => one.part > part && !one.isUndone && !(one.undoes && one.undoes.part > part));
}

function restsOn(earlier: PastPart): (later: PastPart) => boolean {
  const written = new Set([...earlier.changed, ...earlier.edited]);
  const relied = new Set([...earlier.changed, ...earlier.affects]);
  return ({ changed, edited, touched, used }) =>
    [...changed, ...edited].some((tag) => written.has(tag)) ||
    [...touched, ...used].some((tag) => relied.has(tag));
}

/**
 * The later steps that keep these parts from being undone, the latest first. Undoing an undoing does the step
 * again with none of its checks, so that is allowed only while nothing else has been done.
 */
export function obstaclesTo(past: readonly PastPart[], parts: readonly PastPart[]): PastPart[] {
  const own = new Set(parts.map(({ step }) => step));
  const found = parts.flatMap((part) =>
    standingAfter(past, part.part)
      .filter(({ step, kind }) => !own.has(step) && kind !== "follow-up")
      .filter(part.undoes ? () => true : restsOn(part)),
  );
  return unique(found).sort((a, b) => b.part - a.part);
}

/** The records that follow-up steps have changed since a part. */
export function followedUp(past: readonly PastPart[], { part }: Part): Set<string> {
  const followUps = standingAfter(past, part).filter(({ kind }) => kind === "follow-up");
  return new Set(followUps.flatMap(({ changed, edited }) => [...changed, ...edited]));
}
