// Text for a person at a terminal.
import type { OutboxRun } from "../../engine/letters/outbox";
import type { Answer, Failure } from "../../engine/protocol";
import { counted, joined } from "../../values/text";

/** Strips control codes from typed text, which could break the line or be run as terminal escapes. */
function oneLine(text: string): string {
  return text.replace(/\p{Cc}+/gu, " ");
}

export function aligned(rows: readonly (readonly string[])[], toTheRight: readonly boolean[] = []): string[] {
  const cells = rows.map((row) => row.map(oneLine));
  const widths: number[] = [];
  for (const row of cells) row.forEach((cell, at) => (widths[at] = Math.max(widths[at] ?? 0, cell.length)));
  const padded = (cell: string, at: number): string =>
    toTheRight[at] ? cell.padStart(widths[at] ?? 0) : cell.padEnd(widths[at] ?? 0);
  return cells.map((row) => row.map(padded).join("  ").trimEnd());
}

export function section(heading: string, rows: readonly (readonly string[])[]): string {
  return [heading, ...aligned(rows).map((line) => `  ${line}`)].join("\n");
}

export function failureText({ problems, needsConfirmation }: Failure): string {
  const lines = problems.map(({ field, message }) => joined([field, message], ": "));
  return joined(
    [...lines, needsConfirmation && `To go on, send the input again with "confirm": true.`],
    "\n",
  );
}

export function lettersText(run: Answer<OutboxRun>): string {
  if (!run.ok) return `The letters are still in the outbox: ${run.error}`;
  const counts = joined([
    run.sent > 0 && `${counted(run.sent, "e-mail")} kept in the practice copy's Mail`,
    run.toPrint > 0 && `${counted(run.toPrint, "letter")} to print`,
    run.samples > 0 && `${counted(run.samples, "letter")} filed but not mailed (sample addresses never are)`,
    run.stuck > 0 && `${counted(run.stuck, "letter")} stuck (see shelfward report letters)`,
  ]);
  return counts && `${counts}.`;
}
