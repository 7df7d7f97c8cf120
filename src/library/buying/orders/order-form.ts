// What forms show about titles that are on order.
import type { FormFiller } from "../../../engine/action";
import { rowsWith, whole } from "../../../engine/needs";
import type { Records } from "../../../engine/records";
import { joined } from "../../../values/text";
import { agents } from "../../agents/agents";
import { authorOf, copiesIn, editionOf } from "../../common/book-words";
import { priceOf } from "../requests/describe";
import { fillRows, numbersIn } from "../requests/picking";
import { type Request, requests } from "../requests/requests";

/** What was ordered, from whom and when, and how much of it has come. */
export function orderFacts(records: Records, request: Request): string[] {
  const agent = records.find(agents, request.agent ?? "")?.name ?? request.agent ?? "";
  const book = joined([
    authorOf(request),
    request.publisher,
    editionOf(request),
    request.isbn && `ISBN ${request.isbn}`,
  ]);
  const order = `${copiesIn(request.copies)} at ${priceOf(request)}, ordered from ${agent} on ${records.show(request.orderDate)} (${request.order ?? ""}).`;
  const sofar = joined([
    request.copiesReceived > 0 && `${request.copiesReceived} received`,
    request.copiesBilled > 0 && `${request.copiesBilled} billed`,
  ]);
  return [book, request.order ? order : "", sofar && `So far: ${sofar}.`].filter(Boolean);
}

/** Shows each title's order beside its row, in a form whose rows have no values to fill in. */
export const showOrders: FormFiller<{ lines: { request: string }[] }> = {
  reads: ({ lines }) => [rowsWith(requests, "number", numbersIn(lines)), whole(agents)],
  fill(input, records) {
    const { lines, notes } = fillRows(records, numbersIn(input.lines), (request) => ({
      notes: orderFacts(records, request),
    }));
    return { values: { lines }, notes };
  },
};
