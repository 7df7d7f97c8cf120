import { cellsIn, stands, withFates } from "../../../engine/history";
import { skim, whole } from "../../../engine/needs";
import type { Records } from "../../../engine/records";
import { defineReport } from "../../../engine/report";
import { fits, period } from "../../../engine/report-filters";
import { history } from "../../../engine/system";
import { recordName } from "../../../engine/table";
import { dayOfMoment } from "../../../values/days";
import type { Decimal } from "../../../values/decimal";
import { groupBy, total } from "../../../values/lists";
import { isBounded, type Period, within } from "../../../values/period";
import { codeKey } from "../../../values/text";
import { AGENT_KINDS, agentFilter, agents } from "../../agents/agents";
import { advancesOwed, billsOwedOn, debtsOf, totalOwed } from "../payments/debts";
import { bandOf, deliveriesIn, timedReceipts } from "./delivery-reports";
import { discountReads, discountsIn } from "./discounts";
import { copiesAmong, countLetters, orderStatisticsIn, orderStatisticsReads } from "./order-statistics";

const changes = skim(history, ["when", "record", "before", "after"]);

/** Counts each agent's cancellations from History, because cancelling by a reply leaves no dated letter. */
function cancellationsIn(records: Records, days: Period): (code: string) => number {
  const lines = groupBy(
    withFates(records.skim(changes).filter((line) => line.after?.includes('"cancelled":'))).filter(
      (line) => stands(line) && within(days, dayOfMoment(line.when)),
    ),
    (line) => line.record,
  );
  const count = (cells: string | null): number => Number(cellsIn(cells).cancelled ?? 0);
  return (code) =>
    total((lines.get(recordName(agents, code)) ?? []).map((line) => count(line.after) - count(line.before)));
}

function byAgent<T extends { readonly agent: string | null }>(all: readonly T[]): (code: string) => T[] {
  const groups = groupBy(all, (one) => codeKey(one.agent ?? ""));
  return (code) => groups.get(codeKey(code)) ?? [];
}

/** The delivery bands, in days, that get a column here. The delivery times report shows every band. */
const BAND_ENDS = [15, 30, 45, 60];

export const agentsReport = defineReport({
  name: "agents",
  title: "Performance of agents",
  summary: "Each agent's letters, copies ordered and supplied, cancellations, discount and days to deliver.",
  empty: "There are no agents yet. Add one under Agents.",
  filters: { agent: agentFilter, ...period("The day of each letter, receipt or bill.") },
  reads: (filters) => [
    whole(agents),
    timedReceipts,
    billsOwedOn,
    advancesOwed,
    ...orderStatisticsReads,
    ...discountReads,
    ...(isBounded(filters) ? [changes] : []),
  ],
  rows(records, filters) {
    const statistics = orderStatisticsIn(records, filters);
    const [letters, ordered] = [byAgent(statistics.letters), byAgent(statistics.ordered)];
    const [received, delivered] = [byAgent(statistics.received), byAgent(deliveriesIn(records, filters))];
    const discounts = discountsIn(records, filters);
    const cancelled = isBounded(filters) && cancellationsIn(records, filters);
    return records
      .all(agents)
      .filter(({ code }) => fits(filters.agent, code))
      .map((agent) => ({
        // The agent's row holds all-time counts. If a period was given, that period's counts replace them.
        ...agent,
        ...(cancelled && {
          ...countLetters(letters(agent.code)),
          supplied: copiesAmong(received(agent.code)),
          cancelled: cancelled(agent.code),
        }),
        ...discounts.get(codeKey(agent.code)),
        ordered: copiesAmong(ordered(agent.code)),
        owesUs: totalOwed(records, debtsOf(records, agent.code)),
        deliveries: delivered(agent.code),
      }));
  },
  totals: [
    ...[
      "enquiries",
      "orders",
      "ordered",
      "supplied",
      "reminders",
      "cancelled",
      "discount",
      "later",
      "owesUs",
    ],
    ...BAND_ENDS.map((days) => `within${days}`),
  ],
  columns: (shows) => ({
    code: shows.text("Code", (agent) => agent.code),
    name: shows.text("Name", (agent) => agent.name),
    kind: { ...shows.choice("Kind", AGENT_KINDS, (agent) => agent.kind), unprinted: true },
    country: shows.text("Country", (agent) => agent.country, { unprinted: true }),
    retired: shows.flag("Retired", (agent) => agent.retired, { unprinted: true }),
    enquiries: shows.number("Enquiries", (agent) => agent.enquiries),
    orders: shows.number("Orders", (agent) => agent.orders),
    ordered: shows.number("Copies ordered", (agent) => agent.ordered),
    supplied: shows.number("Copies supplied", (agent) => agent.supplied),
    reminders: shows.number("Reminders", (agent) => agent.reminders),
    cancelled: shows.number("Titles cancelled", (agent) => agent.cancelled),
    discount: shows.money("Discount given", (agent) => agent.given),
    discountPercent: shows.number("% of list price", ({ given, listed }) =>
      given && listed?.units ? (((100 * given.units) / listed.units).toFixed(1) as Decimal) : null,
    ),
    ...Object.fromEntries(
      BAND_ENDS.map((days) => [
        `within${days}`,
        shows.number(`In ${bandOf(days)} days`, ({ deliveries }) =>
          copiesAmong(deliveries.filter(({ band }) => band === bandOf(days))),
        ),
      ]),
    ),
    later: shows.number("Later", ({ deliveries }) =>
      copiesAmong(deliveries.filter(({ days }) => days > Math.max(...BAND_ENDS))),
    ),
    owesUs: shows.money("Owes us now", (agent) => agent.owesUs),
  }),
});
