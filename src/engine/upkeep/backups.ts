// A dated copy of the workbook each morning. Writes are atomic, so a copy taken at any moment is consistent.
import { type Day, daysBetween, monthOf } from "../../values/days";
import { groupBy } from "../../values/lists";
import { byDate } from "../../values/period";
import { shortened } from "../../values/text";
import { whole } from "../needs";
import { transact } from "../perform";
import { Damaged, messageOf } from "../refusal";
import type { Draft } from "../draft";
import type { CallContext } from "../call-context";
import { files, idOf, type KeptFile, libraryFolder, mayChange } from "./files";
import { cellsInUse } from "./room";

/** How many days to keep the first backup of each day, week, month and year. */
const KEPT: readonly (readonly [days: number, period: (day: Day) => unknown])[] = [
  [7, (day) => day],
  [35, (day) => Math.floor(daysBetween("2001-01-01", day) / 7)],
  [366, monthOf],
  [Infinity, (day) => day.slice(0, 4)],
];

export function thinnedOut<B extends { readonly date: Day }>(backups: readonly B[], today: Day): B[] {
  const oldestFirst = [...backups].sort(byDate);
  const kept = KEPT.flatMap(([days, period]) =>
    [...groupBy(oldestFirst, ({ date }) => period(date)).values()]
      .flatMap((its) => its.slice(0, 1))
      .filter(({ date }) => daysBetween(date, today) < days),
  );
  return oldestFirst.filter((backup) => !kept.includes(backup));
}

function noteTrouble(context: CallContext, reason: string): void {
  transact(context, "back-up", [], (draft) => draft.setFact("backupTrouble", shortened(reason, 300)));
}

function backupsFolder(context: CallContext, draft: Draft): string {
  const { documents } = context.ports;
  const known = draft.fact("backupsFolder");
  return known && documents.exists(known, "folder")
    ? known
    : documents.createFolder("Backups", libraryFolder(context, draft)).id;
}

/** The copy is made under the lock, so that the list of backups need be read only once. */
function backUpOnce(context: CallContext, draft: Draft): void {
  const { ports, user } = context;
  const { documents, others, sheets } = ports;
  const ours = draft.readable(files).filter((file) => file.kind === "backup" && mayChange(context, file));
  // If today's backup is listed already, any failure on record was only a lost reply.
  if (draft.fact("backupTrouble")) draft.setFact("backupTrouble", "");
  if (ours.some(({ date }) => date === draft.today)) return;

  const folder = backupsFolder(context, draft);
  const { url } = others.copy(sheets.id(), `${draft.library.name}, backup of ${draft.today}`, folder);
  const made: KeptFile = { date: draft.today, kind: "backup", link: url, owner: user, madeBy: sheets.id() };
  const [old, cells] = [thinnedOut([...ours, made], draft.today), cellsInUse(context)];
  for (const backup of old) if (documents.exists(idOf(backup), "file")) others.bin(idOf(backup));
  draft.save(files, made);
  for (const { link } of old) draft.remove(files, draft.get(files, link), "");
  draft.setFact("backupsFolder", folder);
  draft.setFact("cellsInUse", String(cells));
}

/** Returns false on failure instead of throwing, so other work goes on. The Today screen shows the error. */
export function backUp(context: CallContext): boolean {
  try {
    transact(context, "back-up", [whole(files)], (draft) => backUpOnce(context, draft));
    return true;
  } catch (error) {
    if (error instanceof Damaged) throw error;
    noteTrouble(context, messageOf(error));
    return false;
  }
}
