// The part of Today that is about the workbook itself.
import type { Step } from "../../../engine/protocol";
import type { Records } from "../../../engine/records";
import { knownDamage } from "../../../engine/safeguards/known-damage";
import { wentBack, wentBackInWords } from "../../../engine/safeguards/went-back";
import { morningRunSilentSince } from "../../../engine/set-up/triggers";
import { CELL_LIMIT } from "../../../engine/upkeep/room";
import { present } from "../../../values/lists";
import { counted, joined, listed } from "../../../values/text";
import { general, type TodayItem, type TodayPart } from "../../common/today";

const WARNING_PERCENT = 70;

function upkeepItems(records: Records): TodayItem[] {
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

function stoppedWork(records: Records): TodayItem[] {
  const silent = morningRunSilentSince(records);
  const trouble = records.fact("statusSheetTrouble");
  const restart: Step = { label: "Start it again", screen: "set-up" };
  return present([
    silent &&
      general(
        "warning",
        `The morning run has not happened since ${records.show(silent)}, so no reminders are going out.`,
        restart,
      ),
    trouble !== null &&
      general("warning", `The status sheet is not being kept up to date. ${trouble}`, {
        ...restart,
        label: "Set up",
      }),
  ]);
}

function damageItems(records: Records): TodayItem[] {
  const check: Step = { label: "Check the workbook", report: "check" };
  const [back, found, shapes] = [wentBack(records), knownDamage(records), records.shapeProblems()];
  return present([
    back && !back.isSeen && general("warning", wentBackInWords(records, back), check),
    ...shapes.map((problem) => general("warning", `${problem} Work that needs the tab is waiting.`, check)),
    found &&
      general(
        "warning",
        joined(
          [
            `The last check of the workbook found ${counted(found.count, "thing")} wrong. ${found.first}`,
            found.unsound.length > 0 && `The morning's work on ${listed(found.unsound)} waits for Repair.`,
            found.records.length > 0 &&
              "Until Repair, the morning run does nothing that rests on the rows concerned.",
          ],
          " ",
        ),
        check,
      ),
  ]);
}

export const damageToday: TodayPart = { name: "damage", reads: [], items: damageItems };

export const triggersToday: TodayPart = { name: "triggers", reads: [], items: stoppedWork };

export const upkeepToday: TodayPart = { name: "upkeep", reads: [], items: upkeepItems };
