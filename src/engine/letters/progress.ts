// How far each claimed letter has got, noted outside the workbook as it happens. If a run dies before it can write
// that down, a later one knows which letters went, which did not, and which one was in the post at that instant.
import type { ScriptProperties } from "../ports";
import type { Block } from "./merge";
import type { Letter } from "./tables";

export interface Made {
  readonly subject: string | null;
  readonly pdf: string | null;
  readonly blocks?: readonly Block[];
}

export interface Delivery extends Pick<Letter, "id" | "status" | "problem"> {
  /** Set if it was made this time. A letter is made once, however often it is mailed. */
  readonly made?: Made;
  /** The allowance for which it waits. */
  readonly spent?: "documents" | "e-mails";
}

/** A note holds 9,000 bytes, and a character takes up to three. */
const LONGEST_NOTE = 3000;
const STALE_AFTER_MS = 30 * 86_400_000;

function keyOf({ id, claimedAt }: Letter): string {
  return `claim ${claimedAt ?? 0} on ${id}`;
}

/** A long letter's text is left out. Its PDF has it. */
export function noteProgress(properties: ScriptProperties, letter: Letter, delivery: Delivery): void {
  const whole = JSON.stringify(delivery);
  const brief = (): string => JSON.stringify({ ...delivery, made: { ...delivery.made, blocks: undefined } });
  properties.set(keyOf(letter), whole.length > LONGEST_NOTE ? brief() : whole);
}

/** Nothing is mailed without a note, so a letter that has none has not gone. */
export function progressOf(properties: ScriptProperties, letter: Letter): Delivery | null {
  return JSON.parse(properties.get(keyOf(letter)) ?? "null") as Delivery | null;
}

/** Forgets the notes on letters whose outcome is in the workbook, and any that a dying run left behind long ago. */
export function forgetProgress(properties: ScriptProperties, recorded: readonly Letter[], now: number): void {
  const keys = recorded.map(keyOf);
  const isStale = (key: string): boolean => now - Number(/^claim (\d+) on /.exec(key)?.[1]) > STALE_AFTER_MS;
  for (const key of properties.keys()) if (keys.includes(key) || isStale(key)) properties.forget(key);
}
