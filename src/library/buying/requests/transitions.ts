// Enforces the stage table: which transitions a request allows, and moving it between stages.
import type { Draft } from "../../../engine/draft";
import type { Records } from "../../../engine/records";
import { refuse } from "../../../engine/refusal";
import type { HasSettings } from "../../../engine/settings";
import { listed } from "../../../values/text";
import { nameOf } from "./describe";
import type { RequestState } from "./request-state";
import { type Request, requests } from "./requests";
import { withStageEntered } from "./stage-history";
import { TRANSITION_NAMES, type TransitionName, TRANSITIONS } from "./stage-table";
import { type Stage, STAGES } from "./stages";

function isInStageFor(name: TransitionName, request: RequestState): boolean {
  const { from, orIf } = TRANSITIONS[name];
  return from.includes(request.stage) || orIf?.(request) === true;
}

export function allows(name: TransitionName, request: RequestState, library: HasSettings): boolean {
  const { unless = [] } = TRANSITIONS[name];
  return isInStageFor(name, request) && !unless.some(([applies]) => applies(request, library));
}

/** The transitions that are allowed on a request now and deserve a button. */
export function offeredNow(request: RequestState, library: HasSettings): TransitionName[] {
  return TRANSITION_NAMES.filter(
    (name) => allows(name, request, library) && (TRANSITIONS[name].offered?.(request, library) ?? true),
  );
}

export function getRequest(records: Records, number: string): Request {
  return (
    records.find(requests, number) ??
    refuse(
      `There is no request ${number} on the Requests tab. Check the number. If it has been archived, reopen it first, unless its year has been moved out.`,
      "request",
    )
  );
}

/** Returns the request if the transition is allowed on it now. Otherwise refuses, and says why. */
export function requestFor(name: TransitionName, records: Records, number: string): Request {
  const request = getRequest(records, number);
  const { label, unless = [] } = TRANSITIONS[name];
  if (!isInStageFor(name, request)) {
    const instead = listed(
      offeredNow(request, records).map((other) => TRANSITIONS[other].label.toLowerCase()),
      "or",
    );
    const stage = `stage ${request.stage}, ${STAGES[request.stage].name}`;
    refuse(
      `${nameOf(request)} is at ${stage}, where “${label}” is not possible. There you can: ${instead}.`,
      "request",
    );
  }
  const bar = unless.find(([applies]) => applies(request, records));
  return bar ? refuse(`${nameOf(request)} ${bar[1]}.`, "request") : request;
}

/** Puts a request in a stage, and gives the move its line in History. */
export function moveTo(
  draft: Draft,
  request: Request,
  stage: Stage,
  note: string,
  changes: Partial<Request> = {},
): Request {
  const move = { stage, stageDate: draft.today, trail: withStageEntered(request.trail, stage, draft.today) };
  return draft.update(requests, request, { ...changes, ...(stage === request.stage ? {} : move) }, note);
}
