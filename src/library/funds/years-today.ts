// The part of Today that is about the financial year.
import { skim } from "../../engine/needs";
import type { Records } from "../../engine/records";
import { unique } from "../../values/lists";
import { general, type TodayItem, type TodayPart } from "../common/today";
import { currentYear, funds } from "./funds";

const fundYears = skim(funds, ["year", "closed"]);

function years(records: Records): TodayItem[] {
  const [all, thisYear] = [records.skim(fundYears), currentYear(records)];
  const ended = unique(
    all.filter(({ year, closed }) => year < thisYear && !closed).map(({ year }) => year),
  ).sort();
  const toClose = ended.map((year) =>
    general("routine", `The year ${year} has ended`, {
      label: "Close the year",
      action: "roll-over",
      values: { year },
    }),
  );
  const hasFund = ended.length > 0 || all.some(({ year }) => year === thisYear);
  return hasFund
    ? toClose
    : [
        general("routine", `There is no fund for ${thisYear} yet`, {
          label: "Add a fund",
          action: "save-fund",
        }),
      ];
}

export const yearsToday: TodayPart = { name: "years", reads: [fundYears], items: years };
