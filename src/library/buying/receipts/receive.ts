import { defineAction } from "../../../engine/action";
import type { Draft } from "../../../engine/draft";
import * as field from "../../../engine/fields";
import { notify } from "../../../engine/letters/compose";
import { type Need, rowsWith, whole } from "../../../engine/needs";
import type { Outcome } from "../../../engine/protocol";
import { eachRow, refuse } from "../../../engine/refusal";
import { daysBetween } from "../../../values/days";
import { total } from "../../../values/lists";
import { joined, listed } from "../../../values/text";
import { countFor } from "../../agents/agents";
import { isbnField } from "../../common/book-fields";
import { copiesIn } from "../../common/book-words";
import { guardFunds } from "../../funds/ledger";
import { rates } from "../../funds/rates";
import { reportPrepaidArrival } from "../advances/adjust-advance";
import { reachingArchive } from "../archive/reach-archive";
import { linesOfOrder } from "../bills/bills";
import { accession, priceCopies, replaceReturned } from "../cataloguing/accession";
import { shelfMateReads } from "../cataloguing/request-book";
import { orderItem } from "../orders/agent-letters";
import { deadlineFromToday } from "../orders/clock";
import { stageWhenNothingIsDue } from "../orders/order-end";
import { orderFacts, showOrders } from "../orders/order-form";
import { fundingFor, settle } from "../orders/settle";
import { nameOf, namesOf, numbersOf } from "../requests/describe";
import { aboutBook, arrival, readerOf } from "../requests/notices";
import { fillRows, numbersIn, requestAndCopyReads, titleRows } from "../requests/picking";
import { copiesDue, type Request } from "../requests/requests";
import { Stage, STAGES } from "../requests/stages";
import { stepIfAny } from "../requests/steps";
import { getRequest, moveTo, requestFor } from "../requests/transitions";
import { straightenBills } from "./come-after-all";
import { receipts } from "./receipts";

export const parcelFields = {
  copies: field.whole("Copies received", { least: 1, most: 1000, help: "Left empty, all that are due." }),
  isbn: isbnField("ISBN on the book", { help: "Optional. Scan it, to check that it is the book ordered." }),
};

type Line = field.InputOf<typeof parcelFields> & { readonly request: string };

export interface Arrival {
  readonly number: string;
  readonly copies: number;
  readonly accessionNumbers: readonly string[];
}

export function receiptReads(numbers: readonly string[]): Need[] {
  return [...requestAndCopyReads(numbers), rowsWith(receipts, "request", numbers), whole(rates)];
}

/** For receiving: the new copies may join titles that the library has. */
export function arrivalReads(lines: readonly Line[]): Need[] {
  return [...receiptReads(numbersIn(lines)), shelfMateReads(lines)];
}

/** With none due, it is the cancelled copies that are coming late. */
export function copiesExpected(request: Request): number {
  return copiesDue(request) || request.copiesCancelled;
}

/** Part of the order was cancelled. Only as many of those copies as have come are reinstated. */
function partReinstated(draft: Draft, request: Request, count: number): Request {
  const late = count - copiesDue(request);
  if (late <= 0 || late > request.copiesCancelled) return request;
  draft.warn(
    joined(
      [
        `${copiesIn(late)} of ${nameOf(request)} had been cancelled. Receiving reinstates ${late > 1 ? "them" : "it"} on order ${request.order ?? ""}.`,
        request.copiesReordered > request.copiesCancelled - late &&
          "The rest was ordered again: cancel that order if you do not want both.",
        straightenBills(draft, request, late),
      ],
      " ",
    ),
  );
  const again = { ...request, copiesCancelled: request.copiesCancelled - late, outcome: null };
  return { ...again, ...fundingFor(draft, again) };
}

/** If none of the order had come, a late arrival reinstates all of it, so that all of it is due again. */
function reinstated(draft: Draft, request: Request, count: number): Request {
  if (request.stage !== Stage.cancelled && request.stage !== Stage.unavailable)
    return partReinstated(draft, request, count);
  const credited = linesOfOrder(draft, request).find((line) => line.credited.units > 0);
  const money = credited
    ? `Bill ${credited.billNumber} still counts as its bill, though it has been credited: if the agent is charging again, enter that bill afterwards`
    : "What has not been billed is committed again";
  draft.warn(
    `${nameOf(request)} is marked ${STAGES[request.stage].name}. Receiving it reinstates order ${request.order ?? ""}. ${straightenBills(draft, request, request.copiesCancelled) || `${money}.`}`,
  );
  const again = {
    ...request,
    stage: Stage.ordered,
    copiesCancelled: 0,
    reply: null,
    failedAgents: request.failedAgents.filter((code) => code !== request.agent),
  };
  return { ...again, ...fundingFor(draft, again), deadline: deadlineFromToday(draft, again) };
}

