import type { Draft } from "../../engine/draft";
import type { Records } from "../../engine/records";
import { refuse } from "../../engine/refusal";
import { validIsbn } from "../../values/isbn";
import { runsOf, unique } from "../../values/lists";
import { numberSettings } from "../common/numbering";
import { copies, type Copy } from "./copies";

export const ACCESSION_SERIES = "accession number";
/** For Undo: every number that is given or typed rests on where the series was last set. */
const NUMBERING = "the accession numbering";
/** A number further ahead than this will never be reached. */
const WITHIN_REACH = 1_000_000;
const MOST_RUNS_AHEAD = 1000;

type Numbered = Pick<Copy, "accessionNumber">;

/** The running numbers that these copies, void ones too, have in the present series. */
function inSeries(records: Records, all: readonly Numbered[]): number[] {
  const prefix = (records.settings(numberSettings).accessionPrefix ?? "").toUpperCase();
  return all.flatMap(({ accessionNumber }) => {
    const digits = accessionNumber.toUpperCase().startsWith(prefix)
      ? accessionNumber.slice(prefix.length)
      : "";
    return /^0*\d{1,15}$/.test(digits) ? [Number(digits)] : [];
  });
}

export function looksLikeIsbn(accessionNumber: string): boolean {
  return accessionNumber.length >= 10 && Boolean(validIsbn(accessionNumber));
}

/** An ISBN that was scanned into the wrong box is no part of the series. */
export function highestInSeries(records: Records, all: readonly Numbered[]): number {
  const real = all.filter(({ accessionNumber }) => !looksLikeIsbn(accessionNumber));
  return inSeries(records, real).reduce((highest, number) => Math.max(highest, number), 0);
}

/**
 * The runs of numbers that are in use ahead of the next one, as they may be once it has been set lower. They
 * are kept on the System tab, so that receiving a book need not read the whole catalogue.
 */
function runsAhead(records: Records): number[][] {
  return (records.fact("accessionsAhead")?.split(" ") ?? []).map((run) => run.split("-").map(Number));
}

function runWith(runs: readonly number[][], number: number): number[] | undefined {
  return runs.find(([first = 0, last = 0]) => first <= number && number <= last);
}

function aheadOf(next: number, numbers: readonly number[]): number[] {
  return numbers.filter((number) => number >= next && number < next + WITHIN_REACH);
}

/** The lowest number in use that the series would give out again. */
export function firstClash(records: Records, all: readonly Numbered[]): number | undefined {
  const [next, runs] = [records.upcoming(ACCESSION_SERIES), runsAhead(records)];
  return aheadOf(next, inSeries(records, all))
    .filter((number) => !runWith(runs, number))
    .sort((a, b) => a - b)[0];
}

/** Takes the next free number, for a copy that is about to be added. */
export function nextAccessionNumber(draft: Draft): string {
  const { accessionPrefix, accessionDigits } = draft.settings(numberSettings);
  const runs = runsAhead(draft);
  let number = draft.upcoming(ACCESSION_SERIES);
  for (let run = runWith(runs, number); run; run = runWith(runs, number)) number = (run[1] ?? number) + 1;
  numberAfter(draft, number);
  const accessionNumber = (accessionPrefix ?? "") + String(number).padStart(accessionDigits, "0");
  draft.giveOut(copies, accessionNumber);
  return accessionNumber;
}

/** Advances the accession counter past `used`, so that the number is not given out again. */
export function numberAfter(draft: Draft, used: number): void {
  draft.restsOn(NUMBERING);
  if (used >= draft.upcoming(ACCESSION_SERIES)) draft.restart(ACCESSION_SERIES, used + 1);
}

/** Keeps the series from giving out a number that somebody has typed. */
export function keepClearOf(draft: Draft, copy: Numbered): void {
  numberAfter(draft, highestInSeries(draft, [copy]));
  const clash = firstClash(draft, [copy]);
  if (clash)
    draft.setFact(
      "accessionsAhead",
      [...runsAhead(draft), [clash, clash]].map((run) => run.join("-")).join(" "),
    );
}

/** Sets the next number, which may be any that is free. The series will step over higher ones that are in use. */
export function setNextAccessionNumber(
  draft: Draft,
  next: number,
  all: readonly Numbered[],
  field: string,
): void {
  const used = inSeries(draft, all);
  const runs = runsOf(unique(aheadOf(next, used)).sort((a, b) => a - b));
  const free = highestInSeries(draft, all) + 1;
  if (runs[0]?.[0] === next)
    refuse(
      `Next accession number must be free, and ${next} has been used. The next free one is ${runs[0][1] + 1}.`,
      field,
    );
  if (runs.length > MOST_RUNS_AHEAD)
    refuse(
      `Next accession number is below too many that are in use. Choose a higher one, such as ${free}.`,
      field,
    );
  const note = "The accession numbering was set";
  draft.affects(NUMBERING);
  draft.restart(ACCESSION_SERIES, next, note);
  if (runs.length > 0 || draft.fact("accessionsAhead"))
    draft.setFact("accessionsAhead", runs.map((run) => run.join("-")).join(" "), note);
}
