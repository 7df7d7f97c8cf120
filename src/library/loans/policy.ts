// The rules of lending. Each is a setting, and a category of member may have its own.
import * as column from "../../engine/columns";
import * as field from "../../engine/fields";
import type { Records } from "../../engine/records";
import { refuse } from "../../engine/refusal";
import { defineSettings, type Setting, setting, type SettingGroup } from "../../engine/settings";
import { defineTable } from "../../engine/table";
import { type Calendar, calendarOf } from "../../values/calendar";
import { mapValues } from "../../values/lists";

const days = (label: string, usual: number): Setting<number> =>
  setting(field.whole(label, { unit: "days" }), usual);

export const categorySettings = defineSettings("Loans", {
  loanDays: days("Outside a term, a loan runs", 14),
  recallAfterDays: days("A recall waits until the loan has run", 14),
  recallDays: days("A recalled book is due in", 5),
  holdDays: days("A book is held for", 7),
  dailyFine: setting(field.amount("Fine a day"), "1"),
  fineCap: setting(field.amount("Most for one book"), "25"),
  recallFine: setting(field.amount("Fine for a missed recall"), "5"),
  reserveHourlyFine: setting(field.amount("Fine an hour, on reserve"), "1"),
  reserveDailyFine: setting(field.amount("Fine a day, on reserve"), "5"),
  suspendOver: setting(field.amount("Suspend those who owe over"), "25"),
});

export type Policy = typeof categorySettings extends SettingGroup<infer S> ? S : never;

const closedList = field.list("Closed on", {
  help: "Left out of due dates and fines. Such as: Sunday, 2026-08-15, 2026-12-24 to 2027-01-01.",
});

const PENALTIES = new Map([
  ["fines", "Fines"],
  ["points", "Penalty points"],
] as const);

export const deskSettings = defineSettings("Closed days and penalties", {
  closedDays: setting(
    {
      ...closedList,
      parse(sent) {
        const list = closedList.parse(sent);
        return calendarOf(list)
          ? list
          : refuse("Closed on must be days of the week, but not all seven, and dates like 2026-08-15.");
      },
    },
    [] as string[],
  ),
  nearlyDueDays: days("Tell members of a loan due in", 2),
  penalty: setting(field.choice("Lateness costs", PENALTIES), "fines"),
  dailyPoints: setting(field.whole("Points a day"), 1),
  reservePoints: setting(field.whole("Points a day or hour, on reserve"), 3),
  examFactor: setting(field.whole("At exam time, multiply them by", { least: 1 }), 2),
  warningPoints: setting(field.whole("Points that bring a warning", { least: 1 }), 10),
  suspensionPoints: setting(field.whole("Points that suspend", { least: 1 }), 20),
  suspensionDays: days("That suspension lasts", 14),
});

export const categories = defineTable({
  name: "Categories",
  id: 7407,
  noun: "category",
  about: "Categories of member whose loans differ from the settings. An empty cell is as in Settings.",
  key: ["name"],
  hiddenUntilUsed: true,
  frozenColumns: 1,
  columns: {
    name: column.required(column.text("Category", { width: 160 })),
    ...(mapValues<string, Setting<unknown>, column.Column<unknown>>(
      categorySettings.settings,
      ({ field: { label, control } }) =>
        (control === "whole" ? column.whole : column.decimal)(label, { width: 150 }),
    ) as { [K in keyof Policy]: column.Column<Policy[K] | null> }),
  },
});

export function policyFor(records: Records, category: string | null): Policy {
  const own: Readonly<Record<string, unknown>> = (category && records.find(categories, category)) || {};
  return mapValues(records.settings(categorySettings), (usual, name) => own[name] ?? usual) as Policy;
}

const calendars = new WeakMap<readonly string[], Calendar | null>();

export function calendar(records: Records): Calendar {
  const { closedDays } = records.settings(deskSettings);
  if (!calendars.has(closedDays)) calendars.set(closedDays, calendarOf(closedDays));
  return calendars.get(closedDays) ?? refuse("Correct “Closed on” in Settings.");
}
