import { defineAction } from "../../../engine/action";
import type { Draft } from "../../../engine/draft";
import * as field from "../../../engine/fields";
import { notify } from "../../../engine/letters/compose";
import { eachRow, refuse } from "../../../engine/refusal";
import { addDays } from "../../../values/days";
import { joined } from "../../../values/text";
import { countFor } from "../../agents/agents";
import { copiesIn } from "../../common/book-words";
import { namesOf, numbersOf } from "../requests/describe";
import { aboutBook, readerOf, unavailable } from "../requests/notices";
import { numbersIn, requestAndCopyReads, titleRows } from "../requests/picking";
import { requestSettings } from "../requests/request-settings";
import { copiesDue, type Request, requests } from "../requests/requests";
import { Stage } from "../requests/stages";
import { reorderSteps, stepIfAny } from "../requests/steps";
import { requestFor } from "../requests/transitions";
import { endOrder } from "./order-end";
import { showOrders } from "./order-form";
import { pausesReminders, REPLIES } from "./replies";

const fields = {
  lines: titleRows("record-reply", {}),
  reply: field.required(
    field.choice("Reply", REPLIES, {
      help: "Out of print and Cancelled end the order. Confirmed lets reminders run; the others pause them.",
    }),
  ),
  reviewDate: field.day("Review on", {
    help: "For a reply that pauses reminders. Left empty, after the period in Settings.",
  }),
  reference: field.text("Agent's letter or remark"),
};

function tellOutOfPrint(draft: Draft, request: Request): void {
  const what =
    request.copiesReceived > 0
      ? `the remaining ${copiesIn(copiesDue(request))} cannot be had: the book`
      : "it";
  const reason = `The bookseller reports that ${what} is out of print or out of stock.`;
  notify(draft, unavailable, readerOf(request), {
    about: request.number,
    values: { ...aboutBook(request), reason },
  });
}

function record(
  draft: Draft,
  request: Request,
  { reply, reviewDate, reference }: field.InputOf<typeof fields>,
): Request {
  const note = joined([`The agent replied: ${REPLIES.get(reply) ?? reply}`, reference], ". ");
  if (reply === "OP") tellOutOfPrint(draft, request);
  if (reply === "CAN") countFor(draft, request.agent ?? "", "cancelled");
  if (reply === "OP" || reply === "CAN") return endOrder(draft, request, reply, note);
  const review = reviewDate ?? addDays(draft.today, draft.settings(requestSettings).reviewDays);
  return draft.update(requests, request, { reply, reviewDate: pausesReminders(reply) ? review : null }, note);
}

function effectOf(draft: Draft, request: Request | undefined): string {
  if (!request || copiesDue(request) === 0) return "The money for what was still due is free again.";
  if (request.stage === Stage.overdue) return "It stays overdue until you allow more time, or cancel.";
  return request.reviewDate
    ? `Reminders pause, and it comes up on Today after ${draft.show(request.reviewDate)}.`
    : "Reminders run as usual.";
}

export const recordReply = defineAction({
  name: "record-reply",
  title: "Record the agent's reply",
  summary: "Stores what the agent has said about an order.",
  submit: "Record the reply",
  instead: "Record the right reply, or order the book again.",
  fields,
  reads: ({ lines }) => requestAndCopyReads(numbersIn(lines)),
  decide(input, draft) {
    if (input.reviewDate && input.reviewDate < draft.today)
      refuse("Review on is in the past. Enter today's date or a later one.", "reviewDate");
    const done = eachRow("lines", input.lines, (line) =>
      record(draft, requestFor("record-reply", draft, line.request), input),
    );
    return {
      message: `${namesOf(done)}: ${REPLIES.get(input.reply) ?? ""}. ${effectOf(draft, done[0])}`,
      requests: numbersOf(done),
      next: [
        ...reorderSteps(done, draft),
        ...stepIfAny(
          "extend-delivery",
          done.filter(({ stage }) => stage === Stage.overdue),
          draft,
        ),
      ],
    };
  },
  form: showOrders,
});
