import { defineAction } from "../../../engine/action";
import { rowsWith } from "../../../engine/needs";
import { copiesIn } from "../../common/book-words";
import { namesOf, numbersOf } from "../requests/describe";
import { batchOf } from "../requests/picking";
import { requests } from "../requests/requests";
import { Stage } from "../requests/stages";
import { moveTo } from "../requests/transitions";

const batch = batchOf("print-register");

export const printRegister = defineAction({
  name: "print-register",
  title: "Print the register",
  summary:
    "Closes the requests that are both catalogued and billed, and makes their pages of the accession register.",
  submit: "Enter in the register",
  instead: "Use Reopen on the request's card.",
  fields: { requests: batch.field },
  reads: (input) => [rowsWith(requests, "number", batch.numbers(input.requests))],
  decide(input, draft) {
    const { ready, more } = batch.take(draft, input.requests);
    if (ready.length === 0) return { message: "No request is both catalogued and billed.", requests: [] };
    for (const request of ready) {
      moveTo(draft, request, Stage.closed, "Entered in the accession register", {
        outcome: `On the shelf: ${copiesIn(request.copiesReceived)}`,
      });
    }
    return {
      message: `Entered in the register and closed: ${namesOf(ready)}.`,
      requests: numbersOf(ready),
      next: [
        { label: "Open the pages to print", report: "register", filters: { requests: numbersOf(ready) } },
      ],
      more,
    };
  },
  form: batch.form,
});
