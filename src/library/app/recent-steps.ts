// The latest steps that people have taken. Each opens the form that undoes it, or does it again.
import { type Need, peek, skim } from "../../engine/needs";
import { read } from "../../engine/storage/load";
import { pastOf } from "../../engine/undo/past";
import { isFinal, steps } from "../../engine/undo/steps";
import { dayOfMoment } from "../../values/days";
import { joined } from "../../values/text";
import { undoStep } from "../common/cards";
import type { StaffList } from "../common/staff-list";

const MOST = 100;
const TITLE = "Recent steps";

/** Enough rows for that many steps, though a few of them are imports. Only later ones can have undone them. */
const latestRows: Need = {
  ...skim(steps, ["step"]),
  pick(first) {
    const oldest =
      peek(first, steps, ["step"])
        .map(({ step }) => step)
        .sort((a, b) => b - a)[2 * MOST] ?? 0;
    return first.rowsPassing(steps, ["step"], ({ step }: { step: number }) => step > oldest);
  },
};

export const recentSteps: StaffList = {
  name: "steps",
  title: TITLE,
  show(context) {
    const records = read(context, [latestRows]);
    const past = pastOf(records.readable(steps));
    const taken = past.filter((one) => one.part === one.step && !one.undoes && !isFinal(one)).slice(0, MOST);
    const rows = taken.flatMap(({ step, isUndone }) => {
      const [row] = records.where(steps, "step", String(step));
      const undoing = isUndone ? past.find((one) => one.undoes?.step === step && !one.isUndone) : undefined;
      if (!row) return [];
      const when =
        dayOfMoment(row.when) === records.today
          ? row.when.slice(11, 16)
          : records.show(dayOfMoment(row.when));
      const label = joined([row.title, undoing && "(undone)"], " ");
      return [
        {
          step: undoStep(undoing?.step ?? step, label),
          detail: joined([row.words?.replace(/\.$/, ""), when, row.who], " · "),
        },
      ];
    });
    return { title: TITLE, empty: "Whatever you save will be listed here, and can be undone.", rows };
  },
};
