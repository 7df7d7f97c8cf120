import { defineAction } from "../../../engine/action";
import { rowsWith } from "../../../engine/needs";
import { eachRow } from "../../../engine/refusal";
import { guardFunds } from "../../funds/ledger";
import { reachingArchive } from "../archive/reach-archive";
import { billFormReads, fillBill } from "../bills/bill-form";
import { billFields, billLineFields } from "../bills/bill-fields";
import { billReads, postBill } from "../bills/post-bill";
import { ofRequest } from "../orders/purchase";
import { numbersIn, titleRows } from "../requests/picking";
import { requests } from "../requests/requests";
import { getRequest } from "../requests/transitions";
import { afterArrivals, copiesExpected, parcelFields, arrivalReads, receiveLine } from "./receive";

const action = defineAction({
  name: "receive-with-bill",
  title: "Receive with the bill",
  summary: "Receives a parcel and enters the bill that came in it, for the same copies, in one step.",
  submit: "Receive and enter the bill",
  instead: "Correct or void the bill from its card, and use “Undo the receipt” on the request's.",
  fields: {
    lines: titleRows("receive-with-bill", {
      copies: parcelFields.copies,
      ...billLineFields,
      isbn: parcelFields.isbn,
    }),
    ...billFields,
  },
  reads: ({ lines, number }) => [
    ...arrivalReads(lines),
    ...billReads(number, numbersIn(lines).map(ofRequest)),
  ],
  decide(input, draft) {
    const arrivals = eachRow("lines", input.lines, (line) => receiveLine(draft, line));
    const lines = input.lines.map((line, index) => ({ ...line, copies: arrivals[index]?.copies }));
    const billed = postBill(draft, {
      ...input,
      lines,
      agent: getRequest(draft, lines[0]?.request ?? "").agent ?? "",
    });
    guardFunds(draft);
    return afterArrivals(draft, arrivals, billed);
  },
  form: {
    reads: ({ lines }) => [rowsWith(requests, "number", numbersIn(lines)), ...billFormReads],
    fill(input, records) {
      const { values, notes, bill } = fillBill(
        records,
        input,
        numbersIn(input.lines).map(ofRequest),
        copiesExpected,
      );
      return { values, notes, bill };
    },
  },
});

export const receiveWithBill = reachingArchive(action, ({ lines }) => numbersIn(lines));
