// The dashboard's charts. Each figure links to the report whose rows add up to that figure.
import type { ReportName } from "../../engine/names";
import { skim, whole } from "../../engine/needs";
import type { Step, Values } from "../../engine/protocol";
import type { Records } from "../../engine/records";
import { addDays, addMonths, type Day, monthOf, showMonth } from "../../values/days";
import { groupBy, total } from "../../values/lists";
import { showAmount, sum } from "../../values/money";
import { codeKey } from "../../values/text";
import { agentNames, nameOfAgent } from "../agents/agents";
import { deliveriesIn, isInBand, timedReceipts } from "../buying/reports/delivery-reports";
import { requests } from "../buying/requests/requests";
import { STAGE_NAMES, STAGES } from "../buying/requests/stages";
import { currentYear, funds } from "../funds/funds";
import { availableOf, ledger } from "../funds/ledger";

export interface Figure {
  /** The index of this figure's series in the chart's `series`. */
  readonly series: number;
  /** The length to draw, relative to the chart's other figures. A negative size is not drawn. */
  readonly size: number;
  readonly shown: string;
  readonly step: Step;
}

export interface Chart {
  readonly name: "stages" | "funds" | "spending" | "deliveries";
  readonly title: string;
  readonly detail: string;
  readonly series: readonly string[];
  /** Draws every bar at full length, so that its figures show as shares of that bar. */
  readonly asShares?: boolean;
  readonly bars: readonly { readonly label: string; readonly figures: readonly Figure[] }[];
  readonly empty: string;
}

const stages = skim(requests, ["stage", "number"]);
const spending = skim(ledger, ["date", "spent"]);
const BANDS = ["1-15", "16-30", "31-45", "46-60", "61+"];
const MONTHS_SHOWN = 12;
const AGENTS_SHOWN = 10;

export const dashboardReads = [stages, whole(funds), spending, timedReceipts, agentNames];

function list(label: string, report: ReportName, filters: Values): Step {
  return { label, report, filters };
}

function firstDayShown({ today }: Records): Day {
  return addMonths(`${monthOf(today)}-01` as Day, 1 - MONTHS_SHOWN);
}

function byStage(records: Records): Chart {
  const inStage = groupBy(records.skim(stages), (request) => request.stage);
  const waits = ["staff", "agent", "decision", "nobody"];
  return {
    name: "stages",
    title: "Requests by stage",
    detail: "Those not yet archived, by what they wait for.",
    series: ["Staff", "An agent", "A decision", "Nothing"],
    bars: [...STAGE_NAMES].flatMap(([stage, label]) => {
      const size = inStage.get(stage)?.length ?? 0;
      const step = list(label, "requests", { stage });
      const figure = { series: waits.indexOf(STAGES[stage].waitingFor), size, shown: String(size), step };
      return size > 0 ? [{ label, figures: [figure] }] : [];
    }),
    empty: "There are no requests yet.",
  };
}

function useOfFunds(records: Records): Chart {
  const year = currentYear(records);
  const series = ["Spent", "Committed", "Available"];
  return {
    name: "funds",
    title: "Use of funds",
    detail: `${year}, in ${records.library.currency}.`,
    series,
    asShares: true,
    bars: records
      .all(funds)
      .filter((fund) => fund.year === year)
      .map((fund) => ({
        label: fund.name,
        figures: [fund.spent, fund.committed, availableOf(fund)].map((amount, at) => ({
          series: at,
          size: amount.units,
          shown: showAmount(amount),
          step: list(`${fund.name}: ${series[at] ?? ""}`, "ledger", {
            fund: fund.code,
            year,
            balance: ["spent", "committed"][at],
          }),
        })),
      })),
    empty: `No fund has been set up for ${year}.`,
  };
}

function spendingByMonth(records: Records): Chart {
  const { currency } = records.library;
  const inMonth = groupBy(records.skimAll(spending), (line) => monthOf(line.date));
  const bars = Array.from({ length: MONTHS_SHOWN }, (_, at) => {
    const from = addMonths(firstDayShown(records), at);
    const label = showMonth(monthOf(from));
    const spent = sum(inMonth.get(monthOf(from))?.map((line) => line.spent) ?? [], currency);
    const step = list(label, "ledger", { balance: "spent", from, to: addDays(addMonths(from, 1), -1) });
    return { label, figures: [{ series: 0, size: spent.units, shown: showAmount(spent), step }] };
  });
  const first = bars.findIndex(({ figures }) => figures.some(({ size }) => size !== 0));
  return {
    name: "spending",
    title: "Spending by month",
    detail: `Up to ${MONTHS_SHOWN} months, in ${currency}.`,
    series: ["Spent"],
    bars: first < 0 ? [] : bars.slice(first),
    empty: `Nothing was spent in the last ${MONTHS_SHOWN} months.`,
  };
}

function deliveryTimes(records: Records): Chart {
  const [from, nameOf] = [firstDayShown(records), nameOfAgent(records)];
  const copiesIn = (some: readonly { copies: number }[]): number => total(some.map((one) => one.copies));
  const byAgent = [...groupBy(deliveriesIn(records, { from }), (one) => codeKey(one.agent))];
  return {
    name: "deliveries",
    title: "Agents' delivery times",
    detail: `Copies by days taken, over ${MONTHS_SHOWN} months, for the ${AGENTS_SHOWN} agents who supplied most.`,
    series: BANDS.map((band) => `${band} days`),
    bars: byAgent
      .sort(([, a], [, b]) => copiesIn(b) - copiesIn(a))
      .slice(0, AGENTS_SHOWN)
      .map(([agent, its]) => {
        const label = nameOf(agent) ?? agent;
        const figures = BANDS.map((band, series) => {
          const size = copiesIn(its.filter((one) => isInBand(band, one.days)));
          const step = list(`${label}: ${band} days`, "deliveries", { agent, band, from });
          return { series, size, shown: String(size), step };
        });
        return { label, figures: figures.filter(({ size }) => size > 0) };
      }),
    empty: `Nothing was delivered in the last ${MONTHS_SHOWN} months.`,
  };
}

export function dashboard(records: Records): { library: string; date: string; charts: Chart[] } {
  return {
    library: records.library.name,
    date: records.show(records.today),
    charts: [byStage, useOfFunds, spendingByMonth, deliveryTimes].map((chart) => chart(records)),
  };
}
