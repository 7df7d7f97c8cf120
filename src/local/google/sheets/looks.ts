// A tab has few different cell formats ("looks"), so each is stored once and cells refer to it by a letter.
import type { Look, Tab } from "./tab";

export const PLAIN = "0";
const FIRST_CODE = PLAIN.charCodeAt(0);

export function lookOf(tab: Tab, letter = PLAIN): Look {
  return tab.looks[letter.charCodeAt(0) - FIRST_CODE] ?? {};
}

export function lookAt(tab: Tab, row: number, column: number): Look {
  return lookOf(tab, tab.rowLooks[row]?.[column]);
}

export function letterFor(tab: Tab, look: Look): string {
  const text = JSON.stringify(look);
  const known = tab.looks.findIndex((other) => JSON.stringify(other) === text);
  return String.fromCharCode(FIRST_CODE + (known >= 0 ? known : tab.looks.push(look) - 1));
}

/** Memoises a function, since the rows of a tab are mostly alike. */
export function remembering(work: (text: string) => string): (text: string) => string {
  const answers = new Map<string, string>();
  return (text) => {
    const answer = answers.get(text) ?? work(text);
    answers.set(text, answer);
    return answer;
  };
}

/** A row's looks, with those from `left` up to `right` changed. */
export function restyled(
  letters: string,
  left: number,
  right: number,
  change: (letter: string, column: number) => string,
): string {
  const padded = letters.padEnd(right, PLAIN);
  const changed = Array.from({ length: right - left }, (_, at) =>
    change(padded.charAt(left + at), left + at),
  );
  return [padded.slice(0, left), ...changed, padded.slice(right)].join("");
}

/** A new row takes the formats of the one above it, but not its notes. */
export function inheritedLooks(tab: Tab, above: number): string {
  const letters = tab.rowLooks[above] ?? "";
  return restyled(letters, 0, letters.length, (letter) => {
    const { note, ...look } = lookOf(tab, letter);
    return note === undefined ? letter : letterFor(tab, look);
  });
}
