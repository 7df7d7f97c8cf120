import { defineAction } from "../../../engine/action";
import * as field from "../../../engine/fields";
import { listInLetter } from "../../../engine/letters/compose";
import { rowsWith } from "../../../engine/needs";
import { bookItem, thanks } from "../orders/agent-letters";
import { requestField } from "../requests/picking";
import { requests } from "../requests/requests";
import { requestFor } from "../requests/transitions";

export const thankDonor = defineAction({
  name: "thank-donor",
  title: "Thank the donor",
  summary: "Writes a letter of thanks for a gift.",
  submit: "Write the letter",
  writesLetters: true,
  fields: {
    request: requestField("thank-donor"),
    donor: field.required(field.text("Donor's name", { most: 200 })),
    address: field.lines("Address", { most: 400 }),
    email: field.email("E-mail", { help: "With none, the letter waits to be printed." }),
  },
  reads: ({ request }) => [rowsWith(requests, "number", [request])],
  decide({ request: number, donor, address, email }, draft) {
    const request = requestFor("thank-donor", draft, number);
    const to = { code: null, name: donor, address: address ?? "", email: email ?? null };
    const { reference } = listInLetter(draft, thanks, [to], {
      about: request.number,
      item: { ...bookItem(draft, request), copies: request.copies },
    });
    draft.update(requests, request, {}, `Letter of thanks ${reference} to ${donor}`);
    return { message: `Letter ${reference} thanks ${donor}.`, requests: [request.number] };
  },
});
