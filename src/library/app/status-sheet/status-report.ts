// What the status sheet really holds, read from that workbook and not worked out again.
import type { Cell, Ports } from "../../../engine/ports";
import { refuse } from "../../../engine/refusal";
import { defineReport } from "../../../engine/report";
import { dayOfMoment, momentOfSerial } from "../../../values/days";
import { mapValues } from "../../../values/lists";
import { statusColumns } from "./status-columns";
import { statusFile } from "./status-file";
import { readList } from "./status-tabs";

/** A row's cells, by their headings. */
type Held = ReadonlyMap<Cell, Cell>;

function heldRows(ports: Ports): Held[] {
  const file = statusFile(ports);
  if (!file) return [];
  if (!ports.documents.exists(file.id, "file"))
    refuse(`The status sheet has been deleted, or is not shared with you. Ask ${file.owner} to run Set up.`);
  const [headings = [], ...rows] = readList(ports.others.open(file.id));
  return rows
    .filter((cells) => cells.length > 0)
    .map((cells) => new Map(cells.flatMap((cell, at) => (cell === "" ? [] : [[headings[at] ?? at, cell]]))));
}

export const statusSheetReport = defineReport({
  name: "status-sheet",
  title: "Status sheet",
  summary: "What requesters can see at this moment.",
  empty: "The status sheet is empty.",
  filters: {},
  reads: () => [],
  rows: (_, __, { ports }) => heldRows(ports),
  columns: (shows) =>
    mapValues(statusColumns(), ({ column: { header, format } }, name) => {
      const text = (row: Held): string | undefined => row.get(header)?.toString();
      const number = (row: Held): number | null => (row.has(header) ? Number(row.get(header)) : null);
      const extra = { unprinted: !/^(request|title|status|expected|requester|section|date)$/.test(name) };
      if (name === "copies" || name === "listPrice") return shows.number(header, number, extra);
      if (format?.type !== "DATE") return shows.text(header, text, extra);
      return shows.day(
        header,
        (row) => {
          const moment = row.has(header) ? momentOfSerial(Number(row.get(header))) : null;
          return moment && dayOfMoment(moment);
        },
        extra,
      );
    }),
});
