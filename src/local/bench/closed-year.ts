// What the tenfold library comes to once its year is closed and moved out, by the product's own triggers.
import type { Fact } from "../../engine/system";
import { addDays, type Day } from "../../values/days";
import { cellCount } from "../google/sheets/tab";
import type { PracticeCopy } from "../practice-copy";
import { granted } from "../set-up-copy";
import { libraryOf } from "./measure";
import { action } from "./work";

const CELL_BUDGET = 9_000_000;
const LAST_DAY: Day = "2027-03-31";
const MOST_MORNINGS = 5;
/** So many long runs stay within the trigger time of a free account. */
const RUNS_A_DAY = 15;
const CELLS_OF_A_LONG_TAB = 50_000;

function fact(copy: PracticeCopy, name: Fact): string {
  return String(
    copy
      .tab("System")
      .records()
      .find((row) => row.Name === name)?.Value ?? "",
  );
}

function cellsOf(copy: PracticeCopy): string {
  return `${cellCount(copy.google.state.tabs).toLocaleString("en")} cells`;
}

function fire(copy: PracticeCopy, trigger: "runMorning" | "runOutbox", name: string): void {
  copy.fire(trigger);
  const seconds = (copy.usage.modelledMs / 1000).toFixed(0);
  console.log(`${name}, ${seconds} modelled s: ${cellsOf(copy)}. ${fact(copy, "movingTrouble")}`);
}

/** Each morning run is followed by the frequent trigger's runs. Returns whether it all moved. */
function letDaysPass(copy: PracticeCopy): boolean {
  const isMoving = (): boolean => fact(copy, "movingBefore") !== "";
  for (let day = 1; day <= MOST_MORNINGS && isMoving(); day++) {
    copy.now = `${addDays(LAST_DAY, 1 + day)}T06:30:00+05:30`;
    fire(copy, "runMorning", `Morning ${day}`);
    for (let run = 1; run <= RUNS_A_DAY && isMoving(); run++) {
      copy.skipTo(copy.now + 60_000);
      fire(copy, "runOutbox", `  Frequent run ${run}`);
    }
  }
  return !isMoving();
}

/** Prints how it goes. Returns whether the workbook ends sound, and within its budget of cells. */
export function fitsOnceMovedOut(): boolean {
  const copy = libraryOf("tenfold", `${LAST_DAY}T10:00:00+05:30`);
  console.log(`\nThe tenfold size on the last day of its year: ${cellsOf(copy)}`);
  copy.now = `${addDays(LAST_DAY, 1)}T10:00:00+05:30`;
  action("roll-over", { year: "2026-27" }).run(copy);
  action("move-closed-years", {}).run(copy);
  const [hasMoved, { tabs }] = [letDaysPass(copy), copy.google.state];
  for (const tab of tabs.filter((one) => cellCount([one]) >= CELLS_OF_A_LONG_TAB))
    console.log(`  ${tab.title.padEnd(16)}${cellCount([tab]).toLocaleString("en").padStart(10)}`);
  const problems = granted(copy.call("report", { report: "check" })).rows.length;
  const state = hasMoved ? "With the closed year moved out" : "With the move unfinished";
  console.log(
    `${state}: ${cellsOf(copy)}, against ${CELL_BUDGET.toLocaleString("en")}. Check finds ${problems}.`,
  );
  return hasMoved && problems === 0 && cellCount(tabs) < CELL_BUDGET;
}
