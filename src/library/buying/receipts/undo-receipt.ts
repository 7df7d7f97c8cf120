import { defineAction } from "../../../engine/action";
import type { Draft } from "../../../engine/draft";
import * as field from "../../../engine/fields";
import { linked, rowsWith } from "../../../engine/needs";
import type { Records } from "../../../engine/records";
import { refuse } from "../../../engine/refusal";
import { unique } from "../../../values/lists";
import { joined, listed } from "../../../values/text";
import { countFor } from "../../agents/agents";
import { copies, copiesOf } from "../../catalogue/copies";
import { loans } from "../../catalogue/on-loan";
import { copiesIn } from "../../common/book-words";
import { reachingArchive } from "../archive/reach-archive";
import { linesOfOrder } from "../bills/bills";
import { priceCopies, voidCopies } from "../cataloguing/accession";
import { deadlineFromToday } from "../orders/clock";
import { endOrder } from "../orders/order-end";
import { settle } from "../orders/settle";
import { nameOf } from "../requests/describe";
import { requestField } from "../requests/picking";
import { type Request, requests } from "../requests/requests";
import { ON_ORDER, Stage } from "../requests/stages";
import { moveTo, requestFor } from "../requests/transitions";
import { copiesKept, type Receipt, receipts } from "./receipts";
import { receiptReads } from "./receive";

function standingReceipts(records: Records, number: string): Receipt[] {
  return records
    .where(receipts, "request", number)
    .filter((receipt) => copiesKept(receipt) > 0)
    .sort((a, b) => a.delivery - b.delivery);
}

/** Voids a gift's copies and closes its request, since a gift has no order to go back to. */
function undoGift(draft: Draft, request: Request, note: string): string[] {
  const numbers = copiesOf(draft, request.number).map((copy) => copy.accessionNumber);
  voidCopies(draft, request, numbers);
  const changes = {
    copiesReceived: 0,
    copiesCancelled: request.copies,
    receivedDate: null,
    cataloguedDate: null,
    outcome: "Gift entered by mistake",
  };
  settle(draft, moveTo(draft, request, Stage.closed, note, changes), note);
  return numbers;
}

function undoDelivery(draft: Draft, request: Request, note: string): readonly string[] {
  const [latest, earlier] = standingReceipts(draft, request.number).reverse();
  if (!latest) refuse(`${nameOf(request)} has no receipt on the Receipts tab to undo.`, "request");
  const count = copiesKept(latest);
  const numbers = latest.accessionNumbers.filter((number) => draft.get(copies, number).status !== "returned");
  draft.update(receipts, latest, { undone: true });
  voidCopies(draft, request, numbers);
  countFor(draft, latest.agent ?? "", "supplied", -count);

  const undone = draft.update(requests, request, {
    copiesReceived: request.copiesReceived - count,
    cataloguedDate: earlier ? undefined : null,
    receivedDate: earlier?.date ?? null,
    outcome: null,
  });
  if (!ON_ORDER.includes(latest.stageBefore)) {
    // The copies came after the order had ended, so undoing the receipt ends the order again.
    endOrder(
      draft,
      undone,
      latest.replyBefore === "OP" || latest.replyBefore === "CAN" ? latest.replyBefore : null,
      note,
    );
  } else if (ON_ORDER.includes(request.stage))
    priceCopies(draft, settle(draft, moveTo(draft, undone, request.stage, note), note));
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
  return numbers;
}

const action = defineAction({
  name: "undo-receipt",
  title: "Undo a receipt",
  summary:
    "Takes back a title's latest receipt, even once it is catalogued, and leaves its bill. Its accession numbers are voided, and never used again.",
  submit: "Undo the receipt",
  fields: { request: requestField("undo-receipt"), reason: field.text("Reason") },
  instead: "Receive the copies again.",
  reads: ({ request }) => [
    ...receiptReads([request]),
    rowsWith(loans, "copy", linked(rowsWith(receipts, "request", [request]), "accessionNumbers")),
  ],
  decide(input, draft) {
    const request = requestFor("undo-receipt", draft, input.request);
    const voided = (request.kind === "gift" ? undoGift : undoDelivery)(
      draft,
      request,
      joined(["Receipt undone", input.reason], ": "),
    );
    const billed = unique(linesOfOrder(draft, request).map((line) => line.billNumber));
    return {
      message: joined(
        [
          `The latest receipt of ${nameOf(request)} is undone.`,
          request.kind === "gift" && "The request is closed: enter the gift again if it did come.",
          voided.length > 0 && `Void accession numbers: ${listed(voided)}.`,
          billed.length > 0 && `Bill ${listed(billed)} still stands: void it if that is wrong too.`,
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

export const undoReceipt = reachingArchive(action, ({ request }) => [request]);
