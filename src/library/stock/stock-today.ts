import { whole } from "../../engine/needs";
import { dayOfMoment } from "../../values/days";
import { general, type TodayPart } from "../common/today";
import { openCheck, scopeInWords, stockChecks } from "./tables";

export const stockToday: TodayPart = {
  name: "stock",
  reads: [whole(stockChecks)],
  items(records) {
    const check = openCheck(records);
    if (!check) return [];
    const reason = `The stock check of ${scopeInWords(check)} has been open since ${records.show(dayOfMoment(check.started))}`;
    return [general("routine", reason, { label: "Scan", scanning: "stock" })];
  },
};
