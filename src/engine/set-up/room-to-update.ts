// An update adds columns to long tabs, and lines to History. Until it is over, closed years cannot be moved out.
import type { CallContext } from "../call-context";
import { refuse } from "../refusal";
import { CELL_LIMIT, cellsInUse } from "../upkeep/room";

/** For the update's lines of History, and the work of the days until closed years have moved. */
const SPARE_CELLS = 100_000;
/** More than any one write adds. */
const CELLS_A_WRITE = 20_000;

/** A workbook that is over the limit already must have a higher one. */
function demandRoom(used: number, wanted: number, otherwise = ""): void {
  const lacking = used + wanted - CELL_LIMIT;
  if (lacking > 0 && used <= CELL_LIMIT)
    refuse(
      `Shelfward needs ${lacking} more cells than Google allows this workbook. Delete empty rows and columns, or move your own tabs elsewhere, and try again.${otherwise}`,
    );
}

/** The columns are all added in the update's first write, so until then the earlier Shelfward still works. */
export function demandRoomForColumns(used: number, added: number): void {
  demandRoom(
    used,
    added + SPARE_CELLS,
    " Or put the earlier Shelfward back, and use Move closed years out first.",
  );
}

/** After a write has failed. Google's words for a full workbook may be in any language, so the cells are counted. */
export function refuseIfFull(context: CallContext): void {
  demandRoom(cellsInUse(context), CELLS_A_WRITE);
}
