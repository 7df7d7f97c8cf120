import { folded } from "../../values/text";
import { holdsDate } from "../cells/dates";
import { ORDER_COLUMNS } from "./order-columns";
import { asAnswer } from "./plain-columns";
import { alikeIn, asDate, plainKind, showing } from "./plain-kind";
import { column, either } from "./request-columns";

/** Wordings of each reply. The whole cell must match, so that "not cancelled" is not read as cancelled. */
const WORDINGS = Object.entries({
  CONF: "conf (order)?(confirmed|accepted|acknowledged) available instock willsupply",
  MPR: "mpr more(particulars|details)(needed|required)? query cannottrace",
  NPUB: "npub nyp np notyet(published|released) forthcoming newedition(due|pending)",
  DESP: "desp d[ei]spatched shipped sent posted supplied",
  REOR: "reor (agentis)?reorder(ed|ing) backorder(ed)? onorder tofollow reprinting rp tos temporarily(outofstock|unavailable)",
  OP: "op oop os outof(print|stock|printorstock) unavailable notavailable unobtainable",
  CAN: "can (order)?cancell?ed",
}).map(([reply, wordings]) => ({ reply, wordings: either(wordings) }));

/** The reply code for a cell. Unknown wording is returned as is, for the field's check to refuse. */
export function replyIn(cell: string): string {
  return WORDINGS.find(({ wordings }) => wordings.test(folded(cell)))?.reply ?? cell;
}

export const replyKind = plainKind({
  name: "replies",
  noun: "reply",
  about:
    "What an agent says of your orders: an EDIFACT order response, or a table with your request number or the ISBN, and the reply.",
  usuallyLacks: ["agent", "reply"],
  columns: [
    ...ORDER_COLUMNS,
    {
      ...column(
        "reply",
        "Reply",
        "(agents?)?(reply|response|answer)(code)?",
        "(order|supply)?status(code)? report availability",
      ),
      read: asAnswer(replyIn),
    },
    {
      ...column("reviewDate", "Review on", "review(on|date) (expected|due|available)(on|by|date)?"),
      fits: holdsDate,
      read: asDate,
    },
    column("reference", "Agent's letter or remark", "remarks? notes? comments?"),
  ],
  summary: showing("request", "title", "isbn", "reply"),
  lookAlikes: alikeIn("request", "isbn"),
});
