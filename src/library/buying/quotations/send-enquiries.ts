import { defineAction } from "../../../engine/action";
import { listInLetter } from "../../../engine/letters/compose";
import { rowsWith, whole } from "../../../engine/needs";
import { refuse } from "../../../engine/refusal";
import { counted } from "../../../values/text";
import { addresseeOf, agents, countFor } from "../../agents/agents";
import { bookItem, enquiry } from "../orders/agent-letters";
import { startClock } from "../orders/clock";
import { namesOf, numbersOf } from "../requests/describe";
import { batchOf } from "../requests/picking";
import { requestSettings } from "../requests/request-settings";
import { requests } from "../requests/requests";
import { Stage } from "../requests/stages";
import { moveTo } from "../requests/transitions";

const batch = batchOf("send-enquiries");

export const sendEnquiries = defineAction({
  name: "send-enquiries",
  title: "Send enquiries",
  summary: "Asks every regular agent for price, terms and delivery time, in one letter each.",
  writesLetters: true,
  instead: "Choose an agent, or give up, from the request's card.",
  fields: { requests: batch.field },
  reads: (input) => [rowsWith(requests, "number", batch.numbers(input.requests)), whole(agents)],
  decide(input, draft) {
    const { ready, more } = batch.take(draft, input.requests);
    if (ready.length === 0) return { message: "No request is waiting for an enquiry.", requests: [] };
    const regulars = draft.all(agents).filter((agent) => agent.kind === "regular" && !agent.retired);
    if (regulars.length === 0)
      refuse("There is no regular agent to ask. Add one under Agents, or make one of them regular.");

    const to = regulars.map((agent) => addresseeOf(draft, agent));
    const values = { days: draft.settings(requestSettings).enquiryDays };
    const moved = ready.map((request) => {
      const item = { ...bookItem(draft, request), copies: request.copies };
      const { reference } = listInLetter(draft, enquiry, to, { about: request.number, item, values });
      const note = `Enquiry ${reference} to ${counted(regulars.length, "agent")}`;
      return startClock(
        draft,
        moveTo(draft, request, Stage.enquirySent, note, { enquiry: reference, enquiryDate: draft.today }),
        reference,
      );
    });
    for (const agent of regulars) countFor(draft, agent.code, "enquiries");
    const message = `Enquiry ${moved[0]?.enquiry ?? ""} for ${namesOf(moved)} goes to ${counted(regulars.length, "agent")}.`;
    return { message, requests: numbersOf(moved), more };
  },
  form: batch.form,
});
