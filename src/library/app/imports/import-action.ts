// One chunk of an import, as an action. It is in no menu: the import dialog is its form.
import type { AnyAction, Decision } from "../../../engine/action";
import type { Field } from "../../../engine/fields";
import { refuse } from "../../../engine/refusal";
import { counted } from "../../../values/text";
import {
  BYTES_IN_A_WRITE,
  classifier,
  classifyReads,
  type Parsed,
  parseRow,
  TOO_MANY_COPIES,
} from "./classify-rows";
import type { Importer, SentRow, Verdict } from "./importer";

const MOST_ROWS = 20_000;
/** In characters. The answer must fit in one cell, where it is stored in case the chunk is retried. */
const LONGEST_ANSWER = 30_000;

export interface Classified {
  /** One for each row handled, in order. There may be fewer than were sent: the caller resends the rest. */
  readonly verdicts: readonly Verdict[];
}

function isSentRow(sent: unknown): sent is SentRow {
  const { row, values } = (sent ?? {}) as Record<string, unknown>;
  return Number.isSafeInteger(row) && typeof values === "object" && values !== null;
}

export function sentRows(sent: unknown): SentRow[] {
  if (!Array.isArray(sent) || !sent.every(isSentRow)) refuse("Each row needs its number and its values.");
  return sent.length <= MOST_ROWS ? sent : refuse(`Send up to ${MOST_ROWS} rows at once.`);
}

function asManyAsFit(importer: Importer, rows: readonly SentRow[]): Parsed[] {
  const taken: Parsed[] = [];
  let bytes = 0;
  for (const row of rows) {
    const parsed = parseRow(importer, row);
    bytes += parsed.bytes;
    if (bytes > BYTES_IN_A_WRITE) break;
    taken.push(parsed);
  }
  return taken;
}

function whileAnswerFits(rows: readonly Parsed[], classify: (row: Parsed) => Verdict): Verdict[] {
  const verdicts: Verdict[] = [];
  let length = 0;
  for (const row of rows) {
    const verdict = classify(row);
    // A row that turns out not to fit beside the others is left to begin the next chunk.
    if (verdicts.length > 0 && "entry" in row && verdict.notes?.[0] === TOO_MANY_COPIES) break;
    verdicts.push(verdict);
    length += JSON.stringify(verdict).length + 1;
    if (length > LONGEST_ANSWER) break;
  }
  return verdicts;
}

export function importAction(importer: Importer): AnyAction<{ rows: Field<Parsed[]> }> {
  const parse = (sent: unknown): Parsed[] => asManyAsFit(importer, sentRows(sent));
  return {
    name: `import-${importer.name}`,
    title: `Import ${importer.name}`,
    summary: "Adds the rows of a file that are new.",
    role: importer.role,
    fields: { rows: { control: "rows", label: "Rows", required: "always", parse } },
    reads: ({ rows }) => classifyReads(importer, rows),
    decide({ rows }, draft): Decision & Classified {
      const verdicts = whileAnswerFits(rows, classifier(importer, draft));
      const added = verdicts.filter(({ status }) => status === "new").length;
      return { message: `${counted(added, importer.noun, importer.name)} imported.`, verdicts };
    },
  };
}
