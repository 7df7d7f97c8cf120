// An order has no row of its own. It is its letter, and the requests that the letter lists.
import type { CallContext } from "../../../engine/call-context";
import { cellsAfter } from "../../../engine/history";
import { letters } from "../../../engine/letters/tables";
import {
  codesWanted,
  type FirstRead,
  type Linked,
  linked,
  type Need,
  rowsWith,
  whole,
} from "../../../engine/needs";
import type { Records } from "../../../engine/records";
import { refuse } from "../../../engine/refusal";
import { read } from "../../../engine/storage/load";
import { history } from "../../../engine/system";
import { recordName } from "../../../engine/table";
import { present, total } from "../../../values/lists";
import { showMoney, sum } from "../../../values/money";
import { joined, sameCode } from "../../../values/text";
import { agents } from "../../agents/agents";
import { copiesIn } from "../../common/book-words";
import { type Card, type CardKind, cardStep, factsOf, lead, timelineOf } from "../../common/cards";
import { summaryOf } from "../../common/letter-summary";
import { liveOrArchived, liveOrArchivedReads } from "../archive/archived";
import { priceOf } from "../requests/describe";
import { storyOf } from "../requests/request-reports";
import { copiesDue, copiesWanted, type Request, requests } from "../requests/requests";
import { STAGES } from "../requests/stages";
import { stepIfAny } from "../requests/steps";
import { order } from "./agent-letters";
import { totalOfOrder } from "./order-total";

const STEPS = [
  "receive-with-bill",
  "receive",
  "enter-bill",
  "record-reply",
  "extend-delivery",
  "cancel-order",
] as const;

/** What happened to each request while it was on this order. A step that touched several is told once. */
function eventsOf(records: Records, reference: string): ReturnType<typeof storyOf> {
  const isOnOrder = new Set<string>();
  const told = new Set<string>();
  return storyOf(records).filter((event) => {
    const cell = cellsAfter(event).order;
    const wasOn = isOnOrder.has(event.record);
    if (cell === reference) isOnOrder.add(event.record);
    else if (cell !== undefined) isOnOrder.delete(event.record);
    const telling = [event.step ?? event.when, event.note].join();
    return (
      (isOnOrder.has(event.record) || (wasOn && event.isUndoing)) && !told.has(telling) && told.add(telling)
    );
  });
}

function storiesOf(numbers: Linked): Need {
  const lines = (first: FirstRead): Need =>
    rowsWith(
      history,
      "record",
      codesWanted(numbers, first).map((number) => recordName(requests, number.trim())),
    );
  return { table: history, columns: ["record"], pick: (first) => lines(first).pick?.(first) ?? [] };
}

function show(context: CallContext, key: string): Card {
  const numbers = linked(rowsWith(letters, "reference", [key]), "about");
  const records = read(context, [...liveOrArchivedReads(numbers), whole(agents), storiesOf(numbers)]);
  const letter =
    records.readable(letters).find(({ kind }) => kind === order.kind) ??
    refuse(`There is no order ${key}. Check the number.`);
  const all = present(letter.about.map((number) => liveOrArchived(records, number)));
  const isOnIt = (request: Request): boolean => sameCode(request.order, key);
  const its = all.filter(isOnIt);
  const live = its.filter(({ number }) => records.find(requests, number));
  const [due, home] = [total(its.map(copiesDue)), records.library.currency];
  const wanted = its
    .map((request) => ({ ...request, copies: copiesWanted(request) }))
    .filter(({ copies }) => copies > 0);
  const agent = records.find(agents, letter.agent ?? "")?.name ?? letter.name ?? "";
  return {
    number: "",
    title: `Order ${letter.reference ?? ""}`,
    byline: joined([agent, records.show(letter.date)], " · "),
    stage: letter.takenBack ? "Taken back" : due > 0 ? "Open" : wanted.length > 0 ? "Received" : "Ended",
    waitingFor: due > 0 ? "agent" : "nobody",
    facts: factsOf([
      ["Agent", agent, { kind: "agent", key: letter.agent ?? "" }],
      ["Value", wanted.length > 0 && totalOfOrder(wanted)],
      ["Still due", due > 0 && copiesIn(due)],
      [
        "Committed",
        its.length > 0 &&
          showMoney(
            sum(
              its.map(({ committed }) => committed),
              home,
            ),
          ),
      ],
      [
        "Billed",
        its.length > 0 &&
          showMoney(
            sum(
              its.map(({ cost }) => cost),
              home,
            ),
          ),
      ],
    ]),
    steps: STEPS.flatMap((name) =>
      stepIfAny(name, name === "enter-bill" ? live : live.filter(copiesDue), records),
    ),
    lists: [
      {
        heading: "Titles",
        rows: all.map((request) => ({
          step: cardStep(request.title, "request", request.number),
          detail: joined(
            [
              request.number,
              ...(isOnIt(request)
                ? [`${request.copies} at ${priceOf(request)}`, STAGES[request.stage].name]
                : ["no longer on this order"]),
            ],
            " · ",
          ),
        })),
      },
    ],
    timeline: timelineOf(records, eventsOf(records, letter.reference ?? key)),
    letters: [summaryOf(context, records, letter)],
  };
}

export const orderCard: CardKind = {
  kind: "order",
  leads: [lead(letters, ({ kind, reference }) => kind === order.kind && reference)],
  show,
};
