// The report of everything on order, and the named reports that each show a part of it.
import type { InputOf } from "../../../engine/fields";
import { skim } from "../../../engine/needs";
import type { Step } from "../../../engine/protocol";
import { defineReport, type Report } from "../../../engine/report";
import { fits, period } from "../../../engine/report-filters";
import { daysBetween } from "../../../values/days";
import { within } from "../../../values/period";
import { byNumber } from "../../../values/text";
import { agentFilter, agentNames, nameOfAgent } from "../../agents/agents";
import { fundFilter } from "../../funds/funds";
import { isOnFund, showFunding } from "../../funds/shares";
import { numbersOf } from "../requests/describe";
import { copiesDue, requests } from "../requests/requests";
import { ON_ORDER, Stage, STAGE_NAMES } from "../requests/stages";
import { REPLIES } from "./replies";

// prettier-ignore
const lines = skim(requests, [
  "number", "title", "authors", "stage", "agent", "order", "orderDate", "deadline", "reply",
  "copies", "copiesReceived", "copiesCancelled", "fund", "split", "committed",
]);

type Line = NonNullable<(typeof lines)["row"]>;

const filters = { agent: agentFilter, fund: fundFilter, ...period("The day of the order.") };

function orderFile(
  about: Pick<Report, "name" | "title" | "summary" | "empty">,
  stages: readonly Stage[],
  filedBy: (line: Line) => string,
  steps?: (rows: readonly Line[]) => Step[],
): Report {
  const isWanted = (line: Line, wanted: InputOf<typeof filters>): boolean =>
    stages.includes(line.stage) &&
    fits(wanted.agent, line.agent) &&
    isOnFund(wanted.fund, line) &&
    within(wanted, line.orderDate);
  return defineReport({
    ...about,
    filters,
    reads: () => [lines, agentNames],
    rows(records, wanted) {
      const nameOf = nameOfAgent(records);
      return records
        .skimAll(lines)
        .filter((line) => isWanted(line, wanted))
        .sort((a, b) => byNumber(filedBy(a), filedBy(b)))
        .map((line) => ({
          ...line,
          name: nameOf(line.agent),
          days: line.orderDate && daysBetween(line.orderDate, records.today),
        }));
    },
    steps: (rows) => steps?.(rows) ?? [],
    totals: ["copiesDue", "committed"],
    columns: (shows) => ({
      request: shows.text("Request", (line) => line.number),
      title: shows.text("Title", (line) => line.title),
      authors: shows.text("Authors", (line) => line.authors),
      agent: shows.text("Code", (line) => line.agent, { unprinted: true }),
      name: shows.text("Agent", (line) => line.name),
      order: shows.text("Order", (line) => line.order),
      date: shows.day("Ordered on", (line) => line.orderDate),
      days: shows.number("Days since", (line) => line.days),
      stage: shows.choice("Stage", STAGE_NAMES, (line) => line.stage),
      reply: shows.choice("Reply", REPLIES, (line) => line.reply),
      deadline: shows.day("Waiting until", (line) => line.deadline),
      fund: shows.text("Fund", showFunding),
      copiesDue: shows.number("Copies due", copiesDue),
      committed: shows.money("Committed", (line) => line.committed),
    }),
  });
}

const byAgent = ({ agent, orderDate }: Line): string => `${agent ?? ""} ${orderDate ?? ""}`;

export const onOrderReport = orderFile(
  {
    name: "on-order",
    title: "On-order file",
    summary: "Every title that an agent still owes, in order of title.",
    empty: "Nothing is on order.",
  },
  ON_ORDER,
  (line) => line.title,
);

export const pendingOrdersReport = orderFile(
  {
    name: "pending-orders",
    title: "Orders pending with an agent",
    summary: "What each agent still owes, the oldest order first.",
    empty: "No order is pending.",
  },
  ON_ORDER,
  byAgent,
);

export const toCancelReport = orderFile(
  {
    name: "to-cancel",
    title: "To be cancelled",
    summary: "Orders that are overdue after all their reminders. Cancel each, or allow more time.",
    empty: "No order is overdue.",
  },
  [Stage.overdue],
  byAgent,
  (rows) => (rows.length > 0 ? [{ label: "Decide on these", requests: numbersOf(rows) }] : []),
);
