// Which rows move out with the closed years. Whatever a record that stays may need stays with it.
import type { CallContext } from "../../../engine/call-context";
import { cellsIn } from "../../../engine/history";
import { FINISHED, letters, letterText } from "../../../engine/letters/tables";
import { type FirstRead, type Need, peek, rowsWhere, rowsWith } from "../../../engine/needs";
import { transact } from "../../../engine/perform";
import type { Cell } from "../../../engine/ports";
import { messageOf, refuse } from "../../../engine/refusal";
import { knownDamage } from "../../../engine/safeguards/known-damage";
import { read } from "../../../engine/storage/load";
import { history } from "../../../engine/system";
import { keyOf, recordName, type Row, type Table } from "../../../engine/table";
import { steps } from "../../../engine/undo/steps";
import { moveOut } from "../../../engine/upkeep/move-out";
import { cellsInUse } from "../../../engine/upkeep/room";
import type { Day } from "../../../values/days";
import { codeKey, shortened } from "../../../values/text";
import { archived } from "../../buying/archive/archived";
import { requests } from "../../buying/requests/requests";
import { loanLog } from "../../loans/tables";
import { stockChecks } from "../../stock/tables";
import { TABLES } from "../areas";

const KEYED = TABLES.filter(({ key, unrecorded }) => key.length > 0 && !unrecorded) as Table<Row>[];

/** The rows of a table that pass a test, which is made once the `after` columns of other tables are known. */
function rowsGiven<R, K extends keyof R & string>(
  table: Table<R>,
  columns: readonly K[],
  after: readonly Need[],
  testFor: (first: FirstRead) => (row: Pick<R, K>) => boolean,
): Need {
  return { table, columns, after, pick: (first) => first.rowsPassing(table, columns, testFor(first)) };
}

function codesRead(first: FirstRead, needs: readonly Need[]): Set<string> {
  const cells = needs.flatMap(({ table, columns }) =>
    [columns].flat().flatMap((name) => first.cells(table, name)),
  );
  return new Set(cells.map((cell) => codeKey(String(cell))));
}

const REQUESTS_HERE: Need[] = [requests, archived].map((table) => ({ table, columns: ["number"] }));

function oldLetters(before: Day): Need {
  return rowsGiven(letters, ["date", "status", "about"], REQUESTS_HERE, (first) => {
    const here = codesRead(first, REQUESTS_HERE);
    return ({ date, status, about }) =>
      date < before && FINISHED.includes(status) && !about.some((number) => here.has(codeKey(number)));
  });
}

const CHECKS = { table: stockChecks, columns: ["started", "finished"] } as const;

/** A stock check that is open counts the books returned since it began, so that part of the Loan log stays. */
function logLeavesBefore(first: FirstRead, before: Day): string {
  const started = peek(first, stockChecks, CHECKS.columns).find(({ finished }) => !finished)?.started;
  return started && started < before ? started : before;
}

function oldLoans(before: Day): Need {
  return rowsGiven(loanLog, ["when"], [CHECKS], (first) => {
    const limit = logLeavesBefore(first, before);
    return ({ when }) => when < limit;
  });
}

const LETTERS_HERE: Need[] = [{ table: letters, columns: ["id", "reference"] }];

const textOfMovedLetters = rowsGiven(letterText, ["owner"], LETTERS_HERE, (first) => {
  const here = codesRead(first, LETTERS_HERE);
  return ({ owner }) => !here.has(codeKey(owner));
});

/** The names of the records on the tabs. A request in the Archive counts as one on Requests too. */
function recordsHere(first: FirstRead): string[] {
  const namesOf = (table: Table<Row>, as: Table = table): string[] =>
    peek(first, table, table.key).map((row) => recordName(as, keyOf(table, row)));
  return [...KEYED.flatMap((table) => namesOf(table)), ...namesOf(archived as Table as Table<Row>, requests)];
}

/** Records that History met on a line of many. That line stays, so the one that says they have gone must too. */
function recordsFound(context: CallContext): string[] {
  const lines = read(context, [
    rowsWith(
      history,
      "record",
      KEYED.map(({ name }) => name),
    ),
  ]).readable(history);
  return lines.flatMap(({ record, after }) => {
    const table = KEYED.find(({ name }) => name === record);
    const rows = (cellsIn(after).added ?? []) as unknown as Record<string, Cell>[];
    return table
      ? rows.map((cells) =>
          recordName(
            table,
            table.key.map((name) => String(cells[name])),
          ),
        )
      : [];
  });
}

function oldHistory(context: CallContext, before: Day): Need {
  // A line that has a table's name for its record holds whole rows. Only the Loan log's rows ever leave.
  const staying = [
    ...TABLES.filter((table) => table !== loanLog).map(({ name }) => name),
    ...recordsFound(context),
  ];
  const keys = KEYED.map((table) => ({ table, columns: table.key }));
  return rowsGiven(history, ["when", "record"], [...keys, CHECKS], (first) => {
    const here = new Set([...staying, ...recordsHere(first)].map(codeKey));
    const logLimit = logLeavesBefore(first, before);
    return ({ when, record }) =>
      when < (record === loanLog.name ? logLimit : before) && !here.has(codeKey(record));
  });
}

/** In the order in which they must move: a row goes before the History that vouches for it. */
function oldRows(context: CallContext, before: Day): Need[] {
  return [
    rowsWhere(archived, ["archivedOn"], ({ archivedOn }) => archivedOn < before),
    oldLoans(before),
    oldLetters(before),
    textOfMovedLetters,
    rowsWhere(steps, ["when"], ({ when }) => when < before),
    oldHistory(context, before),
  ];
}

/** A script property. It is set from when a run stops moving rows for lack of time until another takes that up. */
const PAUSED_KEY = "moving paused";

/** Moves out as many old rows as this run has time for. After any trouble, the rest waits for the next morning. */
export function carryOnMoving(context: CallContext, before: Day, started: number): void {
  let [isOver, trouble] = [false, ""];
  try {
    // The History of a row that has been deleted would move out, and Repair could then not put it back.
    if (knownDamage(read(context, []))) refuse("The workbook must be checked and repaired first.");
    isOver = moveOut(context, oldRows(context, before), started);
    if (!isOver) context.ports.properties.set(PAUSED_KEY, before);
  } catch (error) {
    trouble = shortened(messageOf(error), 300);
  }
  const cells = cellsInUse(context);
  transact(context, "move-closed-years", [], (draft) => {
    if (isOver) draft.setFact("movingBefore", "");
    draft.setFact("movingTrouble", trouble);
    draft.setFact("cellsInUse", String(cells));
  });
}

/** For the frequent trigger. A large library's letters may leave its morning run no time at all for moving. */
export function resumeMoving(context: CallContext, started: number): void {
  const before = context.ports.properties.get(PAUSED_KEY);
  if (!before) return;
  context.ports.properties.forget(PAUSED_KEY);
  // If another year has been asked for since, its rows wait for a morning's backup.
  if (read(context, []).fact("movingBefore") === before)
    carryOnMoving({ ...context, unattended: "deciding" }, before as Day, started);
}
