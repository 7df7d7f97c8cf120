// Works out what a line of a bill is for, and whether that can be billed now.
import type { Draft } from "../../../engine/draft";
import { refuse } from "../../../engine/refusal";
import type { Day } from "../../../values/days";
import { listed } from "../../../values/text";
import {
  isBilledWhole,
  includesDay,
  type JournalOrder,
  periodsOf,
  settleJournal,
} from "../orders/journal-orders";
import type { Purchase } from "../orders/purchase";
import { settle } from "../orders/settle";
import { nameOf } from "../requests/describe";
import { copiesUnbilled } from "../requests/requests";
import { getRequest, requestFor } from "../requests/transitions";
import { type Billable, periodFor, periodToBill, requestToBill } from "./billables";
import { type BillLine, billLines, copiesBilledBy, linesOfOrder, netCost } from "./bills";

export interface Subject {
  readonly purchase: Purchase;
  readonly kind: BillLine["kind"];
  readonly copies?: number | null;
  /** A day within the period of a subscription. */
  readonly period?: Day | null;
  readonly billDate: Day;
  /** The orders on the bill's earlier lines. */
  readonly taken: readonly (string | null)[];
}

type Order = Pick<Billable, "number" | "title" | "order">;

/** Frees the copies of any bill that has been credited in full, after a warning. Returns whether there was one. */
function freeCredited(draft: Draft, order: Order): boolean {
  const lines = linesOfOrder(draft, order).filter(
    (line) => copiesBilledBy(line) > 0 && line.credited.units > 0 && netCost(line).units === 0,
  );
  for (const line of lines) draft.update(billLines, line, { freed: line.copies, creditDue: false });
  if (lines.length > 0)
    draft.warn(
      `${nameOf(order)} was on bill ${listed(lines.map((line) => line.billNumber))}, which has been credited in full. This bill will take its place.`,
    );
  return lines.length > 0;
}

function billedAlready(draft: Draft, item: Billable): Billable {
  if (linesOfOrder(draft, item).every((line) => line.kind === "supplement"))
    refuse(
      `${nameOf(item)} has not been billed, so there is nothing to add to. Enter its own bill first.`,
      "request",
    );
  return item;
}

function bookFor(draft: Draft, number: string, { kind, copies, period }: Subject): Billable {
  if (kind === "part" || period)
    refuse(
      `Only a subscription has periods and parts. To bill some copies of ${number}, say how many.`,
      "request",
    );
  const request = getRequest(draft, number);
  if (kind === "supplement") return billedAlready(draft, requestToBill(request));
  if (copiesUnbilled(request) < (copies ?? 1) && freeCredited(draft, request))
    settle(draft, request, "Credited in full, and billed again");
  return requestToBill(requestFor("enter-bill", draft, number));
}

/** With no day named, a part goes to the period of its bill's date, and a supplement to the latest that is billed. */
function periodMeant(
  draft: Draft,
  code: string,
  { kind, period: day, billDate, taken }: Subject,
): JournalOrder | undefined {
  const all = periodsOf(draft, code);
  const covering = (one: Day): JournalOrder | undefined => all.find((period) => includesDay(period, one));
  if (day && all.length > 0)
    return (
      covering(day) ??
      refuse(
        `No period of ${all[0]?.title ?? code} includes ${draft.show(day)}. Renew it first, or give another day.`,
        "period",
      )
    );
  if (kind === "supplement") return all.filter((one) => linesOfOrder(draft, one).length > 0).pop() ?? all[0];
  const current = kind === "part" ? covering(billDate) : undefined;
  return current && !isBilledWhole(linesOfOrder(draft, current))
    ? current
    : periodFor(draft, code, kind ? [] : taken);
}

function periodOf(draft: Draft, code: string, subject: Subject): Billable {
  const period =
    periodMeant(draft, code, subject) ??
    refuse(`There is no subscription ${code}. Choose one from the Journals tab.`, "request");
  const item = { ...periodToBill(period), unbilled: 1 };
  if (subject.kind === "supplement") return billedAlready(draft, item);
  const isTaken = !subject.kind && subject.taken.includes(period.order);
  if (!isTaken && isBilledWhole(linesOfOrder(draft, period)) && freeCredited(draft, period))
    settleJournal(draft, code, "Credited in full, and billed again");
  if (isTaken || isBilledWhole(linesOfOrder(draft, period)))
    refuse(
      `${period.title} has been billed for ${subject.period ? "that" : "every"} period. Renew it first, correct the earlier bill, or make this one supplementary.`,
      "request",
    );
  if (period.stopped) draft.warn(`The subscription to ${period.title} has been stopped.`);
  return item;
}

export function subjectOf(draft: Draft, subject: Subject): Billable {
  const { purchase } = subject;
  return purchase.is === "request"
    ? bookFor(draft, purchase.number, subject)
    : periodOf(draft, purchase.code, subject);
}
