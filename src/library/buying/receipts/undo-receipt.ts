import { defineAction } from "../../../engine/action";
import type { Draft } from "../../../engine/draft";
import * as field from "../../../engine/fields";
import { rowsWith } from "../../../engine/needs";
import type { Records } from "../../../engine/records";
import { refuse } from "../../../engine/refusal";
import { joined, listed } from "../../../values/text";
import { countFor } from "../../agents/agents";
import { copiesOf } from "../../catalogue/copies";
import { copiesIn } from "../../common/book-words";
import { priceCopies, voidCopies } from "../cataloguing/accession";
import { deadlineFromToday } from "../orders/clock";
import { endOrder } from "../orders/order-end";
import { settle } from "../orders/settle";
import { nameOf } from "../requests/describe";
import { requestField } from "../requests/picking";
import { type Request, requests } from "../requests/requests";
import { ON_ORDER, Stage } from "../requests/stages";
import { moveTo, requestFor } from "../requests/transitions";
import { type Receipt, receipts } from "./receipts";
import { receiptReads } from "./receive";

function standingReceipts(records: Records, number: string): Receipt[] {
  return records
    .where(receipts, "request", number)
    .filter((receipt) => !receipt.undone)
    .sort((a, b) => a.delivery - b.delivery);
}

/** Voids a gift's copies and closes its request, since a gift has no order to go back to. */
function undoGift(draft: Draft, request: Request, note: string): string[] {
  const numbers = copiesOf(draft, request.number).map((copy) => copy.accessionNumber);
  voidCopies(draft, numbers);
  const changes = {
    copiesReceived: 0,
    copiesCancelled: request.copies,
    receivedDate: null,
    outcome: "Gift entered by mistake",
  };
  settle(draft, moveTo(draft, request, Stage.closed, note, changes), note);
  return numbers;
}

function undoDelivery(draft: Draft, request: Request, note: string): readonly string[] {
  const [latest, earlier] = standingReceipts(draft, request.number).reverse();
  if (!latest) refuse(`${nameOf(request)} has no receipt on the Receipts tab to undo.`, "request");
  draft.update(receipts, latest, { undone: true });
  voidCopies(draft, latest.accessionNumbers);
  countFor(draft, latest.agent ?? "", "supplied", -latest.copies);

  const undone = draft.update(requests, request, {
    copiesReceived: request.copiesReceived - latest.copies,
    receivedDate: earlier?.date ?? null,
    outcome: null,
  });
  if (!ON_ORDER.includes(latest.stageBefore)) {
    // The copies came after the order had ended, so undoing the receipt ends the order again.
    endOrder(draft, undone, latest.stageBefore === Stage.unavailable ? "OP" : "CAN", note);
  } else if (ON_ORDER.includes(request.stage))
    settle(draft, moveTo(draft, undone, request.stage, note), note);
  else
    priceCopies(
      draft,
      settle(
        draft,
        moveTo(draft, undone, latest.stageBefore, note, {
          reply: latest.replyBefore,
          deadline: undone.deadline ?? deadlineFromToday(draft, { ...undone, stage: latest.stageBefore }),
        }),
        note,
      ),
    );
  return latest.accessionNumbers;
}

export const undoReceipt = defineAction({
  name: "undo-receipt",
  title: "Undo a receipt",
  summary: "Takes back a title's latest receipt. Its accession numbers are voided, and never used again.",
  submit: "Undo the receipt",
  fields: { request: requestField("undo-receipt"), reason: field.text("Reason") },
  reads: ({ request }) => receiptReads([request]),
  decide(input, draft) {
    const request = requestFor("undo-receipt", draft, input.request);
    const voided = (request.kind === "gift" ? undoGift : undoDelivery)(
      draft,
      request,
      joined(["Receipt undone", input.reason], ": "),
    );
    return {
      message: joined(
        [
          `The latest receipt of ${nameOf(request)} is undone.`,
          request.kind === "gift" && "The request is closed: enter the gift again if it did come.",
          voided.length > 0 && `Void accession numbers: ${listed(voided)}.`,
        ],
        " ",
      ),
      requests: [request.number],
    };
  },
  form: {
    reads: ({ request }) => [rowsWith(receipts, "request", [request])],
    fill({ request }, records) {
      const latest = standingReceipts(records, request ?? "").pop();
      const fact =
        latest &&
        joined(
          [
            `${copiesIn(latest.copies)} came on ${records.show(latest.date)}`,
            listed(latest.accessionNumbers),
          ],
          ": ",
        );
      return { notes: { request: fact ? [fact] : [] } };
    },
  },
});
