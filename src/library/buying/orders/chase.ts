// Each morning, moves on the requests whose deadline has passed. Each reminder starts a new deadline, so a
// request moves only one stage a run, and a second run on the same day finds nothing to do.
import type { Draft } from "../../../engine/draft";
import { MOST_AT_ONCE } from "../../../engine/input";
import { listInLetter } from "../../../engine/letters/compose";
import { atMost, rowsWhere, whole } from "../../../engine/needs";
import { unlessRefused } from "../../../engine/refusal";
import { counted } from "../../../values/text";
import { addresseeOf, agents, countFor, isForeign } from "../../agents/agents";
import { morningAction } from "../../common/morning-work";
import { numbersOf } from "../requests/describe";
import { copiesDue, type Request, requests } from "../requests/requests";
import { MORNING_MOVES } from "../requests/stage-table";
import { Stage } from "../requests/stages";
import { moveTo } from "../requests/transitions";
import { firstReminder, orderItem, secondReminder } from "./agent-letters";
import { CLOCK, hasRunOut, startClock } from "./clock";

function moveOn(draft: Draft, request: Request): Request {
  const move = MORNING_MOVES[request.stage];
  if (!move) throw new Error(`No clock runs in stage ${request.stage}`);
  if (move.to === Stage.noOffer)
    return moveTo(draft, request, move.to, "No agent has made an offer", { deadline: null });

  const agent = draft.get(agents, request.agent ?? "");
  const to = move.ifForeign && isForeign(draft, agent) ? move.ifForeign : move.to;
  if (to === Stage.overdue)
    return moveTo(draft, request, to, "Still not delivered after its reminders", { deadline: null });

  const kind = to === Stage.firstReminder ? firstReminder : secondReminder;
  const { reference, isNew } = listInLetter(draft, kind, [addresseeOf(draft, agent)], {
    about: request.number,
    item: orderItem(draft, request, copiesDue(request)),
  });
  if (isNew) countFor(draft, agent.code, "reminders");
  const reminded = moveTo(draft, request, to, `${kind.title} ${reference} to ${agent.name}`);
  return startClock(draft, reminded, reference);
}

export const chase = morningAction({
  summary: "Moves on each request whose time has run out, and writes the reminders.",
  reads: () => [atMost(MOST_AT_ONCE, rowsWhere(requests, CLOCK, hasRunOut)), whole(agents)],
  decide(_, draft) {
    const late = draft.readable(requests);
    // Skip a request whose row is unreadable, so that it does not block the others. Today reports it.
    const moved = late.flatMap(
      ({ number }) => unlessRefused(() => moveOn(draft, draft.get(requests, number))) ?? [],
    );
    const more = moved.length > 0 && late.length + draft.faults(requests).length === MOST_AT_ONCE;
    return { message: `${counted(moved.length, "request")} moved on.`, requests: numbersOf(moved), more };
  },
});
