// What `check` finds that can be put right at a click.
import type { Draft } from "../../../engine/draft";
import { type Need, whole } from "../../../engine/needs";
import type { Cell } from "../../../engine/ports";
import type { Records } from "../../../engine/records";
import {
  BadCell,
  plainRow,
  readRow,
  recordName,
  type Row,
  rowFromPlain,
  type Table,
  withoutBlanks,
} from "../../../engine/table";
import {
  type HandEdit,
  handEdits,
  historyStates,
  plainCell,
  removedFrom,
} from "../../../engine/upkeep/hand-edits";
import { matchKey } from "../../../values/book-match";
import { shortened } from "../../../values/text";
import { archived, packed } from "../../buying/archive/archived";
import { checkedCopies } from "../../buying/cataloguing/check-accessions";
import { numberFor } from "../../buying/requests/enter-request";
import { namedRecords } from "../../buying/requests/entry-checks";
import { type Request, requests } from "../../buying/requests/requests";
import { Stage, STAGES } from "../../buying/requests/stages";
import { copies } from "../../catalogue/copies";
import { CHECKED_TABLES } from "../areas";

export interface Repair {
  readonly words: string;
  /** The cells that this repair covers, so that Check does not report them a second time. */
  readonly addresses: readonly string[];
  putRight(draft: Draft): void;
  /** Accepts the hand edit, and updates History to match. Absent if the edit cannot be allowed to stay. */
  keep?: (draft: Draft) => void;
}

export const repairReads: readonly Need[] = [...CHECKED_TABLES.map(whole), checkedCopies, historyStates];

function fromHistory(records: Records, { table, record, words, cell, truth }: HandEdit): Repair {
  if (!cell) {
    return {
      words,
      addresses: [],
      putRight: (draft) =>
        void draft.add(
          table as Table<Row>,
          rowFromPlain(table as Table<Row>, truth, draft.library),
          "Put back from History",
        ),
      keep: (draft) => draft.amend({ table, record, note: "Deleted by hand", before: truth, after: null }),
    };
  }
  const cellOf = (name: string): Cell => records.grid(table).cell(cell.row, name);
  const held = { [cell.column]: plainCell(records, table, cell.column, cellOf) ?? cellOf(cell.column) };
  // History knows a record by its key, so keeping an edited key is logged as deleting the old record.
  const kept = table.key.includes(cell.column) ? null : held;
  return {
    words,
    addresses: [cell.address],
    putRight: (draft) =>
      draft.amend({
        table,
        record,
        row: cell.row,
        note: "Put back from History",
        before: held,
        after: truth,
      }),
    keep: cell.isReadable
      ? (draft) => draft.amend({ table, record, note: "Changed by hand", before: truth, after: kept })
      : undefined,
  };
}

/** Offers to enter a row typed or pasted into the Requests tab, if it lacks a number or a date. */
function pasted(records: Records, row: number): Repair[] {
  const grid = records.grid(requests);
  const lacking = ["number", "date"].filter((name) => grid.cell(row, name) === "");
  const read = (given: Record<string, Cell>): Request =>
    readRow(
      requests,
      grid.columns,
      (name) => (grid.cell(row, name) === "" ? (given[name] ?? "") : grid.cell(row, name)),
      records.library,
    ) as Request;
  const dates = { date: records.today, stageDate: records.today, currency: records.library.currency };
  try {
    const request = lacking.length > 0 && read({ ...dates, number: "new" });
    if (!request || request.stage !== Stage.requested || request.order || request.kind === "gift") return [];
  } catch (error) {
    if (error instanceof BadCell) return [];
    throw error;
  }
  const addresses = lacking.map((name) => grid.address(row, name));
  return [
    {
      words: `${addresses[0] ?? ""} is empty. “${shortened(String(grid.cell(row, "title")), 40)}” can be entered as a new request.`,
      addresses,
      putRight(draft) {
        const request = read({ ...dates, number: lacking.includes("number") ? numberFor(draft, null) : "" });
        namedRecords(draft, request);
        const { number, date } = request;
        const entered = { ...request, matchKey: matchKey(request), trail: [{ stage: request.stage, date }] };
        draft.amend({
          table: requests,
          record: recordName(requests, number),
          row,
          note: "Pasted in",
          before: null,
          after: withoutBlanks(plainRow(requests, entered)),
        });
      },
    },
  ];
}

/** Finds deleted Archive rows. The Archive has no History, but History shows each row leaving Requests. */
function lostFromArchive(records: Records): Repair[] {
  // While closed years are moving out, old Archive rows leave before their History does. They are not lost.
  const from = records.fact("movingBefore") ?? "";
  return removedFrom(records, requests).flatMap(({ cells, on }) => {
    const number = String(cells.number);
    const isOnFile = [requests, archived].some((table) =>
      records.holds(table as Table<Row>, "number", number),
    );
    if (isOnFile || on < from || cells.stage !== STAGES[Stage.closed].name) return [];
    return [
      {
        words: `The row of ${number} has been deleted from the Archive tab.`,
        addresses: [],
        putRight: (draft) =>
          void draft.add(archived, {
            ...packed(rowFromPlain(requests, cells, draft.library)),
            archivedOn: on,
          }),
      },
    ];
  });
}

export function repairsIn(records: Records): Repair[] {
  const edits = handEdits(records, [...CHECKED_TABLES, copies]);
  const known = new Set(edits.filter(({ table }) => table === requests).map(({ cell }) => cell?.row));
  return [
    ...edits.map((edit) => fromHistory(records, edit)),
    ...lostFromArchive(records),
    ...records.grid(requests).rows.flatMap((row) => (known.has(row) ? [] : pasted(records, row))),
  ];
}
