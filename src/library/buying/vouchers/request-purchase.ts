import { defineAction } from "../../../engine/action";
import { writeLetter } from "../../../engine/letters/compose";
import { rowsWith, whole } from "../../../engine/needs";
import { eachRow } from "../../../engine/refusal";
import { amountInWords } from "../../../values/amount-in-words";
import { present, unique } from "../../../values/lists";
import { showAmount, showMoney, sum } from "../../../values/money";
import { counted, joined } from "../../../values/text";
import { rates } from "../../funds/rates";
import { showFunding } from "../../funds/shares";
import { estimateOf } from "../committee/estimate";
import { bookItem } from "../orders/agent-letters";
import { showOrders } from "../orders/order-form";
import { namesOf, numbersOf, priceOf } from "../requests/describe";
import { numbersIn, titleRows } from "../requests/picking";
import { requests } from "../requests/requests";
import { requestFor } from "../requests/transitions";
import { accountsSettings } from "./accounts";
import { purchaseRequest } from "./vouchers";

export const requestPurchase = defineAction({
  name: "request-purchase",
  title: "Request for purchase",
  summary: "Makes a numbered list of titles with their estimated cost, to be printed for a signature.",
  submit: "Make the request",
  writesLetters: true,
  fields: { lines: titleRows("request-purchase", {}) },
  reads: ({ lines }) => [rowsWith(requests, "number", numbersIn(lines)), whole(rates)],
  decide({ lines }, draft) {
    const picked = unique(
      eachRow("lines", lines, (line) => requestFor("request-purchase", draft, line.request)),
    );
    const estimates = picked.map((request) => estimateOf(draft, request));
    const [known, unknown] = [
      sum(present(estimates), draft.library.currency),
      estimates.filter((estimate) => !estimate).length,
    ];
    const { sanctionedBy } = draft.settings(accountsSettings);
    const reference = writeLetter(draft, purchaseRequest, {
      to: { code: null, name: sanctionedBy, address: "", email: null },
      about: numbersOf(picked),
      values: {
        sanctionedBy,
        estimate: joined([
          showMoney(known),
          unknown > 0 && `besides ${counted(unknown, "title")} with no price or rate`,
        ]),
        estimateInWords: amountInWords(known),
      },
      items: picked.map((request, index) => {
        const estimate = estimates[index];
        const { requester, copies } = request;
        return {
          ...bookItem(draft, request),
          requester,
          copies,
          price: priceOf(request),
          estimate: estimate ? showAmount(estimate) : "not known",
          fund: showFunding(request),
        };
      }),
    });
    for (const request of picked) draft.update(requests, request, {}, `Request for purchase ${reference}`);
    return {
      message: `Request for purchase ${reference} is made for ${namesOf(picked)}.`,
      requests: numbersOf(picked),
    };
  },
  form: showOrders,
});