function tellRequester(draft: Draft, request: Request, count: number): void {
  const ready = request.cataloguedDate
    ? "It is ready to borrow."
    : "It will be ready to borrow as soon as it has been catalogued.";
  const whatNext = joined(
    [
      request.use === "personal" ? "Please collect it from the library." : ready,
      copiesDue(request) > 0 && `${copiesIn(copiesDue(request))} more will follow.`,
    ],
    " ",
  );
  notify(draft, arrival, readerOf(request), {
    about: request.number,
    values: { ...aboutBook(request), copies: copiesIn(count), whatNext },
  });
}

export function receiveLine(draft: Draft, line: Line): Arrival {
  const before = requestFor("receive", draft, line.request);
  const open = reinstated(draft, before, line.copies ?? copiesExpected(before));
  const [due, count] = [copiesDue(open), line.copies ?? copiesDue(open)];
  if (count > due)
    refuse(
      `Copies received cannot be ${count}: ${nameOf(open)} has ${copiesIn(due)} due. To keep more, edit the request first.`,
      "copies",
    );
  if (line.isbn && open.isbn && line.isbn !== open.isbn)
    draft.warn(`${nameOf(open)} was ordered as ISBN ${open.isbn}, but this book is ${line.isbn}.`);

  const accessionNumbers = open.use === "official" ? accession(draft, open, count, line.isbn) : [];
  replaceReturned(draft, open, accessionNumbers);
  const { number, agent, order, orderDate } = open;
  const delivery = draft.where(receipts, "request", number).length + 1;
  const days = orderDate && Math.max(0, daysBetween(orderDate, draft.today));
  const facts = {
    date: draft.today,
    agent,
    order,
    days,
    copies: count,
    accessionNumbers,
    stageBefore: before.stage,
    replyBefore: before.reply,
  };
  draft.add(receipts, { request: number, delivery, ...facts });
  countFor(draft, agent ?? "", "supplied", count);

  const note = joined([
    `${copiesIn(count)} received`,
    accessionNumbers.length > 0 && `accessioned as ${listed(accessionNumbers)}`,
  ]);
  const changes = { ...open, copiesReceived: open.copiesReceived + count, receivedDate: draft.today };
  const received = moveTo(
    draft,
    before,
    count < due ? open.stage : stageWhenNothingIsDue(open),
    note,
    changes,
  );
  tellRequester(draft, received, count);
  reportPrepaidArrival(draft, received, {
    ...orderItem(draft, received, count),
    due: copiesDue(received),
    accessionNumbers: listed(accessionNumbers, "and", 100),
  });
  priceCopies(draft, settle(draft, received, `Order ${order ?? ""} reinstated`));
  return { number, copies: count, accessionNumbers };
}

/** Builds the message and next steps after a receipt. `billed` is the outcome of any bill entered with it. */
export function afterArrivals(draft: Draft, arrivals: readonly Arrival[], billed?: Outcome): Outcome {
  const received = numbersOf(arrivals).map((number) => getRequest(draft, number));
  const numbers = arrivals.flatMap((one) => one.accessionNumbers);
  const due = total(received.map(copiesDue));
  const uncatalogued = received.filter((request) => !request.cataloguedDate);
  const next = [
    ...stepIfAny("catalogue", uncatalogued, draft),
    ...(billed?.next ?? stepIfAny("enter-bill", received, draft)),
  ];
  const came = `Received ${copiesIn(total(arrivals.map((one) => one.copies)))} of ${namesOf(received)}`;
  const message = `${joined([came, numbers.length > 0 && `accessioned as ${listed(numbers)}`])}.${due > 0 ? ` Still due: ${copiesIn(due)}.` : ""}`;
  return { message: joined([message, billed?.message], " "), requests: numbersOf(received), next };
}

const action = defineAction({
  name: "receive",
  title: "Receive books",
  summary:
    "Gives each copy its accession number, and tells the requester. The bill can be entered before or after.",
  submit: "Receive",
  instead: "Use “Undo the receipt” or “Return copies” on the request's card.",
  fields: { lines: titleRows("receive", parcelFields) },
  reads: ({ lines }) => arrivalReads(lines),
  decide({ lines }, draft) {
    const arrivals = eachRow("lines", lines, (line) => receiveLine(draft, line));
    guardFunds(draft);
    return afterArrivals(draft, arrivals);
  },
  form: {
    reads: (input) => showOrders.reads(input),
    fill(input, records) {
      const { lines, notes } = fillRows(records, numbersIn(input.lines), (request) => ({
        values: { copies: copiesExpected(request) },
        notes: orderFacts(records, request),
      }));
      return { values: { lines }, notes };
    },
  },
});

export const receive = reachingArchive(action, ({ lines }) => numbersIn(lines));
