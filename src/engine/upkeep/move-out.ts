// Moves old rows to a linked workbook. One write cannot span two workbooks, so rows are added there first and
// then removed here. A hash of each batch is stored with it, so a retry after a crash does not add it twice.
import type { CallContext } from "../call-context";
import { Draft } from "../draft";
import { atMost, type Need, whole } from "../needs";
import { TIME_ALLOWED_MS, transact } from "../perform";
import { refuse } from "../refusal";
import { guardedSave } from "../safeguards/guarded-save";
import { load, read } from "../storage/load";
import { plainRow, type Row, type Table } from "../table";
import { files, type KeptFile, libraryFolder, mayChange } from "./files";
import { linkedWorkbook, setUpLinked, writeLinked } from "./linked-workbook";
import { CELL_LIMIT, cellsInUse } from "./room";

const ROWS_A_WRITE = 1200;
const BYTES_A_WRITE = 1_800_000;
const BYTES_AROUND_A_CELL = 110;

/** The latest workbook of earlier years, or a new one if that is nearly full or not this user's to change. */
function destination(context: CallContext): CallContext {
  const { ports, user } = context;
  const records = read(context, [whole(files)]);
  const open = (file: KeptFile): CallContext => linkedWorkbook(context, file);
  const latest = records
    .readable(files)
    .filter((file) => file.kind === "earlier-years" && mayChange(context, file))
    .pop();
  if (latest && cellsInUse(open(latest)) < CELL_LIMIT * 0.9) {
    // It may have been made by a Shelfward with fewer tabs.
    setUpLinked(open(latest), records);
    return open(latest);
  }
  const { url } = ports.others.create(
    `${records.library.name}, earlier years`,
    libraryFolder(context, records),
  );
  const file: KeptFile = {
    date: records.today,
    kind: "earlier-years",
    link: url,
    owner: user,
    madeBy: ports.sheets.id(),
  };
  setUpLinked(open(file), records);
  transact(context, "move-closed-years", [], (draft) => draft.add(files, file));
  return open(file);
}

function asManyAsFit(table: Table, rows: readonly Row[]): Row[] {
  let bytes = 0;
  const weight = (row: Row): number =>
    3 * JSON.stringify(plainRow(table, row)).length + BYTES_AROUND_A_CELL * Object.keys(row).length;
  return rows.filter((row) => (bytes += weight(row)) < BYTES_A_WRITE);
}

/**
 * Picks the oldest rows first, even in a sorted tab. If a record's later History lines moved out before its
 * earlier ones, the lines left behind would give an out-of-date record.
 */
function oldestFirst(need: Need): Need {
  const dated = need.table.movesOut;
  if (!dated) return need;
  return {
    ...need,
    pick(first) {
      const dates = first.cells(need.table, dated);
      return [...(need.pick?.(first) ?? [])].sort((a, b) => Number(dates[a]) - Number(dates[b]));
    },
  };
}

/** Moves one batch of rows, and returns how many. History is not told: they are only changing workbooks. */
function moveSome(context: CallContext, linked: CallContext, old: Need): number {
  const table = old.table as Table<Row>;
  const snapshot = load(context, [atMost(ROWS_A_WRITE, oldestFirst(old))]);
  const draft = new Draft(snapshot);
  const dateOf = (row: Row): string => (table.movesOut ? String(row[table.movesOut]) : "");
  const byAge = (a: Row, b: Row): number => dateOf(a).localeCompare(dateOf(b));
  const rows = asManyAsFit(table, draft.readable(table).sort(byAge));
  if (rows.length === 0) return 0;

  const mark = context.ports.signer.sign(JSON.stringify(rows));
  writeLinked(linked, (there) => {
    if (there.fact("lastMoved") === mark) return;
    for (const row of rows) there.add(table, row);
    there.setFact("lastMoved", mark);
  });
  for (const row of rows) draft.remove(table, row, "");
  if (guardedSave(context, snapshot, draft, { name: "", remarks: [] }).length > 0)
    refuse(
      `Somebody rearranged ${table.name} while its rows were being moved, and some may be lost. This morning's backup has them.`,
    );
  return rows.length;
}

/** Moves the rows that each need picks, a need at a time. Returns false if time ran out first. */
export function moveOut(context: CallContext, olds: readonly Need[], started: number): boolean {
  const { clock, lock } = context.ports;
  const linked = destination(context);
  for (const old of olds) {
    do {
      if (clock.milliseconds() - started > TIME_ALLOWED_MS) return false;
    } while (lock.holding(() => moveSome(context, linked, old)) > 0);
  }
  return true;
}
