// A journal's issues: its prediction, laid under what has come and what has been claimed.
import type { Records } from "../../engine/records";
import { Refusal, refuse } from "../../engine/refusal";
import { addDays, type Day } from "../../values/days";
import { groupBy, unique } from "../../values/lists";
import { within } from "../../values/period";
import { byNumber, codeKey, sameCode } from "../../values/text";
import type { JournalOrder } from "../buying/orders/journal-orders";
import { overlaps, partsOf, tidyLabel } from "./labels";
import { checkPattern, type Patterned, patternOf, placesOf } from "./pattern";
import { predict, type Predicted } from "./prediction";
import { type Holding, holdings, type IssueNote, issueNotes, type Subscription } from "./subscriptions";

export const ISSUE_STATUSES = new Map([
  ["expected", "Expected"],
  ["late", "Late"],
  ["claimed", "Claimed"],
  ["received", "Received"],
  ["unobtainable", "Unobtainable"],
] as const);

export type IssueStatus = Parameters<typeof ISSUE_STATUSES.get>[0];

/** One thing that comes in the post. */
export interface Piece {
  readonly volume: string;
  readonly issue: string;
  /** Null for one that came unannounced. */
  readonly expected: Day | null;
  readonly opensVolume?: boolean;
  readonly endsVolume?: boolean;
}

export interface Issue extends Piece {
  readonly status: IssueStatus;
  readonly year: string;
  readonly note?: IssueNote;
}

export interface JournalIssue extends Issue {
  readonly journal: Subscription;
}

/** `known` labels, such as one combined at check-in, take their numbers first. The pattern groups the rest. */
function piecesOf(
  journal: Patterned,
  volume: string,
  numbers: readonly Predicted[],
  known: readonly string[],
): Piece[] {
  const left = new Map(numbers.map((number) => [codeKey(number.label), number]));
  const take = (issue: string): Piece => {
    const parts = partsOf(issue).flatMap((part) => left.get(part) ?? []);
    for (const part of partsOf(issue)) left.delete(part);
    return {
      volume,
      issue,
      expected: parts[0]?.date ?? null,
      opensVolume: parts[0]?.place === 1,
      endsVolume: parts.some((part) => part.endsVolume),
    };
  };
  const pieces = known.map(take);
  for (const label of journal.combined) {
    const places = placesOf(journal, label).filter((place) => place >= (numbers[0]?.place ?? 1));
    const parts = [...left.values()].filter(({ place }) => places.includes(place));
    // It keeps its name even if the subscription starts inside it.
    const name = journal.names.filter((one) => overlaps(label, one)).join("/") || tidyLabel(label);
    const isWhole = parts.length > 0 && parts.length === places.length;
    if (isWhole && parts.every((part) => overlaps(name, part.label))) pieces.push(take(name));
    else if (parts.length > 1) pieces.push(take(parts.map((part) => part.label).join("/")));
  }
  return [...pieces, ...[...left.values()].map(({ label }) => take(label))];
}

/** A combined issue that begins within the period is whole, so the prediction looks a little past its end. */
function numbersByVolume(journal: Patterned): Map<string, Predicted[]> {
  const numbers = predict(patternOf(journal), addDays(journal.until, journal.combined.length > 0 ? 366 : 0));
  const extras = numbers
    .filter((number) => number.endsVolume)
    .flatMap((last) => journal.extras.map((label) => ({ ...last, label, place: 0, endsVolume: false })));
  return groupBy([...numbers, ...extras], (number) => String(number.volume));
}

function statusOf(
  journal: Pick<Subscription, "graceDays">,
  expected: Day | null,
  note: IssueNote | undefined,
  today: Day,
): IssueStatus {
  if (note?.closed === "unobtainable") return "unobtainable";
  if (note?.claimedOn && !note.promised) return "claimed";
  const due = note?.promised ?? expected;
  return due && due < addDays(today, -journal.graceDays) ? "late" : "expected";
}

