// Moves old rows to a linked workbook. One write cannot span two workbooks, so rows are added there first and
// then removed here. A hash of each batch is stored with it, so a retry after a crash does not add it twice.
import { type Day, dayOfMoment, type Moment } from "../../values/days";
import { runsOf } from "../../values/lists";
import { atMost, type Need, rowsWhere, whole } from "../needs";
import { TIME_ALLOWED_MS, transact } from "../perform";
import type { Cell } from "../ports";
import { refuse } from "../refusal";
import { placeOf, positionOf } from "../storage/layout";
import { load, read } from "../storage/load";
import { plainRow, type Row, type Table } from "../table";
import type { CallContext } from "../call-context";
import { CELL_LIMIT, cellsInUse } from "./backups";
import { files, type KeptFile, libraryFolder, mayChange } from "./files";
import { linkedWorkbook, setUpLinked, writeLinked } from "./linked-workbook";

const ROWS_A_WRITE = 1200;
const BYTES_A_WRITE = 1_800_000;
const BYTES_AROUND_A_CELL = 110;

function tablesThatMove(context: CallContext): Table[] {
  return context.tables.filter((table) => table.movesOut);
}

/** The latest workbook of earlier years, or a new one if that is nearly full or not this user's to change. */
function destination(context: CallContext): CallContext {
  const { ports, user } = context;
  const records = read(context, [whole(files)]);
  const open = (file: KeptFile): CallContext => linkedWorkbook(context, file, tablesThatMove(context));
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
function oldestFirst(need: Need, dated: string): Need {
  return {
    ...need,
    pick(first) {
      const dates = first.cells(need.table, dated);
      return [...(need.pick?.(first) ?? [])].sort((a, b) => Number(dates[a]) - Number(dates[b]));
    },
  };
}

/** Moves one batch of rows, and returns how many. */
function moveSome(context: CallContext, linked: CallContext, table: Table, before: Day): number {
  const dated = table.movesOut ?? "";
  const isOld = (row: Row): boolean => dayOfMoment(row[dated] as Moment) < before;
  const old = rowsWhere(table as Table<Row>, [dated], isOld);
  const snapshot = load(context, [atMost(ROWS_A_WRITE, oldestFirst(old, dated))]);
  const byAge = (a: Row, b: Row): number => String(a[dated]).localeCompare(String(b[dated]));
  const rows = asManyAsFit(table, [...snapshot.loaded(table).rows].sort(byAge));
  if (rows.length === 0) return 0;

  const mark = context.ports.signer.sign(JSON.stringify(rows));
  writeLinked(linked, (draft) => {
    if (draft.fact("lastMoved") === mark) return;
    for (const row of rows) draft.add(table, row);
    draft.setFact("lastMoved", mark);
  });

  const place = placeOf(snapshot.layout, table);
  const position = positionOf(place, dated);
  const numbers = rows.map((row) => snapshot.origin(table, row).number);
  const [echo = []] = context.ports.sheets.write(
    runsOf(numbers.sort((a, b) => a - b))
      .reverse()
      .map((span) => ({ is: "remove", tabId: place.id, rows: span })),
    [{ tab: place.title, columns: [position, position] }],
  );
  const gone = new Set(numbers);
  const filled = (cells: readonly (Cell | undefined)[]): string => cells.filter(Boolean).join();
  if (
    filled(echo.map(([cell]) => cell)) !==
    filled(snapshot.cells(table, dated).filter((_, number) => !gone.has(number)))
  )
    refuse(
      `Somebody rearranged ${place.title} while its rows were being moved, and some may be lost. This morning's backup has them.`,
    );
  return rows.length;
}

/** Moves the rows dated before a day. Returns false if time ran out first. */
export function moveOut(context: CallContext, before: Day, started: number): boolean {
  const { clock, lock } = context.ports;
  const linked = destination(context);
  for (const table of tablesThatMove(context)) {
    do {
      if (clock.milliseconds() - started > TIME_ALLOWED_MS) return false;
    } while (lock.holding(() => moveSome(context, linked, table, before)) > 0);
  }
  return true;
}
