import * as field from "../../../engine/fields";
import { linked, rowsWhere, rowsWith, skim } from "../../../engine/needs";
import type { Step } from "../../../engine/protocol";
import type { Records } from "../../../engine/records";
import { defineReport } from "../../../engine/report";
import { period } from "../../../engine/report-filters";
import { groupBy, total, unique } from "../../../values/lists";
import { showMoney } from "../../../values/money";
import { within } from "../../../values/period";
import { byNumber, codeKey, counted, joined } from "../../../values/text";
import type { Agent } from "../../agents/agents";
import { copiesIn } from "../../common/book-words";
import { findRate } from "../../funds/rates";
import { receipts } from "../receipts/receipts";
import { numbersOf } from "../requests/describe";
import { requestsOpenTo } from "../requests/picking";
import { requests } from "../requests/requests";
import { allows } from "../requests/transitions";
import { offerReads, offersFor } from "./compare";
import { quotations } from "./quotations";

const deliveries = skim(receipts, ["agent", "days", "copies", "undone"]);

/** How each agent has delivered so far, in a few words. */
function deliveryRecords(records: Records): (agent: Agent) => string {
  const byAgent = groupBy(
    records.skim(deliveries).filter((receipt) => !receipt.undone),
    (receipt) => codeKey(receipt.agent ?? ""),
  );
  return (agent) => {
    const its = byAgent.get(codeKey(agent.code)) ?? [];
    const copies = total(its.map((receipt) => receipt.copies));
    const days = Math.round(total(its.map((receipt) => (receipt.days ?? 0) * receipt.copies)) / copies);
    const supplied =
      copies > 0 ? `${copiesIn(copies)} in ${counted(days, "day")} on average` : "Nothing supplied yet";
    return joined(
      [
        supplied,
        agent.reminders > 0 && counted(agent.reminders, "reminder"),
        agent.cancelled > 0 && `${agent.cancelled} cancelled`,
      ],
      "; ",
    );
  };
}

export const comparativeStatement = defineReport({
  name: "quotations",
  title: "Comparative statement",
  summary: "Each title's offers side by side, by what a copy would cost, with the cheapest marked.",
  empty: "No offer has been recorded. Send an enquiry, then record each agent's answer.",
  filters: {
    ...period("The day of the request."),
    requests: field.picks("Titles", requestsOpenTo("accept-best-offers"), {
      help: "Left empty, every title that has had an answer.",
    }),
  },
  reads(filters) {
    const numbers =
      filters.requests ??
      linked(
        rowsWhere(quotations, ["request"], () => true),
        "request",
      );
    return [rowsWith(requests, "number", numbers), ...offerReads(numbers), deliveries];
  },
  rows(records, filters) {
    const recordOf = deliveryRecords(records);
    const titles = records
      .all(requests)
      .filter(({ date }) => within(filters, date))
      .sort((a, b) => byNumber(a.number, b.number));
    return titles.flatMap((request) => {
      const isOpen = allows("accept-best-offers", request, records);
      return offersFor(records, request).map((offer) => ({
        ...offer,
        request,
        isOpen,
        record: recordOf(offer.agent),
      }));
    });
  },
  notes(records, rows) {
    const home = records.library.currency;
    const foreign = unique(
      rows.flatMap(({ price }) => (price && price.currency !== home ? [price.currency] : [])),
    );
    const used = foreign.map(
      (currency) => `1 ${currency} = ${findRate(records, currency, records.today) ?? "?"} ${home}`,
    );
    return [joined([`Costs are for one copy, after discount, in ${home}`, used.join(", ")], ", at ") + "."];
  },
  steps(rows): Step[] {
    const open = numbersOf(rows.filter((row) => row.best && row.isOpen).map((row) => row.request));
    const label = `Accept the best ${open.length === 1 ? "offer" : `offers for ${open.length} titles`}`;
    return open.length > 0
      ? [{ label, action: "accept-best-offers", values: { requests: open }, atOnce: true }]
      : [];
  },
  columns: (shows) => ({
    request: shows.text("Request", (row) => row.request.number, { groups: true }),
    title: shows.text("Title", (row) => row.request.title, { groups: true }),
    agent: shows.text("Code", (row) => row.agent.code, { unprinted: true }),
    name: shows.text("Agent", (row) => row.agent.name),
    price: shows.text("Price", (row) => row.price && showMoney(row.price)),
    discount: shows.number("Discount %", (row) => row.price && row.discount),
    cost: shows.money("Cost a copy", (row) => row.cost),
    deliveryDays: shows.number("Days to deliver", (row) => row.price && row.deliveryDays),
    best: shows.flag("Best", (row) => row.best, { marks: true }),
    record: shows.text("Record of delivery", (row) => row.record),
    remark: shows.text(
      "Remark",
      ({ flaw, request, agent }) =>
        flaw ?? (request.quoted && request.agent === agent.code ? "Accepted" : null),
    ),
  }),
});
