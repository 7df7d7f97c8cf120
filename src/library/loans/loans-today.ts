// The part of Today that is about the desk.
import { skim } from "../../engine/needs";
import type { Records } from "../../engine/records";
import { addDays } from "../../values/days";
import { groupBy, present } from "../../values/lists";
import { counted } from "../../values/text";
import { general, type TodayItem, type TodayPart } from "../common/today";
import { holds } from "./tables";

export const RECALLED_OFTEN = 3;
/** Lapsed holds and often-recalled titles cannot be marked as done, so Today shows each for a few days. */
const DAYS_SHOWN = 3;

const recalls = skim(holds, ["title", "date", "status", "heldUntil"]);

function loanItems(records: Records): TodayItem[] {
  const [all, lately, from] = [
    records.skim(recalls),
    addDays(records.today, -DAYS_SHOWN),
    addDays(records.today, -365),
  ];
  const lapsed = all.filter(
    ({ status, heldUntil }) => status === "lapsed" && heldUntil && heldUntil >= lately,
  );
  const wanted = [
    ...groupBy(
      all.filter(({ date }) => date >= from),
      ({ title }) => title,
    ).values(),
  ].filter((its) => its.length >= RECALLED_OFTEN && its.some(({ date }) => date >= lately));
  return present([
    lapsed.length > 0 &&
      general("routine", `${counted(lapsed.length, "hold")} not collected`, {
        label: "List",
        report: "holds",
        filters: { status: "lapsed" },
      }),
    wanted.length > 0 &&
      general("routine", `${counted(wanted.length, "title")} recalled again and again`, {
        label: "Buy another copy",
        report: "recalled-often",
        filters: { from },
      }),
  ]);
}

export const loansToday: TodayPart = { name: "loans", reads: [recalls], items: loanItems };
