// The days from request to shelf, split by stage. A book is on the shelf from the day it is catalogued.
import type { InputOf } from "../../../engine/fields";
import type { Records } from "../../../engine/records";
import { defineReport } from "../../../engine/report";
import { fits, period } from "../../../engine/report-filters";
import { type Day, daysBetween } from "../../../values/days";
import type { Decimal } from "../../../values/decimal";
import { total } from "../../../values/lists";
import { byDate, within } from "../../../values/period";
import { counted } from "../../../values/text";
import { agentFilter } from "../../agents/agents";
import { everyRequest } from "../archive/every-request";
import { BEFORE_ORDER, ON_ORDER, Stage, STAGE_NAMES } from "../requests/stages";

const books = everyRequest(["number", "title", "agent", "date", "cataloguedDate", "trail"]);
const filters = { agent: agentFilter, ...period("The day on which it was catalogued.") };

interface Journey {
  readonly number: string;
  readonly title: string;
  readonly requested: Day;
  readonly date: Day;
  readonly days: number;
  readonly stays: readonly { readonly stage: Stage; readonly days: number }[];
}

function journeys(records: Records, wanted: InputOf<typeof filters>): Journey[] {
  return books
    .rows(records)
    .flatMap(({ number, title, agent, date: requested, cataloguedDate: date, trail }) => {
      if (!date || !within(wanted, date) || !fits(wanted.agent, agent)) return [];
      const days = Math.max(0, daysBetween(requested, date));
      // Clamp to the span from request to shelf: the stage history can hold dates outside that span.
      const dayOf = (day: Day = date): number => Math.min(days, Math.max(0, daysBetween(requested, day)));
      const stays = [{ stage: Stage.requested, date: requested }, ...trail]
        .map((one, at, all) => ({ stage: one.stage, days: dayOf(all[at + 1]?.date) - dayOf(one.date) }))
        .filter(({ stage }) => stage < Stage.catalogued);
      return [{ number, title, requested, date, days, stays }];
    })
    .sort(byDate);
}

function daysIn({ stays }: Journey, stages: readonly Stage[]): number {
  return total(stays.map(({ stage, days }) => (stages.includes(stage) ? days : 0)));
}

function average(sum: number, count: number): Decimal {
  return (count > 0 ? sum / count : 0).toFixed(1) as Decimal;
}

function inAll(all: readonly Journey[]): string[] {
  const days = average(total(all.map((one) => one.days)), all.length);
  return [`${counted(all.length, "title")} reached the shelf, in ${days} days on average.`];
}

const shared = { empty: "No title reached the shelf.", filters, reads: () => books.reads };

export const daysToShelfReport = defineReport({
  ...shared,
  name: "days-to-shelf",
  title: "Days from request to shelf",
  summary: "How long each title took from the day it was asked for to the day it was catalogued.",
  rows: journeys,
  notes: (_, all) => inAll(all),
  columns: (shows) => ({
    request: shows.text("Request", (one) => one.number),
    title: shows.text("Title", (one) => one.title),
    requested: shows.day("Requested on", (one) => one.requested),
    date: shows.day("On the shelf", (one) => one.date),
    beforeOrder: shows.number("Days to order", (one) => daysIn(one, BEFORE_ORDER)),
    onOrder: shows.number("Days on order", (one) => daysIn(one, ON_ORDER)),
    cataloguing: shows.number("Days to catalogue", (one) => daysIn(one, [Stage.received])),
    days: shows.number("Days in all", (one) => one.days),
  }),
});

export const daysByStageReport = defineReport({
  ...shared,
  name: "days-by-stage",
  title: "Where the days went, by stage",
  summary: "The days that titles spent in each stage on their way to the shelf.",
  rows(records, wanted) {
    const all = journeys(records, wanted);
    const whole = total(all.map((one) => one.days));
    return [...STAGE_NAMES.keys()].flatMap((stage) => {
      const stays = all
        .filter((one) => one.stays.some((stay) => stay.stage === stage))
        .map((one) => daysIn(one, [stage]));
      return stays.length > 0 ? [{ stage, stays, days: total(stays), whole, all }] : [];
    });
  },
  notes: (_, [row]) => inAll(row?.all ?? []),
  totals: ["days"],
  columns: (shows) => ({
    stage: shows.choice("Stage", STAGE_NAMES, (row) => row.stage),
    titles: shows.number("Titles", (row) => row.stays.length),
    average: shows.number("Average days", (row) => average(row.days, row.stays.length)),
    longest: shows.number("Longest", (row) => row.stays.reduce((a, b) => Math.max(a, b))),
    days: shows.number("Days in all", (row) => row.days),
    share: shows.number("% of all days", (row) => average(100 * row.days, row.whole)),
  }),
});
