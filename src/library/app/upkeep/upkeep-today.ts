// The part of Today that is about the workbook itself.
import type { Records } from "../../../engine/records";
import { CELL_LIMIT } from "../../../engine/upkeep/backups";
import { present } from "../../../values/lists";
import { general, type TodayItem } from "../../common/today-item";

const WARNING_PERCENT = 70;

export function upkeepItems(records: Records): TodayItem[] {
  const percent = Math.floor((100 * Number(records.fact("cellsInUse"))) / CELL_LIMIT);
  const [backup, moving] = [records.fact("backupTrouble"), records.fact("movingTrouble")];
  return present([
    backup !== null && general("warning", `The last backup was not made. ${backup}`),
    moving !== null && general("warning", `Closed years could not be moved out. ${moving}`),
    percent >= WARNING_PERCENT &&
      general("warning", `The workbook has ${percent}% of the cells that Google allows.`, {
        label: "Move closed years out",
        action: "move-closed-years",
      }),
  ]);
}
