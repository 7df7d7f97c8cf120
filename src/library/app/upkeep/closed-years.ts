// Asks for closed years to be moved to a linked workbook. The morning run starts it: see `old-rows.ts`.
import { defineAction } from "../../../engine/action";
import { whole } from "../../../engine/needs";
import { refuse } from "../../../engine/refusal";
import { addMonths } from "../../../values/days";
import { currentYear, funds } from "../../funds/funds";
import { closingOf, lastMonthOf } from "../../funds/years";

export const moveClosedYears = defineAction({
  name: "move-closed-years",
  title: "Move closed years out",
  summary:
    "Moves the archived requests, letters and loan log of closed years to a linked workbook. The requests can still be searched and traced, and the register stays whole.",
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
    draft.setFact("movedBefore", before);
    return {
      message: `What is dated before ${draft.show(before)} will move with the next morning run, after its backup.`,
    };
  },
});
