import { defineAction } from "../../../engine/action";
import * as field from "../../../engine/fields";
import { rowsWhere, rowsWith } from "../../../engine/needs";
import { sameCode } from "../../../values/text";
import { anyAgent } from "../../agents/agents";
import { guardFunds } from "../../funds/ledger";
import { reachingArchive } from "../archive/reach-archive";
import { awaitsBill, journalOrders, periodReads } from "../orders/journal-orders";
import { readPurchase, requestsAmong } from "../orders/purchase";
import { numbersOf } from "../requests/describe";
import { STATE_COLUMNS } from "../requests/request-state";
import { copiesUnbilled, copiesWanted, isBilled, type Request, requests } from "../requests/requests";
import { allows } from "../requests/transitions";
import { billFields, billLineFields, copiesBilledField, periodFields } from "./bill-fields";
import { billFormReads, fillBill } from "./bill-form";
import { billableFields, billedOrNot, purchasesNamed } from "./billables";
import { billReads, postBill } from "./post-bill";

const fields = {
  agent: field.required(field.pick("Agent", anyAgent, { refills: true })),
  lines: field.rows(
    "Titles",
    { ...billableFields(billedOrNot), copies: copiesBilledField, ...billLineFields, ...periodFields },
    { flat: true, refills: true },
  ),
  ...billFields,
  supplementary: field.flag("Supplementary", {
    refills: true,
    help: "It adds cost to titles that are already billed. With every price 0, it is for freight alone.",
  }),
};

/** If all have been billed, the bill can only be taking the place of one that was credited in full. */
function copiesToBill(request: Request): number {
  return copiesUnbilled(request) || copiesWanted(request);
}

const action = defineAction({
  name: "enter-bill",
  title: "Enter a bill",
  summary:
    "Turns commitment into spending. Charges are shared among the titles in proportion to their value.",
  submit: "Enter the bill",
  wide: true,
  instead: "Correct or void the bill from its card.",
  fields,
  reads: ({ number, lines }) => billReads(number, purchasesNamed(lines)),
  decide(input, draft) {
    const outcome = postBill(draft, input);
    guardFunds(draft);
    return outcome;
  },
  form: {
    reads: ({ agent, lines }) => [
      ...billFormReads,
      ...(lines?.length
        ? [
            rowsWith(requests, "number", requestsAmong(purchasesNamed(lines))),
            periodReads(purchasesNamed(lines)),
          ]
        : [
            rowsWhere(
              requests,
              [...STATE_COLUMNS, "agent"],
              (request, first) => sameCode(request.agent, agent) && allows("enter-bill", request, first),
            ),
            rowsWhere(
              journalOrders,
              ["agent", "fund", "billed", "stopped"],
              (period) => sameCode(period.agent, agent) && period.fund !== null && awaitsBill(period),
            ),
          ]),
    ],
    fill(input, records) {
      const offered = input.lines?.length
        ? purchasesNamed(input.lines)
        : numbersOf([
            ...records.readable(requests).filter((request) => !isBilled(request)),
            ...records.readable(journalOrders),
          ]).map(readPurchase);
      const { first, values, ...filling } = fillBill(records, input, offered, copiesToBill);
      // A supplement has nothing to do with the ordered price.
      const lines = input.supplementary
        ? values.lines.map((line) => ({ ...line, copies: 1, price: "0", discount: "0" }))
        : values.lines;
      return { ...filling, values: { ...values, lines, agent: input.agent ?? first?.agent } };
    },
  },
});

export const enterBill = reachingArchive(action, ({ lines }) => requestsAmong(purchasesNamed(lines)));
