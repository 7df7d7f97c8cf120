// A journal's issues: those that its pattern predicts, merged with those received or claimed.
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

/** One physical issue. A combined issue such as "7/8" is one piece. */
export interface Piece {
  readonly volume: string;
  readonly issue: string;
  /** Null for an issue that the pattern did not predict. */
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

/**
 * Groups a volume's predicted numbers into pieces. `known` labels, such as an issue combined at check-in,
 * take their numbers first, and the pattern groups the rest.
 */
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
    // A combined issue keeps its full name even if the subscription starts part-way through it.
    const name = journal.names.filter((one) => overlaps(label, one)).join("/") || tidyLabel(label);
    const isWhole = parts.length > 0 && parts.length === places.length;
    if (isWhole && parts.every((part) => overlaps(name, part.label))) pieces.push(take(name));
    else if (parts.length > 1) pieces.push(take(parts.map((part) => part.label).join("/")));
  }
  return [...pieces, ...[...left.values()].map(({ label }) => take(label))];
}

/** Predicts a year past the end if there are combined issues, so that the last of them is not cut in half. */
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

/** A journal's issues in order. Any that was received or has a note is listed, even if not predicted. */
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

/** The last day for an issue's first claim. Null once it has been claimed, as follow-ups have no limit. */
export function windowEnds({ journal, expected, note }: JournalIssue): Day | null {
  return journal.claimDays && expected && !note?.claims
    ? addDays(note?.promised ?? expected, journal.claimDays)
    : null;
}

/** The awaited issues, likeliest first: those after the latest one received, then the earlier gaps. */
export function comingNext(issues: readonly Issue[]): Issue[] {
  const latest = issues
    .map(({ status, expected }) => status === "received" && expected !== null)
    .lastIndexOf(true);
  return [...issues.slice(latest + 1), ...issues.slice(0, latest + 1)].filter(isAwaited);
}

/** The issues expected within a subscription period, which its price pays for. */
export function issuesIn({ from, until }: JournalOrder, issues: readonly Issue[]): Issue[] {
  return issues.filter(({ expected }) => within({ from, to: until }, expected));
}
