// Requests as lists show them.
import type { CallContext } from "../../../engine/call-context";
import { MOST_AT_ONCE } from "../../../engine/input";
import type { ActionName } from "../../../engine/names";
import { rowsWith } from "../../../engine/needs";
import { read } from "../../../engine/storage/load";
import { byNumber, joined } from "../../../values/text";
import { archived } from "../../buying/archive/archived";
import { requests } from "../../buying/requests/requests";
import { TRANSITION_NAMES, TRANSITIONS } from "../../buying/requests/stage-table";
import { type Stage, STAGES } from "../../buying/requests/stages";
import { offeredNow } from "../../buying/requests/transitions";
import type { Waiting } from "../../common/cards";

/** A request as a list shows it. */
export interface Listed {
  readonly number: string;
  readonly title: string;
  readonly detail: string;
  readonly stage: string;
  readonly waitingFor: Waiting;
}

export interface Found extends Listed {
  /** The names of the actions that are allowed on it now. */
  readonly allowed: readonly string[];
}

export interface FoundList {
  readonly found: readonly Found[];
  /** The actions that take many at once, the likeliest first. Each takes `{ requests: [...] }`. */
  readonly actions: readonly { readonly action: ActionName; readonly label: string }[];
}

/** The stage name and whom the request waits for. Pass no stage for an archived request. */
export function standingOf(stage?: Stage): Pick<Listed, "stage" | "waitingFor"> {
  return stage
    ? { stage: STAGES[stage].name, waitingFor: STAGES[stage].waitingFor }
    : { stage: "Archived", waitingFor: "nobody" };
}

export function listedAs(
  request: Pick<Listed, "number" | "title"> & { authors?: string | null; requester?: string | null },
  stage?: Stage,
): Listed {
  const { number, title, authors, requester } = request;
  return {
    number,
    title,
    detail: joined([authors, requester && `for ${requester}`], " · "),
    ...standingOf(stage),
  };
}

export function several(context: CallContext, numbers: readonly string[]): FoundList {
  const records = read(context, [
    rowsWith(requests, "number", numbers),
    rowsWith(archived, "number", numbers),
  ]);
  const found = [
    ...records
      .readable(requests)
      .map((one) => ({ ...listedAs(one, one.stage), allowed: offeredNow(one, records) })),
    ...records.readable(archived).map((one) => ({ ...listedAs(one), allowed: [] })),
  ];
  return {
    found: found.sort((a, b) => byNumber(a.number, b.number)).slice(0, MOST_AT_ONCE),
    actions: TRANSITION_NAMES.filter((name) => !TRANSITIONS[name].single).map((action) => ({
      action,
      label: TRANSITIONS[action].label,
    })),
  };
}