function inOrder(a: Piece, b: Piece): number {
  const [left, right] = [a.expected ?? "9", b.expected ?? "9"];
  if (left !== right) return left < right ? -1 : 1;
  // An index is expected with its volume's last issue, and follows it.
  return Number(!a.endsVolume) - Number(!b.endsVolume) || byNumber(a.issue, b.issue);
}

type Journal = Patterned & Pick<Subscription, "graceDays" | "stoppedOn">;

/** In order. Whatever has come or has a note is listed, whether or not the pattern knows it. */
export function issuesFrom(
  journal: Journal,
  held: readonly Holding[],
  notes: readonly IssueNote[],
  today: Day,
): Issue[] {
  const numbers = numbersByVolume(journal);
  const [heldIn, notesIn] = [groupBy(held, (one) => one.volume), groupBy(notes, (one) => one.volume)];
  const end = journal.stoppedOn && journal.stoppedOn < journal.until ? journal.stoppedOn : journal.until;
  return unique([...numbers.keys(), ...heldIn.keys(), ...notesIn.keys()])
    .sort(byNumber)
    .flatMap((volume) => {
      const [holding] = heldIn.get(volume) ?? [];
      const [received, its] = [holding?.received ?? [], notesIn.get(volume) ?? []];
      const noted = its
        .map(({ issue }) => issue)
        .filter((issue) => !received.some((one) => overlaps(one, issue)));
      const listed = piecesOf(journal, volume, numbers.get(volume) ?? [], [...received, ...noted]).flatMap(
        (piece): Issue[] => {
          const note = its.find(({ issue }) => sameCode(issue, piece.issue));
          const expected = piece.expected ?? note?.expected ?? null;
          const status = received.includes(piece.issue)
            ? "received"
            : statusOf(journal, expected, note, today);
          const isOwed = expected !== null && expected <= (note ? (journal.stoppedOn ?? expected) : end);
          const year = (expected ?? its[0]?.expected ?? holding?.lastReceived ?? today).slice(0, 4);
          return isOwed || status === "received" || note?.claims
            ? [{ ...piece, expected, status, note, year }]
            : [];
        },
      );
      const isUndated = !numbers.has(volume) && listed.some(({ expected }) => !expected);
      return listed.sort(isUndated ? (a, b) => byNumber(a.issue, b.issue) : inOrder);
    });
}

/** Refuses if somebody's typing has made the journal's pattern impossible. */
export function issuesOf(records: Records, journal: Subscription): Issue[] {
  try {
    checkPattern(journal);
  } catch (error) {
    if (error instanceof Refusal)
      refuse(`The pattern of ${journal.title} (${journal.code}) needs correcting. ${error.message}`);
    throw error;
  }
  return issuesFrom(
    journal,
    records.where(holdings, "subscription", journal.code),
    records.where(issueNotes, "subscription", journal.code),
    records.today,
  );
}

export function isAwaited({ status }: Issue): boolean {
  return status !== "received" && status !== "unobtainable";
}

export function isMissing({ status }: Issue): boolean {
  return status === "late" || status === "claimed";
}

/** The last day for a first claim. One that was made in time is followed up after it. */
export function windowEnds({ journal, expected, note }: JournalIssue): Day | null {
  return journal.claimDays && expected && !note?.claims
    ? addDays(note?.promised ?? expected, journal.claimDays)
    : null;
}

/** Those after the latest that has come, and then the gaps. */
export function comingNext(issues: readonly Issue[]): Issue[] {
  const latest = issues
    .map(({ status, expected }) => status === "received" && expected !== null)
    .lastIndexOf(true);
  return [...issues.slice(latest + 1), ...issues.slice(0, latest + 1)].filter(isAwaited);
}

/** The issues that its price is for. */
export function issuesIn({ from, until }: JournalOrder, issues: readonly Issue[]): Issue[] {
  return issues.filter(({ expected }) => within({ from, to: until }, expected));
}
