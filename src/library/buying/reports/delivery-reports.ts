// How long agents take, counted in copies from the day of the order to the day of each receipt.
import * as field from "../../../engine/fields";
import { skim } from "../../../engine/needs";
import type { Records } from "../../../engine/records";
import { refuse } from "../../../engine/refusal";
import { defineReport } from "../../../engine/report";
import { fits, period } from "../../../engine/report-filters";
import { groupBy, total } from "../../../values/lists";
import { byDate, type Period, within } from "../../../values/period";
import { byNumber, codeKey } from "../../../values/text";
import { agentFilter, agentNames, nameOfAgent } from "../../agents/agents";
import { titleFinder, titleReads } from "../archive/every-request";
import { type Receipt, receipts } from "../receipts/receipts";

const BAND_DAYS = 15;

/** "1-15", "16-30" and so on. A delivery on the day of the order counts as one day. */
export function bandOf(days: number): string {
  const last = Math.ceil(Math.max(1, days) / BAND_DAYS) * BAND_DAYS;
  return `${last - BAND_DAYS + 1}-${last}`;
}

/** A band may also be open at its end: "61+". */
export function isInBand(band: string, days: number): boolean {
  return band.endsWith("+") ? days >= parseInt(band, 10) : bandOf(days) === band;
}

export const timedReceipts = skim(receipts, [
  "request",
  "date",
  "agent",
  "order",
  "days",
  "copies",
  "undone",
]);

export interface Delivery extends Pick<Receipt, "request" | "date" | "order" | "copies"> {
  readonly agent: string;
  readonly days: number;
  readonly band: string;
}

/** The period's receipts of ordered books, without those that were undone. */
export function deliveriesIn(records: Records, wanted: Period & { agent?: string | null }): Delivery[] {
  return records
    .skimAll(timedReceipts)
    .flatMap(({ agent, days, ...receipt }) =>
      agent && days !== null && !receipt.undone && fits(wanted.agent, agent) && within(wanted, receipt.date)
        ? [{ ...receipt, agent, days, band: bandOf(days) }]
        : [],
    );
}

const received = period("The day on which the copies came.");

export const deliveryTimesReport = defineReport({
  name: "delivery-times",
  title: "Delivery times",
  summary: "The copies that each agent delivered in 1-15, 16-30, 31-45… days from the order.",
  empty: "No copy was delivered.",
  filters: { agent: agentFilter, ...received },
  reads: () => [timedReceipts, agentNames],
  rows(records, filters) {
    const nameOf = nameOfAgent(records);
    return [...groupBy(deliveriesIn(records, filters), (one) => codeKey(one.agent))]
      .sort(([a], [b]) => byNumber(a, b))
      .flatMap(([, its]) =>
        [...groupBy(its, (one) => one.band)]
          .sort(([a], [b]) => byNumber(a, b))
          .map(([band, inBand]) => {
            const copies = total(inBand.map((one) => one.copies));
            const share = Math.round((100 * copies) / total(its.map((one) => one.copies)));
            const agent = its[0]?.agent ?? null;
            return { agent, name: nameOf(agent), band, copies, share };
          }),
      );
  },
  totals: ["copies"],
  columns: (shows) => ({
    agent: shows.text("Code", (row) => row.agent, { groups: true }),
    name: shows.text("Agent", (row) => row.name, { groups: true }),
    band: shows.text("Days", (row) => row.band),
    copies: shows.number("Copies", (row) => row.copies),
    share: shows.number("% of its copies", (row) => row.share),
  }),
});

export const deliveriesReport = defineReport({
  name: "deliveries",
  title: "Deliveries",
  summary: "The receipts behind the delivery times, each with the days that it took.",
  empty: "No copy was delivered.",
  filters: {
    agent: agentFilter,
    band: field.code("Days taken", { help: "Such as 16-30, or 61+." }),
    ...received,
  },
  reads: () => [timedReceipts, agentNames, ...titleReads],
  rows(records, filters) {
    const { band } = filters;
    if (band && !/^\d+\+$/.test(band) && bandOf(Number(/^\d+/.exec(band)?.[0] ?? 0)) !== band)
      refuse(
        "Days taken must be a band of 15 days, such as 1-15 or 16-30, or a least number such as 61+.",
        "band",
      );
    const [nameOf, titleOf] = [nameOfAgent(records), titleFinder(records)];
    return deliveriesIn(records, filters)
      .filter((one) => !band || isInBand(band, one.days))
      .sort(byDate)
      .map((one) => ({ ...one, name: nameOf(one.agent), title: titleOf(one.request) }));
  },
  totals: ["copies"],
  columns: (shows) => ({
    date: shows.day("Received on", (row) => row.date),
    request: shows.text("Request", (row) => row.request),
    title: shows.text("Title", (row) => row.title),
    agent: shows.text("Code", (row) => row.agent, { unprinted: true }),
    name: shows.text("Agent", (row) => row.name),
    order: shows.text("Order", (row) => row.order),
    days: shows.number("Days", (row) => row.days),
    band: shows.text("Band", (row) => row.band, { unprinted: true }),
    copies: shows.number("Copies", (row) => row.copies),
  }),
});
