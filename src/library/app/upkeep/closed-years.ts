// Makes room by moving closed years of the Archive and History to a linked workbook.
import { defineAction } from "../../../engine/action";
import type { CallContext } from "../../../engine/call-context";
import { whole } from "../../../engine/needs";
import { transact } from "../../../engine/perform";
import { messageOf, refuse } from "../../../engine/refusal";
import { cellsInUse } from "../../../engine/upkeep/backups";
import { moveOut } from "../../../engine/upkeep/move-out";
import { addMonths, type Day } from "../../../values/days";
import { shortened } from "../../../values/text";
import { currentYear, funds } from "../../funds/funds";
import { closingOf, lastMonthOf } from "../../funds/years";

export const moveClosedYears = defineAction({
  name: "move-closed-years",
  title: "Move closed years out",
  summary:
    "Moves the Archive and History of closed years to a linked workbook, where they can still be searched and traced. Other reports no longer count those requests.",
  submit: "Move them",
  role: "administrator",
  undo: "final",
  instead: "What has moved can still be searched and traced from here.",
  fields: {},
  reads: () => [whole(funds)],
  decide(_, draft) {
    const ended = draft.all(funds).filter(({ closed, year }) => closed && year < currentYear(draft));
    const year =
      ended
        .map((fund) => fund.year)
        .sort()
        .pop() ?? refuse("No year has ended and been closed. Close the year first, under Funds.");
    const before = addMonths(lastMonthOf(draft, year), 1);
    for (const fund of ended) draft.restsOn(closingOf(fund.year));
    draft.setFact("movingBefore", before, "Closed years are to move out");
    return {
      message: `What is dated before ${draft.show(before)} will move with the next morning run, after its backup.`,
    };
  },
});

/** Moves out as many old rows as this morning's run has time for. The next morning's run continues. */
export function carryOnMoving(context: CallContext, before: Day, started: number): void {
  let [isOver, trouble] = [false, ""];
  try {
    isOver = moveOut(context, before, started);
  } catch (error) {
    trouble = shortened(messageOf(error), 300);
  }
  const cells = cellsInUse(context);
  transact(context, moveClosedYears.name, [], (draft) => {
    if (isOver) draft.setFact("movingBefore", "");
    draft.setFact("movingTrouble", trouble);
    draft.setFact("cellsInUse", String(cells));
  });
}
