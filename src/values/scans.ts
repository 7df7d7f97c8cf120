/** In a list of scans, this ends a member's turn. */
export const FINISH = ".";

/** The most scans in one submission, so that its result nearly always fits the cell kept for retries. */
export const MOST_SCANS = 50;

/** The most copies on one write-off list. With their lines of History, they fill most of one write. */
export const MOST_ON_A_LIST = 400;

/** A code that the script refuses would be retried for ever, blocking the queue. So each is cleaned and shortened. */
export function asCode(typed: string): string {
  return typed
    .replace(/[^ -~\u00a1-\u1fff\u3000-\ud7ff]|;/g, "")
    .trim()
    .slice(0, 40);
}

const DATE_OR_TIME = /\d:\d\d|^\d{1,4}([-/.])\d\d?\1\d{2,4}$/;

/**
 * The codes in a list that was typed, or in a scanner's file. Such a file may have columns after the code, with the
 * time of each scan or a count. They are known by holding a time, or the same thing on most lines.
 */
export function codesInText(text: string): string[] {
  const lines = text
    .split(/[\r\n]+/)
    .map((line) =>
      line
        .split(/[\t,;]/)
        .map(asCode)
        .filter(Boolean),
    )
    .filter((line) => line.length > 0);
  const rest = lines.flatMap((line) => line.slice(1));
  const hasColumns =
    lines.every(({ length }) => length === lines[0]?.length) &&
    ((rest.length > 0 && lines.flat().some((one) => DATE_OR_TIME.test(one))) ||
      (lines.length > 1 && new Set(rest).size <= rest.length / 2));
  return lines.flatMap((line) =>
    hasColumns ? line.filter((one) => !DATE_OR_TIME.test(one)).slice(0, 1) : line,
  );
}
