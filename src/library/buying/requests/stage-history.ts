// The stages that a request has entered, kept on its row so that long lists need not read History.
import * as column from "../../../engine/columns";
import { type Day, parseDay } from "../../../values/days";
import { type Stage, STAGE_NAMES } from "./stages";

export interface StageEntry {
  readonly stage: Stage;
  readonly date: Day;
}

/** A longer history keeps its first entry and its latest. It takes a dozen cancelled orders to get here. */
const LONGEST = 60;

export const stageHistoryColumn = column.converted(
  column.codes("Stages passed", { guarded: true, hidden: true }),
  {
    wanted: "stages and dates like 5 2026-06-01",
    to: (trail: readonly StageEntry[]) => trail.map(({ stage, date }) => `${stage} ${date}`),
    from(parts): readonly StageEntry[] | undefined {
      const trail = parts.map((part) => ({
        stage: parseInt(part, 10) as Stage,
        date: parseDay(part.slice(-10)),
      }));
      return trail.every((one): one is StageEntry => STAGE_NAMES.has(one.stage) && one.date !== null)
        ? trail
        : undefined;
    },
  },
);

export function withStageEntered(trail: readonly StageEntry[], stage: Stage, date: Day): StageEntry[] {
  const all = [...trail, { stage, date }];
  return all.length > LONGEST ? [...all.slice(0, 1), ...all.slice(1 - LONGEST)] : all;
}
