import type { Records } from "../../../engine/records";
import { present, total } from "../../../values/lists";
import { agents } from "../../agents/agents";
import { differs } from "../../common/differences";
import { subjects } from "../../common/subjects";
import { funds } from "../../funds/funds";
import { linesOfOrder } from "../bills/bills";
import { billedSoFar, commitmentOf } from "../orders/settle";
import { copiesKept, receipts } from "../receipts/receipts";
import { copiesDue, ledgerMark, type Request, requests } from "./requests";
import { ON_ORDER, Stage, STAGES } from "./stages";

function stageFits(request: Request): boolean {
  if (ON_ORDER.includes(request.stage)) return copiesDue(request) > 0;
  if (request.stage === Stage.received || request.stage === Stage.catalogued)
    return request.copiesReceived > 0 && copiesDue(request) === 0;
  if (request.stage === Stage.cancelled || request.stage === Stage.unavailable)
    return request.order !== null && request.copiesCancelled === request.copies;
  return request.stage === Stage.closed ? copiesDue(request) === 0 : request.order === null;
}

function checkRequest(records: Records, request: Request): string[] {
  const { number, agent, fund, subject } = request;
  const home = records.library.currency;
  const of = (what: string): string => `Request ${number}: ${what}`;
  const billed = billedSoFar(linesOfOrder(records, request), home);
  const received = total(records.where(receipts, "request", number).map(copiesKept));
  const missing = present([
    agent !== null && !records.find(agents, agent) && `the agent ${agent}`,
    fund !== null && records.where(funds, "code", fund).length === 0 && `the fund ${fund}`,
    subject !== null && !records.find(subjects, subject) && `the subject group ${subject}`,
  ]);
  return [
    ...missing.map(
      (what) =>
        `Request ${number} names ${what}, which is not on file. Put its row back, or edit the request.`,
    ),
    ...(stageFits(request)
      ? []
      : [
          of(
            `the stage “${STAGES[request.stage].name}” does not fit its order and its copies. History shows the stage that it had.`,
          ),
        ]),
    ...differs(of("committed"), request.committed, "its order comes to", commitmentOf(records, request)),
    ...differs(of("copies billed"), request.copiesBilled, "its bills are for", billed.copiesBilled),
    ...differs(of("cost"), request.cost, "its bills come to", billed.cost),
    ...differs(
      of("the ledger mark"),
      request.ledger,
      "its cataloguing and bills make it",
      ledgerMark(request),
    ),
    ...(request.kind === "gift"
      ? []
      : differs(of("copies received"), request.copiesReceived, "its receipts are for", received)),
  ];
}

export function checkRequests(records: Records): string[] {
  return records.readable(requests).flatMap((request) => checkRequest(records, request));
}
