import { defineAction } from "../../../engine/action";
import * as field from "../../../engine/fields";
import { rowsWith } from "../../../engine/needs";
import { refuse } from "../../../engine/refusal";
import { joined } from "../../../values/text";
import { reachingArchive } from "../archive/reach-archive";
import { deadlineFromToday } from "../orders/clock";
import { stageWhenNothingIsDue } from "../orders/order-end";
import { nameOf } from "./describe";
import { requestField } from "./picking";
import { type Request, requests } from "./requests";
import { BEFORE_ORDER, Stage, STAGES } from "./stages";
import { stepsFor } from "./steps";
import { moveTo, requestFor } from "./transitions";

function stageClosedFrom(request: Request): Stage {
  if (request.copiesReceived > 0) return stageWhenNothingIsDue(request);
  if (request.kind === "gift")
    refuse(`${nameOf(request)} is a gift whose receipt was undone. Enter the gift again.`, "request");
  const before = request.trail.filter(({ stage }) => BEFORE_ORDER.includes(stage)).pop();
  return before?.stage ?? (request.order ? Stage.cancelled : Stage.requested);
}

const action = defineAction({
  name: "reopen",
  title: "Reopen a request",
  summary:
    "Returns a request that was closed, rejected or archived too soon to the stage that it was closed from.",
  submit: "Reopen it",
  instead: "Close it again from its card.",
  fields: { request: requestField("reopen"), reason: field.text("Reason", { help: "For History." }) },
  reads: ({ request }) => [rowsWith(requests, "number", [request])],
  decide({ request: number, reason }, draft) {
    const closed = requestFor("reopen", draft, number);
    if (closed.use === "personal" && closed.copiesReceived > 0)
      refuse(
        `${nameOf(closed)} has been bought for its requester, and nothing is left to do. Its card can edit it, correct its bill or undo its receipt.`,
        "request",
      );
    const stage = stageClosedFrom(closed);
    const wasRejected = closed.approval === "rejected";
    const request = moveTo(draft, closed, stage, joined(["Reopened", reason], ": "), {
      outcome: null,
      deadline: deadlineFromToday(draft, { ...closed, stage }),
      ...(wasRejected && { approval: null, meeting: null }),
    });
    return {
      message: joined(
        [
          `${nameOf(request)} is open again, at “${STAGES[stage].name}”.`,
          wasRejected && "It goes back on the committee's agenda.",
          closed.copiesReceived === 0 &&
            closed.email &&
            `${closed.requester} was told that it was closed, and has not been told of this.`,
        ],
        " ",
      ),
      requests: [request.number],
      next: stepsFor([request], draft, 2),
    };
  },
});

export const reopen = reachingArchive(action, ({ request }) => [request]);
