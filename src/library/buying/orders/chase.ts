// The morning run's moves. Each clock starts afresh with its letter, so a request moves one stage a run
// however long the silence, and a second run on the same day finds nothing to do.
import { defineAction } from "../../../engine/action";
import type { Draft } from "../../../engine/draft";
import { MOST_AT_ONCE } from "../../../engine/input";
import { listInLetter } from "../../../engine/letters/compose";
import { atMost, rowsWhere, whole } from "../../../engine/needs";
import { unlessRefused } from "../../../engine/refusal";
import { counted } from "../../../values/text";
import { addresseeOf, agents, countFor, isForeign } from "../../agents/agents";
import { numbersOf } from "../requests/describe";
import { copiesDue, type Request, requests } from "../requests/requests";
import { Stage } from "../requests/stages";
import { moveTo } from "../requests/transitions";
import { firstReminder, orderItem, secondReminder } from "./agent-letters";
import { CLOCK, hasRunOut, startClock } from "./clock";

function moveOn(draft: Draft, request: Request): Request {
  if (request.stage === Stage.enquirySent)
    return moveTo(draft, request, Stage.noOffer, "No agent has made an offer", { deadline: null });
  const agent = draft.get(agents, request.agent ?? "");
  const isFirst = request.stage === Stage.ordered;
  if (!isFirst && !(request.stage === Stage.firstReminder && isForeign(draft, agent))) {
    return moveTo(draft, request, Stage.overdue, "Still not delivered after its reminders", {
      deadline: null,
    });
  }
  const kind = isFirst ? firstReminder : secondReminder;
  const { reference, isNew } = listInLetter(draft, kind, [addresseeOf(draft, agent)], {
    about: request.number,
    item: orderItem(draft, request, copiesDue(request)),
  });
  if (isNew) countFor(draft, agent.code, "reminders");
  const reminded = moveTo(
    draft,
    request,
    isFirst ? Stage.firstReminder : Stage.secondReminder,
    `${kind.title} ${reference} to ${agent.name}`,
  );
  return startClock(draft, reminded, reference);
}

export const chase = defineAction({
  name: "morning-run",
  title: "Morning run",
  summary: "Moves on each request whose time has run out, and writes the reminders.",
  role: "anybody",
  fields: {},
  reads: () => [atMost(MOST_AT_ONCE, rowsWhere(requests, CLOCK, hasRunOut)), whole(agents)],
  decide(_, draft) {
    const late = draft.readable(requests);
    // A row that somebody has spoilt must not hold up the others. Today names it.
    const moved = late.flatMap(
      ({ number }) => unlessRefused(() => moveOn(draft, draft.get(requests, number))) ?? [],
    );
    const more = moved.length > 0 && late.length + draft.faults(requests).length === MOST_AT_ONCE;
    return { message: `${counted(moved.length, "request")} moved on.`, requests: numbersOf(moved), more };
  },
});
