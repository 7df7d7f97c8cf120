// The routine work that Today counts.
import type { Step } from "../../../engine/protocol";
import type { Records } from "../../../engine/records";
import { counted } from "../../../values/text";
import { general, type TodayItem } from "../../common/today";
import { awaitsCommittee } from "../committee/approval";
import type { RequestState } from "../requests/request-state";
import type { TransitionName } from "../requests/stage-table";
import { Stage } from "../requests/stages";
import { allows } from "../requests/transitions";

/** The most requests that a button lists, since nobody could tick through more. */
const LONGEST_LIST = 200;

interface Routine {
  readonly what: string;
  readonly isReady: (request: RequestState, library: Records) => boolean;
  readonly steps: (numbers: readonly string[]) => Step[];
}

/** Routine work whose button opens one form for all the requests that are ready. */
function inOneGo(what: string, name: TransitionName, label: string): Routine {
  return {
    what,
    isReady: (request, library) => allows(name, request, library),
    steps: () => [{ label, action: name }],
  };
}

function list(label: string): Routine["steps"] {
  return (numbers) => [{ label, requests: numbers.slice(0, LONGEST_LIST) }];
}

const ROUTINE: readonly Routine[] = [
  {
    what: "for the committee",
    isReady: awaitsCommittee,
    steps: () => [
      { label: "Agenda", report: "agenda" },
      { label: "Decisions", action: "record-decisions" },
    ],
  },
  inOneGo("to enquire about", "send-enquiries", "Send enquiries"),
  {
    what: "with offers, to choose an agent for",
    isReady: (r, library) => allows("accept-best-offers", r, library),
    steps: (numbers) => [
      { label: "Compare", report: "quotations", filters: { requests: numbers.slice(0, LONGEST_LIST) } },
    ],
  },
  {
    what: "on approval, to choose an agent for",
    isReady: (r, library) =>
      r.stage === Stage.requested && r.kind === "on-approval" && allows("choose-agent", r, library),
    steps: list("Choose"),
  },
  inOneGo("to order", "place-orders", "Place orders"),
  {
    what: "to catalogue",
    isReady: (r, library) => allows("catalogue", r, library) && !r.cataloguedDate,
    steps: list("Catalogue"),
  },
  {
    what: "received and not yet billed",
    isReady: (r, library) =>
      allows("enter-bill", r, library) && r.ledger < 2 && r.copiesReceived > r.copiesBilled,
    steps: list("Bill"),
  },
  inOneGo("to enter in the register", "print-register", "Print the register"),
  inOneGo("closed, to archive", "archive", "Archive"),
];

export function routineItems(records: Records, all: readonly RequestState[]): TodayItem[] {
  return ROUTINE.flatMap(({ what, isReady, steps }) => {
    const ready = all.filter((request) => isReady(request, records)).map((request) => request.number);
    return ready.length > 0
      ? [general("routine", `${counted(ready.length, "title")} ${what}`, ...steps(ready))]
      : [];
  });
}
