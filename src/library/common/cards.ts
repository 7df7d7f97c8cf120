// A card shows one record: its facts, its story, and what can be done to it now. Each area declares the kinds
// of card that it has, and one screen draws them all.
import type { CallContext } from "../../engine/call-context";
import { type Fate, type HistoryLine, inOrder, stands, withFates } from "../../engine/history";
import { type Need, rowsWhere } from "../../engine/needs";
import type { Step } from "../../engine/protocol";
import type { Records } from "../../engine/records";
import { history } from "../../engine/system";
import type { Table } from "../../engine/table";
import { dayOfMoment } from "../../values/days";
import { sameCode } from "../../values/text";
import type { LetterSummary } from "./letter-summary";
import type { CardName } from "./protocol";

/** Whom a record is waiting for. It sets the colour of its badge. */
export type Waiting = "staff" | "agent" | "decision" | "nobody";

export type Fact = readonly [label: string, value: string, link?: CardName];

export interface TimelineEntry {
  readonly date: string;
  /** Set if the record entered a new stage. */
  readonly stage: string | null;
  readonly note: string;
  readonly who: string;
  /** Absent for a line that stands. */
  readonly fate?: "undone" | "undoing";
  readonly undo?: Step;
}

export interface CardList {
  readonly heading: string;
  /** Each row is labelled with its `step.label`. */
  readonly rows: readonly { readonly step: Step; readonly detail: string }[];
}

export interface Card {
  readonly number: string;
  readonly title: string;
  readonly byline: string;
  /** The words on its badge. */
  readonly stage: string;
  readonly waitingFor: Waiting;
  readonly facts: readonly Fact[];
  /** The likeliest first. */
  readonly steps: readonly Step[];
  readonly lists?: readonly CardList[];
  /** Oldest first. */
  readonly timeline: readonly TimelineEntry[];
  readonly letters?: readonly LetterSummary[];
}

/** Selecting a row of this tab opens the card that has the key. */
export interface Lead<R = unknown> {
  readonly table: Table<R>;
  key(row: R): string | null | false;
}

export function lead<R>(table: Table<R>, key: Lead<R>["key"]): Lead {
  return { table, key };
}

export interface CardKind {
  readonly kind: CardName["kind"];
  readonly leads: readonly Lead[];
  show(context: CallContext, key: string): Card;
}

/** Leaves out the facts that have no value. */
export function factsOf(
  all: readonly (readonly [string, string | null | false | undefined, (CardName | null)?])[],
): Fact[] {
  return all.flatMap(([label, value, link]): Fact[] =>
    !value ? [] : [link ? [label, value, link] : [label, value]],
  );
}

export function cardStep(label: string, kind: CardName["kind"], key: string): Step {
  return { label, card: { kind, key } };
}

export function undoStep(step: number, label = "Undo"): Step {
  return { label, action: "undo", values: { step } };
}

type Event = HistoryLine & Fate & { readonly stageName?: string | null };

/** The last line of each step that stands has the button that undoes it. */
export function timelineOf(records: Records, events: readonly Event[]): TimelineEntry[] {
  return events.map((event, at) => ({
    date: records.show(dayOfMoment(event.when)),
    stage: event.stageName ?? null,
    note: event.note ?? (event.before === null ? "Added" : "Changed"),
    who: event.who ?? "",
    fate: event.isUndone ? "undone" : event.isUndoing ? "undoing" : undefined,
    undo:
      event.step && stands(event) && events[at + 1]?.step !== event.step ? undoStep(event.step) : undefined,
  }));
}

/** For a record that every order and bill adds to, such as a fund: only the lines of these actions, and of Undo. */
export function linesOfActions(record: string, actions: readonly string[]): Need {
  return rowsWhere(
    history,
    ["record", "action"],
    (line) => sameCode(line.record, record) && [...actions, "undo"].includes(line.action ?? ""),
  );
}

/** The timeline of the History lines that were read. An undoing shows only in the line that it strikes out. */
export function plainTimeline(records: Records): TimelineEntry[] {
  return timelineOf(
    records,
    withFates(inOrder(records.readable(history))).filter(({ isUndoing }) => !isUndoing),
  );
}
